"""What the tableau, revised and eta methods have in common: a basis and what follows from it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple, NoReturn, Self

from ..model.big_m import Cost
from ..model.display import Displayable
from ..model.errors import SimplexError
from ..model.numbers import ZERO
from ..model.problem import LP
from .factors import Eta, dense, factorise, inverse_rows, solve_through, sparse
from .stage import Goal, Stage
from .standard import Sparse, StandardForm

REFACTOR_EVERY = 20


class Trail(NamedTuple):
    """The pivots, as (row, column), since the basis ``origin`` was last factorised."""

    origin: tuple[int, ...]
    pivots: tuple[tuple[int, int], ...] = ()
    limit: int = REFACTOR_EVERY


class Basis(Displayable, ABC):
    """An immutable basis of a stage.

    Members that speak of variables by name are for users. Those that take a row ``r`` or a
    column ``k`` are for the rest of the package.
    """

    stage: Stage
    basic: tuple[int, ...]
    trail: Trail

    @classmethod
    def at(cls, stage: Stage, basic: tuple[int, ...], trail: Trail | None = None) -> Self:
        """Work everything out afresh for these basic columns."""
        new = cls._blank(stage, basic, trail or Trail(basic))
        vars(new).update(new._worked_out())
        return new

    def exchange(self, r: int, k: int) -> Self:
        """Put column ``k`` in row ``r``'s place. The pivot must not be zero."""
        basic = (*self.basic[:r], k, *self.basic[r + 1 :])
        origin, pivots, limit = self.trail
        pivots = (*pivots, (r, k))
        trail = Trail(origin, pivots, limit) if len(pivots) <= limit else Trail(basic, (), limit)
        new = self._blank(self.stage, basic, trail)
        vars(new).update(self._updated(r, k, trail))
        return new

    def restaged(self, stage: Stage) -> Self:
        """Return the same basis under another stage's objective."""
        return self.at(stage, self.basic, self.trail)

    def refactored(self) -> Self:
        """Return the same basis with its eta file written afresh from B."""
        return self.at(self.stage, self.basic, Trail(self.basic, (), self.trail.limit))

    @classmethod
    def _blank(cls, stage: Stage, basic: tuple[int, ...], trail: Trail) -> Self:
        new = object.__new__(cls)
        vars(new).update(stage=stage, basic=basic, trail=trail)
        return new

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"A {type(self).__name__} never changes: a pivot returns a new one.")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def _identity(self) -> tuple[object, ...]:
        return self.basic, self.stage.goal, self.lp

    # What each method does in its own way.

    @abstractmethod
    def _worked_out(self) -> dict[str, Any]:
        """Return what the method stores for this basis."""

    @abstractmethod
    def _updated(self, r: int, k: int, trail: Trail) -> dict[str, Any]:
        """Return what the method stores after a pivot."""

    @abstractmethod
    def column_at(self, k: int) -> Sparse:
        """Return the nonzero entries of B⁻¹A_k, by row."""

    @abstractmethod
    def row_at(self, r: int) -> Sparse:
        """Return the nonzero entries of row ``r`` of B⁻¹A, by column."""

    @property
    @abstractmethod
    def basic_values(self) -> tuple[Fraction, ...]:
        """x̄ = B⁻¹b, by row."""

    @property
    @abstractmethod
    def multipliers(self) -> tuple[Cost, ...]:
        """u = c_B·B⁻¹, by the rows as they were stated."""

    @property
    @abstractmethod
    def prices(self) -> Mapping[int, Cost]:
        """The reduced cost c_j − z_j of each column."""

    # What pricing and the ratio test ask, in terms that the tableau can answer in integers.

    def gains(self) -> Mapping[int, Cost | int]:
        """Return the improving columns' gains per unit, all times one positive number."""
        sense = self.stage.sense
        return {j: gain for j, price in self.prices.items() if (gain := price * sense) > 0}

    def blocking(self, k: int) -> Iterator[tuple[int, Fraction | int, Fraction | int]]:
        """Yield (i, x̄_i, y_ik) wherever y_ik > 0, each pair times a positive number."""
        return ((i, self.basic_values[i], y) for i, y in self.column_at(k).items() if y > 0)

    def negative_rows(self) -> list[int]:
        """Return the rows whose basic variable is below zero."""
        return [i for i, value in enumerate(self.basic_values) if value < 0]

    def value_at(self, r: int) -> Fraction:
        """Return x̄_r."""
        return self.basic_values[r]

    # By index.

    @property
    def form(self) -> StandardForm:
        """The equations behind the basis."""
        return self.stage.form

    @property
    def nonbasic(self) -> list[int]:
        """The columns outside the basis."""
        basic = set(self.basic)
        return [j for j in self.stage.columns if j not in basic]

    @property
    def basic_costs(self) -> tuple[Cost, ...]:
        """c_B, by row."""
        return tuple(self.stage.costs.get(j, ZERO) for j in self.basic)

    @cached_property
    def factors(self) -> tuple[Eta, ...]:
        """The eta file B = E1·…·Ep: the trail's first basis, then a factor for each pivot."""
        matrix = self.stage.matrix
        factors = list(factorise([matrix[j] for j in self.trail.origin]))
        for r, k in self.trail.pivots:
            factors.append(Eta(r, solve_through(factors, matrix[k])))
        return tuple(factors)

    def name(self, j: int) -> str:
        """Return the name of a column."""
        return self.form.variables[j].name

    def index(self, name: str) -> int:
        """Return the column with a name."""
        j = self.form.index.get(name) if isinstance(name, str) else None
        if j is None or j not in self.stage.columns:
            columns = ", ".join(map(self.name, self.stage.columns))
            raise SimplexError(f"There is no column {name!r:.40}. The columns are {columns:.300}.")
        return j

    def row_of(self, name: str) -> int:
        """Return the row of a basic variable."""
        if (j := self.index(name)) not in self.basic:
            basis = ", ".join(self.basis)
            raise SimplexError(f"{name} cannot leave: it is not in the basis ({basis:.300}).")
        return self.basic.index(j)

    def direction(self, k: int) -> dict[str, Fraction]:
        """Return how the stated variables move as column ``k`` grows by one."""
        moves = {self.basic[i]: -y for i, y in self.column_at(k).items()}
        return self.form.stated({**moves, k: Fraction(1)})

    # By name.

    @property
    def lp(self) -> LP:
        """The problem as stated."""
        return self.form.lp

    @property
    def phase(self) -> int:
        """1 while a start is being looked for, and 2 from then on."""
        if self.stage.goal is Goal.BIG_M:
            return 2 if all(j in self.form.real for j in self.basic) else 1
        return 2 if self.stage.goal is Goal.OPTIMUM else 1

    @property
    def basis(self) -> tuple[str, ...]:
        """The basic variables, by row."""
        return tuple(map(self.name, self.basic))

    @property
    def values(self) -> dict[str, Fraction]:
        """The basic solution, with every column in it."""
        basic = dict(zip(self.basic, self.basic_values, strict=True))
        return {self.name(j): basic.get(j, ZERO) for j in self.stage.columns}

    @property
    def x(self) -> dict[str, Fraction]:
        """The basic solution for the stated right-hand side, in the stated variables."""
        values: Sequence[Fraction] = self.basic_values
        if self.stage.goal is Goal.DUAL_START:
            values = dense(solve_through(self.factors, sparse(self.form.rhs)), len(values))
        return self.form.stated(dict(zip(self.basic, values, strict=True)))

    @property
    def reduced_costs(self) -> dict[str, Cost]:
        """c_j − z_j for every column."""
        return {self.name(j): price for j, price in self.prices.items()}

    @property
    def objective(self) -> Cost:
        """The value of the objective in force: in phase 1, that of phase 1."""
        terms = zip(self.basic_costs, self.basic_values, strict=True)
        return sum((cost * value for cost, value in terms), self.stage.constant)

    @property
    def inverse(self) -> tuple[tuple[Fraction, ...], ...]:
        """The rows of B⁻¹."""
        return inverse_rows(self.factors, len(self.basic))

    def column(self, name: str) -> tuple[Fraction, ...]:
        """Return B⁻¹A_j."""
        return dense(self.column_at(self.index(name)), len(self.basic))
