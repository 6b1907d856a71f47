"""How values display themselves without importing the views.

Each function here is filled in, type by type, by a module of ``views``, which loads on first use.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import singledispatch
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd


def _hook(form: str) -> Callable[..., Any]:
    def missing(value: object, *args: object, **options: object) -> object:
        raise TypeError(f"A {type(value).__name__} has no {form} form.")

    return missing


as_frame = singledispatch(_hook("DataFrame"))
as_text = singledispatch(_hook("text"))
as_html = singledispatch(_hook("HTML"))
as_latex = singledispatch(_hook("LaTeX"))
as_markdown = singledispatch(_hook("Markdown"))


def _show(hook: Callable[..., Any], module: str, *args: object, **options: object) -> Any:
    import_module(f"simplexwidgets.views.{module}")
    return hook(*args, **options)


@dataclass(frozen=True, repr=False)
class Shown:
    """A value's text and HTML, in the view and notation that were asked for."""

    text: str
    html: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return self.html


class Displayable:
    """A value that shows itself in a notebook, as text, as a DataFrame and in a handout."""

    __slots__ = ()

    def to_frame(self, *args: Any, **options: Any) -> pd.DataFrame:
        """Return the numbers as a DataFrame of Fractions.

        Tableaus take ``view`` and ``notation``.

        >>> sw.Tableau(sw.examples.product_mix).to_frame().loc["x5", "x1"]
        Fraction(3, 1)
        """
        frame: pd.DataFrame = _show(as_frame, "displays", self, *args, **options)
        return frame

    def to_text(self, *args: Any, **options: Any) -> str:
        """Return plain text. Tableaus and solutions take ``view`` and ``notation``.

        >>> print(sw.Tableau(sw.parse("max x1; 2x1 <= 3")).to_text(view="dictionary"))
        x2 = 3 − 2x1
        z  =     x1
        """
        return str(_show(as_text, "displays", self, *args, **options))

    def to_html(self, *args: Any, **options: Any) -> str:
        """Return HTML that needs no script. Options as for `to_text`.

        >>> "<table" in sw.Tableau(sw.examples.product_mix).to_html(notation="lecture-b")
        True
        """
        return str(_show(as_html, "displays", self, *args, **options))

    def to_latex(self, *args: Any, **options: Any) -> str:
        r"""Return LaTeX that needs only amsmath and amssymb. Options as for `to_text`.

        A solution is worked in full unless ``steps=False``. ``standalone=True`` gives a document.

        >>> r"\le" in sw.examples.product_mix.to_latex()
        True
        """
        return str(_show(as_latex, "handouts", self, *args, **options))

    def to_markdown(self, *args: Any, **options: Any) -> str:
        """Return Markdown for a handout. Options as for `to_text`.

        >>> "|" in sw.Tableau(sw.examples.product_mix).to_markdown()
        True
        """
        return str(_show(as_markdown, "handouts", self, *args, **options))

    def show(self, *args: Any, **options: Any) -> Shown:
        """Return something that a notebook displays with these options, as for `to_text`.

        >>> sw.Tableau(sw.parse("max x1; 2x1 <= 3")).show(notation="vanderbei")
        ζ  =     x1
        w1 = 3 − 2x1
        """
        return Shown(self.to_text(*args, **options), self.to_html(*args, **options))

    def __repr__(self) -> str:
        return self.to_text()

    def _repr_html_(self) -> str:
        return self.to_html()
