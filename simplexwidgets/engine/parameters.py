"""One number of a problem, and how far it can move before an optimal basis has to change."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar, NamedTuple, TypeAlias, cast

from ..model.errors import SimplexError
from ..model.numbers import ONE, ZERO
from ..model.problem import LP
from .basis import Basis
from .factors import solve_through
from .ratios import entering_columns, leaving_rows

#: (low, high), with None for no limit.
Range: TypeAlias = tuple[Fraction | None, Fraction | None]


class Margin(NamedTuple):
    """What must stay ≥ 0 for a column's sake: its ``size`` now, and its change per unit."""

    column: int
    size: Fraction
    rate: Fraction


class Limit(NamedTuple):
    """The value of a parameter at which the margin of a column runs out."""

    value: Fraction
    column: int


@dataclass(frozen=True)
class Parameter(ABC):
    """A right-hand side or a cost. A basis that it is given has the problem's own objective."""

    name: str
    kind: ClassVar[str]

    @abstractmethod
    def value_in(self, lp: LP) -> Fraction:
        """Return the number as it is stated."""

    @abstractmethod
    def set_in(self, lp: LP, value: Fraction) -> LP:
        """Return the problem with another number in its place."""

    @abstractmethod
    def slope(self, basis: Basis) -> Fraction:
        """Return the change of the objective per unit, while the basis stays."""

    @abstractmethod
    def margins(self, basis: Basis) -> Iterator[Margin]:
        """Yield what keeps the basis optimal and moves with this number."""

    @abstractmethod
    def past(self, basis: Basis, limit: Limit) -> Basis | None:
        """Make the pivot that a limit calls for. If there is none, no optimum lies beyond."""

    def limit(self, basis: Basis, direction: int) -> Limit | None:
        """Return the first limit upwards (1) or downwards (−1). Ties go by Bland's rule."""
        shrinking = (margin for margin in self.margins(basis) if margin.rate * direction < 0)
        first = min(((size / abs(rate), j) for j, size, rate in shrinking), default=None)
        return first and Limit(self.value_in(basis.lp) + direction * first[0], first[1])

    def range(self, basis: Basis) -> Range:
        """Return the values at which the basis is optimal."""
        low, high = self.limit(basis, -1), self.limit(basis, 1)
        return low and low.value, high and high.value


class RightHandSide(Parameter):
    """b_i. It moves the basic values along column i of B⁻¹."""

    kind = "rhs"

    def place(self, lp: LP) -> int:
        """Return the number of the row, from 0."""
        names = [row.name for row in lp.rows]
        if self.name not in names:
            raise SimplexError(
                f"There is no row {self.name!r:.40}. The rows are {', '.join(names):.300}."
            )
        return names.index(self.name)

    def value_in(self, lp: LP) -> Fraction:
        """Return b_i."""
        return lp.rows[self.place(lp)].rhs

    def set_in(self, lp: LP, value: Fraction) -> LP:
        """Return the problem with another b_i."""
        rows = list(lp.rows)
        rows[self.place(lp)] = replace(rows[self.place(lp)], rhs=value)
        return replace(lp, rows=tuple(rows))

    def slope(self, basis: Basis) -> Fraction:
        """Return the shadow price."""
        return cast(Fraction, basis.multipliers[self.place(basis.lp)])

    def margins(self, basis: Basis) -> Iterator[Margin]:
        """Yield the basic values. A free one may change sign; a placeholder must stay at 0."""
        for r, rate in solve_through(basis.factors, {self.place(basis.lp): ONE}).items():
            j = basis.basic[r]
            if basis.form.twin(j) is None:
                yield Margin(j, basis.value_at(r), rate)
            if j not in basis.form.real:
                yield Margin(j, -basis.value_at(r), -rate)

    def past(self, basis: Basis, limit: Limit) -> Basis | None:
        """Make a dual pivot."""
        r = basis.basic.index(limit.column)
        return next((basis.exchange(r, k) for k in entering_columns(basis, r)), None)


class Price(Parameter):
    """The cost c_j of a stated variable. It moves the reduced costs."""

    kind = "cost"

    def value_in(self, lp: LP) -> Fraction:
        """Return c_j."""
        if self.name not in lp.costs:
            raise SimplexError(
                f"There is no variable {self.name!r:.40}. "
                f"The variables are {', '.join(lp.variables):.300}."
            )
        return lp.costs[self.name]

    def set_in(self, lp: LP, value: Fraction) -> LP:
        """Return the problem with another c_j."""
        return replace(lp, costs={**lp.costs, self.name: value})

    def slope(self, basis: Basis) -> Fraction:
        """Return the value of the variable."""
        return basis.x[self.name]

    def margins(self, basis: Basis) -> Iterator[Margin]:
        """Yield the reduced costs, with the sign that makes them ≥ 0 at an optimum."""
        form, sense = basis.form, basis.stage.sense
        signs = {j: form.variables[j].sign for j in form.parts[self.name]}
        rates = {j: Fraction(sign) for j, sign in signs.items()}
        for j in signs.keys() & basis.basic:
            for k, y in basis.row_at(basis.basic.index(j)).items():
                rates[k] = rates.get(k, ZERO) - signs[j] * y
        for k, rate in rates.items():
            yield Margin(k, -sense * cast(Fraction, basis.prices[k]), -sense * rate)

    def past(self, basis: Basis, limit: Limit) -> Basis | None:
        """Make a primal pivot."""
        k = limit.column
        return next((basis.exchange(r, k) for r in leaving_rows(basis, k)), None)


def parameters_of(lp: LP) -> list[Parameter]:
    """Return every right-hand side of a problem, and then every cost."""
    return [*(RightHandSide(row.name) for row in lp.rows), *map(Price, lp.variables)]
