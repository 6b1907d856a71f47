"""Whether an optimum is the only one."""

from ..model.problem import LP, Row
from .basis import Basis
from .solution import Status
from .solve import solve


def level_columns(basis: Basis) -> list[int]:
    """Return the nonbasic columns of reduced cost 0, but for twins of basic free variables."""
    form = basis.form
    level = (j for j in basis.nonbasic if j in form.real and not basis.prices[j])
    return [j for j in level if form.twin(j) not in basis.basic]


def has_other_optima(basis: Basis) -> bool:
    """Tell whether a point other than an optimal basis's own is optimal too.

    A zero reduced cost is not enough: at a degenerate vertex every level move may be blocked.
    """
    level = {j: basis.column_at(j) for j in level_columns(basis)}
    blocked = [
        r for r, j in enumerate(basis.basic) if not basis.value_at(r) and basis.form.twin(j) is None
    ]
    if any(all(y.get(r, 0) <= 0 for r in blocked) for y in level.values()):
        return True

    def can_grow(k: int) -> bool:
        # Growing both halves of a free variable together moves nothing.
        others = {j: y for j, y in level.items() if j != basis.form.twin(k)}
        rows = (Row({f"d{j}": y.get(r, 0) for j, y in others.items()}, "<=", 0) for r in blocked)
        return solve(LP({f"d{k}": 1}, rows, maximize=True)).status is Status.UNBOUNDED

    return any(map(can_grow, level))
