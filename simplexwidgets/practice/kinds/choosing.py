"""Choosing pivots: the column, the row, and when to stop."""

from collections.abc import Generator, Mapping, Sequence
from typing import Any

from ...engine.basis import Basis
from ...engine.faults import values_after
from ...engine.ratios import leaving_rows
from ...engine.rules import Rule, choose
from ...engine.solution import Status, Step, outcome
from ...engine.stage import Goal
from ...engine.tasks import Task, task
from ...model.big_m import BigM
from ...model.names import fresh
from ...views import sentences
from ...views.markup import Marked, listed
from ...views.symbols import Symbols
from ..questions.choice import Choice, Option, Spot
from ..questions.exhibits import Exhibit, Grid
from ..questions.question import Hints, Question
from ..verdicts import Mistake, Verdict, not_yet, right, wrong

FEASIBLE = "feasible"
_BLAND = "Dantzig's rule can cycle on this problem, so this follows Bland's: the lowest index."


def walk(
    basis: Basis, s: Symbols, beside: Sequence[Exhibit], lead: Marked = ""
) -> Generator[Question, Any, Basis]:
    """Ask for pivots until the stage ends, and return its last basis."""
    s, cycled = s.at(basis), False
    while True:
        cycled = cycled or _would_cycle(basis)
        exhibits = [*beside, Grid.of(basis, s)]
        question = entering_question(basis, s, exhibits, lead, cycled=cycled)
        column = question.options[(yield question)]
        if column.spot is Spot.BUTTON:
            return basis
        question = leaving_question(basis, s, column.place, exhibits)
        row = question.options[(yield question)]
        if row.spot is Spot.BUTTON:
            return basis
        basis, lead = basis.exchange(row.place, column.place), ""


def _would_cycle(basis: Basis) -> bool:
    """Tell whether Dantzig's rule goes round in a circle from here, without ever moving."""
    seen = set[frozenset[int]]()
    while (members := frozenset(basis.basic)) not in seen:
        seen.add(members)
        if task(basis) is not Task.PRIMAL:
            return False
        r, k = choose(basis, Task.PRIMAL, Rule.DANTZIG)
        if r is None or k is None or basis.value_at(r):
            return False
        basis = basis.exchange(r, k)
    return True


def is_feasible_start(basis: Basis) -> bool:
    """Tell whether a start has brought all its own variables to 0."""
    if basis.stage.goal is Goal.BIG_M:
        return not isinstance(basis.objective, BigM)
    return basis.stage.goal is not Goal.OPTIMUM and not basis.objective


def sign_rule(s: Symbols) -> Marked:
    """State which columns improve the objective."""
    return (
        f"In a {'maximum' if s.stage.maximize else 'minimum'}, a variable "
        f"{sentences.improves(s)} {s.objective} when its {s.price_symbol} is {s.improving_sign}."
    )


def least_of(ratios: Sequence[Marked]) -> Marked:
    """End a ratio test that has been worked out."""
    if len(ratios) == 1:
        return f"The only ratio is {ratios[0]}."
    return f"The ratios are {listed(ratios)}: take the least."


def with_words(options: Mapping[str, Option], words: Mapping[str, Option]) -> dict[str, Option]:
    """Add options that are words. A variable of the same name keeps it."""
    return {**options, **{fresh(word, options): option for word, option in words.items()}}


def first_right(options: Mapping[str, Option]) -> str:
    """Return the name of the first right option."""
    return next(name for name, option in options.items() if option.verdict)


def stated_names(basis: Basis, s: Symbols) -> dict[str, str]:
    """Let a slack be called by its name in `Tableau` as well as by the notation's."""
    return {basis.name(j): s.label(j) for j in basis.stage.columns}


def entering_question(
    basis: Basis,
    s: Symbols,
    exhibits: Sequence[Exhibit],
    lead: Marked = "",
    *,
    cycled: bool = False,
    may_end: bool = True,
) -> Choice:
    """Ask which variable enters, or how the stage ends. If ``cycled``, the answer is Bland's."""
    options = {
        s.label(k): Option(s.name(k), _column_reply(basis, s, k), Spot.COLUMN, k)
        for k in basis.stage.columns
    }
    options = with_words(options, endings(basis, s) if may_end else {})
    goes_on = task(basis) is Task.PRIMAL and not is_feasible_start(basis)
    k = choose(basis, Task.PRIMAL, Rule.DANTZIG, cycled=cycled).column if goes_on else None
    best = first_right(options) if k is None else s.label(k)
    prices = [f"{s.price(basis.prices[j])} for {s.name(j)}" for j in basis.nonbasic]
    ask = f"Which variable enters to {'raise' if s.stage.maximize else 'lower'} {s.objective}"
    return Choice(
        prompt=f"{lead} {ask}{', or is this the end' * may_end}?".strip(),
        exhibits=exhibits,
        options=options,
        best=best,
        why_best=_BLAND if cycled and goes_on else "",
        synonyms=stated_names(basis, s),
        help=Hints(
            sign_rule(s) + " If none does, this is the end." * may_end,
            f"Look at each {s.price_symbol}: {listed(prices)}."
            if prices
            else "All variables are basic.",
            options[best].verdict.remarks[0],
        ),
    )


def _column_reply(basis: Basis, s: Symbols, k: int) -> Verdict:
    gain, name = basis.prices[k] * s.stage.sense, s.name(k)
    its = f"The {s.price_symbol} of {name} is {s.price(basis.prices[k])}"
    if k in basis.basic:
        return wrong(Mistake.ALREADY_BASIC, f"{name} is in the basis: choose among the others.")
    if gain < 0:
        return wrong(Mistake.OTHER_SENSE, f"{its}, so it makes {s.objective} worse. {sign_rule(s)}")
    if gain == 0:
        return wrong(Mistake.NO_GAIN, f"{its}, so {s.objective} would stay as it is.")
    if is_feasible_start(basis):
        return not_yet(f"{its}, but look first at what this start was meant to reach.")
    limitless = isinstance(basis.objective, BigM) and not leaving_rows(basis, k)
    if limitless or task(basis) is Task.INFEASIBLE:
        return not_yet(f"{its}, but what counts while an artificial is positive is the M part.")
    return right(f"{its}, so each unit of {name} {sentences.improves(s)} {s.objective}.")


def endings(basis: Basis, s: Symbols) -> dict[str, Option]:
    """Return the ways in which a student may say that the stage is over."""
    if basis.stage.goal is not Goal.OPTIMUM:
        return {
            FEASIBLE: Option("The start is found", _start_reply(basis, s, found=True)),
            Status.INFEASIBLE.value: Option("Infeasible", _start_reply(basis, s, found=False)),
        }
    claims = [Status.OPTIMAL, Status.UNBOUNDED]
    claims += [Status.INFEASIBLE] * (outcome(basis) is Status.INFEASIBLE)
    return {
        str(claim): Option(claim.capitalize(), _claim_reply(basis, s, claim)) for claim in claims
    }


def _claim_reply(basis: Basis, s: Symbols, claim: Status) -> Verdict:
    if outcome(basis) is claim:
        return right(sentences.verdict(basis, s))
    if claim is Status.OPTIMAL:
        return _stopped_early(basis, s)
    return wrong(
        Mistake.WRONG_ENDING,
        f"Unbounded takes a variable that {sentences.improves(s)} {s.objective} and has no "
        f"{s.limiting_sign} entry in its column. No variable here does both.",
    )


def _stopped_early(basis: Basis, s: Symbols) -> Verdict:
    if all(price * s.stage.sense >= 0 for price in basis.prices.values()):
        other = "minimum" if s.stage.maximize else "maximum"
        return wrong(Mistake.OTHER_SENSE, f"These signs would end a {other}. {sign_rule(s)}")
    return wrong(Mistake.WRONG_ENDING, f"{s.objective} can still improve. {sign_rule(s)}")


def _start_reply(basis: Basis, s: Symbols, found: bool) -> Verdict:
    helpers = s.names(j for j in basis.stage.columns if j not in basis.form.real)
    if is_feasible_start(basis):
        fact = f"With {helpers} at 0, this point meets the problem's own rows."
        return right(fact) if found else wrong(Mistake.WRONG_ENDING, fact)
    if found:
        return wrong(Mistake.WRONG_ENDING, f"A point is feasible only with {helpers} at 0.")
    if task(basis) is Task.INFEASIBLE:
        return right(sentences.verdict(basis, s))
    return _stopped_early(basis, s)


def leaving_question(basis: Basis, s: Symbols, k: int, exhibits: Sequence[Exhibit]) -> Choice:
    """Ask which variable leaves when column ``k`` enters."""
    y, name, rows = basis.column_at(k), s.name(k), leaving_rows(basis, k)
    options = {
        s.label(j): Option(s.name(j), _row_reply(basis, s, r, k), Spot.ROW, r)
        for r, j in enumerate(basis.basic)
    }
    if basis.stage.goal is Goal.OPTIMUM:
        limited = f"The column of {name} has a {s.limiting_sign} entry, which sets a limit."
        reply = (
            wrong(Mistake.WRONG_ENDING, limited)
            if rows
            else right(sentences.unbounded(basis, s, k))
        )
        options = with_words(options, {"unbounded": Option("None: unbounded", reply)})
    limits = [r for r in sorted(y) if y[r] > 0]
    ratios = [f"{sentences.quotient(basis, s, r, k)} for {s.name(basis.basic[r])}" for r in limits]
    return Choice(
        prompt=f"{name} enters. Which variable leaves?",
        exhibits=exhibits,
        options=options,
        best=s.label(basis.basic[rows[0]]) if rows else first_right(options),
        synonyms=stated_names(basis, s),
        picked=(Spot.COLUMN, k),
        help=Hints(
            f"As {name} grows, some basic variables fall. The first to reach 0 leaves.",
            f"Under {name}, take only the {s.limiting_sign} entries, and divide each "
            f"{s.row_word}'s value by the size of its entry.",
            least_of(ratios)
            if ratios
            else f"No entry under {name} is {s.limiting_sign}, so nothing stops it.",
        ),
    )


def _row_reply(basis: Basis, s: Symbols, r: int, k: int) -> Verdict:
    y, rows = basis.column_at(k), leaving_rows(basis, k)
    name, own = s.name(k), s.name(basis.basic[r])
    if r in rows:
        return right(*sentences.pivot_story(Step(basis, basis.exchange(r, k), r), s))
    only = f"Only {s.limiting_sign} entries take part in the ratio test."
    if r not in y:
        return wrong(Mistake.ZERO_ENTRY, f"The entry is 0: {own} stays put as {name} grows. {only}")
    if y[r] < 0:
        grows = f"The entry is {s.entry(y[r])}: {own} grows with {name}, and never reaches 0."
        return wrong(Mistake.NEGATIVE_ENTRY, f"{grows} {only}")
    ratios = {i: basis.value_at(i) / entry for i, entry in y.items() if entry > 0}
    harm = (
        f"With {name} = {s.number(ratios[r])}, another basic variable would fall to "
        f"{s.number(min(values_after(basis, r, k).values()))}."
    )
    if 0 in ratios.values() and ratios[r] == min(filter(None, ratios.values())):
        return wrong(Mistake.ZERO_RATIO_SKIPPED, f"A ratio of 0 counts, and is the least. {harm}")
    largest = ratios[r] == max(ratios.values())
    return wrong(
        Mistake.LARGEST_RATIO if largest else Mistake.NOT_THE_LEAST_RATIO,
        f"The least ratio decides, since that variable is the first to reach 0. {harm}",
    )
