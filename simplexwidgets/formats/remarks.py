"""Errors and warnings that point at a place in the text being read."""

import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..model.errors import ParseError, SimplexError, SimplexWarning
from ..model.limits import MAX_STRAY_SYMBOLS

_LINE_ENDS = "\n\r\v\f\x85\u2028\u2029"
LINE_BREAK = re.compile(f"\r\n|[{_LINE_ENDS}]")

_PACKAGE = str(Path(__file__).parents[1] / "_")[:-1]
_MOST_WARNINGS = 20


class Mistake(Exception):
    """A fault at an offset in a text. `reading` turns it into a ParseError."""

    def __init__(self, reason: str, offset: int) -> None:
        self.reason, self.offset = reason, offset


class Doubts(dict[str, int]):
    """The warnings about a text, each with the offset that first gave rise to it."""

    def add(self, reason: str, offset: int) -> None:
        """Keep a warning until the whole text has been read."""
        self.setdefault(reason, offset)


@contextmanager
def reading(text: str) -> Iterator[Doubts]:
    """Give a Mistake its line and column, and issue the warnings if there was none."""
    doubts = Doubts()
    try:
        yield doubts
    except Mistake as mistake:
        raise ParseError(mistake.reason, *_place(text, mistake.offset)) from None
    for reason in sorted(doubts, key=doubts.__getitem__)[:_MOST_WARNINGS]:
        warn(f"Line {_place(text, doubts[reason])[0]}: {reason}")


@contextmanager
def blaming(offset: int) -> Iterator[None]:
    """Give the model's errors a place in the text."""
    try:
        yield
    except SimplexError as error:
        raise Mistake(str(error), offset) from None


def warn(message: str) -> None:
    """Issue a SimplexWarning on the line of the user's own code."""
    frame, level = sys._getframe(), 1
    while frame.f_back and (
        frame.f_code.co_filename.startswith(_PACKAGE)
        or frame.f_globals.get("__name__") == "contextlib"
    ):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SimplexWarning, stacklevel=level)


def relaxation(names: Sequence[str]) -> str:
    """Say that integer variables were read as continuous ones."""
    return (
        f"The simplex method cannot keep {some(names)} integer, "
        "so this is the relaxation, which allows fractions."
    )


def too_much_else(offset: int) -> Mistake:
    """Refuse a text that goes on and on without adding to the problem."""
    return Mistake(
        f"The text is past the limit of {MAX_STRAY_SYMBOLS:,} symbols that add no term and no row. "
        "Is it a linear program?",
        offset,
    )


def some(names: Sequence[str]) -> str:
    """List the first few names.

    >>> some(["a", "b"]), some("abcde")
    ('a, b', 'a, b, c and 2 more')
    """
    return ", ".join(names[:3]) + (f" and {len(names) - 3:,} more" if len(names) > 3 else "")


def _place(text: str, offset: int) -> tuple[int, int, str]:
    # Counted, not split: a file may have millions of lines.
    before = text[:offset].replace("\r\n", "\n")
    column = len(before) - max(map(before.rfind, _LINE_ENDS))
    end = LINE_BREAK.search(text, offset)
    line = text[len(text[:offset]) - column + 1 : end.start() if end else None]
    return sum(map(before.count, _LINE_ENDS)) + 1, column, line
