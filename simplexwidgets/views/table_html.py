"""A table as HTML."""

from .markup import Marked, html
from .table import Line, Role, Table, breaks, is_pivot
from .tags import tag


class TableHtml:
    """Draws a table. The board overrides the parts that it turns into controls."""

    def __init__(self, table: Table, pivot: tuple[int, int] | None = None) -> None:
        self.table, self.pivot = table, pivot
        ruled = [] if table.equations else breaks(table.columns)
        self._openings = [
            f' data-column="{column.key}"' + (" data-ruled" if place in ruled else "")
            for place, column in enumerate(table.columns)
        ]

    def __str__(self) -> str:
        table, ruled = self.table, breaks(self.table.rows)
        body = (
            tag("tr", self._row(row, texts), data_row=row.key, data_ruled=place in ruled)
            for place, (row, texts) in enumerate(zip(table.rows, table.texts, strict=True))
        )
        return tag(
            "table",
            "" if table.equations else tag("thead", tag("tr", self._header())),
            tag("tbody", *body),
            self.footer(),
            class_="sw-table sw-equations" if table.equations else "sw-table",
        )

    def _header(self) -> str:
        corner = self.table.corner
        cells = (
            f'<th scope="col"{opening}>{self.column_heading(column)}</th>'
            for column, opening in zip(self.table.columns, self._openings, strict=True)
        )
        first = tag("th", html(corner), scope="col", class_="sw-corner") if corner else "<td></td>"
        return first + "".join(cells) + self.after(None)

    def _row(self, row: Line, texts: list[Marked]) -> str:
        cells = (
            f"<td{opening}>{self.cell(row, column, text)}</td>"
            for column, opening, text in zip(self.table.columns, self._openings, texts, strict=True)
        )
        heading = tag("th", self.row_heading(row), scope="row")
        equals = "<td>=</td>" if self.table.equations else ""
        return heading + equals + "".join(cells) + self.after(row)

    def column_heading(self, column: Line) -> str:
        """Return what heads a column."""
        return html(column.label)

    def row_heading(self, row: Line) -> str:
        """Return what heads a row."""
        return html(row.label)

    def cell(self, row: Line, column: Line, text: Marked) -> str:
        """Return what a cell holds. A pivot is boxed, as is an eta column's diagonal entry."""
        diagonal = column.role is Role.FACTOR and row.place == column.place
        if diagonal or (self.pivot and is_pivot(row, column, self.pivot)):
            return tag("b", html(text, True), class_="sw-pivot")
        return html(text, True)

    def after(self, row: Line | None) -> str:
        """Return further cells for a row, or for the header."""
        return ""

    def footer(self) -> str:
        """Return further rows."""
        return ""


def table_html(table: Table, pivot: tuple[int, int] | None = None) -> str:
    """Draw a table, with the pivot (row r, column k) boxed."""
    return str(TableHtml(table, pivot))
