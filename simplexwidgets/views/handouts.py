"""How problems, bases, steps, solutions and sensitivity reports become LaTeX and Markdown."""

from functools import singledispatch
from typing import Any, NamedTuple

from ..engine.basis import Basis
from ..engine.sensitivity import Sensitivity
from ..engine.solution import Solution, Step
from ..model.display import Displayable, as_latex, as_markdown
from ..model.problem import LP
from .displays import AnyNotation, passages_of, solution_symbols
from .latex import document, passages_latex, problem_latex
from .markdown import passages_markdown, problem_markdown
from .markup import Marked
from .ranging import ranging_passages
from .table import Line, Table
from .worked import Passage, answer, worked


class Handout(NamedTuple):
    """Passages, after a problem if there is one. ``objective`` is what they call its objective."""

    passages: list[Passage]
    problem: LP | None = None
    objective: Marked = ""


@singledispatch
def handout(value: object, *args: Any, **options: Any) -> Handout:
    """Return what a handout of a value holds, in either language."""
    raise TypeError(f"A {type(value).__name__} has no handout form.")


@handout.register(LP)
def _problem(lp: LP) -> Handout:
    return Handout([], lp)


@handout.register(Basis)
@handout.register(Step)
def _basis(
    value: Basis | Step,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
) -> Handout:
    return Handout(passages_of(value, view, notation, decimals))


@handout.register(Solution)
def _solution(
    solution: Solution,
    view: str | None = None,
    notation: AnyNotation = None,
    decimals: bool = False,
    *,
    steps: bool = True,
) -> Handout:
    s = solution_symbols(solution, view, notation, decimals)
    headline, grids = answer(solution, s)
    tables = [
        Table.of((Line(line[0]) for line in lines), map(Line, header), (c[1:] for c in lines), top)
        for (top, *header), *lines in grids
    ]
    ending = [Passage("", [], None, [headline]), Passage("", tables, None, [])]
    if not steps:
        return Handout(ending)
    return Handout([*worked(solution, s), *ending], solution.lp, s.stated_objective)


@handout.register(Sensitivity)
def _sensitivity(report: Sensitivity, decimals: bool = False) -> Handout:
    return Handout(ranging_passages(report, decimals))


@as_latex.register(Displayable)
def _latex(value: Displayable, *args: Any, standalone: bool = False, **options: Any) -> str:
    passages, lp, objective = handout(value, *args, **options)
    blocks = [problem_latex(lp, objective) if lp else "", passages_latex(passages)]
    body = "\n\n".join(filter(None, blocks))
    return document(body) if standalone else body


@as_markdown.register(Displayable)
def _markdown(value: Displayable, *args: Any, **options: Any) -> str:
    passages, lp, objective = handout(value, *args, **options)
    blocks = [problem_markdown(lp, objective) if lp else "", passages_markdown(passages)]
    return "\n\n".join(filter(None, blocks))
