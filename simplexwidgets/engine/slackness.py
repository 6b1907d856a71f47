"""A point of a problem beside a point of its dual: feasibility, the gap, and slackness."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ..model.points import AnyPoint, exact_point
from ..model.problem import LP, Row
from .certificates import Named


@dataclass(frozen=True)
class Trial:
    """A point tried in a problem."""

    lp: LP
    point: Named

    @property
    def objective(self) -> Fraction:
        """The objective at the point."""
        return self.lp.value_at(self.point)

    @property
    def broken_rows(self) -> list[Row]:
        """The rows that the point does not meet."""
        rows = self.lp.rows
        return [row for row in rows if not row.relation.holds(row.value_at(self.point), row.rhs)]

    @property
    def broken_signs(self) -> list[str]:
        """The variables whose value has the wrong sign."""
        return [name for name, sign in self.lp.signs.items() if not sign.allows(self.point[name])]

    @property
    def feasible(self) -> bool:
        """Whether the point meets every row and every sign."""
        return not (self.broken_rows or self.broken_signs)

    def slack(self, row: Row) -> Fraction:
        """Return a row's room to spare, negative if it is broken. For an equation, b − a·x."""
        return (row.relation.slack or 1) * (row.rhs - row.value_at(self.point))


class Pair(NamedTuple):
    """A row of one problem with its ``slack``, and its variable in the other with its ``value``."""

    row: str
    slack: Fraction
    variable: str
    value: Fraction

    @property
    def holds(self) -> bool:
        """Whether one of the two is 0."""
        return not (self.slack and self.value)


@dataclass(frozen=True)
class Slackness:
    """What a primal and a dual point show together.

    >>> both = slackness(sw.examples.product_mix, [4, 3], [0, "3/2", 1])
    >>> both.feasible, both.gap, [pair.row for pair in both.row_pairs if not pair.holds]
    (True, Fraction(9, 1), ['c2'])
    """

    primal: Trial
    dual: Trial

    @property
    def feasible(self) -> bool:
        """Whether both points are feasible."""
        return self.primal.feasible and self.dual.feasible

    @property
    def gap(self) -> Fraction:
        """The objective that is minimised less the one that is maximised: ≥ 0 if `feasible`."""
        difference = self.dual.objective - self.primal.objective
        return difference if self.primal.lp.maximize else -difference

    @property
    def row_pairs(self) -> list[Pair]:
        """Each primal row with its dual variable."""
        return _pairs(self.primal, self.dual)

    @property
    def column_pairs(self) -> list[Pair]:
        """Each dual row with its primal variable."""
        return _pairs(self.dual, self.primal)

    @property
    def complementary(self) -> bool:
        """Whether every pair has a 0 in it."""
        return all(pair.holds for pair in self.row_pairs + self.column_pairs)

    @property
    def optimal(self) -> bool:
        """Whether the two points prove each other optimal."""
        return self.feasible and not self.gap


def slackness(lp: LP, x: AnyPoint, y: AnyPoint) -> Slackness:
    """Compare a point of a problem with one of its dual."""
    dual = lp.dual()
    return Slackness(Trial(lp, exact_point(x, lp.variables)), Trial(dual, dual_point(lp, y)))


def dual_point(lp: LP, y: AnyPoint) -> dict[str, Fraction]:
    """Read a point of the dual: in order, by its variables, or by the rows that they price."""
    prices, rows = lp.dual().variables, [row.name for row in lp.rows]
    if hasattr(y, "keys") and set(y.keys()) == set(rows) != set(prices):
        y = exact_point(y, rows).values()
    return exact_point(y, prices)


def _pairs(rows: Trial, variables: Trial) -> list[Pair]:
    return [
        Pair(row.name, rows.slack(row), name, variables.point[name])
        for row, name in zip(rows.lp.rows, variables.lp.variables, strict=True)
    ]
