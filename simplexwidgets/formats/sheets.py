"""A problem as a table: a column for each variable, then the sense and the right-hand side."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import NamedTuple

from ..model.errors import ParseError, SimplexError
from ..model.limits import MAX_CELLS, MAX_ROWS
from ..model.names import checked
from ..model.problem import LP, Row, check_size
from ..model.relations import Sign
from .cells import Cell, Numbers, name_in, sense_in, sign_in, squeezed
from .remarks import some, warn

Grid = dict[int, dict[int, Cell]]  # The cells that are not blank, by row and column from 1.

_NAME = re.compile(r"names?|rows?|constraints?|labels?|id|n[or]\.|#")
_RHS = re.compile(r"r\.?h\.?s\.?|right-?hand-?side")
_NO_VARIABLE = re.compile(r"totals?|lhs|used|notes?|comments?|remarks?|units?|unnamed:\d+")


def sheet_of(lp: LP) -> list[list[Cell]]:
    """Lay a problem out. The objective's constant stands under "rhs"."""
    check_cells((len(lp.rows) + 3) * (len(lp.variables) + 3))
    sense, zero = "max" if lp.maximize else "min", Fraction(0)
    sheet: list[list[Cell]] = [
        ["name", *map(_guarded, lp.variables), "sense", "rhs"],
        [_guarded(lp.objective_name), *lp.costs.values(), sense, lp.constant or ""],
    ]
    for row in lp.rows:
        entries = (row.coefficients.get(x, zero) for x in lp.variables)
        sheet.append([_guarded(row.name), *entries, str(row.relation), row.rhs])
    if set(lp.signs.values()) - {Sign.NONNEGATIVE}:
        sheet.append(["sign", *map(str, lp.signs.values()), "", ""])
    return sheet


def _guarded(name: str) -> str:
    """Put an apostrophe before a name that would be run as a formula, or not be read back."""
    special = any(word.fullmatch(squeezed(name)) for word in (_NAME, _RHS, _NO_VARIABLE))
    return f"'{name}" if special or name[0] in "=+-@" or name_in(name) != name else name


def check_cells(count: int) -> None:
    """Refuse a table that is too large."""
    if count > MAX_CELLS:
        raise SimplexError(f"The table is past the limit of {MAX_CELLS:,} cells.")


def check_height(grid: Grid) -> None:
    """Refuse a table that is too long, with room for titles. The exact count comes later."""
    if len(grid) > MAX_ROWS + 1000:
        raise SimplexError(f"The table is past the limit of {MAX_ROWS:,} rows.")


def sense_column(grid: Grid) -> int:
    """Find the column with the most relations in it, or 0."""
    counts = Counter(j for cells in grid.values() for j, cell in cells.items() if sense_in(cell))
    return max(counts, key=lambda j: (counts[j], j), default=0)


class _Layout(NamedTuple):
    header: int
    name: int
    sense: int
    rhs: int
    variables: dict[int, str]


def problem_in(grid: Grid, semicolons: bool = False) -> LP:
    """Read the problem in a table. ``semicolons`` between its cells suggest decimal commas."""
    layout = _layout(grid)
    body = {i: cells for i, cells in grid.items() if i > layout.header}
    check_size(sum(layout.sense in cells for cells in body.values()) - 1, len(layout.variables))
    columns = {*layout.variables, layout.rhs}
    numbers = Numbers((c[j] for c in body.values() for j in columns & c.keys()), semicolons)
    objectives: list[tuple[bool, Row]] = []
    rows: dict[str | int, Row] = {}
    signs = dict.fromkeys(layout.variables.values(), Sign.NONNEGATIVE)
    for i, cells in body.items():
        if layout.sense not in cells:
            signs |= _signs(i, cells, layout)
            continue
        sense, row = _row(i, cells, layout, numbers)
        if sense in ("max", "min"):
            if objectives:
                raise ParseError("The problem has an objective already.", i, layout.sense)
            objectives.append((sense == "max", row))
        elif rows.setdefault(row.name or i, row) is not row:
            raise ParseError(f"Two rows are named {row.name}: give each its own.", i, layout.name)
    if not objectives:
        reason = "The table has no objective: a row with max or min in this column."
        raise ParseError(reason, layout.header, layout.sense)
    [(maximize, goal)] = objectives
    return LP(
        goal.coefficients,
        rows.values(),
        maximize=maximize,
        constant=goal.rhs,
        signs=signs,
        objective_name=goal.name or "z",
    )


def _row(i: int, cells: dict[int, Cell], layout: _Layout, numbers: Numbers) -> tuple[str, Row]:
    sense, spelled = sense_in(cells[layout.sense]), squeezed(cells[layout.sense])
    if not sense:
        advice = " A ≤ or ≥ was lost in saving: type <= or >=." if spelled == "?" else ""
        reason = f"{_cell(i, layout.sense)} must be <=, >=, =, max or min, not {spelled!r:.30}."
        raise ParseError(reason + advice, i, layout.sense)
    if spelled in ("<", ">"):
        warn(f"Line {i}: {spelled} is read as {sense}: a linear program has no strict relation.")
    values = {}
    for j in sorted(cells.keys() & layout.variables.keys() | {layout.rhs}):
        with _in_cell(i, j):
            values[j] = numbers.read(cells.get(j, ""), _cell(i, j))
    rhs, relation = values.pop(layout.rhs), "=" if sense in ("max", "min") else sense
    with _in_cell(i, layout.name or 1):
        terms = {layout.variables[j]: value for j, value in values.items()}
        return sense, Row(terms, relation, rhs, name_in(cells.get(layout.name, "")))


def _signs(i: int, cells: dict[int, Cell], layout: _Layout) -> dict[str, Sign]:
    """Read a row with no sense: the variables' signs, or else just a remark."""
    signs = {x: sign_in(cells[j]) for j, x in layout.variables.items() if j in cells}
    if layout.rhs in cells or not all(signs.values()):
        reason = f"{_cell(i, layout.sense)} is empty: this row needs <=, >=, =, max or min."
        raise ParseError(reason, i, layout.sense)
    if remark := next(
        (c for c in cells.values() if not signs and re.search("[<>=≤≥]", str(c))), ""
    ):
        warn(f"Line {i}: {remark!r:.60} is read as a remark. A row needs a cell for each number.")
    return {x: sign for x, sign in signs.items() if sign}


def _layout(grid: Grid) -> _Layout:
    sense = sense_column(grid)
    first = next((i for i, cells in grid.items() if sense_in(cells.get(sense, ""))), 0)
    above = [i for i in grid if i < first]
    if not above:
        raise ParseError(
            "The table needs a header such as name, x1, x2, sense, rhs, "
            "and below it rows with max or min, <=, >= or = under sense."
        )
    headed = [i for i in above if sense in grid[i]]
    at = next((i for i in headed if squeezed(grid[i][sense]) == "sense"), (headed or above)[-1])
    header = grid[at]
    body = {i: cells for i, cells in grid.items() if i > at and sense in cells}
    used = sorted({*header}.union(*body.values()))
    rhs = next((j for j in used[::-1] if _is(_RHS, header.get(j))), sense + 1)
    if rhs not in used:
        raise ParseError("The column rhs is missing after this one.", at, sense)
    name = next((j for j in used if _is(_NAME, header.get(j))), 0)
    if not name and (used[0] not in header or _holds_words(body, used[0])) and used[0] != sense:
        name = used[0]
    variables: dict[int, str] = {}
    for j in (j for j in used if j not in (name, sense, rhs)):
        if (j > max(sense, rhs) and _holds_words(body, j)) or (j < name and j not in header):
            continue
        with _in_cell(at, j):
            variables |= _variable(j, header, variables)
    if variables and min(variables) < sense < rhs < max(variables):
        late = some([name for j, name in variables.items() if j > rhs])
        warn(f"After the right-hand side, {late} is read as a variable. If it is none, delete it.")
    return _Layout(at, name, sense, rhs, variables)


def _variable(j: int, header: dict[int, Cell], variables: dict[int, str]) -> dict[int, str]:
    if j not in header:
        raise SimplexError(f"Column {_letters(j)} has entries, but no name in the header.")
    name = checked(name_in(header[j]), "variable")
    if _is(_NO_VARIABLE, header[j]):
        warn(f"The column {name} is left out. If it is a variable, write '{name}.")
        return {}
    check_size(0, len(variables) + 1)
    if name in variables.values():
        raise SimplexError(f"Two columns are named {name}: give each its own name.")
    return {j: name}


def _is(word: re.Pattern[str], cell: Cell | None) -> bool:
    return isinstance(cell, str) and cell[0] != "'" and bool(word.fullmatch(squeezed(cell)))


def _holds_words(body: Grid, j: int) -> bool:
    """Tell whether no cell of a column starts like a number, and some cell is filled."""
    cells = [str(cells[j]) for cells in body.values() if j in cells]
    return bool(cells) and not any(re.fullmatch(r"[\W\d]+(?:[eE].?\d+)?", cell) for cell in cells)


@contextmanager
def _in_cell(i: int, j: int) -> Iterator[None]:
    try:
        yield
    except SimplexError as error:
        raise ParseError(str(error), i, j) from None


def _cell(i: int, j: int) -> str:
    return f"Cell {_letters(j)}{i}"


def _letters(j: int) -> str:
    return _letters((j - 1) // 26) + chr(ord("A") + (j - 1) % 26) if j else ""
