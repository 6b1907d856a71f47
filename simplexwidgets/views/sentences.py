"""What a basis says, and what a pivot did, with the real numbers."""

from ..engine.basis import Basis
from ..engine.optima import has_other_optima, level_columns
from ..engine.ratios import entering_columns, leaving_rows
from ..engine.solution import Status, Step, outcome
from ..engine.stage import Goal
from ..engine.standard import X0
from ..engine.tasks import Task, contradiction, dead_rows, endless_columns, helper_rows, task
from ..model.big_m import Cost
from .markup import Marked, listed, strong, vector
from .symbols import Symbols


def verdict(basis: Basis, s: Symbols) -> Marked:
    """Say what the basis proves, or what is to be done next."""
    ending = outcome(basis)
    if ending is Status.OPTIMAL:
        return _optimal(basis, s)
    if ending is Status.UNBOUNDED:
        return unbounded(basis, s, endless_columns(basis)[0])
    if ending is Status.INFEASIBLE:
        return f"{strong('Infeasible.')} {_why_infeasible(basis, s)}"
    return _next_task(basis, s)


def improves(s: Symbols) -> str:
    """Return the verb for making the objective better."""
    return "raises" if s.stage.maximize else "lowers"


def negatives(basis: Basis, s: Symbols) -> Marked:
    """List the basic variables that are below zero."""
    return listed(_value(basis, s, r) for r in basis.negative_rows())


def unbounded(basis: Basis, s: Symbols, k: int) -> Marked:
    """Describe the ray along column ``k``."""
    start, ray = (vector(x.values(), s.decimals) for x in (basis.x, basis.direction(k)))
    return (
        f"{strong('Unbounded.')} Each unit of {s.name(k)} {improves(s)} {s.objective} by "
        f"{s.number(_size(basis.prices[k]))}, and its column has no {s.limiting_sign} entry to "
        f"stop it. Every point {start} + t·{ray} with t ≥ 0 is feasible."
    )


def dead_row(basis: Basis, s: Symbols, r: int) -> Marked:
    """Say why a negative row cannot be mended."""
    return (
        f"{_value(basis, s, r)}, and its {s.row_word} has no {s.dual_sign} entry, so no variable "
        "can raise it to 0: no point meets all the constraints."
    )


def _value(basis: Basis, s: Symbols, r: int) -> Marked:
    return f"{s.name(basis.basic[r])} = {s.number(basis.value_at(r))}"


def _size(value: Cost) -> Cost:
    return -value if value < 0 else value


def _optimal(basis: Basis, s: Symbols) -> Marked:
    where = f" at {s.point(basis.x)}" if basis.x else ""
    text = (
        f"{strong('Optimal.')} No {s.price_symbol} is {s.improving_sign}, so the "
        f"{'maximum' if s.stage.maximize else 'minimum'} is "
        f"{s.objective} = {s.number(basis.objective)}{where}."
    )
    if not (level := level_columns(basis)):
        return f"{text} This optimum is unique."
    zeros = f"the {s.price_symbol} is 0 for {s.names(level)}"
    if has_other_optima(basis):
        return f"{text} There are other optima too: outside the basis, {zeros}."
    return f"{text} It is unique: {zeros}, but every move that way has length 0."


def _why_infeasible(basis: Basis, s: Symbols) -> Marked:
    if (r := contradiction(basis)) is not None:
        return (
            f"The {s.row_word} of {s.name(basis.basic[r])} reads 0 = {s.number(basis.value_at(r))} "
            "in the problem's own variables: the equations contradict each other."
        )
    if basis.negative_rows():
        return dead_row(basis, s, dead_rows(basis)[0])
    stuck = listed(_value(basis, s, r) for r in helper_rows(basis) if basis.value_at(r))
    if basis.stage.goal is not Goal.BIG_M:
        cause = f"Phase 1 can do no better than {s.objective} = {s.number(basis.objective)}"
    else:
        cause = f"No column improves the M part of {s.objective}"
        if endless := endless_columns(basis):
            cause += f" (that nothing limits {s.name(endless[0])} proves nothing here)"
    return f"{cause}, with {stuck} still above 0: no point meets all the constraints."


def _next_task(basis: Basis, s: Symbols) -> Marked:
    todo = task(basis)
    if todo is Task.PRIMAL:
        return (
            f"Choose a variable to enter. One whose {s.price_symbol} is {s.improving_sign} "
            f"{improves(s)} {s.objective}, which is now {s.number(basis.objective)}."
        )
    if todo is Task.DUAL:
        return (
            f"No {s.price_symbol} is {s.improving_sign}, but {negatives(basis, s)}. That calls for "
            f"a dual pivot: choose a negative variable's {s.row_word} first, and then a column."
        )
    if todo is Task.BRING_IN_X0:
        return f"Bring in {s.name(X0)} on the most negative {s.row_word}: then none is negative."
    if todo is Task.DRIVE_OUT:
        left = s.names(basis.basic[r] for r in helper_rows(basis))
        return (
            f"The point is feasible, but the basis still holds {left} at 0. Pivot on any nonzero "
            f"entry of such a {s.row_word}, under a variable of the problem: nothing moves."
        )
    if todo is Task.LOST:
        return (
            f"With {negatives(basis, s)}, neither the primal nor the dual ratio test applies, so "
            "any nonzero pivot is allowed."
        )
    return "This start is finished."


def pivot_story(step: Step, s: Symbols) -> list[Marked]:
    """Say what entered and left, why, and what came of it."""
    before, r, k = step.before, step.row, step.column
    s = s.at(before)
    entered, left = s.name(k), s.name(before.basic[r])
    story = f"{entered} entered and {left} left. {_reason(step, s)} {_effect(step, s)}"
    notes = [_tie(step, s), _degeneracy(step, s), _loss(step, s)]
    return [story, *filter(None, notes)]


def _loss(step: Step, s: Symbols) -> Marked:
    """Remark on a pivot that has lost primal or dual feasibility."""
    if task(step.before) is Task.DUAL and (gains := sorted(step.after.gains())):
        return (
            f"{strong('Dual feasibility is lost:')} the {s.price_symbol} is now {s.improving_sign} "
            f"for {s.names(gains)}."
        )
    if step.before.negative_rows() or not step.after.negative_rows():
        return ""
    return (
        f"{strong('Outside the region.')} With {negatives(step.after, s)}, this basic solution is "
        "infeasible."
    )


def cycle(pivots: int) -> Marked:
    """Remark on coming back to a basis."""
    return (
        f"{strong('A cycle.')} This basis repeats the one of {pivots} pivots ago, and the same "
        "choices would go round for ever. Step and Hint now use Bland's rule, which cannot cycle."
    )


def _reason(step: Step, s: Symbols) -> Marked:
    before, r, k = step.before, step.row, step.column
    todo, value, pivot = task(before), before.value_at(r), before.column_at(k)[r]
    left, price = s.name(before.basic[r]), s.price(before.prices[k])
    if todo is Task.BRING_IN_X0 and not step.after.negative_rows():
        return f"{left} = {s.number(value)} was the most negative."
    if todo is Task.DUAL and value < 0 and k in entering_columns(before, r):
        return (
            f"{left} = {s.number(value)} was negative, and {s.name(k)} had the least dual ratio, "
            f"{dual_quotient(before, s, r, k)}."
        )
    if todo is Task.DRIVE_OUT and r in helper_rows(before):
        return f"{left} was 0, so any nonzero pivot would do."
    if not before.negative_rows() and r in leaving_rows(before, k):
        return (
            f"The {s.price_symbol} of {s.name(k)} was {price}, and {left} had the least ratio, "
            f"{quotient(before, s, r, k)}."
        )
    return f"The pivot was {s.entry(pivot)}, which no ratio test chose."


def quotient(basis: Basis, s: Symbols, r: int, k: int) -> Marked:
    """Write out the ratio of a row."""
    value, entry = basis.value_at(r), basis.column_at(k)[r]
    return f"{s.factor(value)} ÷ {s.factor(entry)} = {s.number(value / entry)}"


def dual_quotient(basis: Basis, s: Symbols, r: int, k: int) -> Marked:
    """Write out the dual ratio of a column, from the sizes of its two numbers."""
    price, entry = _size(basis.prices[k]), abs(basis.row_at(r)[k])
    return f"{s.factor(price)} ÷ {s.factor(entry)} = {s.number(price / entry)}"


def _effect(step: Step, s: Symbols) -> Marked:
    old, new = step.before.objective, step.after.objective
    verb = "rose" if new > old else "fell"
    if old == new:
        return f"That leaves {s.objective} at {s.number(new)}."
    return f"So {s.objective} {verb} from {s.number(old)} to {s.number(new)}."


def _tie(step: Step, s: Symbols) -> Marked:
    before, r, k = step.before, step.row, step.column
    if task(before) is Task.DUAL:
        tied = entering_columns(before, r) if before.value_at(r) < 0 else []
        if k in tied and len(tied) > 1:
            return f"{strong('A tie')} between {s.names(tied)}: any could enter."
    elif not before.negative_rows() and r in (rows := leaving_rows(before, k)) and len(rows) > 1:
        tie = (
            f"{strong('A tie')} between {s.names(before.basic[i] for i in rows)}: any could leave."
        )
        others = s.names(before.basic[i] for i in rows if i != r)
        return (
            tie if s.stand_in else f"{tie} The new basis is degenerate, with {others} basic at 0."
        )
    return ""


def _degeneracy(step: Step, s: Symbols) -> Marked:
    if step.before.value_at(step.row) or s.stand_in:
        return ""
    return f"{strong('A degenerate step:')} the basis changed, but the point did not move."
