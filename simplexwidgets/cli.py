"""The ``simplexwidgets`` command."""

import argparse
import io
import json
import os
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path
from typing import Any

import simplexwidgets as sw

from . import lab
from .engine.progress import PivotCounter
from .formats.files import FORMATS, contents, read_bytes
from .model.limits import MAX_FILE_BYTES
from .model.names import counted
from .model.numbers import digits

_JSON_VERSION = 1
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status.

    >>> main(["--version"])
    simplexwidgets ...
    0
    """
    _use_utf8()
    try:
        arguments = _arguments(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    try:
        arguments.run(arguments)
        print(end="", flush=True)  # There may be no standard output to call on.
    except BrokenPipeError:
        # The reader has had enough. Python would complain when it flushes on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (sw.SimplexError, OSError) as error:
        _tell(f"error: {error}")
        return 1
    except MemoryError:
        _tell("error: This problem needs more memory than there is.")
        return 1
    except KeyboardInterrupt:
        _tell("interrupted")
        return _INTERRUPTED
    return 0


def _arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="simplexwidgets", description="Solve linear programs exactly, and show the steps."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {sw.__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    solve = commands.add_parser("solve", help="solve a problem")
    solve.set_defaults(run=_solve)
    _add_input(solve, nargs="?")
    for option, choices in ("--method", sw.Method), ("--rule", sw.Rule), ("--start", sw.Start):
        words = list(map(str, choices))
        solve.add_argument(option, choices=words, default=words[0], help="default: %(default)s")
    solve.add_argument("--basis", nargs="+", metavar="NAME", help="the first basis, row by row")
    solve.add_argument("--steps", action="store_true", help="show every pivot")
    solve.add_argument("--json", action="store_true", help="print JSON, with exact numbers")
    _add_layout(solve)

    convert = commands.add_parser("convert", help="write a problem in another format")
    convert.set_defaults(run=_convert)
    _add_input(convert)
    convert.add_argument("output", help="a file, or - to print the problem as text")

    export = commands.add_parser("export", help="make a page on which to pivot without Python")
    export.set_defaults(run=_export)
    _add_input(export)
    export.add_argument("output", nargs="?", help="default: the file's name with .html")
    export.add_argument("-o", "--output", dest="named_output", metavar="OUTPUT", help="the same")
    _add_layout(export)

    course = commands.add_parser(
        "lab",
        help="open the course in JupyterLab",
        epilog="Other options go to JupyterLab, as in --no-browser; join a value on with =.",
        allow_abbrev=False,
    )
    course.set_defaults(run=_lab)
    course.add_argument(
        "folder", nargs="?", default="simplex-course", help="for your copies (default: %(default)s)"
    )
    course.add_argument("--port", type=int, help="for JupyterLab")
    course.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")

    arguments, others = parser.parse_known_args(argv)
    if others and arguments.run is not _lab:
        parser.error(f"unrecognized arguments: {' '.join(others)}")
    arguments.others = others
    return arguments


def _add_input(parser: argparse.ArgumentParser, nargs: str | None = None) -> None:
    parser.add_argument("file", nargs=nargs, default="-", help="a file, or - for standard input")
    parser.add_argument("--format", choices=FORMATS, help="of the input, if no suffix tells it")
    parser.add_argument("--encoding", help="of the input, if it is in a legacy code page")


def _add_layout(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--view", help="tableau, dictionary, revised or eta")
    parser.add_argument("--notation", help="a book's or a lecture's layout, such as winston")


def _solve(arguments: argparse.Namespace) -> None:
    layout, lp = _layout(arguments), _problem(arguments)
    with PivotCounter(sys.stderr, in_place=sys.stderr.isatty()) as progress:
        solution = sw.solve(
            lp,
            arguments.method,
            arguments.rule,
            arguments.start,
            arguments.basis,
            progress=progress,
        )
    if arguments.json:
        print(json.dumps(_record(solution, arguments.steps), indent=2))
    else:
        print(solution.to_text(steps=arguments.steps, **layout))


def _convert(arguments: argparse.Namespace) -> None:
    lp = _problem(arguments)
    if arguments.output == "-":
        print(lp)
        return
    with _plain_warnings():
        sw.write(lp, arguments.output)


def _export(arguments: argparse.Namespace) -> None:
    source, output = arguments.file, arguments.named_output or arguments.output
    if not output and source == "-":
        raise sw.SimplexError("Name the page to write, as in: simplexwidgets export - page.html")
    layout, lp = _layout(arguments), _problem(arguments)
    page = Path(output) if output else Path(source.removesuffix(".gz")).with_suffix(".html")
    if page.resolve() == Path(source).resolve():
        raise sw.SimplexError(f"The page would replace the problem's own file, {source}.")
    with _plain_warnings():
        sw.export_html(lp, page, **layout)
    print(f"Wrote {page}")


def _lab(arguments: argparse.Namespace) -> None:
    folder = Path(arguments.folder).expanduser()
    copies = lab.hand_out(lab.course(), folder)
    print(f"Copied {counted(len(copies), 'new file')} to {folder.resolve()}", flush=True)
    if not arguments.copy_only:
        port = [] if arguments.port is None else [f"--port={arguments.port}"]
        lab.launch(folder, [*port, *arguments.others])


def _layout(arguments: argparse.Namespace) -> dict[str, Any]:
    """Return the view and the notation that were asked for, refusing a wrong one before a solve."""
    layout = {}
    if arguments.view:
        layout["view"] = str(sw.View(arguments.view))
    if arguments.notation:
        sw.Notation.named(arguments.notation)
        layout["notation"] = arguments.notation
    return layout


def _problem(arguments: argparse.Namespace) -> sw.LP:
    name = f"input.{arguments.format}" if arguments.format else ""
    with _plain_warnings():
        if arguments.file == "-":
            if sys.stdin is None:
                raise sw.SimplexError("Standard input is closed: name a file.")
            if sys.stdin.isatty():
                _tell(f"Type the problem, then Ctrl-{'Z and Enter' if os.name == 'nt' else 'D'}.")
            data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        else:
            data = contents(arguments.file)
            name = name or arguments.file
        return read_bytes(data, name, encoding=arguments.encoding)


def _record(solution: sw.Solution, steps: bool) -> dict[str, object]:
    def spelled(numbers: Mapping[str, Fraction] | None) -> dict[str, str] | None:
        return None if numbers is None else {name: digits(x) for name, x in numbers.items()}

    record: dict[str, object] = {
        "version": _JSON_VERSION,
        "status": solution.status,
        "objective": None if solution.objective is None else digits(solution.objective),
        **{part: spelled(getattr(solution, part)) for part in ("x", "duals", "ray", "farkas")},
        "basis": solution.basis,
        "pivots": len(solution.steps),
        "verified": solution.verify(),
    }
    if steps:
        record["steps"] = [
            {"phase": step.phase, "entering": step.entering, "leaving": step.leaving}
            for step in solution.steps
        ]
    return record


@contextmanager
def _plain_warnings() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", sw.SimplexWarning)
        yield
    for warning in caught:
        _tell(f"warning: {warning.message}")


def _tell(message: str) -> None:
    print(f"simplexwidgets: {message}", file=sys.stderr, flush=True)


def _use_utf8() -> None:
    """Let − and ≤ through where output goes to a file, for which Windows picks a code page."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
