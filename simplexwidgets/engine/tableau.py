"""The tableau method: all of B⁻¹A is kept, and updated by the rectangle rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

from ..model.big_m import Cost, parts, with_m
from ..model.errors import SimplexError
from ..model.frozen import Frozen
from ..model.numbers import ONE, ZERO
from ..model.problem import LP
from .basis import Basis, Trail
from .faults import checked_pivot
from .rows import RHS, Equation, Z, eliminate, equation, pivoted, solved_for
from .stage import Goal, Stage
from .standard import Sparse, StandardForm
from .starts import Start, first_stage
from .tasks import Task, handed_over, task


class Tableau(Basis):
    """The exact, immutable simplex tableau of a basis.

    Without a ``basis`` it is the starting tableau, of phase 1 if the problem needs one.

    >>> t = sw.Tableau(sw.examples.product_mix).pivot("x2")
    >>> t.basis, t.objective, t.reduced_costs["x1"]
    (('x3', 'x2', 'x5'), Fraction(30, 1), Fraction(3, 1))
    >>> sw.Tableau(sw.examples.product_mix, basis=["x3", "x2", "x5"]) == t
    True
    """

    #: One equation for each basic variable, then the objective (under Big-M, its M part first).
    _rows: Sequence[Equation]

    def __init__(
        self, lp: LP, basis: Iterable[str] | None = None, *, start: str = Start.TWO_PHASE
    ) -> None:
        stage, basic = first_stage(StandardForm(lp), Start(start), basis)
        vars(self).update(vars(self.at(stage, basic)))

    @classmethod
    def of(cls, basis: Basis) -> Tableau:
        """Return the full tableau of any method's basis."""
        return basis if isinstance(basis, cls) else cls.at(basis.stage, basis.basic, basis.trail)

    def pivot(
        self, entering: str | None = None, leaving: str | None = None, *, force: bool = False
    ) -> Tableau:
        """Return the tableau in which ``entering`` has taken ``leaving``'s row.

        The ratio test supplies ``leaving``; in a dual pivot it supplies ``entering``. A pivot that
        the ratio test forbids raises `SimplexError`, unless ``force`` is set.

        >>> sw.Tableau(sw.examples.product_mix).pivot("x1", "x5", force=True).values["x3"]
        Fraction(-2, 1)
        """
        return self.exchange(*checked_pivot(self, entering, leaving, force))

    def next_phase(self) -> Tableau:
        """Return this basis under the objective that follows a finished start.

        >>> t = sw.Tableau(sw.parse("min x1 + x2; 2x1 + 3x2 >= 6")).pivot("x2")
        >>> t.objective, t.next_phase().objective
        (Fraction(0, 1), Fraction(2, 1))
        """
        if task(self) is not Task.HAND_OVER:
            raise SimplexError("This is not the last tableau of a start, so no phase follows.")
        return handed_over(self)

    def restaged(self, stage: Stage) -> Self:
        """Keep the rows, less the columns that go, and write the new objective under them."""
        if stage.rhs != self.stage.rhs:
            return super().restaged(stage)
        kept = {RHS, *stage.columns}
        rows = [{j: a for j, a in row.items() if j in kept} for row in self._body]
        new = self._blank(stage, self.basic, self.trail)
        vars(new).update(_rows=new._with_objective(rows))
        return new

    def _worked_out(self) -> dict[str, Any]:
        terms: list[dict[int, Fraction]] = [{RHS: b} for b in self.stage.rhs]
        for j in self.stage.columns:
            for i, a in self.stage.matrix[j].items():
                terms[i][j] = a
        return {"_rows": self._with_objective(solved_for(list(map(equation, terms)), self.basic))}

    def _updated(self, r: int, k: int, trail: Trail) -> dict[str, Any]:
        return {"_rows": pivoted(self._rows, r, k)}

    def _with_objective(self, body: list[Equation]) -> list[Equation]:
        """Add z − c·x = constant, with the basic variables substituted out."""
        rows = list(body)
        for level in self._levels({RHS: -self.stage.constant, **self.stage.costs}):
            row = equation({Z: ONE, **{j: -cost for j, cost in level.items()}})
            for j, own_row in zip(self.basic, body, strict=True):
                if j in row:
                    row = eliminate(row, own_row, j)
            rows.append(row)
        return rows

    def _levels(self, costs: Mapping[int, Cost]) -> list[dict[int, Fraction]]:
        levels = (0, 1) if self.stage.goal is Goal.BIG_M else (1,)
        return [{j: parts(cost)[level] for j, cost in costs.items()} for level in levels]

    @property
    def _body(self) -> Sequence[Equation]:
        return self._rows[: len(self.basic)]

    def _in_objective_row(self, j: int) -> Cost:
        return _joined([Fraction(row.get(j, 0), row[Z]) for row in self._rows[len(self.basic) :]])

    def column_at(self, k: int) -> Sparse:
        """Read a column."""
        rows = enumerate(zip(self.basic, self._rows, strict=False))
        return {i: Fraction(row[k], row[j]) for i, (j, row) in rows if k in row}

    def row_at(self, r: int) -> Sparse:
        """Read a row."""
        row = self._rows[r]
        return {j: Fraction(a, row[self.basic[r]]) for j, a in row.items() if j != RHS}

    def value_at(self, r: int) -> Fraction:
        """Read one right-hand side."""
        return Fraction(self._rows[r].get(RHS, 0), self._rows[r][self.basic[r]])

    @cached_property
    def basic_values(self) -> tuple[Fraction, ...]:
        """x̄ = B⁻¹b, by row."""
        return tuple(map(self.value_at, range(len(self.basic))))

    @cached_property
    def prices(self) -> Mapping[int, Cost]:
        """The reduced cost c_j − z_j of each column."""
        return Frozen((j, -self._in_objective_row(j)) for j in self.stage.columns)

    @property
    def objective(self) -> Cost:
        """The value of the objective in force: in phase 1, that of phase 1."""
        return self._in_objective_row(RHS)

    @cached_property
    def multipliers(self) -> tuple[Cost, ...]:
        """u = c_B·B⁻¹, read off under the slacks, and for the other rows found from uB = c_B."""
        matrix, slacks, height = self.stage.matrix, self.form.slacks, len(self.basic)
        others = [i for i in range(height) if i not in slacks]
        levels = []
        for costs, row in zip(self._levels(self.stage.costs), self._rows[height:], strict=True):
            u = {i: Fraction(row.get(j, 0), row[Z]) / matrix[j][i] for i, j in slacks.items()}
            system = [
                _with_known(matrix[j], costs.get(j, ZERO), u)
                for j in self.basic
                if not matrix[j].keys() <= u.keys()
            ]
            solved = zip(others, solved_for(system, others), strict=True)
            u |= {i: Fraction(own.get(RHS, 0), own[i]) for i, own in solved}
            levels.append([u[i] for i in range(height)])
        return tuple(map(_joined, zip(*levels, strict=True)))

    def gains(self) -> Mapping[int, Cost | int]:
        """Read the gains off the objective row, in integers."""
        if self.stage.goal is Goal.BIG_M:
            return super().gains()
        row = self._rows[-1]
        if self.stage.maximize:
            return {j: -a for j, a in row.items() if a < 0 and j > RHS}
        return {j: a for j, a in row.items() if a > 0 and j > RHS}

    def blocking(self, k: int) -> Iterator[tuple[int, int, int]]:
        """Read the ratio test's pairs off the rows, in integers."""
        rows = enumerate(self._body)
        return ((i, row.get(RHS, 0), row[k]) for i, row in rows if k in row and row[k] > 0)

    def negative_rows(self) -> list[int]:
        """Return the rows whose basic variable is below zero."""
        return [i for i, row in enumerate(self._body) if RHS in row and row[RHS] < 0]


def _joined(levels: Sequence[Fraction]) -> Cost:
    return with_m(*levels) if len(levels) == 2 else levels[0]


def _with_known(terms: Sparse, rhs: Fraction, known: Sparse) -> Equation:
    """Write an equation with its known terms moved to the right."""
    rhs -= sum(a * known[i] for i, a in terms.items() if known.get(i))
    return equation({RHS: rhs, **{i: a for i, a in terms.items() if i not in known}})
