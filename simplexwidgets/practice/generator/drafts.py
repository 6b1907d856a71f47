"""First drafts of a problem, and small changes to them.

The rows start as tangents to a ball, or in the plane as the edges of a walk between whole points,
so that each is a side of the region and the region is plump.
"""

from __future__ import annotations

from math import isqrt
from operator import mul
from typing import NamedTuple, TypeAlias

from ...engine.solution import Status
from ...model.problem import LP
from ..dice import Dice
from .order import Order

Rows: TypeAlias = tuple[tuple[int, ...], ...]

_USUAL = (1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 0, 0, -1, -1, -2)
_SPARSE = (1, 1, 1, 1, 2, 2, 3, 0, 0, 0, 0, -1)
_NUDGES = (-3, -2, -1, -1, 1, 1, 2, 3)
# Outward normals, anticlockwise: up to the diagonal, and beyond it.
_LOWER = (
    (1, -3),
    (1, -2),
    (2, -3),
    (1, -1),
    (2, -1),
    (3, -1),
    (1, 0),
    (4, 1),
    (3, 1),
    (2, 1),
    (3, 2),
)
_UPPER = ((1, 1), (2, 3), (1, 2), (1, 3), (1, 4), (0, 1), (-1, 3), (-1, 2), (-1, 1), (-2, 1))


class Draft(NamedTuple):
    """The problem max c·x, Ax ≤ b, x ≥ 0, each of its rows written as (*a, b)."""

    costs: tuple[int, ...]
    rows: Rows

    def stated(self, maximize: bool) -> LP:
        """Return the problem as a book would state it, with no negative right-hand side."""
        turned = [[-a for a in row] if row[-1] < 0 else row for row in self.rows]
        return LP.from_arrays(
            [cost if maximize else -cost for cost in self.costs],
            [row[:-1] for row in turned],
            [row[-1] for row in turned],
            [">=" if row[-1] < 0 else "<=" for row in self.rows],
            maximize,
        )


class Drafter:
    """Makes drafts around one ball. A ``bold`` one allows larger numbers, for hard requests."""

    def __init__(self, order: Order, dice: Dice, bold: bool) -> None:
        self.order, self.dice = order, dice
        n, far = order.variables, order.phase1
        self.centre = [dice.between(3, 6) if far else dice.between(0, 2) for _ in range(n)]
        self.radius = dice.between(2, 4) if far else dice.between(3, 7)
        self.radius += order.constraints // 2 * (not far)
        roomy = min(n, order.constraints, order.pivots) < 3 and order.max_denominator > 3
        self.entries = _USUAL if roomy or n == 2 else _SPARSE
        self.largest_entry, self.largest_cost, self.largest_rhs = (
            (dice.pick((9, 12, 30)), 40, 200) if bold else (6, 12, 40)
        )

    def first(self) -> Draft:
        """Return a draft that has a fair chance of the outcome asked for."""
        order, dice = self.order, self.dice
        costly = order.phase1 and not order.maximize and order.outcome is not Status.UNBOUNDED
        sign = -1 if costly or (not order.pivots and order.outcome is Status.OPTIMAL) else 1
        costs = tuple(sign * dice.between(1, 9) for _ in range(order.variables))
        if order.several_optima and not order.pivots:
            costs = tuple(dice.shuffled([0, *costs[1:]]))
        walkable = order.variables == 2 and order.pivots <= order.constraints <= len(_LOWER)
        if walkable and order.pivots and not order.phase1 and order.outcome is Status.OPTIMAL:
            return self._polygon(costs)
        facing_origin = dice.between(1, (order.constraints + 1) // 2) if order.phase1 else 0
        rows = [self._row(-1 if i < facing_origin else 1) for i in range(order.constraints)]
        return Draft(costs, tuple(dice.shuffled(rows)))

    def changed(self, draft: Draft) -> Draft:
        """Return the draft with one cost or one row changed."""
        dice, (costs, rows) = self.dice, draft
        j, i, choice = dice.below(len(costs)), dice.below(len(rows)), dice.below(16)
        if choice < 4:
            cost = self._nudged(costs[j], self.largest_cost) or -costs[j]
            return Draft((*costs[:j], cost, *costs[j + 1 :]), rows)
        if choice == 4:
            return Draft(self._level_with(rows[i], costs), rows)
        *left, b = rows[i]
        if choice < 9:
            b = self._nudged(b, self.largest_rhs)
        elif choice < 15:
            height = self._height(left)
            left[j] = self._nudged(left[j], self.largest_entry)
            b += (self._height(left) - height) * (choice < 11 and b != 0)
        else:
            *left, b = self._row(-1 if b < 0 else 1)
        if b < 0 and not self.order.phase1:
            b = 0
        return Draft(costs, (*rows[:i], (*left, b), *rows[i + 1 :]))

    def reordered(self, draft: Draft) -> Draft:
        """Return the draft with its rows and its columns in another order."""
        columns = self.dice.shuffled(range(len(draft.costs)))
        rows = ((*(row[j] for j in columns), row[-1]) for row in self.dice.shuffled(draft.rows))
        return Draft(tuple(draft.costs[j] for j in columns), tuple(rows))

    def _polygon(self, costs: tuple[int, ...]) -> Draft:
        """Walk round a region from one axis to the other."""
        dice, pivots = self.dice, self.order.pivots
        early = dice.shuffled(_LOWER)[: pivots if pivots > 3 else pivots - 1]
        others = [normal for normal in _LOWER[3:] + _UPPER if normal not in early]
        chosen = early + dice.shuffled(others)[: self.order.constraints - len(early)]
        normals = sorted(chosen, key=(_LOWER + _UPPER).index)
        corners, x, y = [], 0, 0
        for a, b in normals:
            corners.append((x, y))
            length = dice.between(1, max(1, 5 // max(abs(a), abs(b))))
            x, y = x - b * length, y + a * length
        start = -x if x < 0 else dice.between(2, 5)
        rows = [
            (a, b, abs(a * (x + start) + b * y))
            for (a, b), (x, y) in zip(normals, corners, strict=True)
        ]
        costs = tuple(sorted(costs, reverse=True))
        if dice.below(2):
            costs, rows = costs[::-1], [(b, a, rhs) for a, b, rhs in rows]
        return Draft(costs, tuple(dice.shuffled(rows)))

    def _level_with(self, row: tuple[int, ...], costs: tuple[int, ...]) -> tuple[int, ...]:
        """Return costs along a row, or nearly so, which puts the optimum on that row."""
        factor, exact = self.dice.between(1, 3), self.order.several_optima
        return tuple(
            factor * a + (0 if exact else self.dice.between(-1, 1)) or cost
            for a, cost in zip(row, costs, strict=False)
        )

    def _nudged(self, number: int, limit: int) -> int:
        step = self.dice.pick(_NUDGES) * self.dice.between(1, 1 + abs(number) // 6)
        return number + step if abs(number + step) <= limit else number - step

    def _row(self, side: int) -> tuple[int, ...]:
        left = [side * self.dice.pick(self.entries) for _ in self.centre]
        if self.order.outcome is Status.UNBOUNDED and side > 0:
            j = self.dice.below(len(left))
            left[j] = -abs(left[j])
        b = self._height(left)
        return (*left, b if self.order.phase1 else abs(b))

    def _height(self, left: list[int]) -> int:
        """The right-hand side at which a row touches the ball."""
        middle = sum(map(mul, left, self.centre))
        return middle + isqrt(self.radius**2 * sum(map(mul, left, left)))
