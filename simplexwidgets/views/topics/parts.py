"""What these pages share: a problem with remarks in its margin, and a point's fields."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...model.numbers import digits
from ...model.problem import LP
from ...model.relations import Sign
from .. import markup
from ..markup import Marked, html
from ..symbols import objective_name
from ..tags import scrolling, tag

SIGN_WORDS = {Sign.NONNEGATIVE: "≥ 0", Sign.NONPOSITIVE: "≤ 0", Sign.FREE: "free"}


class Margin(NamedTuple):
    """The HTML beside a line of a problem, and the attributes of that line."""

    html: str
    attributes: Mapping[str, object] = {}


def heading(text: Marked) -> str:
    """Write the title of a part of a page."""
    return tag("div", html(text), class_="sw-heading")


def titled(title: Marked, content: str) -> str:
    """Write a part of a page that may be too wide for it, under its title."""
    return tag("div", heading(title), scrolling(content, markup.plain(title)))


def objective_of(lp: LP) -> Marked:
    """Return the name of a problem's objective."""
    return markup.name(objective_name(lp))


def sense_of(lp: LP) -> str:
    """Return max or min."""
    return "max" if lp.maximize else "min"


def annotated_problem(lp: LP, margins: Sequence[Margin], columns: Mapping[str, str | None]) -> str:
    """Draw the objective and the rows, each with its margin.

    ``columns`` gives the order of the variables, and the ``data-link`` of each one's terms.
    """
    constant = " ".join(markup.term(lp.constant, "")) if lp.constant else ""
    lines = [(f"{sense_of(lp)} {objective_of(lp)} =", lp.costs, constant)]
    for i, row in enumerate(lp.rows):
        tail = f"{row.relation.symbol} {markup.number(row.rhs)}"
        lines.append(("" if i else "s.t.", row.coefficients, tail))
    drawn = (
        tag(
            "div",
            tag("span", html(lead), class_="sw-lead"),
            *_terms(coefficients, columns),
            tag("span", " " + html(tail, True), class_="sw-tail"),
            tag("span", " " + margin.html, class_="sw-row-name"),
            **margin.attributes,
        )
        for (lead, coefficients, tail), margin in zip(lines, margins, strict=True)
    )
    return tag("div", tag("div", *drawn, class_="sw-lines"), class_="sw-problem sw-annotated")


def _terms(coefficients: Mapping[str, Fraction], columns: Mapping[str, str | None]) -> list[str]:
    cells, started = [], False
    for name, link in columns.items():
        text = ""
        if coefficients.get(name):
            sign, rest = markup.term(coefficients[name], markup.name(name))
            text, started = f"{sign} {rest}" if started else sign.strip("+") + rest, True
        term = tag("span", " " + html(text, True), class_="sw-term", data_link=link)
        cells.append(tag("span", term if text else ""))
    return cells if started else [*cells[1:], tag("span", " 0")]


def point_fields(group: str, names: Iterable[str], point: Mapping[str, Fraction] | None) -> str:
    """Write a field for each variable."""
    fields = (
        tag(
            "label",
            html(f"{markup.name(name)} ="),
            tag(
                "input",
                name=f"{group}-{j}",
                value="" if point is None else digits(point[name]),
                aria_label=f"Value of {name}",
                autocomplete="off",
            ),
            class_="sw-field sw-number",
        )
        for j, name in enumerate(names)
    )
    return tag("div", *fields, class_="sw-bar")


def typed_point(group: str, names: Sequence[str], fields: Mapping[str, str]) -> list[str] | None:
    """Read back `point_fields`. A blank is 0, unless all are blank."""
    texts = [fields.get(f"{group}-{j}", "").strip() for j in range(len(names))]
    return [text or "0" for text in texts] if any(texts) or not names else None


def submit(label: str) -> str:
    """Write the button that sends a form."""
    return tag("button", label, type="submit", class_="sw-primary")


def assignments(point: Mapping[str, Fraction]) -> Marked:
    """Write values by name."""
    return ", ".join(f"{markup.name(x)} = {markup.number(value)}" for x, value in point.items())
