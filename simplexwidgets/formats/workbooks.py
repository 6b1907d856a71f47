"""Excel's xlsx files."""

import io
import re
import warnings
import zipfile
from fractions import Fraction
from itertools import zip_longest
from typing import Any

import openpyxl

from ..model.errors import ParseError, SimplexError
from ..model.limits import MAX_FILE_BYTES
from ..model.numbers import exact
from ..model.problem import LP
from .cells import Cell
from .decoding import too_large
from .remarks import warn
from .sheets import Grid, check_cells, check_height, problem_in, sense_column, sheet_of

_RATIO = re.compile(r"=[-+]?\d+(?:/\d+)?")
_EXCEL_DIGITS = 15


def read_xlsx(data: bytes) -> LP:
    """Read the open sheet of a workbook, or else the first that holds a problem."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About styles and extensions, which do not matter.
            grids = _grids(data)
    except SimplexError:
        raise
    except Exception as error:  # A damaged file can make openpyxl raise anything.
        reason = "This is no xlsx workbook, or it is damaged or locked. Save it again as .xlsx."
        raise SimplexError(reason) from error
    titles = [title for title, grid in grids.items() if sense_column(grid)]
    if len(titles) > 1:
        warn(f"Several sheets hold a problem. This is the one on {titles[0]!r}.")
    return problem_in(grids[titles[0]] if titles else {})


def _grids(data: bytes) -> dict[str, Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_FILE_BYTES:
            raise too_large()
    values, formulas = (
        openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=computed, keep_links=False
        )
        for computed in (True, False)
    )
    grids: dict[str, Grid] = {}
    count = 0
    for sheet in sorted(values.worksheets, key=lambda sheet: sheet is not values.active):
        grid = grids[sheet.title] = {}
        rows = zip(_rows(sheet), _rows(formulas[sheet.title]), strict=True)
        for i, (shown, typed) in enumerate(rows, start=1):
            count += len(shown) + 5  # An empty row takes time too.
            check_cells(count)
            pairs = enumerate(zip_longest(shown, typed), start=1)
            cells = {j: _cell(*pair, i, j) for j, pair in pairs if pair[1] is not None}
            if filled := {j: cell for j, cell in cells.items() if str(cell).strip()}:
                grid[i] = filled
                check_height(grid)
    return grids


def _rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # Some programs state them wrongly.
    return sheet.iter_rows(values_only=True)


def _cell(shown: object, typed: object, i: int, j: int) -> Cell:
    # The ratio of =1/3 is exact, and a formula that was never computed must not pass for a blank.
    if shown is None or (isinstance(typed, str) and _RATIO.fullmatch(typed)):
        return str(typed)
    if isinstance(shown, bool) or not isinstance(shown, int | float):
        return str(shown)
    try:
        return exact(shown, "This cell")
    except SimplexError as error:
        raise ParseError(str(error), i, j) from None


def xlsx_bytes(lp: LP) -> bytes:
    """Write a workbook. A number that Excel would round is stored as text."""
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for i, row in enumerate(sheet_of(lp), start=1):
        for j, value in enumerate(row, start=1):
            if isinstance(value, Fraction) and _fits_excel(value):
                sheet.cell(i, j, float(value))
            elif value != "":
                sheet.cell(i, j, _text(value)).data_type = "s"
    sheet.freeze_panes = "B2"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _text(value: Cell) -> str:
    """Drop a guard against formulas, which a cell typed as text does not need."""
    return re.sub(r"^'(?=[-=+@]\S*$)", "", str(value))


def _fits_excel(number: Fraction) -> bool:
    return abs(number) < 10**300 and Fraction(f"{float(number):.{_EXCEL_DIGITS}g}") == number
