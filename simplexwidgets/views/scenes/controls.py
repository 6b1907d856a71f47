"""A view's tables with their buttons, and with empty slots for the ratio test."""

from ...engine.basis import Basis
from ...engine.solution import Step
from ...engine.tasks import Task, task
from ..layouts import multiplier_chain, pricing_table, table_of
from ..markup import Marked, html, symbol
from ..notation import View
from ..symbols import Symbols
from ..table import Line, Role, Table
from ..table_html import TableHtml, table_html
from ..tags import scrolling, tag


class Clickable(TableHtml):
    """A table whose variables' columns are Enter buttons, and whose rows are Leave buttons."""

    def __init__(self, table: Table, basis: Basis, s: Symbols, step: Step | None) -> None:
        super().__init__(table)
        self.basis, self.s = basis, s
        self.dual = task(basis) is Task.DUAL
        self.priced = s.view in (View.REVISED, View.ETA)
        self.has_rows = any(row.role is Role.VARIABLE for row in table.rows)
        self.marks = {step.column: "in", step.before.basic[step.row]: "out"} if step else {}

    def column_heading(self, column: Line) -> str:
        """Make a variable's heading its Enter button."""
        label = html(column.label)
        return self._enter(column.place, label) if column.role is Role.VARIABLE else label

    def row_heading(self, row: Line) -> str:
        """Make a basic variable's heading its Leave button."""
        if row.role is not Role.VARIABLE:
            return html(row.label)
        j = self.basis.basic[row.place]
        return self._button("Leave", j, html(row.label), "in", data_leave=row.place)

    def cell(self, row: Line, column: Line, text: Marked) -> str:
        """In a dictionary, make each term of the objective an Enter button, even a zero term."""
        if self.table.equations and row.role is Role.OBJECTIVE and column.role is Role.VARIABLE:
            return self._enter(column.place, html(text or f"+ 0 {column.label}", True))
        return super().cell(row, column, text)

    def after(self, row: Line | None) -> str:
        """Add the ratio test's column, and before it the entering column if that is not on show."""
        if self.dual or not self.has_rows:
            return ""
        if row is None:
            y = _slot("th", "y", symbol("B⁻¹A_k"), scope="col") if self.priced else ""
            return y + _slot("th", "ratio", self.s.symbol("ratio"), scope="col")
        if row.role is Role.VARIABLE:
            return _slot("td", f"y{row.place}") * self.priced + _slot("td", f"ratio{row.place}")
        return _slot("td", "price") * self.priced + _slot("td", "ratio")

    def footer(self) -> str:
        """Add the dual ratio test's row, and before it the leaving row if that is not on show."""
        if not self.dual or not any(column.role is Role.VARIABLE for column in self.table.columns):
            return ""
        leaving = self._slots("y", symbol(f"{self.s.column_symbol}_rj")) if self.priced else ""
        return tag("tfoot", leaving, self._slots("ratio", f"dual {self.s.symbol('ratio')}"))

    def _slots(self, kind: str, label: Marked) -> str:
        cells = (
            _slot("td", f"{kind}{column.place}", data_column=column.key)
            if column.role is Role.VARIABLE
            else "<td></td>"
            for column in self.table.columns
        )
        heading = tag("th", html(label), scope="row")
        return tag("tr", heading, "<td></td>" * self.table.equations, *cells, data_ruled=True)

    def _enter(self, k: int, content: str) -> str:
        return self._button("Enter", k, content, "out", data_enter=k)

    def _button(self, verb: str, j: int, content: str, mark: str, **attributes: object) -> str:
        return tag(
            "button",
            content,
            type="button",
            aria_label=f"{verb} {self.s.label(j)}",
            data_link=j,
            data_mark=mark if self.marks.get(j) == mark else None,
            **attributes,
        )


def _slot(name: str, slot: str, resting: Marked = "", **attributes: object) -> str:
    return tag(name, html(resting), data_slot=slot, **attributes)


def clickable_tables(basis: Basis, s: Symbols, step: Step | None) -> str:
    """Draw a basis in its view, to be clicked."""
    main = scrolling(str(Clickable(table_of(basis, s), basis, s, step)), f"The {s.view} view")
    if s.view in (View.TABLEAU, View.DICTIONARY):
        return main
    pricing = scrolling(str(Clickable(pricing_table(basis, s), basis, s, step)), "Pricing")
    if s.view is View.REVISED:
        return main + pricing
    solves = [table_html(multiplier_chain(basis, s)), _slot("div", "chain")]
    return main + pricing + scrolling(tag("div", *solves, class_="sw-solves"), "The two solves")
