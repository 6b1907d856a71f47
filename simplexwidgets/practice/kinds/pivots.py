"""Choose the pivots to the end, with the ratios hidden."""

from ...engine.basis import Basis
from ...engine.solve import solve
from ...engine.tasks import drive_out, handed_over
from ...model.problem import LP
from ...views.markup import Marked
from ...views.stages import hand_over
from ...views.symbols import Symbols
from ..dice import Dice
from ..questions.exhibits import Grid
from ..questions.question import Questions
from .choosing import is_feasible_start, walk
from .recipe import ANY, Plan, Recipe, Setting, Subject, mostly_max, problems


def _invent(dice: Dice, variant: str) -> Subject:
    if variant == ANY:
        variant = dice.pick(["optimal", "optimal", "optimal", "degenerate", "unbounded"])
    made = problems(
        dice,
        dice.between(2, 3),
        3,
        2 if variant == "unbounded" else dice.between(2, 3),
        outcome="unbounded" if variant == "unbounded" else "optimal",
        degenerate=variant == "degenerate",
        maximize=mostly_max(dice),
    )
    return Subject(next(filter(_has_zero_ratio, made) if variant == "degenerate" else made))


def _has_zero_ratio(lp: LP) -> bool:
    """Tell whether some ratio test has a 0 to skip, and a positive ratio to skip it for."""
    return any(
        not step.before.value_at(step.row)
        and any(value for _, value, _ in step.before.blocking(step.column))
        for step in solve(lp).steps
    )


def _plan(setting: Setting) -> Plan:
    first = setting.feasible_tableau()
    s = setting.symbols(first)
    return Plan(
        "Pivot to the end. Name the entering and the leaving variable each time, and say how the "
        "problem turns out.",
        [setting.problem(), Grid.of(first, s)],
        _questions(setting, first, s),
    )


def _questions(setting: Setting, first: Basis, s: Symbols) -> Questions:
    last = yield from walk(first, s, [setting.problem()])
    if is_feasible_start(last):
        last, note = driven_out(last, s)
        second = handed_over(last)
        lead = " ".join([*note, *hand_over(last, second, s)])
        yield from walk(second, s, [setting.problem()], lead)
    return None


def driven_out(basis: Basis, s: Symbols) -> tuple[Basis, list[Marked]]:
    """Take a finished start's own variables out of the basis, and say so."""
    notes = []
    while pivot := drive_out(basis):
        r, k = pivot
        notes.append(f"{s.name(basis.basic[r])} was still basic at 0, so {s.name(k)} replaced it.")
        basis = basis.exchange(r, k)
    return basis, notes


RECIPE = Recipe("Choose the pivots", (ANY, "optimal", "unbounded", "degenerate"), _invent, _plan)
