"""The fundamental theorem's walk in words, as a table and on a picture."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ..engine.factors import sparse
from ..engine.fundamental import Line as Course
from ..engine.polyhedra import Point
from . import markup
from .markup import Marked
from .plots.frame import ahead
from .plots.marks import Mark
from .plots.spatial import Spatial
from .plots.wording import brief
from .symbols import Symbols
from .table import Cell, Line, Role, Table

_X, _Y = markup.name("x"), markup.name("y")


class Move(NamedTuple):
    """A move to one end of a line, where λ is ``step``."""

    line: Course
    step: Fraction


class Walk(NamedTuple):
    """The ``moves`` that led to ``x``, and the ``line`` through it unless it is basic."""

    moves: Sequence[Move]
    x: Point
    line: Course | None

    @property
    def points(self) -> list[Point]:
        """Where the walk has been."""
        return [*(move.line.x for move in self.moves), self.x]


def objective_at(x: Point, s: Symbols) -> Fraction:
    """Return the objective at a point given by column."""
    return s.stage.form.lp.value_at(s.stage.form.stated(sparse(x)))


def walk_table(walk: Walk, s: Symbols) -> Table:
    """Lay out each point and each direction, with the objective and its slope."""
    rows: list[Line] = []
    cells: list[list[Cell]] = []
    lines = [*(move.line for move in walk.moves), walk.line]
    for i, (x, line) in enumerate(zip(walk.points, lines, strict=True)):
        made = f" = {_sum(i - 1, walk.moves[i - 1].step, s)}" if i else ""
        rows.append(Line(_numbered(_X, i) + made, Role.OTHER, i))
        cells.append([*x, objective_at(x, s)])
        if line:
            rows.append(Line(_numbered(_Y, i), Role.OTHER, i))
            cells.append([*line.y, line.slope])
    columns = [Line(s.name(j), Role.VARIABLE, j) for j in s.stage.form.real]
    return Table.of(rows, [*columns, Line(s.stated_objective, Role.OBJECTIVE)], cells)


def _numbered(letter: Marked, i: int) -> Marked:
    return letter + markup.Piece.SUPERSCRIPT.mark(str(i))


def _sum(i: int, step: Fraction, s: Symbols) -> Marked:
    return f"{_numbered(_X, i)} {' '.join(markup.term(step, _numbered(_Y, i), s.decimals))}"


def story(walk: Walk, s: Symbols, optimum: Fraction | None) -> list[Marked]:
    """Say what the last move did, and what can be done from here."""
    told = []
    if walk.moves:
        line, step = walk.moves[-1]
        before, after = (s.number(objective_at(x, s)) for x in (line.x, walk.x))
        change = f"went from {before} to {after}" if line.slope else f"stayed at {after}"
        zeros = s.names(emptied(line, step))
        told.append(
            f"λ = {s.number(step)} brought {zeros} to 0, and {s.stated_objective} {change}."
        )
    if walk.line is None:
        return [*told, _arrival(walk.x, s, optimum)]
    return [*told, *_prospect(walk.line, len(walk.moves), s)]


def emptied(line: Course, step: Fraction) -> list[int]:
    """Return the columns that a move brings to zero."""
    return [j for j, value in enumerate(line.at(step)) if line.x[j] and not value]


def _arrival(x: Point, s: Symbols, optimum: Fraction | None) -> Marked:
    positive = list(sparse(x))
    if len(positive) > 1:
        reason = f"The columns of {s.names(positive)}, the positive entries, are independent"
    elif positive:
        reason = f"Only {s.names(positive)} is positive, and its column is not zero"
    else:
        reason = "No entry is positive"
    kind = "an optimal" if objective_at(x, s) == optimum else "a"
    return f"{reason}: this is {markup.strong(f'{kind} basic feasible solution')}."


def _prospect(line: Course, i: int, s: Symbols) -> list[Marked]:
    x, y, z = _numbered(_X, i), _numbered(_Y, i), s.stated_objective
    combination = markup.linear((rate, _column(j, s)) for j, rate in enumerate(line.y))
    low, high = s.number(line.low), "" if line.high is None else s.number(line.high)
    if not line.slope:
        effect = f"{z} is the same all along it, so either end will do." if high else ""
    elif line.high is None and line.improves_upwards(s.stage.form.lp):
        effect = f"{z} improves for ever as λ grows, so the problem is unbounded."
    else:
        best = s.number(line.ends[line.better_end(s.stage.form.lp)])
        effect = (
            f"{z} changes by {s.number(line.slope)} per unit of λ, so it is best at λ = {best}."
        )
    return [
        f"{x} is not basic, because the columns of its positive entries are dependent: "
        f"{combination} = 0. These weights are the direction {y}.",
        f"{x} + λ{y} meets every row, and stays ≥ 0 for "
        f"{f'{low} ≤ λ ≤ {high}' if high else f'λ ≥ {low}'}. {effect}".rstrip(),
    ]


def _column(j: int, s: Symbols) -> Marked:
    return f"{markup.name('A')}({s.name(j)})"


def walk_marks(walk: Walk, picture: Spatial, s: Symbols) -> list[Mark]:
    """Draw the moves so far, and the line that comes next with λ at its ends."""
    stated, line, onward = s.stage.form.stated, walk.line, []
    stops = [picture.stop_at(stated(sparse(x))) for x in walk.points]
    if line:
        here = stops[-1]
        ends = [picture.stop_at(stated(sparse(line.at(step)))).spot for step in line.ends.values()]
        onward = [Mark("range", [here.spot, end]) for end in ends]
        onward += (Mark(style, [end]) for end in ends for style in ("neighbour", "vertex"))
        if line.high is None:
            way = picture.space.along(stated(sparse(line.y)))
            far = ahead(here.point, way, picture.frame.reach(here.point, way))
            onward.append(Mark("open-range", [here.spot, picture.frame.spot(far)]))
        steps = zip(ends, line.ends.values(), strict=True)
        onward += (Mark("place", [end], f"λ = {brief(step)}") for end, step in steps)
    return picture.walk(stops, s, onward, level=False)
