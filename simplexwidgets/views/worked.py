"""A solution written out: the answer, and each basis on the way with what happened there."""

from collections.abc import Iterator
from typing import NamedTuple

from ..engine.basis import Basis
from ..engine.certificates import Named
from ..engine.solution import Solution, Status, Step
from ..engine.tasks import moved_on
from . import markup
from .layouts import table_of, working_tables
from .markup import Marked, strong
from .sentences import pivot_story, verdict
from .stages import hand_over, introduction, stage_title
from .symbols import Symbols
from .table import Table


class Passage(NamedTuple):
    """Tables of one basis, its pivot (row r, column k) if it has one, and the words after them."""

    title: Marked
    tables: list[Table]
    pivot: tuple[int, int] | None
    sentences: list[Marked]


def passage(
    basis: Basis, s: Symbols, sentences: list[Marked], pivot: tuple[int, int] | None = None
) -> Passage:
    """Write out one basis."""
    s, entering = s.at(basis), pivot[1] if pivot else None
    tables = [table_of(basis, s, entering), *working_tables(basis, s, entering)]
    return Passage(stage_title(basis, s), tables, pivot, sentences)


def step_story(step: Step, s: Symbols) -> list[Marked]:
    """Tell one step of a solve."""
    repeat = f"{strong('A cycle:')} this basis repeats an earlier one, so Bland's rule takes over."
    return pivot_story(step, s) + [repeat] * step.repeats


def worked(solution: Solution, s: Symbols) -> Iterator[Passage]:
    """Write out every basis of a solve, hand-overs included."""
    basis = solution.first
    yield Passage("", [], None, introduction(basis, s.at(basis)))
    for step in (*solution.steps, None):
        while (following := moved_on(basis)) is not None:
            yield passage(basis, s, hand_over(basis, following, s))
            basis = following
        if step is not None:
            yield passage(basis, s, step_story(step, s), (step.row, step.column))
            basis = step.after
    yield passage(basis, s, [verdict(basis, s.at(basis))])


def answer(solution: Solution, s: Symbols) -> tuple[Marked, list[list[list[Marked]]]]:
    """Return a headline, and the certificate as grids whose first line is their header."""
    pivots = f"{len(solution.steps)} pivot{'s' * (len(solution.steps) != 1)}"
    title, objective = strong(f"{solution.status.capitalize()}:"), s.stated_objective
    if solution.status is Status.OPTIMAL:
        sense = "max" if solution.lp.maximize else "min"
        claim = f"{sense} {objective} = {s.number(solution.objective or 0)}"
    elif solution.status is Status.UNBOUNDED:
        claim = f"{objective} {'rises' if solution.lp.maximize else 'falls'} for ever along the ray"
    else:
        claim = "the rows times these multipliers add up to a contradiction"
    grids = []
    for corner, columns in certificate(solution).items():
        names = next(iter(columns.values()), {})
        mark = markup.name if corner == "variable" else str
        lines = [[mark(x), *(s.number(column[x]) for column in columns.values())] for x in names]
        if lines:
            grids.append([[corner, *columns], *lines])
    return f"{title} {claim} ({pivots}).", grids


def certificate(solution: Solution) -> dict[str, dict[str, Named]]:
    """Return the parts of the answer that apply, by variable and by row."""
    groups = {
        "variable": {"value": solution.x, "ray": solution.ray},
        "row": {"dual": solution.duals, "multiplier": solution.farkas},
    }
    return {
        corner: {title: column for title, column in columns.items() if column is not None}
        for corner, columns in groups.items()
    }
