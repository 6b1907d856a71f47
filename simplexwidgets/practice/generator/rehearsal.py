"""A dry run of `solve`'s defaults on small integers.

The search tries thousands of drafts, and cannot afford to build a problem and its steps for each.
The tests hold the two to the same path.
"""

from collections.abc import Sequence
from math import gcd

from ...engine.solution import Status


class Rehearsal:
    """Runs max c·x, Ax ≤ b, x ≥ 0 for at most ``patience`` pivots. Each row is (*a, b).

    Only the nonbasic columns are kept, as integers over one common denominator.
    """

    def __init__(self, costs: Sequence[int], rows: Sequence[Sequence[int]], patience: int) -> None:
        n, m = len(costs), len(rows)
        short = [i for i, row in enumerate(rows) if row[-1] < 0]
        self._first_artificial, self._scale = n + m, 1
        self._basic = [n + i + m * (i in short) for i in range(m)]
        self._nonbasic = [*range(n), *(n + i for i in short)]
        self._rows = [
            [-a if b < 0 else a for a in (*left, *(int(i == s) for s in short), b)]
            for i, (*left, b) in enumerate(rows)
        ]
        self._rows.append([*costs, *[0] * len(short), 0])
        #: After each pivot, a common denominator of the whole tableau.
        self.denominators: list[int] = []
        self.degenerate = any(row[-1] == 0 for row in rows)
        #: Whether a column showed a ray before the one that the rule chose.
        self.early_ray = False
        #: None if the run was cut short, or would have to drive an artificial variable out.
        self.outcome = self._both_phases(short, patience)

    @property
    def whole(self) -> bool:
        """Whether the last basic solution is in whole numbers."""
        return not any(row[-1] % self._scale for row in self._rows)

    def level_columns(self) -> list[int]:
        """Return the columns that cost nothing at the end."""
        return [k for k in self._real_columns() if not self._rows[-1][k]]

    def moves(self, k: int) -> bool:
        """Tell whether column ``k`` can grow from the last basis."""
        return (r := self._leaving(k)) is None or self._rows[r][-1] > 0

    def _both_phases(self, short: list[int], patience: int) -> Status | None:
        if short:
            self._rows.append(list(map(sum, zip(*(self._rows[i] for i in short), strict=True))))
            while self._rows[-1][-1]:
                k = self._entering(range(len(self._nonbasic)))
                if k is None:
                    return Status.INFEASIBLE
                if (r := self._leaving(k)) is None or len(self.denominators) == patience:
                    return None
                self._pivot(r, k)
            self._rows.pop()
            if max(self._basic) >= self._first_artificial:
                return None
        return self._second_phase(patience)

    def _second_phase(self, patience: int) -> Status | None:
        columns = self._real_columns()
        while (k := self._entering(columns)) is not None:
            if (r := self._leaving(k)) is None:
                return Status.UNBOUNDED
            if len(self.denominators) == patience:
                return None
            *body, gains = self._rows
            self.early_ray |= any(gains[j] > 0 >= max(row[j] for row in body) for j in columns)
            self._pivot(r, k)
        return Status.OPTIMAL

    def _real_columns(self) -> list[int]:
        return [k for k, j in enumerate(self._nonbasic) if j < self._first_artificial]

    def _entering(self, columns: Sequence[int]) -> int | None:
        gains, names = self._rows[-1], self._nonbasic
        gain, _, k = max([(gains[k], -names[k], k) for k in columns])
        return k if gain > 0 else None

    def _leaving(self, k: int) -> int | None:
        best, value, entry = None, 1, 0  # An endless ratio, which any other is below.
        for i, (j, row) in enumerate(zip(self._basic, self._rows, strict=False)):
            if row[k] > 0:
                excess = row[-1] * entry - value * row[k]
                if best is None or excess < 0 or (excess == 0 and j < self._basic[best]):
                    best, value, entry = i, row[-1], row[k]
        return best

    def _pivot(self, r: int, k: int) -> None:
        rows, scale, pivot_row = self._rows, self._scale, self._rows[r]
        pivot = common = pivot_row[k]
        for i, row in enumerate(rows):
            if i != r:
                factor = row[k]
                rows[i] = [
                    (a * pivot - factor * p) // scale for a, p in zip(row, pivot_row, strict=True)
                ]
                rows[i][k] = -factor
        pivot_row[k], self._scale = scale, pivot
        self._basic[r], self._nonbasic[k] = self._nonbasic[k], self._basic[r]
        for row in rows:
            if (common := gcd(common, *row)) == 1:
                break
        self.denominators.append(pivot // common)
        self.degenerate |= not all(row[-1] for row in rows[: len(self._basic)])
