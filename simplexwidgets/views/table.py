"""A DataFrame of exact numbers, with what each of its rows and columns stands for."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from ..model.big_m import Cost
from ..model.names import fresh
from . import markup
from .markup import Marked

if TYPE_CHECKING:
    import pandas as pd

#: A number, or marked text. An empty cell is "".
Cell: TypeAlias = Cost | Marked


class Role(StrEnum):
    """What a row or a column holds."""

    VARIABLE = auto()  # a basic variable's row, or any variable's column
    RHS = auto()
    COSTS = auto()
    Z = auto()
    OBJECTIVE = auto()
    INVERSE = auto()
    FACTOR = auto()
    OTHER = auto()


class Line(NamedTuple):
    """A row or a column. ``place`` is a variable's row r or column k, or a column of B⁻¹."""

    label: Marked
    role: Role = Role.OTHER
    place: int = 0

    @property
    def key(self) -> str:
        """What finds the same line in the table of another basis."""
        if self.role is Role.VARIABLE:
            return str(self.place)
        return f"{self.role}{self.place}" if self.role is Role.INVERSE else str(self.role)


@dataclass(frozen=True, eq=False)
class Table:
    """What every output is drawn from. A dictionary's rows are ``equations``."""

    frame: pd.DataFrame
    rows: tuple[Line, ...]
    columns: tuple[Line, ...]
    corner: Marked = ""
    equations: bool = False
    decimals: bool = False

    @staticmethod
    def of(
        rows: Iterable[Line],
        columns: Iterable[Line],
        cells: Iterable[Sequence[Cell]],
        corner: Marked = "",
        *,
        equations: bool = False,
        decimals: bool = False,
    ) -> Table:
        """Make a table from its cells, row by row."""
        import numpy as np
        import pandas as pd

        rows, columns = tuple(rows), tuple(columns)
        values = np.array(list(cells), dtype=object).reshape(len(rows), len(columns))
        index, header = (pd.Index(_labels(lines), dtype=object) for lines in (rows, columns))
        frame = pd.DataFrame(values, index, header, dtype=object, copy=False)
        return Table(frame, rows, columns, corner, equations, decimals)

    @cached_property
    def texts(self) -> list[list[Marked]]:
        """The frame's cells as they are written. In equations, each is a signed term."""
        write = self._terms if self.equations else self._numbers
        return [write(cells) for cells in self.frame.to_numpy().tolist()]

    def _numbers(self, cells: list[Cell]) -> list[Marked]:
        decimals = self.decimals
        return [cell if isinstance(cell, str) else markup.number(cell, decimals) for cell in cells]

    def _terms(self, cells: list[Cost]) -> list[Marked]:
        texts: list[Marked] = []
        for column, cell in zip(self.columns, cells, strict=True):
            if column.role is Role.RHS:
                shown = cell or not any(cells)
                texts.append(markup.number(cell, self.decimals) if shown else "")
            elif cell:
                sign, rest = markup.term(cell, column.label, self.decimals)
                texts.append(f"{sign} {rest}" if sign == "−" or any(texts) else rest)
            else:
                texts.append("")
        return texts


def _labels(lines: Sequence[Line]) -> list[str]:
    """Label a frame. A variable called "rhs" keeps its name, and the other line gives way."""
    taken = {markup.plain(line.label) for line in lines if line.role is Role.VARIABLE}
    return [
        markup.plain(line.label)
        if line.role is Role.VARIABLE
        else fresh(markup.plain(line.label), taken)
        for line in lines
    ]


def table_text(table: Table, pivot: tuple[int, int] | None = None) -> str:
    """Draw a table in plain text, with the pivot (row r, column k) in brackets."""
    body = [
        [
            f"[{text}]" if is_pivot(row, column, pivot) else text
            for column, text in zip(table.columns, texts, strict=True)
        ]
        for row, texts in zip(table.rows, table.texts, strict=True)
    ]
    labelled = [[row.label, *texts] for row, texts in zip(table.rows, body, strict=True)]
    if table.equations:
        return "\n".join(aligned([[label, "=", *texts] for label, *texts in labelled], " "))
    grid = [[table.corner, *(column.label for column in table.columns)], *labelled]
    for place in reversed(breaks(table.columns)):
        grid = [[*line[: place + 1], "|", *line[place + 1 :]] for line in grid]
    lines = aligned(grid)
    rule = "-" * max(map(len, lines))
    for place in reversed(breaks(table.rows)):
        lines.insert(place + 1, rule)
    return "\n".join(lines)


def aligned(grid: Iterable[Sequence[Marked]], gap: str = "  ") -> list[str]:
    """Line up cells as plain text: the first column to the left, the others to the right."""
    lines = [[markup.plain(cell) for cell in line] for line in grid]
    widths = [max(map(_width, column)) for column in zip(*lines, strict=True)]

    def padded(place: int, cell: str) -> str:
        room = " " * (widths[place] - _width(cell))
        return room + cell if place else cell + room

    return [gap.join(padded(*placed) for placed in enumerate(line)).rstrip() for line in lines]


def _width(text: str) -> int:
    return len(text) - text.count("\N{COMBINING MACRON}")


def breaks(lines: Sequence[Line]) -> list[int]:
    """Return the places at which a new kind of line begins, and a rule is drawn."""
    return [i for i, line in enumerate(lines) if i == 0 or line.role is not lines[i - 1].role]


def is_pivot(row: Line, column: Line, pivot: tuple[int, int] | None) -> bool:
    """Tell whether a cell is the pivot."""
    return row.role is column.role is Role.VARIABLE and (row.place, column.place) == pivot
