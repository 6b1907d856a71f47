"""Changing a draft, a number at a time, until its run is the one that was ordered."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from math import floor

from ...engine.solution import Status
from ...engine.solve import solve
from ...model.errors import SimplexError
from ...model.names import counted
from ...model.problem import LP
from ..dice import Dice, Seed, as_seed
from .blocks import divisions, side_by_side
from .drafts import Draft, Drafter
from .looks import blemishes, flaws
from .order import MAX_SIZE, Order, flag, whole
from .rehearsal import Rehearsal
from .specimens import enlarged, is_hopeless, specimens

# The effort is counted in drafts, never in seconds, so a slow machine finds the same problem.
_FUSSY_ROUNDS, _FUSSY_CHANGES, _ROUNDS_TO_SETTLE = 16, 150, 5
_BOLD_ROUNDS, _BOLD_CHANGES = 10, 1500
_BREEDING_CHANGES = 300
# A search gets fewer rounds once a draft's work, as variables × rows × pivots, is past these.
_FUSSY_WORK, _BOLD_WORK = 500, 300


def generate(
    seed: Seed = 0,
    variables: int = 2,
    constraints: int = 3,
    pivots: int = 2,
    outcome: str = Status.OPTIMAL,
    *,
    degenerate: bool = False,
    several_optima: bool = False,
    phase1: bool | None = None,
    max_denominator: int = 12,
    maximize: bool = True,
) -> LP:
    """Make a problem with small whole numbers that `solve` ends in exactly ``pivots`` pivots.

    ``degenerate`` says whether a basis on the way has a basic variable at 0. No tableau on the way
    has a denominator above ``max_denominator``. Left at None, ``phase1`` is used only where the
    request needs it. A seed gives the same problem on every machine and in every release.

    >>> s = sw.solve(sw.generate(7, variables=3, pivots=3, outcome="unbounded"))
    >>> len(s.steps), str(s.status)
    (3, 'unbounded')
    """
    order = Order(
        whole(variables, "variables", 1, MAX_SIZE),
        whole(constraints, "constraints", 1, MAX_SIZE),
        whole(pivots, "pivots", 0),
        Status(outcome),
        flag(degenerate, "degenerate"),
        flag(several_optima, "several_optima"),
        phase1 is not None and flag(phase1, "phase1"),
        whole(max_denominator, "max_denominator", 1),
        flag(maximize, "maximize"),
    )
    orders = _orders(order) if phase1 is None else [order]
    orders[0].check()
    dice = Dice("generate", as_seed(seed))
    draft = next((draft for one in orders if (draft := _found(one, dice))), None)
    if draft is None:
        raise SimplexError(
            f"No {order.outcome} problem with {order.size} was found that takes "
            f"{counted(order.pivots, 'pivot')} with these options and small numbers, and there may "
            f"be none. {_advice(orders)}"
        )
    return draft.stated(order.maximize)


def _orders(order: Order) -> list[Order]:
    """Return what to try in turn, when a phase 1 is neither asked for nor ruled out."""
    detour = replace(order, phase1=True)
    if order.outcome is Status.INFEASIBLE:
        return [detour]
    if order.pivots <= order.longest_path:
        return [order] if detour.obstacle else [order, detour]
    within_reach = order.pivots <= order.variables + order.constraints or specimens(detour)
    return [detour if within_reach else order]


def _advice(orders: Sequence[Order]) -> str:
    """Name the nearest change that is known to help."""
    for order in orders:
        neighbours = {
            "max_denominator=12": replace(order, max_denominator=max(12, order.max_denominator)),
            "one more variable": replace(order, variables=order.variables + 1),
            "one more row": replace(order, constraints=order.constraints + 1),
        }
        for change, neighbour in neighbours.items():
            if specimens(neighbour):
                return f"There is one with {change}."
    return "Ask for fewer pivots, a larger problem or a larger max_denominator."


def _found(order: Order, dice: Dice) -> Draft | None:
    """Look for a handsome problem first, and then for any that meets the order."""
    if is_hopeless(order):
        return None
    if order.is_large and (joined := _joined(order, dice)):
        return joined
    if order.is_long and (bred := _bred(order, dice)):
        return bred
    return (
        _handsome(order, dice)
        or _out_of_reach(order, dice)
        or _bred(order, dice)
        or _bold(order, dice)
    )


def _handsome(order: Order, dice: Dice) -> Draft | None:
    best: tuple[int, Draft] | None = None
    for rounds in range(1, _rounds(order, _FUSSY_ROUNDS, _FUSSY_WORK) + 1):
        distance, draft = _improved(Drafter(order, dice, bold=False), _FUSSY_CHANGES, fussy=True)
        if not distance:
            return draft
        if not _distance(draft, order, fussy=False) and (best is None or distance < best[0]):
            best = distance, draft
        if best is not None and rounds >= _ROUNDS_TO_SETTLE:
            return best[1]
    return best[1] if best else None


def _rounds(order: Order, most: int, work: int) -> int:
    return min(most, most * work // (order.variables * order.constraints * max(order.pivots, 1)))


def _joined(order: Order, dice: Dice) -> Draft | None:
    """Breed blocks and join them. Heavier costs keep a ray waiting until the rest has pivoted."""
    for blocks in islice(divisions(order), 4):
        drafts = [draft for block in blocks if (draft := _bred(block, dice))]
        for weight in 1, 2, 5, 10, 50:
            if not _distance(draft := side_by_side(drafts, weight), order, fussy=False):
                return draft
    return None


def _bred(order: Order, dice: Dice) -> Draft | None:
    """Start from a specimen, and keep each change that spoils neither its run nor its looks."""
    if not (known := specimens(order)):
        return None
    draft, drafter = enlarged(dice.pick(known), order, dice), Drafter(order, dice, bold=False)
    distance = _distance(draft, order, fussy=True)
    for _ in range(_BREEDING_CHANGES):
        changed = drafter.changed(draft) if dice.below(12) else drafter.reordered(draft)
        fits = not _distance(changed, order, fussy=False, enough=0)
        if fits and (new := _distance(changed, order, True, distance)) <= distance:
            distance, draft = new, changed
    return draft


def _bold(order: Order, dice: Dice) -> Draft | None:
    for _ in range(_rounds(order, _BOLD_ROUNDS, _BOLD_WORK)):
        distance, draft = _improved(Drafter(order, dice, bold=True), _BOLD_CHANGES, fussy=False)
        if not distance:
            return draft
    return None


def _out_of_reach(order: Order, dice: Dice) -> Draft | None:
    """Make a problem infeasible by a row that asks for more than the optimum of the others.

    Its phase 1 then walks the path to that optimum.
    """
    rest = replace(order, constraints=order.constraints - 1, outcome=Status.OPTIMAL, phase1=False)
    if order.outcome is not Status.INFEASIBLE or rest.constraints < 2:
        return None
    if order.pivots > rest.longest_path or (inner := _found(rest, dice)) is None:
        return None
    optimum = floor(solve(inner.stated(maximize=True)).objective or 0)
    row = tuple(-number for number in (*inner.costs, optimum + dice.between(1, 5)))
    draft = Draft(Drafter(order, dice, bold=False).first().costs, (*inner.rows, row))
    return None if _distance(draft, order, fussy=False) else draft


def _improved(drafter: Drafter, changes: int, fussy: bool) -> tuple[int, Draft]:
    """Keep each change that does no harm, and now and then one that does a little."""
    draft = drafter.first()
    distance = _distance(draft, drafter.order, fussy)
    for _ in range(changes):
        if not distance:
            break
        allowed = distance + (2 if drafter.dice.below(12) == 0 else 0)
        changed = drafter.changed(draft)
        if (new := _distance(changed, drafter.order, fussy, allowed)) <= allowed:
            distance, draft = new, changed
    return distance, draft


def _distance(draft: Draft, order: Order, fussy: bool, enough: int | None = None) -> int:
    """Say how far a draft is from the order. Counting may stop once it is past ``enough``."""
    # Each pivot too many costs 3, so a run need not be followed to where it is past enough anyway.
    extra = 2 if enough is None else min(2, enough // 3)
    run = Rehearsal(draft.costs, draft.rows, order.pivots + extra)
    distance = (
        3 * abs(len(run.denominators) - order.pivots)
        + 4 * (run.outcome is not order.outcome)
        + 8 * (run.has_phase1 != order.phase1)
        + 2 * (run.degenerate != order.degenerate)
        + 2 * _wrong_optima(run, order)
    )
    for size in run.denominators:
        distance += ((size - 1) // order.max_denominator).bit_length()
    if fussy:
        distance += run.early_ray
        distance += order.variables + order.pivots <= 6 and not run.whole
        # A minimum with a phase 1 is a problem of costs, so not all of them should be negative.
        distance += order.phase1 and not order.maximize and min(draft.costs) > 0
    if enough is not None and distance > enough:
        return distance
    distance += 4 * flaws(draft.rows)
    if fussy:
        distance += blemishes(draft.rows, order.outcome is not Status.INFEASIBLE)
    return distance


def _wrong_optima(run: Rehearsal, order: Order) -> bool:
    if run.outcome is not Status.OPTIMAL:
        return order.several_optima
    level = run.level_columns()
    return not any(map(run.moves, level)) if order.several_optima else bool(level)
