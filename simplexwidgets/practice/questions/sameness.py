"""Whether two problems are one, but for names, order and scale.

Rows may be reordered or multiplied through, and variables renamed or negated. A maximum is the
minimum of its negative.
"""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from ...model.numbers import ONE, ZERO
from ...model.problem import LP, Row
from ...model.relations import Relation

_Column: TypeAlias = tuple[Fraction, ...]


class Line(NamedTuple):
    """A row as ≤ or =, scaled so that its largest number is ±1."""

    entries: tuple[Fraction, ...]
    rhs: Fraction
    equation: bool
    name: str

    @property
    def sizes(self) -> tuple[Fraction, ...]:
        """What no renaming and no change of sign alters."""
        return abs(self.rhs), *sorted(abs(entry) for entry in self.entries if entry)


class Shape:
    """A problem as a maximum over variables that are ≥ 0 or free."""

    def __init__(self, lp: LP) -> None:
        directions = {name: sign.direction for name, sign in lp.signs.items()}
        rows = [row for row in lp.rows if not _taken_as_sign(row, directions)]
        uses = Counter(name for row in rows for name in row.coefficients)
        self._slacks = {name for name, cost in lp.costs.items() if not cost and uses[name] == 1}
        self._turns = {name: direction or 1 for name, direction in directions.items()}
        sense = 1 if lp.maximize else -1
        self.constant = sense * lp.constant
        self.costs = [sense * lp.costs[name] * turn for name, turn in self._turns.items()]
        self.free = [not direction for direction in directions.values()]
        self.lines = [self._line(row) for row in rows]

    def _line(self, row: Row) -> Line:
        terms = row.coefficients
        sizes = [abs(a) for name, a in terms.items() if name not in self._slacks]
        scale = (max([abs(row.rhs), *sizes]) or ONE) * (row.relation.slack or 1)
        entries = {name: terms.get(name, ZERO) * turn / scale for name, turn in self._turns.items()}
        # A slack can take up any positive factor.
        entries |= {x: entries[x] / abs(entries[x]) for x in self._slacks if entries[x]}
        equation = row.relation is Relation.EQUAL
        return Line(tuple(entries.values()), row.rhs / scale, equation, row.name)

    def same_as(self, other: "Shape") -> bool:
        """Tell whether the two are the same problem."""
        if self.constant != other.constant or self._outline() != other._outline():
            return False
        mine, theirs = (list[_Column](zip(shape.costs)) for shape in (self, other))
        return self._matches(other, mine, theirs, self.lines, other.lines)

    def _outline(self) -> Counter[object]:
        return Counter((line.equation, line.sizes) for line in self.lines)

    def _matches(
        self,
        other: "Shape",
        mine: list[_Column],
        theirs: list[_Column],
        my_lines: Sequence[Line],
        their_lines: Sequence[Line],
    ) -> bool:
        """Pair off the rows one at a time, for as long as the columns so far can be paired too."""
        if self._tally(mine) != other._tally(theirs):
            return False
        if not my_lines:
            return True
        line, *later = my_lines
        mine = [(*column, entry) for column, entry in zip(mine, line.entries, strict=True)]
        tried = set()
        for i, partner in enumerate(their_lines):
            for turn in (1, -1) if line.equation else (1,):
                entries = tuple(turn * entry for entry in partner.entries)
                alike = (partner.equation, turn * partner.rhs) == (line.equation, line.rhs)
                if alike and entries not in tried:
                    tried.add(entries)
                    longer = [(*column, a) for column, a in zip(theirs, entries, strict=True)]
                    rest = [*their_lines[:i], *their_lines[i + 1 :]]
                    if self._matches(other, mine, longer, later, rest):
                        return True
        return False

    def _tally(self, columns: list[_Column]) -> Counter[tuple[bool, _Column]]:
        return Counter(
            (free, max(column, tuple(-entry for entry in column)) if free else column)
            for free, column in zip(self.free, columns, strict=True)
        )


def _taken_as_sign(row: Row, directions: dict[str, int]) -> bool:
    """Note the sign that a row such as 2y ≤ 0 gives its variable, unless it has the other."""
    if len(row.coefficients) != 1 or row.rhs or row.relation is Relation.EQUAL:
        return False
    [(name, a)] = row.coefficients.items()
    direction = -row.relation.slack * (1 if a > 0 else -1)
    directions[name] = directions[name] or direction
    return directions[name] == direction
