"""The scripts and styles in ``static/``, as the single strings that a widget needs."""

import re
from functools import cache
from importlib.resources import files

from ..views.tags import mathematics_css

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w.]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function|const|class) (\w+))", re.MULTILINE)


def source(name: str) -> str:
    """Return one file."""
    return files("simplexwidgets.widgets").joinpath("static", name).read_text("utf-8")


@cache
def script(entry: str) -> str:
    """Join an ES module and the modules that it imports, each in a scope of its own.

    A widget's script has no address, so a browser could not follow its imports.
    """
    modules: dict[str, str] = {}

    def linked(name: str) -> str:
        text = source(name)
        for _, needed in _IMPORT.findall(text):
            if needed not in modules:
                body = linked(needed)
                names = ", ".join(exported for _, exported in _EXPORT.findall(body))
                body = _EXPORT.sub(r"\1", body)
                modules[needed] = (
                    f'modules["{needed}"] = (() => {{\n{body}return {{ {names} }};\n}})();'
                )
        return _IMPORT.sub(r'const \1 = modules["\2"];', text)

    main = linked(entry)
    return "\n".join(["const modules = {};", *modules.values(), main])


@cache
def styles(*names: str) -> str:
    """Return the styles of every widget, followed by these files'."""
    return "\n".join([mathematics_css(), *map(source, ("shell.css", *names))])
