"""The smallest known problems for each kind of run, and new problems bred from them.

A run that fits in one size fits in every larger one, so a few specimens meet the orders that a
short search would miss, and show which orders are not worth a search.
"""

from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from ..dice import Dice
from .drafts import Draft
from .order import Order
from .rehearsal import Rehearsal

# The specimens stand for every order up to these limits.
_SIZE, _PIVOTS, _DENOMINATOR = 6, 8, 12


@cache
def catalogue() -> dict[str, list[str]]:
    """Return the specimens as they are written, by the kind of their run."""
    lines = files(__package__).joinpath("specimens.txt").read_text("utf-8").splitlines()
    entries = (line.split(": ") for line in lines if not line.startswith("#"))
    return {run: drafts.split(" | ") for run, drafts in entries}


def read(specimen: str) -> Draft:
    """Read the costs and then each row, with a semicolon between them."""
    costs, *rows = (tuple(map(int, part.split())) for part in specimen.split(";"))
    return Draft(costs, tuple(rows))


def specimens(order: Order) -> list[Draft]:
    """Return the specimens that meet an order once they are enlarged."""
    return [
        draft
        for draft in _small_enough(order)
        if max(Rehearsal(*draft, order.pivots).denominators, default=1) <= order.max_denominator
    ]


def is_hopeless(order: Order) -> bool:
    """Tell whether the long search that found the specimens found nothing for an order."""
    if max(order.variables, order.constraints) > _SIZE or order.pivots > _PIVOTS:
        return False
    return not any(
        specimens(order) if order.max_denominator <= _DENOMINATOR else _small_enough(order)
    )


def enlarged(draft: Draft, order: Order, dice: Dice) -> Draft:
    """Fill a draft up to the size of an order, with columns and rows that leave its run alone."""
    costs, rows = draft
    while len(costs) < order.variables:
        # A worse copy of a column never enters.
        j = dice.below(len(costs))
        costs = (*costs, costs[j] - dice.between(1, 3))
        rows = tuple((*left, left[j], b) for *left, b in rows)
    while len(rows) < order.constraints:
        # A looser copy of a ≤ row, or of x1 ≥ 0, never leaves.
        sign = (-1, *[0] * len(costs))
        *left, b = dice.pick([row for row in rows if row[-1] >= 0] or [sign])
        if (looser := (*left, b + dice.between(1, 4))) not in rows:
            rows = (*rows, looser)
    return Draft(costs, rows)


def _small_enough(order: Order) -> Iterator[Draft]:
    ending = "several" if order.several_optima else order.outcome
    run = f"{ending} {order.pivots}{' phase1' * order.phase1}{' degenerate' * order.degenerate}"
    for draft in map(read, catalogue().get(run, ())):
        if len(draft.costs) <= order.variables and len(draft.rows) <= order.constraints:
            yield draft
