"""The problem that a basis is working on just now: the stated one, or that of a start."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from fractions import Fraction

from ..model.big_m import Cost, M
from ..model.numbers import ONE, ZERO
from .standard import X0, Sparse, StandardForm


class Goal(Enum):
    """What a stage is for."""

    OPTIMUM = auto()  # the stated objective
    ARTIFICIALS = auto()  # phase 1: minimise the sum of the artificial variables
    BIG_M = auto()  # the stated objective, with M charged for each artificial variable
    AUXILIARY = auto()  # maximise −x0
    DUAL_START = auto()  # the stated costs on a stand-in right-hand side, until none improves
    FEASIBILITY = auto()  # no costs at all, so that dual pivots can look for a feasible point


@dataclass(frozen=True, eq=False)
class Stage:
    """An objective over equations, with the basis from which it sets out."""

    goal: Goal
    form: StandardForm
    first_basis: tuple[int, ...]
    #: The columns on show, in order.
    columns: tuple[int, ...]
    #: Also holds the columns of earlier stages, which an eta file may still name.
    matrix: Mapping[int, Sparse]
    rhs: tuple[Fraction, ...]
    costs: Mapping[int, Cost]
    constant: Fraction
    maximize: bool

    @property
    def sense(self) -> int:
        """1 when more is better, −1 when less is."""
        return 1 if self.maximize else -1


def optimum_stage(form: StandardForm, basic: tuple[int, ...]) -> Stage:
    """The stated problem. An artificial variable in ``basic`` holds a redundant row's place."""
    lp, columns = form.lp, (*form.real, *sorted(j for j in basic if j not in form.real))
    return Stage(
        Goal.OPTIMUM,
        form,
        basic,
        columns,
        form.matrix,
        form.rhs,
        form.costs,
        lp.constant,
        lp.maximize,
    )


def artificial_stage(
    goal: Goal, form: StandardForm, basic: tuple[int, ...], artificials: Iterable[int]
) -> Stage:
    """Phase 1 of the two-phase start, or the Big-M problem."""
    added = sorted(artificials)
    stage = replace(optimum_stage(form, basic), goal=goal, columns=(*form.real, *added))
    if goal is Goal.BIG_M:
        return replace(stage, costs={**form.costs, **dict.fromkeys(added, -stage.sense * M)})
    return replace(stage, costs=dict.fromkeys(added, ONE), constant=ZERO, maximize=False)


def auxiliary_stage(form: StandardForm, basic: tuple[int, ...]) -> Stage:
    """The problem max −x0, with x0 subtracted in every row of this basis's tableau."""
    stage = optimum_stage(form, basic)
    column = _combined(form, {j: -ONE for j in basic if j in form.real})
    return replace(
        stage,
        goal=Goal.AUXILIARY,
        columns=(X0, *stage.columns),
        matrix={**form.matrix, X0: {i: a for i, a in enumerate(column) if a}},
        costs={X0: -ONE},
        constant=ZERO,
        maximize=True,
    )


def dual_start_stage(form: StandardForm, values: Sparse) -> Stage:
    """The stated costs, with a right-hand side that turns these basic values nonnegative.

    Reduced costs do not depend on the right-hand side, so this stage's optimal basis is dual
    feasible for the stated problem.
    """
    stand_in = _combined(form, {j: abs(value) for j, value in values.items()})
    return replace(optimum_stage(form, tuple(values)), goal=Goal.DUAL_START, rhs=stand_in)


def feasibility_stage(form: StandardForm, basic: tuple[int, ...]) -> Stage:
    """The stated rows with no objective, for which every basis is dual feasible."""
    return replace(optimum_stage(form, basic), goal=Goal.FEASIBILITY, costs={}, constant=ZERO)


def _combined(form: StandardForm, weights: Sparse) -> tuple[Fraction, ...]:
    total = [ZERO] * len(form.rhs)
    for j, weight in weights.items():
        for i, a in form.matrix[j].items():
            total[i] += weight * a
    return tuple(total)
