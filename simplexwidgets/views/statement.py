"""A problem as it stands on the blackboard."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..model.problem import LP
from ..model.relations import Sign
from . import markup
from .markup import Marked, html
from .symbols import objective_name
from .table import Line, Role, Table
from .tags import tag

# With more variables than this, the terms run on instead of standing in columns.
_MOST_COLUMNS = 8


class Statement(NamedTuple):
    """One line of a problem: what leads it, its terms by column, its tail and its name."""

    lead: Marked
    terms: Sequence[Marked]
    tail: Marked
    name: str = ""


def statements(lp: LP, objective: Marked = "") -> list[Statement]:
    """Return the objective's line, and then each row's."""
    objective = objective or markup.name(objective_name(lp))
    sense = "max" if lp.maximize else "min"
    constant = " ".join(markup.term(lp.constant, "")) if lp.constant else ""
    lines = [Statement(f"{sense} {objective} =", _terms(lp, lp.costs), constant)]
    for i, row in enumerate(lp.rows):
        tail = f"{row.relation.symbol} {markup.number(row.rhs)}"
        lines.append(
            Statement("" if i else "subject to", _terms(lp, row.coefficients), tail, row.name)
        )
    return lines


def sign_conditions(lp: LP) -> Marked:
    """Say the sign of every variable.

    >>> markup.plain(sign_conditions(sw.examples.general_form))
    'x1, x4 ≥ 0;  x2 ≤ 0;  x3 free'
    """
    words = {Sign.NONNEGATIVE: "≥ 0", Sign.NONPOSITIVE: "≤ 0", Sign.FREE: "free"}
    groups = {sign: [markup.name(x) for x in lp.signs if lp.signs[x] is sign] for sign in words}
    return ";  ".join(
        f"{', '.join(names)} {words[sign]}" for sign, names in groups.items() if names
    )


def problem_html(lp: LP, objective: Marked = "", links: Sequence[str] = ()) -> str:
    """Draw a problem. Row i lights up with whatever else has the ``data-link`` ``links[i]``."""
    lines = [
        tag(
            "div",
            tag("span", html(line.lead), class_="sw-lead"),
            *(tag("span", " " + html(term, True)) for term in line.terms),
            tag("span", " " + html(line.tail, True), class_="sw-tail"),
            tag("span", " " + html(f"({line.name})" if line.name else ""), class_="sw-row-name"),
            data_link=(links[i - 1] or None) if links and i else None,
        )
        for i, line in enumerate(statements(lp, objective))
    ]
    signs = tag("div", html(sign_conditions(lp)), class_="sw-signs")
    return tag("div", tag("div", *lines, class_="sw-lines"), signs, class_="sw-problem")


def problem_table(lp: LP) -> Table:
    """Lay out a problem's numbers. Each row's label carries its relation."""
    objective = f"{objective_name(lp)} ({'max' if lp.maximize else 'min'})"
    zero = Fraction(0)
    return Table.of(
        [Line(objective), *(Line(f"{row.name} ({row.relation.symbol})") for row in lp.rows)],
        [*(Line(markup.name(x), Role.VARIABLE) for x in lp.variables), Line("rhs", Role.RHS)],
        [
            [*lp.costs.values(), lp.constant],
            *([*(row.coefficients.get(x, zero) for x in lp.costs), row.rhs] for row in lp.rows),
        ],
    )


def _terms(lp: LP, coefficients: Mapping[str, Fraction]) -> list[Marked]:
    names = [x for x in lp.variables if coefficients.get(x)]
    if len(lp.variables) > _MOST_COLUMNS or not lp.variables:
        return [markup.linear((coefficients[x], markup.name(x)) for x in names)]
    terms = dict.fromkeys(lp.variables, "")
    for x in names:
        sign, rest = markup.term(coefficients[x], markup.name(x))
        terms[x] = f"{sign} {rest}" if x != names[0] else sign.strip("+") + rest
    return [*terms.values()] if names else [*[""] * (len(terms) - 1), "0"]
