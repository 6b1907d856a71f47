"""Large problems as small ones side by side, which share no row and no variable.

Their pivots add up, so no search is needed at a size where a search is slow and seldom succeeds.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import lcm

from ...engine.solution import Status
from .drafts import Draft
from .order import Order
from .specimens import specimens


def divisions(order: Order) -> Iterator[list[Order]]:
    """Yield ways to share an order among blocks that can be bred, the fewest blocks first."""
    # The objective adds up the blocks' fractions, so their common denominator must be allowed.
    limit = max(d for d in range(1, 5) if lcm(*range(1, d + 1)) <= order.max_denominator)
    # An infeasible run has only a phase 1, so there every block has to make its pivots in that.
    infeasible = order.outcome is Status.INFEASIBLE
    special = replace(order, max_denominator=limit)
    plain = replace(
        special,
        outcome=order.outcome if infeasible else Status.OPTIMAL,
        phase1=infeasible,
        degenerate=False,
        several_optima=False,
    )
    for count in range(1, min(order.variables, order.constraints) + 1):
        sizes = (_shares(n, count) for n in (order.variables, order.constraints, order.pivots))
        blocks = [
            replace(plain if i else special, variables=n, constraints=m, pivots=pivots)
            for i, (n, m, pivots) in enumerate(zip(*sizes, strict=True))
        ]
        if all(block.variables * block.constraints <= 36 and specimens(block) for block in blocks):
            yield blocks


def side_by_side(drafts: Sequence[Draft], weight: int) -> Draft:
    """Join drafts. The costs of all but the first are multiplied by ``weight``."""
    costs = [c * (weight if i else 1) for i, draft in enumerate(drafts) for c in draft.costs]
    rows: list[tuple[int, ...]] = []
    before = 0
    for draft in drafts:
        after = len(costs) - before - len(draft.costs)
        rows += ((*[0] * before, *left, *[0] * after, b) for *left, b in draft.rows)
        before += len(draft.costs)
    return Draft(tuple(costs), tuple(rows))


def _shares(total: int, count: int) -> list[int]:
    return [(total + i) // count for i in reversed(range(count))]
