"""How problems, bases, steps and solutions show themselves: DataFrame, text and HTML."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, TypeAlias

from ..engine.basis import Basis
from ..engine.sensitivity import Sensitivity
from ..engine.solution import Solution, Step
from ..model.display import as_frame, as_html, as_text
from ..model.problem import LP
from .layouts import table_of
from .markup import Marked, html, plain
from .notation import Notation, own_view
from .ranging import ranging_frame, ranging_passages
from .statement import problem_html, problem_table
from .symbols import Symbols
from .table import Line, Table, aligned, table_text
from .table_html import table_html
from .tags import paragraphs, static, tag
from .worked import Passage, answer, certificate, passage, step_story, worked

if TYPE_CHECKING:
    import pandas as pd

AnyNotation: TypeAlias = str | Notation | None


def passages_text(passages: Iterable[Passage]) -> str:
    """Write passages as plain text."""
    blocks = (
        block
        for title, tables, pivot, sentences in passages
        for block in (
            plain(title),
            *(table_text(table, pivot) for table in tables),
            "\n".join(map(plain, sentences)),
        )
    )
    return "\n\n".join(filter(None, blocks))


def passages_html(passages: Iterable[Passage]) -> str:
    """Write passages as HTML."""
    return "".join(
        (tag("p", tag("em", html(title))) if title else "")
        + "".join(table_html(table, pivot) for table in tables)
        + paragraphs(sentences)
        for title, tables, pivot, sentences in passages
    )


def passages_of(
    value: Basis | Step, view: str | None, notation: AnyNotation, decimals: bool = False
) -> list[Passage]:
    """Write out a basis, or a step as the bases before and after it."""
    if isinstance(value, Basis):
        return [passage(value, Symbols(value, notation, view, decimals), [])]
    s = Symbols(value.before, notation, view, decimals)
    before = passage(value.before, s, step_story(value, s), (value.row, value.column))
    return [before, passage(value.after, s, [])]


@as_frame.register(LP)
def _problem_frame(lp: LP) -> pd.DataFrame:
    return problem_table(lp).frame


@as_frame.register(Basis)
def _basis_frame(
    basis: Basis, view: str | None = None, notation: AnyNotation = None, entering: str | None = None
) -> pd.DataFrame:
    k = None if entering is None else basis.index(entering)
    return table_of(basis, Symbols(basis, notation, view), k).frame


@as_frame.register(Step)
def _step_frame(step: Step, view: str | None = None, notation: AnyNotation = None) -> pd.DataFrame:
    return _basis_frame(step.after, view, notation)


@as_frame.register(Solution)
def _solution_frame(solution: Solution) -> pd.DataFrame:
    by_variable, by_row = certificate(solution).values()
    columns = by_variable or by_row
    names = list(next(iter(columns.values())))
    cells = ([column[name] for column in columns.values()] for name in names)
    return Table.of(map(Line, names), map(Line, columns), cells).frame


as_frame.register(Sensitivity, ranging_frame)


@as_text.register(LP)
def _problem_text(lp: LP) -> str:
    return repr(lp)


@as_text.register(Basis)
@as_text.register(Step)
def _basis_text(
    value: Basis | Step,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
) -> str:
    return passages_text(passages_of(value, view, notation, decimals))


@as_text.register(Solution)
def _solution_text(
    solution: Solution,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
    *,
    steps: bool = False,
) -> str:
    s = solution_symbols(solution, view, notation, decimals)
    headline, grids = answer(solution, s)
    work = [passages_text(worked(solution, s))] if steps else []
    return "\n\n".join([*work, plain(headline), *("\n".join(aligned(grid)) for grid in grids)])


@as_text.register(Sensitivity)
def _sensitivity_text(report: Sensitivity, decimals: bool = False) -> str:
    return passages_text(ranging_passages(report, decimals))


@as_html.register(LP)
def _problem_html(lp: LP) -> str:
    return static(problem_html(lp))


@as_html.register(Basis)
@as_html.register(Step)
def _basis_html(
    value: Basis | Step,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
) -> str:
    return static(passages_html(passages_of(value, view, notation, decimals)))


@as_html.register(Solution)
def _solution_html(
    solution: Solution,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
    *,
    steps: bool = False,
) -> str:
    s = solution_symbols(solution, view, notation, decimals)
    headline, grids = answer(solution, s)
    work = passages_html(worked(solution, s)) if steps else ""
    tables = tag("div", *map(_grid_html, grids), style="display:flex;gap:2em;align-items:start")
    return static(work, paragraphs([headline]), tables)


@as_html.register(Sensitivity)
def _sensitivity_html(report: Sensitivity, decimals: bool = False) -> str:
    return static(passages_html(ranging_passages(report, decimals)))


def solution_symbols(
    solution: Solution, view: str | None, notation: AnyNotation, decimals: bool = False
) -> Symbols:
    """Choose the symbols for a solve: unless told otherwise, in the view of its method."""
    return Symbols(solution.last, notation, view or own_view(solution.method), decimals)


def _grid_html(grid: list[list[Marked]]) -> str:
    (corner, *header), *lines = grid
    rows = (Line(line[0]) for line in lines)
    return table_html(Table.of(rows, map(Line, header), (line[1:] for line in lines), corner))
