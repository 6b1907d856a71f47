"""Find the optimal vertex on the plot."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, cast

from ...engine.polyhedra import Point, region
from ...engine.slackness import Trial
from ...engine.solution import Solution, Status
from ...engine.solve import solve
from ...model.errors import SimplexError
from ...model.problem import LP
from ...model.relations import Relation
from ...views.markup import Marked, bracketed, listed, name, number, plain, vector
from ..dice import Dice
from ..questions.blanks import Blanks
from ..questions.choice import Choice, Option, Spot
from ..questions.exhibits import VALUE, Grid, Problem
from ..questions.filling import filled
from ..questions.numbers import is_rounding
from ..questions.numbers import number as read_number
from ..questions.question import Hints, Questions
from ..verdicts import Mistake, Verdict, right, wrong
from .choosing import first_right
from .recipe import ANY, Plan, Recipe, Setting, Subject, Unsuitable, mostly_max, problems


def vertex_name(point: Point) -> str:
    """Return what a vertex is called among the options."""
    return plain(vector(point))


@dataclass(frozen=True, kw_only=True, eq=False)
class _Vertices(Choice):
    """A vertex may also be given by its coordinates, in any spelling."""

    lp: LP

    def judge(self, answer: Any) -> Verdict:
        is_word = isinstance(answer, str) and not any(map(str.isdigit, answer))
        if is_word or (isinstance(answer, str) and answer in self.options):
            return super().judge(answer)
        grid = Grid.rows(map(name, self.lp.variables), ("vertex", ["?", "?"])).asking()
        if isinstance(answer, str) and answer.count(",") == 1 and len(answer.split()) == 1:
            answer = answer.replace(",", " ")
        given = [*filled([grid], answer, grid.boxes).values()]
        if len(given) != 2:
            raise SimplexError("A vertex has two coordinates.")
        point = tuple(cast(Fraction, read_number(part)) for part in given)
        if vertex_name(point) in self.options:
            return super().judge(vertex_name(point))
        for vertex in region(self.lp).vertices:
            trios = zip(given, point, vertex, strict=True)
            if all(x == v or is_rounding(text, x, v) for text, x, v in trios):
                return wrong(Mistake.ROUNDING, "That is a vertex, but rounded: use fractions.")
        inside = Trial(self.lp, dict(zip(self.lp.variables, point, strict=True))).feasible
        where = "in the region, but not a vertex" if inside else "outside the region"
        return wrong(Mistake.NOT_OPTIMAL, f"{vector(point)} is {where}.")


def _invent(dice: Dice, variant: str) -> Subject:
    if variant == ANY:
        variant = "max" if mostly_max(dice) else "min"
    rows, is_min = dice.between(3, 4), variant == "min"
    made = problems(
        dice,
        2,
        rows,
        dice.between(2, 3),
        outcome="unbounded" if variant == "unbounded" else "optimal",
        several_optima=variant == "several",
        phase1=is_min,
        maximize=not is_min,
    )
    return Subject(next(lp for lp in made if len(region(lp).vertices) >= rows))


def _plan(setting: Setting) -> Plan:
    lp = setting.lp
    if len(lp.variables) != 2 or any(row.relation is Relation.EQUAL for row in lp.rows):
        raise Unsuitable("the plot needs two variables, and rows that are inequalities")
    shape = region(lp)
    if not (shape.vertices or shape.empty):
        raise Unsuitable("its region has no vertex")
    return Plan(
        "Draw the feasible region. Find an optimal vertex and the objective there, or say why "
        "there is none.",
        [setting.problem()],
        _questions(solve(lp), setting.problem(plotted=True)),
    )


def _questions(solution: Solution, problem: Problem) -> Questions:
    vertices = region(solution.lp).vertices
    question = _vertex_question(solution, problem, vertices)
    option = question.options[(yield question)]
    if option.spot is Spot.VERTEX:
        yield _value_question(problem, vertices[option.place])
    return None


def _value(lp: LP, point: Point) -> Fraction:
    return lp.value_at(dict(zip(lp.variables, point, strict=True)))


def _vertex_question(solution: Solution, problem: Problem, vertices: tuple[Point, ...]) -> Choice:
    lp, z = solution.lp, problem.objective
    options = {
        vertex_name(point): Option(
            vector(point), _reply(solution, z, point, vertices), Spot.VERTEX, i
        )
        for i, point in enumerate(vertices)
    }
    facts = {
        Status.UNBOUNDED: (
            f"The level lines never leave the region, so {z} improves for ever.",
            "For that, the region must go on for ever in a direction that improves the objective.",
        ),
        Status.INFEASIBLE: ("No point meets all the rows.", "Every shaded point is feasible."),
    }
    for status, (true, false) in facts.items():
        reply = right(true) if solution.status is status else wrong(Mistake.WRONG_ENDING, false)
        options[status.value] = Option(f"None: {status}", reply)
    gradient = vector(cost if lp.maximize else -cost for cost in lp.costs.values())
    values = [f"{number(_value(lp, point))} at {vector(point)}" for point in vertices]
    best = first_right(options)
    return _Vertices(
        lp=lp,
        prompt=f"Which vertex {'maximises' if lp.maximize else 'minimises'} {z}?",
        exhibits=[problem],
        options=options,
        best=best,
        help=Hints(
            f"{z} is constant along parallel lines. Slide one the way that {z} improves, until it "
            "is about to leave the region.",
            f"{z} improves fastest in the direction {gradient}, and the lines are square to that.",
            f"{z} is {listed(values)}."
            if solution.status is Status.OPTIMAL
            else options[best].verdict.remarks[0],
        ),
    )


def _reply(solution: Solution, z: Marked, point: Point, vertices: tuple[Point, ...]) -> Verdict:
    lp, value = solution.lp, _value(solution.lp, point)
    if value == solution.objective:
        return right(f"No point of the region does better than {vector(point)}.")
    here = f"At {vector(point)}, {z} = {number(value)}"
    worst = (min if lp.maximize else max)(_value(lp, vertex) for vertex in vertices)
    if value == worst and len(vertices) > 1:
        end, aim = ("least", "maximum") if lp.maximize else ("greatest", "minimum")
        return wrong(Mistake.OTHER_SENSE, f"{here}, the {end} of any vertex. This is a {aim}.")
    return wrong(Mistake.NOT_OPTIMAL, f"{here}, but it still improves along an edge from there.")


def _value_question(problem: Problem, point: Point) -> Blanks:
    lp, z = problem.lp, problem.objective
    value = _value(lp, point)
    terms = [
        f"{bracketed(c)}·{bracketed(x)}" for c, x in zip(lp.costs.values(), point, strict=True)
    ]
    terms += [bracketed(lp.constant)] * bool(lp.constant)
    at = listed(f"{name(x)} = {number(v)}" for x, v in zip(lp.variables, point, strict=True))
    return Blanks(
        prompt=f"What is {z} at {vector(point)}?",
        exhibits=[replace(problem, point=point), Grid.rows([z], (VALUE, [value])).asking()],
        idea="Put the vertex into the objective.",
        explain=lambda box: (f"There, {at}.", f"{z} = {' + '.join(terms)} = {number(value)}."),
        praise=f"The {'maximum' if lp.maximize else 'minimum'} is {z} = {number(value)}.",
    )


RECIPE = Recipe("The optimal vertex", (ANY, "max", "min", "several", "unbounded"), _invent, _plan)
