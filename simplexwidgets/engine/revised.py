"""The revised method, from an explicit B⁻¹ or from an eta file. Neither forms the tableau."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, cast

from ..model.big_m import Cost
from ..model.frozen import Frozen
from ..model.numbers import ONE, ZERO
from .basis import Basis, Trail
from .factors import Eta, dense, factorise, inverse_rows, solve_through, sparse
from .standard import Sparse


class Priced(Basis):
    """A basis that answers everything by the two solves, uB = c_B and By = A_k."""

    @abstractmethod
    def _solve(self, column: Sparse) -> Sparse:
        """Return B⁻¹·column."""

    @abstractmethod
    def _solve_left(self, row: Sequence[Cost]) -> tuple[Cost, ...]:
        """Return row·B⁻¹."""

    def _times(self, row: Sequence[Cost], j: int) -> Cost:
        return sum((row[i] * a for i, a in self.stage.matrix[j].items() if row[i]), ZERO)

    def column_at(self, k: int) -> Sparse:
        """Solve By = A_k."""
        return self._solve(self.stage.matrix[k])

    def row_at(self, r: int) -> Sparse:
        """Multiply A by row ``r`` of B⁻¹."""
        row = self._solve_left(dense({r: ONE}, len(self.basic)))
        return {j: cast(Fraction, y) for j in self.stage.columns if (y := self._times(row, j))}

    @cached_property
    def basic_values(self) -> tuple[Fraction, ...]:
        """x̄ = B⁻¹b, by row."""
        return dense(self._solve(sparse(self.stage.rhs)), len(self.basic))

    @cached_property
    def multipliers(self) -> tuple[Cost, ...]:
        """u = c_B·B⁻¹."""
        return self._solve_left(self.basic_costs)

    @cached_property
    def prices(self) -> Mapping[int, Cost]:
        """Δ_j = c_j − u·A_j for each column."""
        u, costs = self.multipliers, self.stage.costs
        return Frozen((j, costs.get(j, ZERO) - self._times(u, j)) for j in self.stage.columns)


class Revised(Priced):
    """Keeps B⁻¹, and multiplies it by E_r(η) at each pivot."""

    _inverse: tuple[Sparse, ...]

    def _worked_out(self) -> dict[str, Any]:
        return {"_inverse": tuple(map(sparse, inverse_rows(self.factors, len(self.basic))))}

    def _updated(self, r: int, k: int, trail: Trail) -> dict[str, Any]:
        _, eta = Eta(r, self.column_at(k)).inverse()
        rows = list(self._inverse)
        for i, factor in eta.items():
            row = {} if i == r else dict(rows[i])
            for j, entry in self._inverse[r].items():
                row[j] = row.get(j, ZERO) + factor * entry
            rows[i] = {j: entry for j, entry in row.items() if entry}
        return {"_inverse": tuple(rows)}

    def _solve(self, column: Sparse) -> Sparse:
        return sparse(
            sum((row[i] * a for i, a in column.items() if i in row), ZERO) for row in self._inverse
        )

    def _solve_left(self, row: Sequence[Cost]) -> tuple[Cost, ...]:
        total: list[Cost] = [ZERO] * len(row)
        for weight, inverse_row in zip(row, self._inverse, strict=True):
            for j, entry in inverse_row.items() if weight else ():
                total[j] += weight * entry
        return tuple(total)

    @property
    def inverse(self) -> tuple[tuple[Fraction, ...], ...]:
        """The rows of B⁻¹."""
        return tuple(dense(row, len(self.basic)) for row in self._inverse)


class EtaFile(Priced):
    """Keeps B = E1·…·Ep, adds a factor at each pivot, and refactorises when the file is long."""

    def _worked_out(self) -> dict[str, Any]:
        return {"factors": self.factors}

    def _updated(self, r: int, k: int, trail: Trail) -> dict[str, Any]:
        if trail.pivots:
            return {"factors": (*self.factors, Eta(r, self.column_at(k)))}
        return {"factors": factorise([self.stage.matrix[j] for j in trail.origin])}

    def _solve(self, column: Sparse) -> Sparse:
        return solve_through(self.factors, column)

    def _solve_left(self, row: Sequence[Cost]) -> tuple[Cost, ...]:
        for factor in reversed(self.factors):
            row = factor.solve_left(row)
        return tuple(row)
