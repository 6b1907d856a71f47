"""What goes wrong in the objective's row, wherever it is filled in."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...model.big_m import Cost
from ...views.symbols import Symbols
from ...views.table import Role
from ..questions.blanks import Slip
from ..questions.exhibits import Grid
from ..verdicts import Box, Mistake


def other_convention(asked: Grid, s: Symbols) -> Iterator[Slip]:
    """Yield the row as a book with the opposite signs has it, with either sign in the corner."""
    row = {box: -asked.number(box) for box in _boxes(asked, Role.OBJECTIVE)}
    prices = {box: value for box, value in row.items() if asked.lines[box][1].role is Role.VARIABLE}
    sentence = (
        f"The signs are the other way round: each entry is the {s.price_symbol} of its variable."
    )
    if prices:
        yield from (Slip(Mistake.SIGN, values, sentence) for values in (prices, row))


def from_z_row(asked: Grid, s: Symbols, values: Mapping[Box, Any]) -> dict[Box, Cost]:
    """Return the reduced costs that follow from the student's own row of z_j, if there is one."""
    errors = {box[1]: values[box] - asked.number(box) for box in _boxes(asked, Role.Z)}
    return {
        box: asked.number(box) - s.price_sign * errors[box[1]]
        for box in _boxes(asked, Role.OBJECTIVE)
        if box[1] in errors and asked.lines[box][1].role is not Role.RHS
    }


def _boxes(asked: Grid, role: Role) -> list[Box]:
    return [box for box in asked.boxes if asked.lines[box][0].role is role]
