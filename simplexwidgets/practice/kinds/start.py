"""Set up and finish a start: two-phase, Big-M or the auxiliary problem."""

from collections.abc import Sequence

from ...engine.basis import Basis
from ...engine.faults import most_negative_rows
from ...engine.solve import solve
from ...engine.stage import Goal
from ...engine.standard import X0
from ...engine.starts import Start
from ...engine.tableau import Tableau
from ...engine.tasks import Task, handed_over, task
from ...model.problem import LP
from ...model.relations import Relation
from ...views.markup import Marked
from ...views.symbols import Symbols
from ...views.table import Role
from ..dice import Dice
from ..questions.blanks import Blanks, Slip
from ..questions.choice import Choice, Option, Spot
from ..questions.essay import with_row
from ..questions.exhibits import Exhibit, Grid
from ..questions.question import Hints, Questions
from ..verdicts import Mistake, right, wrong
from .choosing import is_feasible_start, stated_names, walk
from .pivots import driven_out
from .pricing_out import objective_question
from .recipe import Plan, Recipe, Setting, Subject, Unsuitable, problems
from .setting_up import set_up_question

_METHODS = {
    Start.TWO_PHASE: "the two-phase method",
    Start.BIG_M: "the Big-M method",
    Start.AUXILIARY: "the auxiliary problem",
}


def _invent(dice: Dice, variant: str) -> Subject:
    outcome = "infeasible" if dice.below(5) == 0 else "optimal"
    maximize = variant == Start.AUXILIARY or dice.below(2) == 0
    made = problems(dice, 2, 3, 2, outcome=outcome, phase1=True, maximize=maximize)
    if variant != Start.AUXILIARY and dice.below(2):
        made = map(_with_an_equation, made)
    return Subject(next(lp for lp in made if _is_kind(lp, variant)))


def _with_an_equation(lp: LP) -> LP:
    x = solve(lp).x
    tight = [row.name for row in lp.rows if x and row.value_at(x) == row.rhs]
    return with_row(lp, tight[-1], relation=Relation.EQUAL) if tight else lp


def _is_kind(lp: LP, start: str) -> bool:
    """Tell whether a problem has a surplus, and a start of two or three plain pivots."""
    steps = [step for step in solve(lp, start=start).steps if step.phase == 1]
    return (
        any(row.relation is Relation.AT_LEAST for row in lp.rows)
        and 2 <= len(steps) <= 3
        and all(value.denominator <= 12 for step in steps for value in step.after.basic_values)
        and all(step.before.value_at(step.row) for step in steps)
    )


def _plan(setting: Setting) -> Plan:
    if setting.basis is not None:
        raise Unsuitable("a start finds its own basis, so name none")
    first = Tableau(setting.lp, start=setting.variant)
    if first.stage.goal is Goal.OPTIMUM:
        raise Unsuitable("it shows a feasible basis already, so it needs no start")
    if first.stage.goal is Goal.AUXILIARY and task(first) is not Task.BRING_IN_X0:
        raise Unsuitable("its equations contradict each other before any pivot")
    return Plan(
        f"Set up {_METHODS[Start(setting.variant)]} and pivot until a feasible basis is found, or "
        "is shown not to exist. Then write the objective in its nonbasic variables.",
        [setting.problem()],
        _questions(setting, first),
    )


def _questions(setting: Setting, basis: Basis) -> Questions:
    s, beside = setting.symbols(basis), [setting.problem()]
    if basis.stage.goal is Goal.AUXILIARY:
        yield _auxiliary_question(basis, s, beside)
        question = _first_row_question(basis, s, beside)
        basis = basis.exchange(question.options[(yield question)].place, X0)
    else:
        set_up = set_up_question(basis, s, beside)
        basis = set_up.first_basis((yield set_up))
        s = s.at(basis)
        yield objective_question(basis, s, beside, _aim(basis, s))
    basis = yield from walk(basis, s, beside)
    if is_feasible_start(basis):
        basis, notes = driven_out(basis, s)
        basis = handed_over(basis)
        lead = " ".join([*notes, "The problem's own objective now returns."])
        yield objective_question(basis, s.at(basis), beside, lead)
    return None


def _aim(basis: Basis, s: Symbols) -> Marked:
    added = [j for j in basis.stage.columns if j not in basis.form.real]
    if basis.stage.goal is Goal.BIG_M:
        return f"Each unit of {s.names(added, 'or')} is penalised by M."
    what = "the sum of the artificial variables" if len(added) > 1 else "the artificial variable"
    return f"Phase 1 minimises {s.objective}, {what} {s.names(added)}."


def _auxiliary_question(basis: Basis, s: Symbols, beside: Sequence[Exhibit]) -> Blanks:
    x0 = s.name(X0)
    asked = Grid(Grid.of(basis, s).table).asking(
        lambda row, column: row.role is not Role.COSTS and column.key == str(X0)
    )
    rows = [box for box in asked.boxes if asked.lines[box][0].role is Role.VARIABLE]
    turned = {box: -asked.number(box) for box in asked.boxes}
    aim = f"Phase 1 maximises {s.objective} = −{x0}"
    return Blanks(
        prompt=f"Set up the auxiliary problem: fill in the column of {x0}.",
        exhibits=[*beside, asked],
        idea=f"{x0} loosens every row, and the aim is to do without it.",
        explain=lambda box: (
            f"Write each row as ≤ and subtract {x0} on its left. {aim}.",
            f"So write {s.number(-turned[box])} for {asked.place(box)}.",
        ),
        praise=f"A large enough {x0} meets every row. {aim}.",
        slips=[
            Slip(
                Mistake.SIGN,
                {box: turned[box] for box in rows},
                f"{x0} must loosen a row: each basic variable grows with it.",
                singly=True,
            ),
            Slip(
                Mistake.PENALTY_SIGN,
                {box: value for box, value in turned.items() if box not in rows},
                f"{aim}, which pushes {x0} down to 0.",
            ),
        ],
    )


def _first_row_question(basis: Basis, s: Symbols, beside: Sequence[Exhibit]) -> Choice:
    x0, rows = s.name(X0), most_negative_rows(basis)
    lowest = f"{s.name(basis.basic[rows[0]])} = {s.number(basis.value_at(rows[0]))}"
    aim = f"This one pivot must lift every negative value, so {x0} has to cover the worst."
    good = right(f"{x0} = {s.number(-basis.value_at(rows[0]))} lifts every value to 0 or more.")
    bad = wrong(Mistake.WRONG_ROW, f"The usual ratio test does not apply here. {aim}")
    return Choice(
        prompt=f"{x0} enters first. Which variable leaves?",
        exhibits=[*beside, Grid.of(basis, s)],
        options={
            s.label(j): Option(s.name(j), good if r in rows else bad, Spot.ROW, r)
            for r, j in enumerate(basis.basic)
        },
        best=s.label(basis.basic[rows[0]]),
        synonyms=stated_names(basis, s),
        picked=(Spot.COLUMN, X0),
        help=Hints(aim, "Compare the negative values.", f"The most negative is {lowest}."),
    )


RECIPE = Recipe("Find a start", tuple(map(str, Start)), _invent, _plan)
