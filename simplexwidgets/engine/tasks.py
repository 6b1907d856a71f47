"""What is to be done at a basis, and how one stage hands over to the next."""

from dataclasses import replace
from enum import Enum, auto
from typing import TypeVar

from ..model.big_m import BigM
from .basis import Basis, Trail
from .ratios import leaving_rows
from .stage import Goal, dual_start_stage, feasibility_stage, optimum_stage
from .standard import X0
from .starts import completed

B = TypeVar("B", bound=Basis)


class Task(Enum):
    """The kind of move that a basis calls for, or the reason that it calls for none."""

    PRIMAL = auto()  # a column improves the objective
    DUAL = auto()  # a value is negative, and no column improves
    BRING_IN_X0 = auto()  # the auxiliary problem's first pivot
    DRIVE_OUT = auto()  # a start is finished, but for a variable of its own basic at zero
    HAND_OVER = auto()  # a start is finished
    LOST = auto()  # neither primal nor dual feasible
    OPTIMAL = auto()
    INFEASIBLE = auto()


def task(basis: Basis) -> Task:
    """Decide what a basis calls for."""
    goal = basis.stage.goal
    if contradiction(basis) is not None:
        return Task.INFEASIBLE
    if basis.negative_rows():
        if goal is Goal.AUXILIARY and basis.basic == basis.stage.first_basis:
            return Task.BRING_IN_X0
        dual = goal in (Goal.OPTIMUM, Goal.FEASIBILITY) and not basis.gains()
        return Task.DUAL if dual else Task.LOST
    if goal is Goal.OPTIMUM:
        return Task.PRIMAL if basis.gains() else Task.OPTIMAL
    if goal in (Goal.DUAL_START, Goal.FEASIBILITY):
        going_on = basis.gains() and not endless_columns(basis)
        return Task.PRIMAL if going_on else Task.HAND_OVER
    if goal is Goal.BIG_M:
        return _big_m_task(basis)
    if basis.objective:
        return Task.PRIMAL if basis.gains() else Task.INFEASIBLE
    return Task.DRIVE_OUT if drive_out(basis) else Task.HAND_OVER


def _big_m_task(basis: Basis) -> Task:
    gains = basis.gains().values()
    if isinstance(basis.objective, BigM):
        # An artificial variable is positive. Once the M part can improve no more, it stays so.
        if any(isinstance(gain, BigM) for gain in gains):
            return Task.PRIMAL
        return Task.PRIMAL if gains and not endless_columns(basis) else Task.INFEASIBLE
    if gains:
        return Task.PRIMAL
    if not helper_rows(basis):
        return Task.OPTIMAL
    return Task.DRIVE_OUT if drive_out(basis) else Task.HAND_OVER


def helper_rows(basis: Basis) -> list[int]:
    """Return the rows whose basic variable is artificial, or is x0."""
    real = basis.form.real
    return [r for r, j in enumerate(basis.basic) if j not in real]


def contradiction(basis: Basis) -> int | None:
    """Return a row that reads 0 = b with b ≠ 0, outside the stages that work on artificials."""
    if basis.stage.goal in (Goal.ARTIFICIALS, Goal.BIG_M):
        return None
    return next((r for r in helper_rows(basis) if basis.basic[r] != X0 and basis.value_at(r)), None)


def endless_columns(basis: Basis) -> list[int]:
    """Return the improving columns that no row limits."""
    return [k for k in sorted(basis.gains()) if not leaving_rows(basis, k)]


def dead_rows(basis: Basis) -> list[int]:
    """Return the negative rows that no column can raise."""
    return [r for r in basis.negative_rows() if all(y > 0 for y in basis.row_at(r).values())]


def replacements(basis: Basis, r: int) -> list[int]:
    """Return the problem's own columns that can take a helper's row: none if it is redundant."""
    real = basis.form.real
    return sorted(j for j in basis.row_at(r) if j in real)


def drive_out(basis: Basis) -> tuple[int, int] | None:
    """Return the first pivot, as (row, column), that takes a helper out of the basis."""
    return next(((r, k) for r in helper_rows(basis) for k in replacements(basis, r)), None)


def handed_over(basis: B) -> B:
    """Return the basis in the stage that follows a finished start."""
    dual_infeasible = basis.stage.goal is Goal.DUAL_START and basis.gains()
    stage = (feasibility_stage if dual_infeasible else optimum_stage)(basis.form, basis.basic)
    return basis.restaged(replace(stage, matrix=basis.stage.matrix))


def found_again(basis: B) -> B:
    """Set a lost basis on the way to a dual feasible one, from which dual pivots can go on."""
    form = basis.form
    if basis.stage.goal is not Goal.OPTIMUM:
        basic = completed(form, (j for j in basis.basic if j in form.real))
        return basis.at(optimum_stage(form, basic), basic, Trail(basic, (), basis.trail.limit))
    stage = dual_start_stage(form, dict(zip(basis.basic, basis.basic_values, strict=True)))
    return basis.restaged(replace(stage, matrix=basis.stage.matrix))


def moved_on(basis: B) -> B | None:
    """Return the basis in its next stage, if it needs one before it can pivot."""
    todo = task(basis)
    if todo is Task.HAND_OVER:
        return handed_over(basis)
    return found_again(basis) if todo is Task.LOST else None
