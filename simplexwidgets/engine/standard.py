"""The equations Ax = b, x ≥ 0 on which every method works.

The objective keeps its sense and no row is multiplied by −1, so B⁻¹ and u refer to the rows as
they were stated.
"""

from collections.abc import Mapping
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from ..model.errors import SimplexError
from ..model.names import fresh, numbered, primed, slack_names
from ..model.numbers import ONE, ZERO
from ..model.problem import LP
from ..model.relations import Sign

Sparse: TypeAlias = Mapping[int, Fraction]

# The index of the auxiliary variable: the lowest, so that it leaves first in a tie.
X0 = -1


class Kind(Enum):
    """Why a column is there."""

    DECISION = auto()
    SLACK = auto()
    ARTIFICIAL = auto()
    AUXILIARY = auto()


class Variable(NamedTuple):
    """A column of the equations.

    ``owner`` is the stated variable that it is part of, or the row that it fills up; ``sign`` is
    its coefficient there.
    """

    name: str
    kind: Kind
    owner: str
    sign: int


class StandardForm:
    """A problem's columns by index: decision variables, slacks, then an artificial for each row.

    >>> form = StandardForm(sw.parse("max x1 + x2; x1 + x2 >= 2; x2 free"))
    >>> [form.variables[j].name for j in form.real]
    ['x1', "x2'", "x2''", 'x3']
    """

    def __init__(self, lp: LP) -> None:
        if not isinstance(lp, LP):
            raise SimplexError(f"Expected a problem, as made by sw.parse, not {lp!r:.40}.")
        self.lp = lp
        self.rhs = tuple(row.rhs for row in lp.rows)
        self.variables: dict[int, Variable] = {}
        self.matrix: dict[int, dict[int, Fraction]] = {}
        #: The columns that make up each stated variable.
        self.parts: dict[str, list[int]] = {}
        #: The slack of each row that has one.
        self.slacks: dict[int, int] = {}
        self._add_decision_variables()
        self._add_slacks()
        #: The columns of the problem itself, as opposed to those of a start.
        self.real = range(len(self.variables))
        self._add_artificials()
        self.index = {variable.name: j for j, variable in self.variables.items()}
        self.costs = {
            j: cost if self.variables[j].sign > 0 else -cost
            for name, cost in lp.costs.items()
            if cost
            for j in self.parts[name]
        }

    def artificial(self, row: int) -> int:
        """Return the artificial variable of a row."""
        return len(self.real) + row

    def twin(self, j: int) -> int | None:
        """Return the other half of a split free variable."""
        variable = self.variables[j]
        halves = self.parts[variable.owner] if variable.kind is Kind.DECISION else []
        return next((half for half in halves if half != j), None)

    def stated(self, values: Sparse) -> dict[str, Fraction]:
        """Turn a point or a direction back into the stated variables."""
        return {
            name: sum((self.variables[j].sign * values[j] for j in parts if j in values), ZERO)
            for name, parts in self.parts.items()
        }

    def _add(self, variable: Variable, column: dict[int, Fraction]) -> int:
        j = len(self.variables)
        self.variables[j], self.matrix[j] = variable, column
        return j

    def _add_decision_variables(self) -> None:
        taken = set(self.lp.variables)
        for name, sign in self.lp.signs.items():
            signs = [1, -1] if sign is Sign.FREE else [sign.direction]
            names = [name] if signs == [1] else primed(name, len(signs), taken)
            taken.update(names)
            self.parts[name] = [
                self._add(Variable(part, Kind.DECISION, name, direction), {})
                for part, direction in zip(names, signs, strict=True)
            ]
        for i, row in enumerate(self.lp.rows):
            for name, a in row.coefficients.items():
                for j in self.parts[name]:
                    self.matrix[j][i] = a if self.variables[j].sign > 0 else -a

    def _taken(self) -> set[str]:
        return {*self.lp.variables, *(variable.name for variable in self.variables.values())}

    def _add_slacks(self) -> None:
        signs = {i: sign for i, row in enumerate(self.lp.rows) if (sign := row.relation.slack)}
        names = slack_names(self._taken(), len(signs))
        for name, (i, sign) in zip(names, signs.items(), strict=True):
            slack = Variable(name, Kind.SLACK, self.lp.rows[i].name, sign)
            self.slacks[i] = self._add(slack, {i: ONE if sign > 0 else -ONE})

    def _add_artificials(self) -> None:
        names = numbered("arv", len(self.rhs), self._taken())
        for i, (name, row) in enumerate(zip(names, self.lp.rows, strict=True)):
            sign = -1 if row.rhs.numerator < 0 else 1
            self._add(Variable(name, Kind.ARTIFICIAL, row.name, sign), {i: Fraction(sign)})
        self.variables[X0] = Variable(fresh("x0", self._taken()), Kind.AUXILIARY, "", -1)
