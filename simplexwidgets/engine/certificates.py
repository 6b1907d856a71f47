"""Checking an answer against the problem as stated. Nothing here knows about pivots."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypeAlias

from ..model.numbers import ZERO
from ..model.problem import LP

Named: TypeAlias = Mapping[str, Fraction]


def is_feasible(lp: LP, x: Named) -> bool:
    """Tell whether a point meets every row and every sign."""
    return _has_right_signs(lp, x) and all(
        row.relation.holds(row.value_at(x), row.rhs) for row in lp.rows
    )


def proves_optimal(lp: LP, x: Named | None, duals: Named | None, value: Fraction | None) -> bool:
    """Check that the point is feasible, and that the duals bound the objective by its value."""
    if x is None or duals is None or not is_feasible(lp, x):
        return False
    sense = 1 if lp.maximize else -1
    costs = {name: sense * cost for name, cost in lp.costs.items()}
    bound = _bound(lp, costs, {name: sense * y for name, y in duals.items()})
    return bound is not None and value == lp.value_at(x) == sense * bound + lp.constant


def proves_unbounded(lp: LP, x: Named | None, ray: Named | None) -> bool:
    """Check that the point is feasible, and that the ray stays feasible and improves."""
    if x is None or ray is None or not (is_feasible(lp, x) and _has_right_signs(lp, ray)):
        return False
    change = lp.value_at(ray) - lp.constant
    return (change > 0 if lp.maximize else change < 0) and all(
        row.relation.holds(row.value_at(ray), ZERO) for row in lp.rows
    )


def proves_infeasible(lp: LP, farkas: Named | None) -> bool:
    """Check that the multipliers bound 0·x by a negative number."""
    bound = None if farkas is None else _bound(lp, dict.fromkeys(lp.variables, ZERO), farkas)
    return bound is not None and bound < 0


def _has_right_signs(lp: LP, x: Named) -> bool:
    return set(x) == set(lp.signs) and all(sign.allows(x[name]) for name, sign in lp.signs.items())


def _bound(lp: LP, costs: Named, multipliers: Named) -> Fraction | None:
    """Return y·b, if the rows times y prove that costs·x ≤ y·b at every feasible point."""
    if set(multipliers) != {row.name for row in lp.rows}:
        return None
    excess, bound = {name: -cost for name, cost in costs.items()}, ZERO
    for row in lp.rows:
        y = multipliers[row.name]
        if y * row.relation.slack < 0:
            return None
        bound += y * row.rhs
        for name, a in row.coefficients.items():
            excess[name] += y * a
    covered = (
        excess[name] == 0 or excess[name] * sign.direction > 0 for name, sign in lp.signs.items()
    )
    return bound if all(covered) else None
