"""A dry run of `solve`'s defaults on small integers.

The search tries thousands of drafts, and cannot afford to build a problem and its steps for each.
The tests hold the two to the same path.
"""

from collections.abc import Sequence
from itertools import product
from math import gcd

from ...engine.solution import Status


class Rehearsal:
    """Runs max c·x, Ax ≤ b, x ≥ 0 for at most ``patience`` pivots. Each row is (*a, b).

    Only the nonbasic columns are kept, as integers over one common denominator. They lie row after
    row in one list, so that a pivot is a single pass and a column is a slice. The objective in
    force is the last row.
    """

    def __init__(self, costs: Sequence[int], rows: Sequence[Sequence[int]], patience: int) -> None:
        n, m = len(costs), len(rows)
        short = [i for i, row in enumerate(rows) if row[-1] < 0]
        self._first_artificial, self._scale, self._patience = n + m, 1, patience
        self._basic, self._nonbasic = [*range(n, n + m)], [*range(n)]
        self._width = width = n + len(short) + 1
        self._height = m * width
        self._cells = cells = list[int]()
        zeros = [0] * len(short)
        for *left, b in rows:
            cells += (*left, *zeros, b)
        cells += (*costs, *zeros, 0)
        for i in short:
            cells[i * width + len(self._nonbasic)] = 1
            cells[i * width : (i + 1) * width] = [-a for a in self._row(i)]
            self._nonbasic.append(n + i)
            self._basic[i] += m
        #: After each pivot, a common denominator of the whole tableau.
        self.denominators: list[int] = []
        self.has_phase1 = bool(short)
        self.degenerate = 0 in self._column(width - 1)
        #: Whether a column showed a ray before the one that the rule chose.
        self.early_ray = False
        #: None if the run was cut short, or would have to drive an artificial variable out.
        self.outcome = self._both_phases(short) if short else self._second_phase()

    @property
    def whole(self) -> bool:
        """Whether the last basic solution is in whole numbers."""
        return gcd(self._scale, *self._cells[self._width - 1 :: self._width]) == self._scale

    def level_columns(self) -> list[int]:
        """Return the columns that cost nothing at the end."""
        gains = self._gains()
        return [k for k, j in enumerate(self._nonbasic) if not gains[k] and self._is_real(j)]

    def moves(self, k: int) -> bool:
        """Tell whether column ``k`` can grow from the last basis."""
        return (r := self._leaving(k)) is None or self._row(r)[-1] > 0

    def _row(self, r: int) -> list[int]:
        return self._cells[r * self._width : (r + 1) * self._width]

    def _column(self, k: int) -> list[int]:
        return self._cells[k : self._height : self._width]

    def _gains(self) -> list[int]:
        return self._cells[-self._width : -1]

    def _is_real(self, j: int) -> bool:
        return j < self._first_artificial

    def _both_phases(self, short: list[int]) -> Status | None:
        self._cells += [*map(sum, zip(*map(self._row, short), strict=True))]
        while self._cells[-1]:
            if (k := self._entering(self._gains())) is None:
                return Status.INFEASIBLE
            if (r := self._leaving(k)) is None or len(self.denominators) == self._patience:
                return None
            self._pivot(r, k)
        del self._cells[-self._width :]
        if not self._is_real(max(self._basic)):
            return None
        return self._second_phase([k for k, j in enumerate(self._nonbasic) if not self._is_real(j)])

    def _second_phase(self, barred: Sequence[int] = ()) -> Status | None:
        while True:
            gains = self._gains()
            for k in barred:
                gains[k] = 0
            if (entering := self._entering(gains)) is None:
                return Status.OPTIMAL
            if (r := self._leaving(entering)) is None:
                return Status.UNBOUNDED
            if len(self.denominators) == self._patience:
                return None
            for k, gain in enumerate(gains):
                if gain > 0 and k != entering and max(self._column(k)) <= 0:
                    self.early_ray = True
            self._pivot(r, entering)

    def _entering(self, gains: list[int]) -> int | None:
        if (best := max(gains)) <= 0:
            return None
        if gains.count(best) == 1:
            return gains.index(best)
        return min((self._nonbasic[k], k) for k, gain in enumerate(gains) if gain == best)[1]

    def _leaving(self, k: int) -> int | None:
        best, value, entry = None, 1, 0  # An endless ratio, which any other is below.
        values, basic = self._column(self._width - 1), self._basic
        for i, a in enumerate(self._column(k)):
            if a > 0:
                excess = values[i] * entry - value * a
                if best is None or excess < 0 or (excess == 0 and basic[i] < basic[best]):
                    best, value, entry = i, values[i], a
        return best

    def _pivot(self, r: int, k: int) -> None:
        width, scale, row = self._width, self._scale, self._row(r)
        column, pivot = self._cells[k::width], row[k]
        # With these two changes, the rectangle rule also gives the pivot's own row and column.
        column[r] -= scale
        row[k] += scale
        corners = zip(self._cells, product(column, row), strict=True)
        self._cells = [(a * pivot - beside * above) // scale for a, (beside, above) in corners]
        self._scale = pivot
        self._basic[r], self._nonbasic[k] = self._nonbasic[k], self._basic[r]
        self.denominators.append(pivot // gcd(pivot, *self._cells))
        self.degenerate |= 0 in self._column(width - 1)
