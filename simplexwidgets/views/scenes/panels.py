"""The working behind a basis: how the last pivot made it, and its matrices."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TypedDict

from ...engine.basis import Basis
from ...engine.factors import Eta, dense
from ...engine.solution import Step
from ...model.numbers import ONE
from ..layouts import table_of
from ..markup import Marked, linear, symbol
from ..notation import View
from ..stages import stage_title
from ..symbols import Symbols
from ..table import Role
from ..table_html import table_html
from ..tags import matrix, paragraphs, scrolling, tag
from .moments import Moment


class Rectangle(TypedDict):
    """The table before a pivot, from which the page picks the four corners of any entry.

    In the objective row, the ``opposed`` columns hold the opposite sign to the pivot's column,
    as z does beside c − z, so their product is added. ``skipped`` rows were not pivoted.
    """

    table: str
    row: int
    column: int
    opposed: list[str]
    skipped: list[str]


def rectangle(moment: Moment, s: Symbols) -> Rectangle | None:
    """Return what the rectangle rule needs, in the views where it holds."""
    step = moment.step
    if (
        not step
        or s.view not in (View.TABLEAU, View.REVISED)
        or step.before.stage.rhs != s.stage.rhs
    ):
        return None
    table = table_of(step.before, s.at(step.before), step.column)
    # Against z − c, the signs of z and of u are the ones that the rule keeps.
    signs = {Role.RHS: s.notation.corner_sign, Role.INVERSE: 1}
    opposed = [column.key for column in table.columns if signs.get(column.role) == s.price_sign]
    skipped = [Role.COSTS, Role.Z] + [Role.OBJECTIVE] * (step.before.stage is not s.stage)
    return Rectangle(
        table=table_html(table, (step.row, step.column)),
        row=step.row,
        column=step.column,
        opposed=opposed,
        skipped=list(map(str, skipped)),
    )


def row_operations(step: Step, s: Symbols) -> list[Marked]:
    """List a pivot as row operations, or in a dictionary as a substitution."""
    before, r, k = step.before, step.row, step.column
    s, y = s.at(before), before.column_at(k)
    if s.view is View.DICTIONARY:
        row = step.after.row_at(r)
        terms = [
            (step.after.value_at(r), ""),
            *((-row[j], s.name(j)) for j in sorted(row) if j != k),
        ]
        return [
            f"Solve the equation of {s.name(before.basic[r])} for {s.name(k)}, and put the result "
            f"in wherever {s.name(k)} stands:",
            f"{s.name(k)} = {linear(terms, s.decimals)}",
        ]
    pivot_row = symbol(f"R_{r + 1}")
    factors = {symbol(f"R_{i + 1}"): y[i] for i in sorted(y) if i != r}
    operations = [f"{pivot_row} ← {pivot_row} ÷ {s.factor(y[r])}"]
    for name, factor in [*factors.items(), (symbol("R_0"), before.prices[k] * s.price_sign)]:
        if factor:
            operations.append(f"{name} ← {linear([(1, name), (-factor, pivot_row)], s.decimals)}")
    return [*operations, _row_key(s, pivot_row)]


def _row_key(s: Symbols, pivot_row: Marked) -> Marked:
    key = f"{symbol('R_0')} is the row of {s.price_symbol}, and the others use the new {pivot_row}."
    if s.view is View.TABLEAU and s.price_sign == s.notation.corner_sign:
        return f"{key} Its corner has the opposite sign, and so moves the opposite way."
    return key


def pivot_panel(moment: Moment, s: Symbols) -> str:
    """Show the table before the last pivot, the row operations, and the end of a start."""
    parts = []
    if step := moment.step:
        old = table_of(step.before, s.at(step.before), step.column)
        before = scrolling(table_html(old, (step.row, step.column)), "Before the pivot")
        operations = tag("div", paragraphs(row_operations(step, s)))
        parts.append(tag("div", before, operations, class_="sw-columns sw-before"))
    for basis in moment.bases[:-1]:
        title = stage_title(basis, s.at(basis)) or "The stated problem"
        table = table_html(table_of(basis, s.at(basis)))
        parts += [paragraphs([f"{title}, as it ended:"]), scrolling(table, "Before the hand-over")]
    return "".join(parts) or paragraphs(["No pivot led here."])


def basis_panel(moment: Moment, s: Symbols) -> str:
    """Show B and B⁻¹, the two matrices of the last change, and both product forms."""
    basis, m = moment.basis, len(moment.basis.basic)
    if not m:
        return paragraphs(["The problem has no rows, so the basis is empty."])
    columns = (dense(basis.stage.matrix[j], m) for j in basis.basic)
    shown = [_matrix("B", zip(*columns, strict=True), s), _matrix("B⁻¹", basis.inverse, s)]
    notes = [f"The columns of B are those of {s.names(basis.basic)}, in the rows as stated."]
    if step := moment.step:
        factor = Eta(step.row, step.before.column_at(step.column))
        name, y = symbol(f"E_{step.row + 1}(η)"), s.column_symbol
        shown += [_eta(name, factor.inverse(), m, s), _eta("E", factor, m, s)]
        notes.append(
            f"The new B⁻¹ is {name} times the old B⁻¹, and the new B is the old B times E. E holds "
            f"the entering column {y} unchanged. {name} is its inverse: η has 1 ÷ pivot in the "
            f"pivot's place, and {symbol(f'−{y}_i')} ÷ pivot elsewhere."
        )
    return _matrices(shown, "The matrices of the basis") + paragraphs(notes) + _products(basis, s)


def _products(basis: Basis, s: Symbols) -> str:
    numbered, m = list(enumerate(basis.factors, start=1)), len(basis.basic)
    if not numbered:
        return ""
    forward = "·".join(symbol(f"E_{p}") for p, _ in numbered)
    inverses = {symbol(f"E_{p}⁻¹"): factor.inverse() for p, factor in reversed(numbered)}
    text = (
        f"The eta file is B = {forward}. The product form of the inverse is "
        f"B⁻¹ = {'·'.join(inverses)}, newest on the left, and each is an {symbol('E_r(η)')}:"
    )
    shown = [_eta(name, factor, m, s) for name, factor in inverses.items()]
    return paragraphs([text]) + _matrices(shown, "The product form of the inverse")


def _matrices(shown: list[str], label: str) -> str:
    return scrolling(tag("div", *shown, class_="sw-matrices"), label)


def _matrix(label: Marked, rows: Iterable[Sequence[Fraction]], s: Symbols) -> str:
    return matrix(label, ([s.number(entry) for entry in row] for row in rows))


def _eta(label: Marked, factor: Eta, m: int, s: Symbols) -> str:
    columns = (dense(factor.column if j == factor.position else {j: ONE}, m) for j in range(m))
    return _matrix(label, zip(*columns, strict=True), s)
