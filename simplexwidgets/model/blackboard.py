"""A problem as plain text that parses back to the same problem."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING

from .keywords import KEYWORDS
from .numbers import decimal
from .relations import Relation, Sign

if TYPE_CHECKING:
    from .problem import LP, Row

_WIDTH = 100
_MARGIN = " " * len("s.t. ")
_DECLARATIONS = {Sign.NONNEGATIVE: ">= 0", Sign.NONPOSITIVE: "<= 0", Sign.FREE: "free"}
_SUBSCRIPTED = re.compile(r"\w_[0-9]+")  # Typed, x_1 means x1.
_LETTER_AND_INDEX = re.compile(r"[^\WeE][0-9]*'*")  # Not e, since 2e1 looks like a number.


def blackboard(lp: LP) -> str:
    """Write a problem as on the blackboard.

    >>> print(blackboard(sw.parse("max 3x + 5y; x <= 4; wood: 3x - 2y <= 18; y free")))
    max  z = 3x + 5y
    s.t.        x      <=  4
         wood: 3x - 2y <= 18
         x >= 0
         y free
    """
    chalk = _Chalk(lp)
    lines = [*chalk.rows(), *chalk.signs()]
    margins = ("s.t. " if i == 0 else _MARGIN for i in range(len(lines)))
    objective = f"{'max' if lp.maximize else 'min'}  {chalk.objective()}"
    return "\n".join([objective, *map(str.__add__, margins, lines)])


class _Chalk:
    """Writes the parts of one problem, with its names and numbers spelled one way throughout."""

    def __init__(self, lp: LP) -> None:
        self.lp = lp
        self.place = {name: j for j, name in enumerate(lp.variables)}
        # Quotes also tell the parser that X beside x is no slip.
        alike = Counter(name.casefold() for name in lp.variables)
        self.names = {
            name: _spelled(name) if alike[name.casefold()] == 1 else _quoted(name)
            for name in lp.variables
        }
        self.numbers = _spelled_numbers(lp)

    def objective(self) -> str:
        in_rows = {name for row in self.lp.rows for name in row.coefficients}
        terms = self.terms({x: c for x, c in self.lp.costs.items() if c or x not in in_rows})
        pieces = list(terms.values())
        if self.lp.constant or not pieces:
            constant = self.lp.constant
            pieces.append(_signed(constant, self.numbers[abs(constant)], first=not pieces))
        return f"{_spelled(self.lp.objective_name)} = {' '.join(pieces)}"

    def rows(self) -> list[str]:
        rows = self.lp.rows
        labels = [_label(row.name, i) for i, row in enumerate(rows, start=1)]
        sides = [self.terms(row.coefficients, keep_one=_reads_as_sign(row)) for row in rows]
        ends = [("-" if row.rhs < 0 else "") + self.numbers[abs(row.rhs)] for row in rows]
        label_width, end_width = (max(map(len, texts), default=0) for texts in (labels, ends))
        return [
            f"{label:{label_width}}{side} {row.relation:>2} {end:>{end_width}}"
            for label, side, row, end in zip(labels, self.aligned(sides), rows, ends, strict=True)
        ]

    def signs(self) -> Iterator[str]:
        for sign, declaration in _DECLARATIONS.items():
            if names := [self.names[x] for x, its in self.lp.signs.items() if its is sign]:
                yield f"{', '.join(names)} {declaration}"

    def terms(self, coefficients: Mapping[str, Fraction], keep_one: bool = False) -> dict[str, str]:
        terms: dict[str, str] = {}
        for x in sorted(coefficients, key=self.place.__getitem__):
            size, name = self.numbers[abs(coefficients[x])], self.names[x]
            gap = "" if "/" not in size and _LETTER_AND_INDEX.fullmatch(name) else " "
            term = name if size == "1" and not keep_one else size + gap + name
            terms[x] = _signed(coefficients[x], term, first=not terms)
        return terms

    def aligned(self, sides: list[dict[str, str]]) -> list[str]:
        """Give each variable its own column, where that fits on a page."""
        widths = dict.fromkeys(self.place, 0)
        for side in sides:
            for x, term in side.items():
                widths[x] = max(widths[x], len(term))
        columns = {x: width for x, width in widths.items() if width}
        total = sum(columns.values()) + len(columns) - 1
        if total > _WIDTH:
            return [" ".join(side.values()) or "0" for side in sides]
        return [
            " ".join(_padded(side.get(x, ""), width) for x, width in columns.items())
            if side
            else "0".rjust(total)
            for side in sides
        ]


def _spelled_numbers(lp: LP) -> dict[Fraction, str]:
    """Spell the size of every number: all as decimals if that is exact and no longer."""
    numbers = {lp.constant, *lp.costs.values()}
    for row in lp.rows:
        numbers.update(row.coefficients.values(), [row.rhs])
    fractions = {abs(number): str(abs(number)) for number in numbers}
    decimals = {size: decimal(size) or "" for size in fractions}
    shorter = sum(map(len, decimals.values())) <= sum(map(len, fractions.values()))
    return decimals if shorter and all(decimals.values()) else fractions


def _signed(number: Fraction, text: str, first: bool) -> str:
    if first:
        return f"-{text}" if number < 0 else text
    return f"- {text}" if number < 0 else f"+ {text}"


def _padded(term: str, width: int) -> str:
    if term.startswith(("+ ", "- ")):
        return term[0] + term[1:].rjust(width - 1)
    return term.rjust(width)


def _reads_as_sign(row: Row) -> bool:
    bare = list(row.coefficients.values()) == [1]
    return bare and not row.rhs and row.relation is not Relation.EQUAL


def _label(name: str, position: int) -> str:
    if name == f"c{position}":
        return ""
    first, *others = name.split(" ")
    plain = _is_plain(first) and all(word.isascii() and word.isdigit() for word in others)
    return f"{name if plain else _quoted(name)}: "


def _spelled(name: str) -> str:
    return name if _is_plain(name) else _quoted(name)


def _is_plain(name: str) -> bool:
    stem = name.rstrip("'")
    return (
        stem[:1].isalpha()
        and all(letter.isalpha() or letter in "0123456789_" for letter in stem)
        and unicodedata.is_normalized("NFKC", stem)
        and not _SUBSCRIPTED.fullmatch(stem)
        and stem.casefold() not in KEYWORDS
    )


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
