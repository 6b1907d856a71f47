"""Reading a tableau that was copied from a book or from homework."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from ..model.errors import SimplexError
from ..model.names import numbered
from ..model.numbers import ZERO, exact
from ..model.problem import LP, Row, check_size
from .markup import plain, symbol
from .notation import Notation

_RHS = {"rhs", "b", "x̄", "xb", "solution", "value", "values", "rightside", "constant", "bi"}
_OBJECTIVE = {"z", "-z", "w", "-w", "p", "f", "ζ", "obj", "objective", "profit", "cost"}
_PRICES = {"zj-cj": -1, "z-c": -1, "cj-zj": 1, "c-z": 1, "δj": 1}
_REMARKS = {"cb", "cj", "zj", "ratio", "θ"}
_BASIS = {"basis", "basic", "bv", "basicvariable"}


class _Grid(NamedTuple):
    rows: list[str]
    columns: list[str]
    cells: list[list[Any]]

    def keeping(self, rows: Sequence[int], columns: Sequence[int]) -> "_Grid":
        cells = [[self.cells[i][j] for j in columns] for i in rows]
        return _Grid([self.rows[i] for i in rows], [self.columns[j] for j in columns], cells)


def copied_problem(tableau: Any, maximize: bool, notation: Notation) -> tuple[LP, list[str]]:
    """Return the problem that a tableau states, and its basis.

    Labels say where the objective row and the right-hand side are; without them the notation does.

    >>> lp, basis = copied_problem([[2, 1, 6], [-3, 0, 0]], True, Notation())
    >>> lp == sw.parse("max 3x1; 2x1 + x2 = 6"), basis
    (True, ['x2'])
    """
    grid = _grid(tableau)
    top, left = notation.objective_row == "top", notation.rhs == "left"
    z = _place(grid.rows, _PRICES, _OBJECTIVE - set(map(_key, grid.columns)), _OBJECTIVE, first=top)
    rhs = _place(grid.columns, _RHS, {_key(plain(symbol(notation.rhs_symbol)))}, first=left)
    cells = [
        [_number(cell, i, j) for j, cell in enumerate(line)] for i, line in enumerate(grid.cells)
    ]
    body = [i for i in range(len(cells)) if i != z]
    # The objective's own column, 1 in its row and 0 elsewhere, is not a variable.
    own = [
        j
        for j in range(len(grid.columns))
        if cells[z][j] == 1 and not any(cells[i][j] for i in body)
    ]
    columns = [
        j
        for j, label in enumerate(grid.columns)
        if j != rhs and not (j in own and _key(label) in {"", *_OBJECTIVE})
    ]
    labels = [grid.columns[j] for j in columns]
    names = dict(zip(columns, labels if all(labels) else numbered("x", len(columns)), strict=True))
    if len(set(names.values())) < len(names):
        raise SimplexError("Two columns of the tableau have the same name.")
    sign = _PRICES.get(_key(grid.rows[z]), notation.price_sign)
    corner = -1 if _key(grid.rows[z]).startswith("-") else notation.corner_sign
    lp = LP(
        {name: sign * cells[z][j] for j, name in names.items()},
        (Row({name: cells[i][j] for j, name in names.items()}, "=", cells[i][rhs]) for i in body),
        maximize=maximize,
        constant=corner * cells[z][rhs],
    )
    return lp, [_basic(lp, place, grid.rows[i]) for place, i in enumerate(body)]


def reading_note() -> str:
    """Say what was assumed of a tableau that came with no word on its sense."""
    return "This is read as a maximum. For a minimum, use Board.from_tableau(…, maximize=False)."


def _key(label: str) -> str:
    return label.casefold().translate(str.maketrans("−", "-", " _."))


def _place(labels: list[str], *wanted: Iterable[str], first: bool) -> int:
    keys = list(map(_key, labels))
    usual = 0 if first else len(labels) - 1
    for names in wanted:
        if found := [place for place, key in enumerate(keys) if key in names]:
            return usual if usual in found else found[0]
    return usual


def _number(cell: Any, i: int, j: int) -> Fraction:
    return ZERO if _is_blank(cell) else exact(cell, f"The entry in row {i + 1}, column {j + 1}")


def _is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def _grid(tableau: Any) -> _Grid:
    grid = _framed(tableau) if hasattr(tableau, "columns") else _listed(tableau)
    if names := [j for j, label in enumerate(grid.columns) if _key(label) in _BASIS]:
        grid = grid._replace(rows=[str(line[names[0]]) for line in grid.cells])
    rows = [i for i, label in enumerate(grid.rows) if _key(label) not in _REMARKS]
    columns = [j for j, label in enumerate(grid.columns) if _key(label) not in _REMARKS | _BASIS]
    if len(rows) < 2 or len(columns) < 2:
        raise SimplexError(
            "A tableau needs an objective row and at least one more, and a right-hand side "
            "and at least one more column."
        )
    check_size(len(rows), len(columns))
    kept = grid.keeping(rows, columns)
    # In the Cj − Zj layout the objective's value stands in the Zj row.
    for label, line in zip(
        grid.rows, grid.keeping(range(len(grid.rows)), columns).cells, strict=True
    ):
        if _key(label) == "zj":
            last = kept.cells[_place(kept.rows, _PRICES, first=False)]
            last[:] = [new if _is_blank(old) else old for old, new in zip(last, line, strict=True)]
    return kept


def _framed(frame: Any) -> _Grid:
    rows, columns = ([x if isinstance(x, str) else "" for x in axis] for axis in frame.axes)
    return _Grid(rows, columns, frame.astype(object).to_numpy().tolist())


def _listed(rows: Any) -> _Grid:
    try:
        cells = [line.split() if isinstance(line, str) else list(line) for line in rows]
    except TypeError:
        raise SimplexError("A tableau is a DataFrame, or a list of rows of numbers.") from None
    width = len(cells[0]) if cells else 0
    for i, line in enumerate(cells, start=1):
        if len(line) != width:
            raise SimplexError(
                f"Row {i} of the tableau has {len(line)} entries; row 1 has {width}."
            )
    if cells and all(isinstance(cell, str) and cell[:1].isalpha() for cell in cells[0]):
        return _Grid([""] * (len(cells) - 1), cells[0], cells[1:])
    return _Grid([""] * len(cells), [""] * width, cells)


def _basic(lp: LP, place: int, label: str) -> str:
    row = lp.rows[place]
    others = {name for other in lp.rows if other is not row for name in other.coefficients}
    units = [name for name, a in row.coefficients.items() if a == 1 and name not in others]
    if label in lp.costs and label not in units:
        raise SimplexError(
            f"The row of {label} is not right: {label}'s column must be 1 there and 0 elsewhere."
        )
    if not units:
        raise SimplexError(
            f"Constraint row {place + 1} has no basic variable: no column is 1 there and 0 in the "
            "other rows. Check the copy, and that the notation puts the objective row where it is."
        )
    return label if label in units else min(units, key=lambda name: lp.costs[name] != 0)
