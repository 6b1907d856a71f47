"""Fill in the next tableau by the rectangle rule."""

from ...engine.solve import solve
from ...views.markup import Marked
from ...views.notation import View
from ..dice import Dice
from ..questions.question import Question, Questions
from .recipe import Plan, Recipe, Setting, Subject, mostly_max, problems
from .rectangle import Rectangles, is_telling


def telling_pivot(dice: Dice, variables: int, constraints: int, maximize: bool) -> Subject:
    """Return a basis whose pivot shows up each misconception."""
    made = problems(dice, variables, constraints, 2, maximize=maximize, max_denominator=8)
    steps = (step for lp in made for step in dice.shuffled(solve(lp).steps))
    before = next(filter(is_telling, steps)).before
    return Subject(before.lp, before.basis)


def one_pivot(setting: Setting, view: str, request: Marked) -> Plan:
    """Plan an exercise that names a pivot and asks for what follows it."""
    step = setting.step(is_telling)
    s = setting.symbols(step.before, view)
    prompt = f"{s.name(step.column)} enters and {s.name(step.before.basic[step.row])} leaves."
    question = Rectangles(step, s).question(f"{prompt} {request}")
    return Plan(question.prompt, question.exhibits, _only(question))


def _only(question: Question) -> Questions:
    yield question
    return None


def _invent(dice: Dice, variant: str) -> Subject:
    size = (3, 3) if variant == View.REVISED else dice.pick([(2, 3), (3, 2)])
    return telling_pivot(dice, *size, mostly_max(dice))


def _plan(setting: Setting) -> Plan:
    which = "revised tableau" if setting.variant == View.REVISED else "tableau"
    return one_pivot(setting, setting.variant, f"Fill in the next {which}.")


RECIPE = Recipe("The next tableau", ("tableau", "revised"), _invent, _plan)
