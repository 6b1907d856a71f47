"""Sentences about a move that has not been made: a choice, a refusal or a hint."""

from ...engine.basis import Basis
from ...engine.faults import Fault, column_fault, most_negative_rows, rows_for, values_after
from ...engine.ratios import entering_columns, leaving_rows
from ...engine.rules import AnyRule, Move, Rule
from ...engine.solution import Status, outcome
from ...engine.standard import X0
from ...engine.tasks import Task, task
from ..markup import Marked, strong
from ..sentences import dead_row, dual_quotient, improves, quotient, unbounded, verdict
from ..symbols import Symbols

RULE_NAMES = {
    Rule.DANTZIG: "Dantzig",
    Rule.BLAND: "Bland",
    Rule.GREATEST: "Greatest improvement",
    Rule.STEEPEST: "Steepest edge",
    Rule.LEXICOGRAPHIC: "Lexicographic",
}
# Why a rule takes its column, and in the dual method its row.
_GROUNDS = {
    Rule.DANTZIG: ("has the best gain per unit", "is the most negative"),
    Rule.BLAND: ("is the first that improves", "is the first that is negative"),
    Rule.GREATEST: ("gains the most over the whole step", "moves the objective the most"),
    Rule.STEEPEST: ("gains the most per length of edge", "is the steepest"),
    Rule.LEXICOGRAPHIC: ("has the best gain per unit", "is the most negative"),
}


def note(basis: Basis, s: Symbols, choice: int) -> Marked:
    """Say what choosing a column would do, or a row if a dual pivot is due."""
    if task(basis) is Task.DUAL:
        return row_note(basis, s, choice, entering_columns(basis, choice))
    return column_note(basis, s, choice, rows_for(basis, choice))


def column_note(basis: Basis, s: Symbols, k: int, rows: list[int]) -> Marked:
    """Say what choosing column ``k`` would do. ``rows`` are those that the ratio test allows."""
    if k in basis.basic:
        return _already_basic(s, k)
    name, todo = s.name(k), task(basis)
    if todo is Task.BRING_IN_X0:
        return verdict(basis, s) if k == X0 else _x0_first(s)
    if todo is Task.LOST or (todo is Task.DRIVE_OUT and rows):
        return f"{name} is to enter. Choose the {s.row_word} that it takes."
    if not rows:
        if outcome(basis) is Status.UNBOUNDED and column_fault(basis, k) is None:
            return unbounded(basis, s, k)
        return (
            f"{_effect(basis, s, k)} Its column has no {s.limiting_sign} entry, so none can leave."
        )
    if column_fault(basis, k):
        return f"{_effect(basis, s, k)} Choose another column."
    tie = f" There is a tie, and any tied {s.row_word} is right." if len(rows) > 1 else ""
    return (
        f"{_effect(basis, s, k)} Each {s.row_word} with a {s.limiting_sign} entry limits it: "
        f"choose the one with the least ratio to leave.{tie}"
    )


def row_note(basis: Basis, s: Symbols, r: int, columns: list[int]) -> Marked:
    """Say what choosing row ``r`` of a dual pivot would do."""
    if basis.value_at(r) >= 0:
        return _row_is_feasible(basis, s, r)
    if not columns:
        return f"{strong('Infeasible.')} {dead_row(basis, s, r)}"
    tie = " There is a tie, and any tied column is right." if len(columns) > 1 else ""
    return (
        f"{s.name(basis.basic[r])} = {s.number(basis.value_at(r))} is to leave. A column with a "
        f"{s.dual_sign} entry can raise it: choose the one with the least dual ratio to enter.{tie}"
    )


def _already_basic(s: Symbols, k: int) -> Marked:
    return f"{s.name(k)} is in the basis already. Choose a variable from outside it."


def refusal(basis: Basis, s: Symbols, r: int, k: int, flaw: Fault) -> Marked:
    """Say why a pivot is wrong, by what it would do."""
    entering, leaving = s.name(k), s.name(basis.basic[r])
    match flaw:
        case Fault.ALREADY_BASIC:
            return _already_basic(s, k)
        case Fault.ZERO_PIVOT:
            return (
                f"The entry is 0: {leaving} does not change as {entering} grows, so {entering} "
                "cannot take its place. B would be singular."
            )
        case Fault.WORSENS | Fault.NO_GAIN:
            return _effect(basis, s, k)
        case Fault.PAST_THE_LIMIT:
            return _past_the_limit(basis, s, r, k)
        case Fault.NEGATIVE_PIVOT:
            step = values_after(basis, r, k)[k]
            result = f" Pivoting here would make {entering} = {s.number(step)}." if step else ""
            return (
                f"The entry {s.entry(basis.column_at(k)[r])} is not {s.limiting_sign}: {leaving} "
                f"grows with {entering}, so its {s.row_word} sets no limit.{result}"
            )
        case Fault.ROW_IS_FEASIBLE:
            return _row_is_feasible(basis, s, r)
        case Fault.POSITIVE_DUAL_PIVOT:
            return (
                f"The entry {s.entry(basis.column_at(k)[r])} is not {s.dual_sign}, so {entering} "
                f"would enter at {s.number(values_after(basis, r, k)[k])}, itself negative."
            )
        case Fault.PAST_THE_DUAL_LIMIT:
            j = entering_columns(basis, r)[0]
            return (
                f"The {s.price_symbol} of {s.name(j)} would turn to "
                f"{s.price(basis.exchange(r, k).prices[j])}: its dual ratio, "
                f"{dual_quotient(basis, s, r, j)}, is less than {dual_quotient(basis, s, r, k)}."
            )
        case Fault.X0_FIRST:
            return _x0_first(s)
        case Fault.NOT_THE_MOST_NEGATIVE:
            lowest = basis.basic[most_negative_rows(basis)[0]]
            return (
                f"{s.name(lowest)} would be left at {s.number(values_after(basis, r, k)[lowest])}: "
                f"{entering} must enter on the most negative {s.row_word}."
            )


def first_hint(basis: Basis, s: Symbols, move: Move, rule: AnyRule) -> Marked:
    """Point to the first half of the rule's move."""
    todo, (r, k) = task(basis), move
    primal, dual = _GROUNDS[rule] if isinstance(rule, Rule) else ("is your rule's choice", "")
    if todo is Task.DUAL and r is not None:
        return (
            f"Try the {s.row_word} of {s.name(basis.basic[r])} = {s.number(basis.value_at(r))}, "
            f"which {dual or _GROUNDS[Rule.DANTZIG][1]}."
        )
    if todo is Task.PRIMAL and k is not None:
        price = s.price(basis.prices[k])
        return f"Try {s.name(k)}: its {s.price_symbol} is {price}, and it {primal}."
    return verdict(basis, s) if r is None or k is None else second_hint(basis, s, r, k)


def second_hint(basis: Basis, s: Symbols, r: int, k: int) -> Marked:
    """Give the whole pivot."""
    pivot, todo = f"Let {s.name(k)} enter and {s.name(basis.basic[r])} leave", task(basis)
    if todo is Task.DUAL:
        return f"{pivot}: {dual_quotient(basis, s, r, k)} is the least dual ratio."
    if todo is Task.PRIMAL:
        return f"{pivot}: {quotient(basis, s, r, k)} is the least ratio."
    return f"{pivot}."


def _effect(basis: Basis, s: Symbols, k: int) -> Marked:
    gain, lead = basis.prices[k] * s.stage.sense, f"The {s.price_symbol} of {s.name(k)} is"
    if not gain:
        return f"{lead} 0, so bringing it in leaves {s.objective} at {s.number(basis.objective)}."
    lead = f"{lead} {s.price(basis.prices[k])}, so each unit of it"
    if gain > 0:
        return f"{lead} {improves(s)} {s.objective} by {s.number(gain)}."
    harm, wanted = ("lowers", "maximum") if s.stage.maximize else ("raises", "minimum")
    return f"{lead} {harm} {s.objective} by {s.number(-gain)}: the wrong way for a {wanted}."


def _past_the_limit(basis: Basis, s: Symbols, r: int, k: int) -> Marked:
    tightest, after = leaving_rows(basis, k)[0], values_after(basis, r, k)
    limit = basis.value_at(tightest) / basis.column_at(k)[tightest]
    fallen = basis.basic[tightest]
    return (
        f"{s.name(fallen)} would fall to {s.number(after[fallen])}: its {s.row_word} allows "
        f"{s.name(k)} only up to {s.number(limit)}, not to {s.number(after[k])}."
    )


def _row_is_feasible(basis: Basis, s: Symbols, r: int) -> Marked:
    return (
        f"{s.name(basis.basic[r])} = {s.number(basis.value_at(r))} is not negative, and a dual "
        "pivot takes out a variable that is."
    )


def _x0_first(s: Symbols) -> Marked:
    return f"{s.name(X0)} enters first: until it does, the basis is not feasible."
