"""CSV files, with commas, semicolons or tabs between the cells."""

import csv
import io

from ..model.errors import ParseError
from ..model.problem import LP
from .cells import sense_in
from .sheets import Grid, check_cells, check_height, problem_in, sheet_of

_DELIMITERS = ",;\t|"
_SAMPLE = 100_000


def read_csv(text: str) -> LP:
    """Read a table with whichever delimiter sets the most relations apart."""
    delimiter = max(_DELIMITERS, key=lambda delimiter: _relations(text[:_SAMPLE], delimiter))
    check_cells(text.count(delimiter) + text.count("\n"))
    return problem_in(_grid(text, delimiter), semicolons=delimiter == ";")


def _relations(text: str, delimiter: str) -> tuple[int, int]:
    rows = csv.reader(io.StringIO(text), delimiter=delimiter)
    return sum(any(map(sense_in, row[-40:])) for row in rows if len(row) > 1), text.count(delimiter)


def _grid(text: str, delimiter: str) -> Grid:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    grid: Grid = {}
    try:
        for row in filter(None, reader):
            if cells := {j: cell for j, cell in enumerate(row, start=1) if cell.strip()}:
                grid[reader.line_num] = {**cells}
                check_height(grid)
    except csv.Error as error:
        raise ParseError(f"This is not a table: {error}.", reader.line_num) from None
    return grid


def csv_bytes(lp: LP) -> bytes:
    """Write a table, with the byte-order mark that Excel needs if any name is not ASCII."""
    file = io.StringIO()
    csv.writer(file).writerows(sheet_of(lp))
    text = file.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")
