"""Write the dual, and solve it by complementary slackness."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import cast

from ...engine.slackness import Slackness, slackness
from ...engine.solution import Solution
from ...engine.solve import solve
from ...model.forms import Form, Rewriting
from ...model.problem import LP, Row
from ...model.relations import Relation, Sign
from ...views.markup import Marked, linear, listed, name, number
from ..dice import Dice
from ..questions.blanks import Blanks, Slip
from ..questions.essay import Essay, Twist
from ..questions.exhibits import VALUE, Grid, Problem
from ..questions.numbers import Value
from ..questions.question import Hints, Questions
from ..verdicts import Box, Finding, Mistake
from .dual_layout import layout_telltales, layout_twists
from .general import general_problem
from .recipe import Plan, Recipe, Setting, Subject, problems

_SIGNS = {Sign.NONNEGATIVE: "≥ 0", Sign.NONPOSITIVE: "≤ 0", Sign.FREE: "free"}


def _invent(dice: Dice, variant: str) -> Subject:
    if variant == "general":
        return Subject(general_problem(dice))
    if variant == Form.STANDARD:
        lp = next(problems(dice, 2, 2, 2, maximize=False))
        return Subject(Rewriting.of(lp).into(Form.STANDARD).lp)
    return Subject(next(problems(dice, dice.between(2, 3), 3, 2)))


def _plan(setting: Setting) -> Plan:
    lp, primal = setting.lp, setting.problem()
    solution = solve(lp)
    point = ", ".join(f"{name(x)} = {number(value)}" for x, value in (solution.x or {}).items())
    second = f"The primal is optimal at {point}. Solve the dual by complementary slackness."

    def questions() -> Questions:
        yield _dual_question(lp, primal)
        if solution.duals is not None:
            yield _slackness_question(solution, primal, second)
        return None

    instructions = "Write the dual." + f" {second}" * (solution.duals is not None)
    return Plan(instructions, [primal], questions())


def _written(row: Row, relation: str = "") -> Marked:
    left = linear((a, name(y)) for y, a in row.coefficients.items())
    return f"{left} {relation or row.relation.symbol} {number(row.rhs)}"


def _dual_question(lp: LP, primal: Problem) -> Essay:
    dual, first = lp.dual(), lp.variables[0]
    return Essay(
        prompt="Write the dual. Name its variables as you like, and say which are ≤ 0 or free.",
        exhibits=[primal],
        model=dual,
        twists=[*layout_twists(lp), *_twists(lp, dual)],
        telltales=partial(layout_telltales, lp),
        praise="Each row has become a variable, and each variable a row.",
        help=Hints(
            "Each row gets a variable and each variable gets a row. Costs and right-hand sides "
            "change places, and so do max and min.",
            f"{_sign_rule(lp)} {_direction_rule(lp)}",
            f"The column of {name(first)} gives {_written(dual.rows[0])}. Row {lp.rows[0].name} "
            f"makes {name(dual.variables[0])} {_SIGNS[dual.signs[dual.variables[0]]]}.",
        ),
    )


def _sign_rule(lp: LP) -> str:
    sense, usual, other = ("maximum", "≤", "≥") if lp.maximize else ("minimum", "≥", "≤")
    return (
        f"In a {sense}, a {usual} row has a dual variable ≥ 0, a {other} row one ≤ 0, and an "
        "equation a free one."
    )


def _direction_rule(lp: LP) -> str:
    sense, usual, other = ("maximum", "≥", "≤") if lp.maximize else ("minimum", "≤", "≥")
    return (
        f"In the dual of a {sense}, a variable ≥ 0 gives a {usual} row, one ≤ 0 a {other} row, "
        "and a free one an equation."
    )


def _with_signs(signs: Mapping[str, Sign], lp: LP) -> LP:
    return replace(lp, signs={**lp.signs, **signs})


def _with_relations(relations: Mapping[str, Relation], lp: LP) -> LP:
    rows = (replace(row, relation=relations.get(row.name, row.relation)) for row in lp.rows)
    return replace(lp, rows=tuple(rows))


def _twists(lp: LP, dual: LP) -> Iterator[Twist]:
    def signs(place: Marked, changed: Mapping[str, Sign]) -> Twist:
        finding = Finding(Mistake.DUAL_SIGN, f"See {place}. {_sign_rule(lp)}")
        return Twist(finding, partial(_with_signs, changed))

    def relations(place: Marked, changed: Mapping[str, Relation]) -> Twist:
        finding = Finding(Mistake.DUAL_DIRECTION, f"See {place}. {_direction_rule(lp)}")
        return Twist(finding, partial(_with_relations, changed))

    sense = Finding(Mistake.OBJECTIVE_SENSE, "The dual of a maximum is a minimum, and vice versa.")
    yield Twist(sense, lambda lp: replace(lp, maximize=not lp.maximize))
    for (y, sign), row in zip(dual.signs.items(), lp.rows, strict=True):
        place = f"the variable for row {row.name}"
        yield from (signs(place, {y: other}) for other in Sign if other is not sign)
    for row, x in zip(dual.rows, lp.variables, strict=True):
        others = (other for other in Relation if other is not row.relation)
        yield from (relations(f"the row for {name(x)}", {row.name: other}) for other in others)
    place = "the signs of your variables"
    yield signs(place, {y: Sign.pointing(-sign.direction) for y, sign in dual.signs.items()})
    yield from (signs(place, dict.fromkeys(dual.signs, sign)) for sign in Sign)
    place = "the directions of your rows"
    yield relations(place, {row.name: row.relation.flipped for row in dual.rows})
    for relation in Relation:
        yield relations(place, {row.name: relation for row in dual.rows})
    yield from _lost_signs(lp, dual)


def _lost_signs(lp: LP, dual: LP) -> Iterator[Twist]:
    """Leave out the rows that the primal's slacks give, which are the dual's only sign rules."""
    pairs = zip(lp.variables, dual.rows, strict=True)
    slacks = {x: row for x, row in pairs if len(row.coefficients) == 1 and not row.rhs}
    if slacks:
        sentence = (
            f"See {listed(map(name, slacks))}. A variable with no cost gives a dual row too, and "
            "a slack's row limits the sign of a dual variable."
        )
        lost = {row.name for row in slacks.values()}
        yield Twist(
            Finding(Mistake.DUAL_SIGN, sentence),
            lambda lp: replace(lp, rows=tuple(row for row in lp.rows if row.name not in lost)),
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class _DualPoint(Blanks):
    """Any optimal point of the dual is right: at a degenerate optimum there are many."""

    solution: Solution

    def _tried(self, values: Mapping[Box, Value]) -> Slackness:
        y = [cast(Fraction, value) for value in {**self.answer, **values}.values()]
        return slackness(self.solution.lp, self.solution.x or {}, y)

    def _truth(self, values: Mapping[Box, Value]) -> Mapping[Box, Value]:
        return {**self.answer, **values} if self._tried(values).optimal else self.answer

    def _slips(self, values: Mapping[Box, Value]) -> Sequence[Slip]:
        # The other values were solved for with this one, so they fall with it.
        broken = [
            Slip(
                Mistake.SLACKNESS,
                values,
                f"Row {pair.row} has slack {number(pair.slack)}, so {name(pair.variable)} = 0.",
            )
            for pair in self._tried(values).row_pairs
            if not pair.holds
        ]
        return [*self.slips, *broken]


def _slackness_question(solution: Solution, primal: Problem, prompt: Marked) -> Blanks:
    lp, x, dual = solution.lp, solution.x or {}, solution.lp.dual()
    y = list((solution.duals or {}).values())
    asked = Grid.rows(map(name, dual.variables), (VALUE, y), caption="The dual optimum").asking()
    idle = [pair for pair in slackness(lp, x, y).row_pairs if pair.slack]
    used = [(v, row) for v, row in zip(lp.variables, dual.rows, strict=True) if x[v]]
    facts = [f"row {pair.row} has slack" for pair in idle] + [f"{name(v)} ≠ 0" for v, _ in used]
    equations = [f"{name(pair.variable)} = 0" for pair in idle]
    equations += [_written(row, "=") for _, row in used]
    return _DualPoint(
        solution=solution,
        prompt=prompt,
        exhibits=[replace(primal, caption="Primal"), Problem(dual, "Dual"), asked],
        idea="A row with slack has a dual variable of 0. A variable that is not 0 has a dual row "
        "that holds as an equation.",
        explain=lambda box: (
            f"At this point {listed(facts or ['every row is tight and every variable is 0'])}.",
            f"Solve {listed(equations)}." if equations else "Any feasible dual point is optimal.",
        ),
        praise=f"Both objectives are {number(solution.objective or 0)}, so both are optimal.",
        slips=[Slip(Mistake.DUAL_SIGN, asked.filled(-value for value in y), _sign_rule(lp))],
    )


RECIPE = Recipe("The dual", ("general", "canonical", "standard"), _invent, _plan)
