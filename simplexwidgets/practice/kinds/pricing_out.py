"""Asking for a stage's objective in the nonbasic variables."""

from collections.abc import Iterator, Sequence
from functools import partial

from ...engine.basis import Basis
from ...engine.stage import Goal
from ...model.big_m import Cost, parts, with_m
from ...model.numbers import ZERO
from ...views.markup import Marked, linear
from ...views.notation import View
from ...views.symbols import Symbols
from ...views.table import Role
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import Exhibit, Grid
from ..verdicts import Box, Mistake
from .objective_row import from_z_row, other_convention
from .products import products


def objective_question(basis: Basis, s: Symbols, beside: Sequence[Exhibit], lead: Marked) -> Blanks:
    """Ask for the objective's row of a basis whose other rows are on show."""
    asked = Grid(Grid.of(basis, s).table).asking(
        lambda row, column: row.role in (Role.OBJECTIVE, Role.Z) and column.role is not Role.COSTS
    )
    costs = basis.stage.costs
    stated = linear([*((c, s.name(j)) for j, c in costs.items()), (basis.stage.constant, "")])
    terms = [(basis.objective, ""), *((basis.prices[j], s.name(j)) for j in basis.nonbasic)]
    result = f"{s.objective} = {linear(terms)}"
    charged = [j for j in basis.basic if j in costs]
    place = f"Start from {s.objective} = {stated}."
    if charged:
        whose = "each one's" if len(charged) > 1 else "its"
        place += f" Substitute for {s.names(charged)}, from {whose} own {s.row_word}."
    reading = "" if s.view is View.DICTIONARY else f" Under each variable goes {s.price_symbol}."

    def explain(box: Box) -> tuple[Marked, Marked]:
        (row, column), value = asked.lines[box], s.number(asked.number(box))
        if row.role is not Role.Z or column.role is Role.RHS:
            return place, f"That gives {result}: write {value} for {asked.place(box)}."
        entries = basis.column(basis.name(column.place))
        return (
            f"For {asked.place(box)}, multiply each entry of that column by its row's basic cost.",
            f"That is {products(basis.basic_costs, entries, s)} = {value}.",
        )

    return Blanks(
        prompt=f"{lead} Fill in the objective's {s.row_word}.{reading}",
        exhibits=[*beside, asked],
        idea="The objective must be written in the nonbasic variables alone.",
        explain=explain,
        praise=f"In the nonbasic variables, {result}.",
        slips=list(_objective_slips(basis, s, asked)),
        follows=partial(from_z_row, asked, s),
        symbols=s,
        big_m=basis.stage.goal is Goal.BIG_M,
    )


def _objective_slips(basis: Basis, s: Symbols, asked: Grid) -> Iterator[Slip]:
    corner = 1 if s.view is View.DICTIONARY else s.notation.corner_sign
    truth = {box: asked.number(box) for box in asked.boxes}
    raw: dict[Box, Cost] = {}
    for box in asked.boxes:
        row, column = asked.lines[box]
        cost = s.price_sign * basis.stage.costs.get(column.place, ZERO)
        value = corner * basis.stage.constant if column.role is Role.RHS else cost
        raw[box] = ZERO if row.role is Role.Z else value
    yield Slip(
        Mistake.NOT_PRICED_OUT,
        raw,
        "These are the costs as stated. Substitute the basic variables out of the objective.",
    )
    if basis.stage.goal is Goal.BIG_M:
        yield Slip(
            Mistake.PENALTY_SIGN,
            {box: with_m(-parts(value)[0], parts(value)[1]) for box, value in truth.items()},
            "M must make the objective worse: it is added in a minimum, subtracted in a maximum.",
        )
    yield from other_convention(asked, s)
