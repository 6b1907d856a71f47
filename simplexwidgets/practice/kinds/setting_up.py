"""Asking which slacks and artificial variables a start adds. Books differ, so several are right."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

from ...engine.basis import Basis
from ...engine.stage import artificial_stage
from ...model.numbers import ZERO
from ...views.markup import Marked, listed
from ...views.symbols import Symbols
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import Exhibit, Grid
from ..questions.numbers import Value
from ..verdicts import Box, Mistake, Verdict

_SURPLUS = Mistake.SURPLUS_SIGN, "A ≥ row has too much: subtract its surplus."
_SLACK = Mistake.SLACK_SIGN, "A ≤ row has too little: add its slack."
_NO_SLACK = Mistake.SLACK_MISSING, "An inequality needs a slack to become an equation."
_NO_START = Mistake.ARTIFICIALS, "A row is left with no variable to start."
_SPARE = (
    Mistake.ARTIFICIALS,
    "A row whose own column can start the basis needs no artificial variable.",
)
_NEGATIVE = (
    Mistake.ARTIFICIALS,
    "To start at 0 or more, an artificial variable takes the sign of its right-hand side.",
)
# The misconception behind each pair (the right coefficient, the one given).
_SLACK_SLIPS = {(-1, 1): _SURPLUS, (1, -1): _SLACK, (1, 0): _NO_SLACK, (-1, 0): _NO_SLACK}
_ARTIFICIAL_SLIPS = {
    (1, 0): _NO_START,
    (-1, 0): _NO_START,
    (0, 1): _SPARE,
    (0, -1): _SPARE,
    (1, -1): _NEGATIVE,
    (-1, 1): _NEGATIVE,
}


class _Way(NamedTuple):
    """One way to set a row up: the two coefficients, after multiplying the row by ``factor``."""

    slack: int
    artificial: int
    factor: int


def _ways(basis: Basis, i: int) -> Iterator[_Way]:
    """Yield the right ways to set up row ``i``, that of `solve` first."""
    row = basis.lp.rows[i]
    slack, has_starter = row.relation.slack, basis.basic[i] in basis.form.real
    may_turn = row.rhs < 0 or (not row.rhs and slack < 0)
    for factor in (1, -1) if may_turn else (1,):
        sign = -1 if factor * row.rhs < 0 else 1
        if has_starter:
            yield _Way(factor * slack, 0, factor)
        if factor * slack != sign:
            yield _Way(factor * slack, sign, factor)


@dataclass(frozen=True, kw_only=True, eq=False)
class SetUp(Blanks):
    """Each row is held against the right way that is nearest to the student's."""

    #: The basis from which `solve` sets out.
    usual: Basis
    s: Symbols

    def first_basis(self, accepted: Mapping[Box, object]) -> Basis:
        """Return the basis that a right answer sets up."""
        usual, form = self.usual, self.usual.form
        ways = enumerate(self._accepted(accepted))
        basic = tuple(form.artificial(i) if way.artificial else usual.basic[i] for i, way in ways)
        added = (j for j in basic if j not in form.real)
        return usual.at(artificial_stage(usual.stage.goal, form, basic, added), basic)

    def judge(self, answer: Any) -> Verdict:
        """Judge a set-up, and say how the exercise goes on from a right one."""
        verdict = super().judge(answer)
        if not verdict:
            return verdict
        ways = zip(self.usual.lp.rows, self._accepted(verdict.given), strict=True)
        turned = [row.name for row, way in ways if way.factor < 0]
        lead = f"You have multiplied {listed(turned)} by −1. " if turned else ""
        names = self.s.names(self.first_basis(verdict.given).basic)
        return replace(verdict, remarks=(f"{lead}The first basis holds {names}.",))

    @property
    def _pairs(self) -> list[tuple[Box, Box]]:
        """The slack's box and the artificial variable's, for each row."""
        boxes, m = list(self.grids), len(self.usual.basic)
        return list(zip(boxes[:m], boxes[m:], strict=True))

    def _accepted(self, given: Mapping[Box, object]) -> list[_Way]:
        return self._nearest({box: self._read(box, text) for box, text in given.items()})

    def _nearest(self, values: Mapping[Box, Value]) -> list[_Way]:
        return [
            max(
                _ways(self.usual, i),
                key=lambda way: (
                    (values.get(slack) == way.slack) + (values.get(added) == way.artificial)
                ),
            )
            for i, (slack, added) in enumerate(self._pairs)
        ]

    def _truth(self, values: Mapping[Box, Value]) -> Mapping[Box, Value]:
        return {
            box: ZERO + coefficient
            for pair, way in zip(self._pairs, self._nearest(values), strict=True)
            for box, coefficient in zip(pair, (way.slack, way.artificial), strict=True)
        }

    def _slips(self, values: Mapping[Box, Value]) -> Sequence[Slip]:
        truth, lines = self._truth(values), zip(*self._pairs, strict=True)
        spoilt: dict[tuple[Mistake, str], dict[Box, Value]] = {}
        for boxes, slips in zip(lines, (_SLACK_SLIPS, _ARTIFICIAL_SLIPS), strict=True):
            for box, (pair, slip) in product(boxes, slips.items()):
                if (truth[box], values.get(box)) == pair:
                    spoilt.setdefault(slip, {})[box] = values[box]
        return [Slip(mistake, hits, said, singly=True) for (mistake, said), hits in spoilt.items()]


def set_up_question(basis: Basis, s: Symbols, beside: Sequence[Exhibit]) -> SetUp:
    """Ask for the coefficient of each row's slack and artificial variable."""
    rows = basis.lp.rows
    ways = [next(_ways(basis, i)) for i in range(len(rows))]
    asked = Grid.rows(
        (row.name for row in rows),
        ("slack", [ZERO + way.slack for way in ways]),
        ("artificial", [ZERO + way.artificial for way in ways]),
        caption="Coefficients",
    ).asking()

    def explain(box: Box) -> tuple[Marked, Marked]:
        i = asked.boxes.index(box) % len(rows)
        row, way, starter = rows[i], ways[i], s.name(basis.basic[i])
        return (
            f"Row {row.name} reads {row.relation.symbol} {s.number(row.rhs)}.",
            f"With {row.name} as it stands, give its slack {s.number(way.slack)} and its "
            f"artificial variable {s.number(way.artificial)}, so that {starter} starts at "
            f"{s.number(basis.value_at(i))}.",
        )

    return SetUp(
        usual=basis,
        s=s,
        prompt="Make each row an equation with a variable to start the basis. Give the coefficient "
        "of its slack and of its artificial variable: 1, −1, or 0 for none. A slack that can start "
        "the basis needs no artificial variable beside it."
        + " You may first multiply a row by −1 if its right-hand side is negative."
        * any(row.rhs < 0 for row in rows),
        exhibits=[*beside, asked],
        idea="A ≤ row gains a slack and a ≥ row loses a surplus. A row needs an artificial "
        "variable only if no column of its own can start the basis with a value ≥ 0.",
        explain=explain,
    )
