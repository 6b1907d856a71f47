"""What a question puts on the page: problems, plots, and tables that may have boxes in them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

from ...engine.basis import Basis
from ...engine.polyhedra import Point
from ...model.big_m import Cost
from ...model.problem import LP
from ...views.layouts import table_of
from ...views.markup import Marked
from ...views.stages import stage_title
from ...views.symbols import Symbols
from ...views.table import Cell, Line, Role, Table
from ..verdicts import Box

T = TypeVar("T")

#: The label of a row of values, and those of the two ends of a range.
VALUE, ENDS = "value", ("lowest", "highest")


@dataclass(frozen=True)
class Problem:
    """A problem, with its region if it is ``plotted``."""

    lp: LP
    caption: Marked = ""
    objective: Marked = ""
    plotted: bool = False
    #: The optimum, to mark in the plot at the end: its level line tells its value.
    point: Point | None = None


@dataclass(frozen=True, eq=False)
class Grid:
    """A table. The cells at ``boxes`` hold the answer, so only `masked` may reach a student."""

    table: Table
    caption: Marked = ""
    pivot: tuple[int, int] | None = None
    boxes: tuple[Box, ...] = ()

    @staticmethod
    def of(basis: Basis, s: Symbols, pivot: tuple[int, int] | None = None) -> Grid:
        """Show a basis."""
        s = s.at(basis)
        return Grid(table_of(basis, s, pivot[1] if pivot else None), stage_title(basis, s), pivot)

    @staticmethod
    def rows(
        columns: Iterable[Marked], *rows: tuple[Marked, Sequence[Cell]], caption: Marked = ""
    ) -> Grid:
        """Show vectors, each given as (label, entries), one under another."""
        labels, cells = zip(*rows, strict=True)
        return Grid(Table.of(map(Line, labels), map(Line, columns), cells), caption)

    @cached_property
    def lines(self) -> dict[Box, tuple[Line, Line]]:
        """The row and the column of every cell, in reading order."""
        table = self.table
        return {
            (row_label, column_label): (row, column)
            for row_label, row in zip(table.frame.index, table.rows, strict=True)
            for column_label, column in zip(table.frame.columns, table.columns, strict=True)
        }

    @cached_property
    def cells(self) -> dict[Box, Cell]:
        """What every cell holds."""
        return dict(zip(self.lines, self.table.frame.to_numpy().ravel(), strict=True))

    def number(self, box: Box) -> Cost:
        """Return what a cell that is not text holds."""
        return cast(Cost, self.cells[box])

    def asking(self, asked: Callable[[Line, Line], bool] = lambda row, column: True) -> Grid:
        """Return the grid with a box in each cell that is asked for and is not blank."""
        boxes = (
            box for box, lines in self.lines.items() if asked(*lines) and self.cells[box] != ""
        )
        return Grid(self.table, self.caption, self.pivot, tuple(boxes))

    def filled(self, values: Iterable[T]) -> dict[Box, T]:
        """Put values in the boxes, in order."""
        return dict(zip(self.boxes, values, strict=True))

    def place(self, box: Box) -> Marked:
        """Name a box in a sentence."""
        row, column = self.lines[box]
        if self.table.equations:
            what = "constant" if column.role is Role.RHS else f"coefficient of {column.label}"
            return f"the {what} in the equation of {row.label}"
        if row.role is Role.OTHER and column.label.isdigit():
            whose = f"the row “{row.label}”" if " " in row.label else row.label
            return f"entry {column.label} of {whose}"
        if row.role is Role.OTHER and row.label == VALUE:
            is_end = column.label in ENDS
            return f"the {column.label} value" if is_end else f"the value of {column.label}"
        if row.role is Role.OTHER:
            return f"the {row.label} under {column.label}"
        label = f"“{row.label}”" if "," in row.label else row.label
        return f"row {label}, column {column.label}"

    def row_place(self, box: Box) -> Marked:
        """Name a box's row in a sentence."""
        label = self.lines[box][0].label
        return f"the equation of {label}" if self.table.equations else f"the row “{label}”"

    def masked(self, gap: Marked = "?") -> Table:
        """Return the table with ``gap`` written in each box."""
        table, boxes = self.table, set(self.boxes)
        if not boxes:
            return table
        written = zip(self.lines, (text for line in table.texts for text in line), strict=True)
        texts = [self._gap(box, gap) if box in boxes else text for box, text in written]
        width = len(table.columns)
        cells = [texts[start : start + width] for start in range(0, len(texts), width)]
        frame = Table.of(table.rows, table.columns, cells).frame
        return _Written(frame, table.rows, table.columns, table.corner, table.equations)

    def _gap(self, box: Box, gap: Marked) -> Marked:
        _, column = self.lines[box]
        is_term = self.table.equations and column.role is not Role.RHS
        return f"+ {gap} {column.label}" if is_term else gap


class _Written(Table):
    """A table whose cells are all text already, even if its rows are equations."""

    @cached_property
    def texts(self) -> list[list[Marked]]:
        return list(self.frame.to_numpy().tolist())


Exhibit = Problem | Grid


def numbered(how_many: int) -> list[Marked]:
    """Label the entries of a vector."""
    return [str(i + 1) for i in range(how_many)]
