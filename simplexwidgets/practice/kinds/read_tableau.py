"""Read a tableau: its basic solution, whether it is the end, and whether it is degenerate."""

from collections.abc import Iterator

from ...engine.basis import Basis
from ...engine.solution import outcome
from ...engine.solve import solve
from ...engine.stage import Goal
from ...model.numbers import ZERO
from ...model.problem import LP
from ...views.markup import Marked, listed
from ...views.notation import View
from ...views.symbols import Symbols
from ..dice import Dice
from ..questions.blanks import Blanks, Slip
from ..questions.choice import Choice, Option
from ..questions.exhibits import VALUE, Grid
from ..questions.question import Hints, Questions
from ..verdicts import Box, Mistake, Verdict, right, wrong
from .choosing import endings, first_right, sign_rule
from .recipe import ANY, Plan, Recipe, Setting, Subject, Unsuitable, mostly_max, problems

_GO_ON, _DEGENERATE = "go-on", "degenerate"
_STATES = ("optimal", "unbounded", _DEGENERATE, _GO_ON)


def _shows(basis: Basis, variant: str) -> bool:
    if variant == _DEGENERATE:
        return not all(basis.basic_values)
    return variant in (ANY, outcome(basis) or _GO_ON)


def _bases(lp: LP, variant: str) -> list[Basis]:
    """Return the tableaus of phase 2 that show a variant, the last first."""
    solution = solve(lp)
    path = [solution.last, *(step.before for step in reversed(solution.steps))]
    return [b for b in path if b.stage.goal is Goal.OPTIMUM and _shows(b, variant)]


def _invent(dice: Dice, variant: str) -> Subject:
    variant = dice.pick(_STATES) if variant == ANY else variant
    made = problems(
        dice,
        3,
        3,
        3 if variant == _GO_ON else 2,
        outcome="unbounded" if variant == "unbounded" else "optimal",
        degenerate=variant == _DEGENERATE,
        # A zero in the objective row is the usual false sign of degeneracy.
        several_optima=variant == "optimal" and dice.below(3) == 0,
        maximize=mostly_max(dice),
    )
    basis = next(basis for lp in made for basis in _bases(lp, variant))
    return Subject(basis.lp, basis.basis)


def _plan(setting: Setting) -> Plan:
    bases: list[Basis] = [setting.feasible_tableau()]
    if setting.basis is None:
        bases = _bases(setting.lp, setting.variant)
    if not bases or bases[0].stage.goal is not Goal.OPTIMUM:
        which = "a feasible one" if setting.variant == ANY else f"{setting.variant!r}"
        raise Unsuitable(f"none of its tableaus is {which}")
    basis = setting.dice.pick(bases)
    s = setting.symbols(basis)
    sense = "maximum" if s.stage.maximize else "minimum"
    grid = Grid(Grid.of(basis, s).table, f"A {sense} of {s.objective} is sought")
    return Plan(
        "Give the basic solution and its objective value. Is it optimal, is the problem unbounded, "
        "or must the method go on? Is the basis degenerate?",
        [grid],
        _questions(basis, s, grid),
    )


def _questions(basis: Basis, s: Symbols, grid: Grid) -> Questions:
    yield _solution_question(basis, s, grid)
    yield _state_question(basis, s, grid)
    yield _degeneracy_question(basis, s, grid)
    return None


def _solution_question(basis: Basis, s: Symbols, grid: Grid) -> Blanks:
    columns = basis.stage.columns
    names = [*map(s.name, columns), s.objective]
    values = [*basis.values.values(), basis.objective]
    asked = Grid.rows(names, (VALUE, values), caption="The basic solution").asking()

    def explain(box: Box) -> tuple[Marked, Marked]:
        place = asked.boxes.index(box)
        name, value = names[place], s.number(values[place])
        if place == len(columns):
            return f"Look in the objective's {s.row_word}.", f"It gives {name} = {value}."
        look = f"Look for {name} among the names on the left."
        if columns[place] in basis.basic:
            return look, f"{name} is basic, and its {s.row_word} gives {name} = {value}."
        return look, f"{name} is not there, so it is nonbasic: {name} = 0."

    return Blanks(
        prompt="Read off the basic solution.",
        exhibits=[grid, asked],
        idea=f"Nonbasic variables are 0. Each {s.row_word} then gives its own variable's value.",
        explain=explain,
        praise=f"The basis holds {s.names(basis.basic)}, and every other variable is 0.",
        slips=list(_misreadings(basis, s, asked.boxes)),
    )


def _misreadings(basis: Basis, s: Symbols, boxes: tuple[Box, ...]) -> Iterator[Slip]:
    places = dict(zip(basis.stage.columns, boxes, strict=False))
    for sign in 1, -1:
        yield Slip(
            Mistake.MISREAD,
            {places[j]: sign * basis.prices[j] for j in basis.nonbasic},
            f"Each {s.price_symbol} is a rate of change, not a value. A nonbasic variable is 0.",
        )
    yield Slip(
        Mistake.MISREAD,
        dict(zip(boxes[:-1], [*basis.basic_values, *[ZERO] * len(boxes)], strict=False)),
        f"Each value belongs to the variable that heads its {s.row_word}, whatever the order.",
    )
    if s.view is not View.DICTIONARY and s.notation.corner_sign < 0:
        corner = f"In this notation the corner holds −{s.objective}."
        yield Slip(Mistake.MISREAD, {boxes[-1]: -basis.objective}, corner)


def _state_question(basis: Basis, s: Symbols, grid: Grid) -> Choice:
    options = {**endings(basis, s), _GO_ON: Option("Go on", _going_on(basis, s))}
    best = first_right(options)
    return Choice(
        prompt="Is this optimal, does it show the problem unbounded, or must the method go on?",
        exhibits=[grid],
        options=options,
        best=best,
        synonyms={"continue": _GO_ON},
        help=Hints(
            f"{sign_rule(s)} If none does, it is optimal. If one does without limit, unbounded.",
            f"Look at each {s.price_symbol}, then at the column of each {s.improving_sign} one.",
            options[best].verdict.remarks[0],
        ),
    )


def _going_on(basis: Basis, s: Symbols) -> Verdict:
    if outcome(basis) is None:
        improving = s.names(sorted(basis.gains()), "or")
        return right(f"{improving} can enter, and each improving column has a limit.")
    if not basis.gains():
        return wrong(Mistake.OTHER_SENSE, f"{sign_rule(s)} Is any?")
    return wrong(
        Mistake.WRONG_ENDING, "A variable can enter, but try the ratio test on each one that can."
    )


def _degeneracy_question(basis: Basis, s: Symbols, grid: Grid) -> Choice:
    zeros = [j for j, value in zip(basis.basic, basis.basic_values, strict=True) if not value]
    meaning = "A basis is degenerate when a basic variable is 0."
    others = "Nonbasic variables are always 0, and a reduced cost of 0 is another matter."
    fact = f"The basis holds {s.names(zeros)} at 0." if zeros else "No basic variable is 0."
    yes, no = right(fact), wrong(Mistake.DEGENERACY, f"{meaning} {'' if zeros else others}".strip())
    options = {
        _DEGENERATE: Option("Degenerate", yes if zeros else no),
        "not-degenerate": Option("Not degenerate", no if zeros else yes),
    }
    values = listed([*map(s.number, basis.basic_values)] or ["none"])
    return Choice(
        prompt="Is this basis degenerate?",
        exhibits=[grid],
        options=options,
        best=first_right(options),
        synonyms=dict.fromkeys(["yes", "True"], _DEGENERATE)
        | dict.fromkeys(["no", "False", "nondegenerate"], "not-degenerate"),
        help=Hints(meaning, f"Look for a 0 among the basic values: {values}.", fact),
    )


RECIPE = Recipe("Read a tableau", (ANY, *_STATES), _invent, _plan)
