"""Problems in general form, for the exercises that rewrite a problem."""

from dataclasses import replace

from ...engine.solve import solve
from ...model.problem import LP
from ...model.relations import Relation, Sign
from ..dice import Dice
from ..questions.essay import with_row
from .recipe import problems


def general_problem(dice: Dice) -> LP:
    """Make a problem with a row of each kind, a variable of each sign, and one optimum."""
    made = problems(dice, 3, 3, 2, phase1=True, maximize=dice.below(2) == 0)
    return next(general for lp in made if (general := _generalised(lp, dice)))


def _generalised(lp: LP, dice: Dice) -> LP | None:
    """Make a tight row an equation and free a positive variable: the optimum stays where it is."""
    x = solve(lp).x or {}
    for row in dice.shuffled(lp.rows):
        others = {other.relation for other in lp.rows if other is not row}
        if row.value_at(x) == row.rhs and len(others) == 2:
            free = dice.pick([name for name, value in x.items() if value])
            turned = dice.pick([name for name in x if name != free])
            lp = with_column_times(with_row(lp, row.name, relation=Relation.EQUAL), turned, -1)
            return replace(lp, signs={free: Sign.FREE, turned: Sign.NONPOSITIVE})
    return None


def with_column_times(lp: LP, name: str, factor: int) -> LP:
    """Return a problem with one variable's cost and coefficients times ``factor``."""
    rows = (
        replace(row, coefficients={**row.coefficients, name: factor * row.coefficients[name]})
        if name in row.coefficients
        else row
        for row in lp.rows
    )
    return replace(lp, costs={**lp.costs, name: factor * lp.costs[name]}, rows=tuple(rows))


def without_variable(lp: LP, name: str) -> LP:
    """Return a problem in which a variable does not appear."""
    lp = with_column_times(lp, name, 0)
    costs = {other: cost for other, cost in lp.costs.items() if other != name}
    return replace(lp, costs=costs, signs={other: lp.signs[other] for other in costs})
