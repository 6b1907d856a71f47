"""Putting an answer that is given in Python into the boxes that it is meant for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from ...model.errors import SimplexError
from ...model.names import counted
from ...model.numbers import ZERO
from ...views.table import Role
from ..verdicts import Box
from .exhibits import Grid
from .numbers import expression

_SEPARATOR = re.compile(r"[;|\s]+|,(?!\d)|(?<!\d),")
_EQUATIONS = re.compile(r"[;\n]")


def filled(grids: Sequence[Grid], answer: Any, required: Sequence[Box]) -> dict[Box, object]:
    """Spread an answer over boxes: in reading order, or by the labels of rows and columns."""
    boxes = [box for grid in grids for box in grid.boxes]
    if isinstance(answer, str) and "=" in answer:
        answer = dict(_sides(answer))
    if hasattr(answer, "columns"):
        answer = answer.to_dict("index")
    if not hasattr(answer, "items"):
        return _in_order(answer, boxes, required)
    given: dict[Box, object] = {}
    for key, part in answer.items():
        given |= _labelled(grids, key, part)
    return {box: given[box] for box in boxes if box in given}


def _sides(text: str) -> Iterator[tuple[str, str]]:
    for line in filter(str.strip, _EQUATIONS.split(text)):
        left, equals, right = line.partition("=")
        if not equals:
            raise SimplexError(f"{line.strip()!r:.40} is not an equation.")
        yield left.strip(), right


def _labelled(grids: Sequence[Grid], key: object, part: Any) -> Mapping[Box, object]:
    for grid in grids:
        if isinstance(key, tuple) and key in grid.cells:
            return {key: part}
        if row := [box for box in grid.cells if box[0] == key]:
            if grid.table.equations and isinstance(part, str):
                return _terms(grid, row, part)
            return _line(grid, {box[1]: box for box in row}, part)
    for grid in grids:
        if column := {box[0]: box for box in grid.cells if box[1] == key}:
            return _line(grid, column, part)
    rows = ", ".join(dict.fromkeys(row for grid in grids for row, _ in grid.boxes))
    raise SimplexError(f"There is no row or column {key!r:.40}. The rows are {rows:.300}.")


def _line(grid: Grid, line: Mapping[str, Box], part: Any) -> Mapping[Box, object]:
    if not hasattr(part, "items"):
        return _in_order(part, [*line.values()], [b for b in line.values() if b in grid.boxes])
    if unknown := [label for label, _ in part.items() if label not in line]:
        raise SimplexError(f"{unknown[0]!r:.40} is not one of: {', '.join(line):.300}.")
    return {line[label]: value for label, value in part.items()}


def _terms(grid: Grid, row: Sequence[Box], text: str) -> Mapping[Box, object]:
    terms, constant = expression(text)
    given = {
        box: constant if grid.lines[box][1].role is Role.RHS else terms.pop(box[1], ZERO)
        for box in row
    }
    if strays := [name for name, coefficient in terms.items() if coefficient]:
        raise SimplexError(
            f"The equation of {row[0][0]} holds {strays[0]}, but only nonbasic variables belong "
            "on its right."
        )
    return given


def _in_order(answer: object, boxes: Sequence[Box], required: Sequence[Box]) -> dict[Box, object]:
    values = list(_flat(answer))
    if isinstance(answer, str) and len(required) > 1:
        values = [word for word in _SEPARATOR.split(answer.strip("()[] ")) if word]
    for places in boxes, required:
        if len(values) == len(places):
            return dict(zip(places, values, strict=True))
    raise SimplexError(f"This needs {counted(len(required), 'number')}, not {len(values)}.")


def _flat(answer: Any) -> Iterator[object]:
    if hasattr(answer, "tolist"):
        answer = answer.tolist()
    if isinstance(answer, Iterable) and not isinstance(answer, str):
        for part in answer:
            yield from _flat(part)
    else:
        yield answer
