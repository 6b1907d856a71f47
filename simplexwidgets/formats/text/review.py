"""A last look at a problem, for an assumed sign or an unused name that may be a surprise."""

import re

from ...model.problem import LP, Row
from ...model.relations import Relation
from ..remarks import LINE_BREAK, Mistake, relaxation, some
from .indices import family
from .objective import Objective
from .reader import Reader
from .tokens import has, kinds, names_in

_TITLE = re.compile(r"(?i)costs?|profits?|revenues?|obj(?:ective)?|total")


def review(lp: LP, goal: Objective, reader: Reader, text: str) -> None:
    """Add the warnings that only the whole problem can show."""
    doubts, in_rows = reader.doubts, {x for row, _ in reader.rows for x in row.coefficients}
    if reader.integers:
        doubts.add(relaxation(list(reader.integers)), min(reader.integers.values()))
    for name, claims in reader.claims.items():
        if name not in reader.known and name not in in_rows:
            doubts.add(f"{name} is declared, but used nowhere.", claims[0].start)
    for name, start in _bounded_only(lp, reader).items():
        if kin := family(name, reader.known):
            fix = f"To bound {some(kin)}, list them, or write x_i and add: for all i."
            doubts.add(f"{name} is read as a variable of its own. {fix}", start)
    lone = goal.terms[0] if kinds(goal.terms) == ["NAME"] else None
    for row, start in reader.rows:
        if len(row.coefficients) == 1:
            _review_bound(row, start, reader)
        elif lone and lone.text not in reader.claims and _defines(row, lone.text):
            doubts.add(_still_nonnegative(lone.text), start)
    _review_titles(goal, reader)
    if lp.rows and has(goal.terms[:1], "NAME") and goal.terms[0].text not in in_rows:
        _review_first_term(goal, reader, text)


def _bounded_only(lp: LP, reader: Reader) -> dict[str, int]:
    """Find the unnumbered variables that occur in nothing but their own bounds."""
    busy = {x for row in lp.rows if len(row.coefficients) > 1 for x in row.coefficients}
    return {
        x: start
        for row, start in reader.rows
        for x in row.coefficients
        if len(x) < 5 and x[-1].isalpha() and not (x in busy or lp.costs[x] or x in reader.claims)
    }


def _review_titles(goal: Objective, reader: Reader) -> None:
    """Warn where a row uses the name of the objective as if it stood for its value."""
    words = {title.casefold() for title in goal.titles if len(title) > 1}
    titles = {*goal.titles, *(name for name in reader.known if name.casefold() in words)}
    for name in sorted(titles - names_in(goal.terms)):
        start = next((start for row, start in reader.rows if name in row.coefficients), None)
        if start is not None and not reader.declares(name):
            reader.doubts.add(
                f"{name} names the objective, but here it is a new variable, unrelated to it. "
                "To constrain the objective, write its terms out; "
                f"if it is a variable, declare {name} >= 0.",
                start,
            )


def _review_first_term(goal: Objective, reader: Reader, text: str) -> None:
    """Look at a name that opens the objective and is in no row: it may be a title."""
    name, *rest = goal.terms
    if reader.declares(name.text) or name.quoted or (rest and not has(rest[:1], "PLUS", "MINUS")):
        return
    reason = (
        f"{name.text} is in no constraint. If it is a title, put a colon after it; "
        f"if it is a variable, declare {name.text} >= 0."
    )
    above = bool(rest and LINE_BREAK.search(text, name.end, rest[0].start))
    if (above or not rest) and name.text.isalpha() and len(name.text) > 3:
        raise Mistake(reason, name.start)
    if not goal.titles and (_TITLE.fullmatch(name.text) or (above and name.text.isalpha())):
        reader.doubts.add(reason, name.start)


def _defines(row: Row, name: str) -> bool:
    return (
        name in ("z", "Z", "w", "f") and row.relation is Relation.EQUAL and name in row.coefficients
    )


def _review_bound(row: Row, start: int, reader: Reader) -> None:
    [(name, a)] = row.coefficients.items()
    caps_at_zero = bool(row.name) and a == 1 and not row.rhs and row.relation is Relation.AT_MOST
    if name not in reader.claims and (a * row.rhs < 0 or caps_at_zero):
        reader.doubts.add(_still_nonnegative(name), start)


def _still_nonnegative(name: str) -> str:
    return f'{name} is still assumed to be >= 0. If it may be negative, add "{name} free".'
