"""A dual simplex pivot, and a sensitivity range."""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil, floor

from ...engine.basis import Basis
from ...engine.parameters import Parameter, RightHandSide
from ...engine.ratios import dual_ratios, entering_columns
from ...engine.solution import Status, Step
from ...engine.solve import solve
from ...engine.stage import optimum_stage
from ...engine.standard import StandardForm
from ...engine.starts import Start, first_stage
from ...engine.tableau import Tableau
from ...engine.tasks import Task, dead_rows, task
from ...model.problem import LP
from ...views import sentences
from ...views.markup import Marked, number
from ...views.symbols import Symbols
from ...views.table import Role
from ..dice import Dice
from ..questions.choice import Choice, Option, Spot
from ..questions.exhibits import Exhibit, Grid
from ..questions.question import Hints, Questions
from ..verdicts import Mistake, Verdict, right, wrong
from .choosing import first_right, least_of, stated_names, with_words
from .ranges import described, parameters, range_question
from .recipe import Plan, Recipe, Setting, Subject, Unsuitable, problems
from .rectangle import Rectangles

_BOTH, _PIVOT, _RANGES = "both", "pivot", ("rhs", "cost")


def _invent(dice: Dice, variant: str) -> Subject:
    made = problems(dice, 2, 3, 2, max_denominator=8)
    if variant in _RANGES:
        return Subject(next(made))
    # The dual of a plain maximum starts dual feasible, with its surpluses negative.
    duals = (_dual_in_x(lp) for lp in made if min(lp.costs.values()) > 0)
    return Subject(next(lp for lp in duals if _is_telling(lp)))


def _is_telling(lp: LP) -> bool:
    """Tell whether each row has ratios to compare, and some row an entry of the wrong sign."""
    rows = [row.coefficients.values() for row in lp.rows]
    return all(sum(a > 0 for a in row) > 1 for row in rows) and min(map(min, rows)) < 0


def _dual_in_x(lp: LP) -> LP:
    columns = [[row.coefficients.get(x, 0) for row in lp.rows] for x in lp.variables]
    return LP.from_arrays([row.rhs for row in lp.rows], columns, [*lp.costs.values()], ">=")


def _plan(setting: Setting) -> Plan:
    solution = solve(setting.lp, basis=setting.basis)
    optimum = solution.last if solution.status is Status.OPTIMAL else None
    parts = []
    if setting.variant not in _RANGES:
        parts.append(_pivot_plan(setting, optimum))
    if optimum is not None and setting.variant != _PIVOT:
        kind = setting.variant if setting.variant in _RANGES else setting.dice.pick(_RANGES)
        choices = parameters(optimum, kind) or parameters(optimum, "cost")
        parameter = setting.preferring(lambda one: None not in one.range(optimum), choices)
        parts.append(_range_plan(setting, optimum, parameter))
    if not parts:
        raise Unsuitable(f"it is {solution.status}, and a range needs an optimum")
    return Plan(
        " ".join(part.instructions for part in parts),
        [setting.problem(), *(exhibit for part in parts for exhibit in part.exhibits)],
        _one_after_another(parts),
    )


def _one_after_another(parts: list[Plan]) -> Questions:
    for part in parts:
        yield from part.questions
    return None


def _range_plan(setting: Setting, optimum: Basis, parameter: Parameter) -> Plan:
    question = range_question(optimum, setting.symbols(optimum), parameter, setting.problem())
    return Plan(question.prompt, question.exhibits[1:2], (one for one in [question]))


def _pivot_plan(setting: Setting, optimum: Basis | None) -> Plan:
    basis: Basis = Tableau.at(
        *first_stage(StandardForm(setting.lp), Start.TWO_PHASE, setting.basis, dual=True)
    )
    lead = ""
    if task(basis) is not Task.DUAL:
        pushed = [] if optimum is None else list(_pushed(optimum))
        if not pushed:
            raise Unsuitable("no basis of it was found that calls for a dual pivot")
        basis, lead = setting.preferring(lambda push: not dead_rows(push[0]), pushed)
    s = setting.symbols(basis)
    grid = Grid(Grid.of(basis, s).table, "Before the dual pivot")
    instructions = f"{lead}Make one dual simplex pivot, and give the new values."
    return Plan(instructions, [grid], _questions(basis, s, [setting.problem(), grid], lead))


def _pushed(optimum: Basis) -> Iterator[tuple[Basis, Marked]]:
    """Move a right-hand side out of its range, so that the optimal basis needs a dual pivot."""
    for row in optimum.lp.rows:
        parameter = RightHandSide(row.name)
        low, high = parameter.range(optimum)
        beyond = [] if low is None else [floor(low) - 2]
        for value in beyond + ([] if high is None else [ceil(high) + 2]):
            form = StandardForm(parameter.set_in(optimum.lp, Fraction(value)))
            basis = Tableau.at(optimum_stage(form, optimum.basic), optimum.basic)
            if task(basis) is Task.DUAL:
                yield basis, f"After the optimum, {described(parameter)} became {number(value)}. "


def _questions(basis: Basis, s: Symbols, exhibits: list[Exhibit], lead: Marked) -> Questions:
    leaving = _leaving_question(basis, s, exhibits, lead)
    r = leaving.options[(yield leaving)].place
    entering = _entering_question(basis, s, r, exhibits)
    column = entering.options[(yield entering)]
    if column.spot is Spot.COLUMN:
        step = Step(basis, basis.exchange(r, column.place), r)
        rectangles = Rectangles(step, s, lambda column: column.role is Role.RHS)
        yield rectangles.question("Fill in the values after the pivot.")
    return None


def _leaving_question(basis: Basis, s: Symbols, exhibits: list[Exhibit], lead: Marked) -> Choice:
    aim = "A dual pivot takes a negative variable out of the basis."

    def reply(r: int) -> Verdict:
        value = f"{s.name(basis.basic[r])} = {s.number(basis.value_at(r))}"
        if basis.value_at(r) < 0:
            return right(f"{value} is negative, so it has to go.")
        return wrong(Mistake.WRONG_ROW, f"{value} is feasible as it is. {aim}")

    lowest = min(basis.negative_rows(), key=basis.value_at)
    return Choice(
        prompt=f"{lead}Make a dual simplex pivot. Which variable leaves?",
        exhibits=exhibits,
        options={
            s.label(j): Option(s.name(j), reply(r), Spot.ROW, r) for r, j in enumerate(basis.basic)
        },
        best=s.label(basis.basic[lowest]),
        synonyms=stated_names(basis, s),
        help=Hints(
            aim,
            "Look at the values of the basic variables.",
            f"Here {sentences.negatives(basis, s)}. Any negative variable may leave.",
        ),
    )


def _entering_question(basis: Basis, s: Symbols, r: int, exhibits: list[Exhibit]) -> Choice:
    leaving, ratios = s.name(basis.basic[r]), dual_ratios(basis, r)
    options = {
        s.label(k): Option(s.name(k), _column_reply(basis, s, r, k), Spot.COLUMN, k)
        for k in basis.stage.columns
    }
    hope = f"The {s.row_word} has a {s.dual_sign} entry, so {leaving} can still be raised."
    dead = sentences.dead_row(basis, s, r)
    reply = wrong(Mistake.WRONG_ENDING, hope) if ratios else right(dead)
    options = with_words(options, {"infeasible": Option("None: infeasible", reply)})
    worked = [f"{sentences.dual_quotient(basis, s, r, k)} for {s.name(k)}" for k in ratios]
    return Choice(
        prompt=f"{leaving} leaves. Which variable enters?",
        exhibits=exhibits,
        options=options,
        best=first_right(options),
        synonyms=stated_names(basis, s),
        picked=(Spot.ROW, r),
        help=Hints(
            f"The entering variable must raise {leaving}, and leave no {s.price_symbol} "
            f"{s.improving_sign}.",
            f"In the {s.row_word} of {leaving}, take only the {s.dual_sign} entries. Divide the "
            f"size of each {s.price_symbol} by the size of its entry.",
            least_of(worked) if worked else dead,
        ),
    )


def _column_reply(basis: Basis, s: Symbols, r: int, k: int) -> Verdict:
    entry, ratios = basis.row_at(r).get(k), dual_ratios(basis, r)
    name, leaving = s.name(k), s.name(basis.basic[r])
    only = f"Only {s.dual_sign} entries take part in the dual ratio test."
    if k in entering_columns(basis, r):
        return right(f"{name} has the least ratio, {sentences.dual_quotient(basis, s, r, k)}.")
    if k in basis.basic:
        return wrong(Mistake.ALREADY_BASIC, f"{name} is in the basis: choose among the others.")
    if entry is None:
        return wrong(Mistake.ZERO_ENTRY, f"The entry is 0, so {name} cannot move {leaving}. {only}")
    if entry > 0:
        lowers = f"The entry is {s.entry(entry)}, so {name} would lower {leaving} further."
        return wrong(Mistake.DUAL_PIVOT_SIGN, f"{lowers} {only}")
    harm = f"With any other, some {s.price_symbol} turns {s.improving_sign}."
    if 0 in ratios.values() and ratios[k] == min(filter(None, ratios.values())):
        return wrong(Mistake.ZERO_RATIO_SKIPPED, f"A ratio of 0 counts, and is the least. {harm}")
    largest = ratios[k] == max(ratios.values())
    mistake = Mistake.LARGEST_RATIO if largest else Mistake.NOT_THE_LEAST_RATIO
    return wrong(mistake, f"The ratio of least size decides. {harm}")


RECIPE = Recipe("Dual simplex and ranges", (_BOTH, _PIVOT, *_RANGES), _invent, _plan)
