"""What a solve returns: the answer, its certificate, and the steps that led to it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import cast

from ..model.big_m import parts
from ..model.display import Displayable
from ..model.errors import Option
from ..model.frozen import Frozen
from ..model.numbers import Numeric
from ..model.problem import LP
from . import certificates
from .basis import Basis
from .revised import EtaFile, Revised
from .rules import AnyRule, Move
from .stage import Goal
from .tableau import Tableau
from .tasks import Task, contradiction, dead_rows, endless_columns, task


class Status(Option):
    """How a problem turns out.

    >>> sw.solve(sw.examples.unbounded).status == sw.Status.UNBOUNDED == "unbounded"
    True
    """

    OPTIMAL = "optimal"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"


class Method(Option):
    """What is kept from pivot to pivot, and for ``dual`` which feasibility.

    >>> sw.solve(sw.examples.eta_file, method=sw.Method.ETA).objective
    Fraction(-29, 1)
    """

    TABLEAU = "tableau"
    REVISED = "revised"
    ETA = "eta"
    DUAL = "dual"

    @property
    def keeper(self) -> type[Basis]:
        """The class that keeps a basis for this method."""
        return Revised if self is Method.REVISED else EtaFile if self is Method.ETA else Tableau


@dataclass(frozen=True, slots=True, repr=False)
class Step(Displayable):
    """One pivot. ``repeats`` is set when it leads back to an earlier basis.

    >>> step = sw.solve(sw.examples.product_mix).steps[0]
    >>> step.entering, step.leaving, step.phase, step.tableau.objective
    ('x2', 'x4', 2, Fraction(30, 1))
    """

    before: Basis
    after: Basis
    row: int
    repeats: bool = False

    @property
    def column(self) -> int:
        """The index of the entering column."""
        return self.after.basic[self.row]

    @property
    def entering(self) -> str:
        """The variable that entered."""
        return self.after.name(self.column)

    @property
    def leaving(self) -> str:
        """The variable that left."""
        return self.before.name(self.before.basic[self.row])

    @property
    def phase(self) -> int:
        """1 for a pivot of the start, and 2 otherwise."""
        return self.before.phase

    @property
    def tableau(self) -> Tableau:
        """The tableau after the pivot. The revised and eta methods make it only when asked."""
        return Tableau.of(self.after)


@dataclass(frozen=True, repr=False)
class Solution(Displayable):
    """The outcome of `solve`, in the stated sense and variables. What does not apply is None.

    Optimal: ``objective``, ``x`` and ``duals``. Unbounded: a feasible ``x`` and a ``ray`` from it.
    Infeasible: ``farkas``, multipliers (≥ 0 on ≤ rows, ≤ 0 on ≥ rows) that add the rows up to
    "something that cannot be negative ≤ a negative number".

    >>> sw.solve(sw.examples.product_mix).duals
    {'c1': Fraction(0, 1), 'c2': Fraction(3, 2), 'c3': Fraction(1, 1)}
    """

    lp: LP
    status: Status
    steps: tuple[Step, ...] = field(compare=False)
    first: Basis
    last: Basis
    method: Method
    rule: AnyRule
    objective: Fraction | None = None
    x: Mapping[str, Fraction] | None = None
    duals: Mapping[str, Fraction] | None = None
    ray: Mapping[str, Fraction] | None = None
    farkas: Mapping[str, Fraction] | None = None

    @property
    def tableau(self) -> Tableau:
        """The last tableau."""
        return Tableau.of(self.last)

    @property
    def basis(self) -> tuple[str, ...]:
        """The last basis, by row."""
        return self.last.basis

    @property
    def other_optima(self) -> bool:
        """Whether some other point is optimal too.

        >>> sw.solve(sw.examples.many_optima).other_optima
        True
        """
        from .optima import has_other_optima

        return self.status is Status.OPTIMAL and has_other_optima(self.last)

    def verify(self) -> bool:
        """Check the certificate against the problem as stated, with none of the pivoting code.

        >>> sw.solve(sw.examples.infeasible).verify()
        True
        """
        if self.status is Status.OPTIMAL:
            return certificates.proves_optimal(self.lp, self.x, self.duals, self.objective)
        if self.status is Status.UNBOUNDED:
            return certificates.proves_unbounded(self.lp, self.x, self.ray)
        return certificates.proves_infeasible(self.lp, self.farkas)

    def add_row(
        self, coefficients: Mapping[str, Numeric], relation: str, rhs: Numeric, name: str = ""
    ) -> Solution:
        """Add a constraint and go on from the last basis, by dual pivots if it cuts that off.

        >>> s = sw.solve(sw.examples.product_mix).add_row({"x1": 1, "x2": 1}, "<=", 7)
        >>> s.objective, len(s.steps)
        (Fraction(33, 1), 1)
        """
        return self._resumed(self.lp.with_row(coefficients, relation, rhs, name))

    def add_column(
        self, name: str, cost: Numeric, column: Mapping[str, Numeric] | Iterable[Numeric]
    ) -> Solution:
        """Add a variable ≥ 0 and go on from the last basis.

        >>> sw.solve(sw.examples.product_mix).add_column("gates", 4, [0, 1, 1]).objective
        Fraction(54, 1)
        """
        return self._resumed(self.lp.with_column(name, cost, column))

    def _resumed(self, lp: LP) -> Solution:
        from .growth import carried_over
        from .solve import solve_from

        return solve_from(carried_over(self.last, lp), self.method, self.rule)


def outcome(basis: Basis) -> Status | None:
    """Return what a basis proves by the lectures' tests, or None if the method must go on.

    Any column may prove the problem unbounded, not only the one that a rule would choose.
    """
    todo = task(basis)
    if todo is Task.OPTIMAL:
        return Status.OPTIMAL
    if todo is Task.INFEASIBLE or (todo is Task.DUAL and dead_rows(basis)):
        return Status.INFEASIBLE
    stated = basis.stage.goal in (Goal.OPTIMUM, Goal.BIG_M) and not parts(basis.objective)[0]
    return Status.UNBOUNDED if todo is Task.PRIMAL and stated and endless_columns(basis) else None


def concluded(
    first: Basis, steps: tuple[Step, ...], last: Basis, end: Move, method: Method, rule: AnyRule
) -> Solution:
    """Read the answer and its certificate off the last basis."""
    lp, record = last.lp, (steps, first, last, method, rule)
    if end.column is not None:
        ray = Frozen(last.direction(end.column))
        return Solution(lp, Status.UNBOUNDED, *record, x=Frozen(last.x), ray=ray)
    rows = [row.name for row in lp.rows]
    if task(last) is Task.OPTIMAL:
        # No M is left in the basis of an optimum.
        duals = Frozen(zip(rows, cast(tuple[Fraction, ...], last.multipliers), strict=True))
        objective = cast(Fraction, last.objective)
        return Solution(lp, Status.OPTIMAL, *record, objective, Frozen(last.x), duals)
    farkas = Frozen(zip(rows, farkas_multipliers(last, end.row), strict=True))
    return Solution(lp, Status.INFEASIBLE, *record, farkas=farkas)


def farkas_multipliers(basis: Basis, row: int | None = None) -> list[Fraction]:
    """Return the proof of infeasibility in a row that cannot hold, or in a start that failed."""
    if (r := contradiction(basis) if row is None else row) is not None:
        side = 1 if basis.value_at(r) < 0 else -1
        return [side * entry for entry in basis.inverse[r]]
    level = 0 if basis.stage.goal is Goal.BIG_M else 1
    return [basis.stage.sense * parts(u)[level] for u in basis.multipliers]
