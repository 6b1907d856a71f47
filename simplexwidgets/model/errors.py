"""The errors and the warning that the package raises."""

from enum import StrEnum
from typing import NoReturn


class SimplexError(ValueError):
    """The base of every error that bad input causes.

    >>> sw.LP.from_arrays([1, 2], [[1]], [4])
    Traceback (most recent call last):
    simplexwidgets.model.errors.SimplexError: Row 1 of A has 1 entry, but c has 2 costs.
    """


class ParseError(SimplexError):
    """A mistake in a text or a file, at ``line`` and ``column`` (both from 1).

    >>> print(sw.ParseError("A number is missing.", 2, 6, "x1 <="))
    Line 2, column 6: A number is missing.
      x1 <=
           ^
    """

    _WINDOW = 60

    def __init__(self, reason: str, line: int = 1, column: int = 1, source: str = "") -> None:
        super().__init__(reason, line, column, source)
        self.reason, self.line, self.column, self.source = reason, line, column, source

    def __str__(self) -> str:
        headline = f"Line {self.line}, column {self.column}: {self.reason}"
        if not self.source:
            return headline
        first = max(0, self.column - 1 - self._WINDOW)
        excerpt = self.source[first : self.column + self._WINDOW]
        shown = "".join(letter if letter.isprintable() else " " for letter in excerpt)
        return f"{headline}\n  {shown}\n  {' ' * (self.column - 1 - first)}^"


class SimplexWarning(UserWarning):
    """The input was read, but perhaps not as its author meant it.

    >>> import warnings
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always")
    ...     lp = sw.parse("max x; x < 4")
    >>> caught[0].category.__name__
    'SimplexWarning'
    """


class Option(StrEnum):
    """A choice among a few words, which names them all when given another."""

    @classmethod
    def _missing_(cls, value: object) -> NoReturn:
        raise SimplexError(f"Unknown {cls.__name__.lower()} {value!r}: choose {', '.join(cls)}.")
