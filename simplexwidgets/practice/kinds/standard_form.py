"""Bring a problem to standard form, or to one of the forms that other books call so."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from ...model.forms import Form, Rewriting, needed_changes
from ...model.problem import LP
from ...model.relations import Relation
from ...model.transformations import Change, Transformation
from ...views.markup import Marked, linear, listed, name, number
from ..dice import Dice
from ..questions.essay import Essay, Twist, with_row
from ..questions.question import Hints, Questions
from ..verdicts import Finding, Mistake
from .general import general_problem, with_column_times, without_variable
from .recipe import Plan, Recipe, Setting, Subject, Unsuitable

_EQUATIONS = "equations"
_AIMS = {
    Form.STANDARD.value: "standard form: a minimum, with equations only and every variable ≥ 0",
    Form.CANONICAL.value: "canonical form: a maximum with ≤ rows or a minimum with ≥ rows, and "
    "every variable ≥ 0",
    _EQUATIONS: "a form with equations only and every variable ≥ 0",
}
_SPLIT = "A free variable is the difference of two that are ≥ 0."
_REFLECT = "A variable ≤ 0 is minus one that is ≥ 0, so its whole column changes sign."
_OUT_OF_FORM = {
    Transformation.NEGATE: (
        Mistake.OBJECTIVE_SENSE,
        "This form is a minimum: max f = −min(−f).",
    ),
    Transformation.SLACK: (Mistake.SLACK_MISSING, "Row {} is still an inequality."),
    Transformation.FLIP: (Mistake.ROW_DIRECTION, "Row {} points the wrong way: take it times −1."),
    Transformation.SPLIT_EQUATION: (
        Mistake.ROW_DIRECTION,
        "Row {} is still an equation: write it as two inequalities.",
    ),
    Transformation.REFLECT: (Mistake.NONPOSITIVE_KEPT, "{} is still ≤ 0. " + _REFLECT),
    Transformation.SPLIT_VARIABLE: (Mistake.FREE_UNSPLIT, "{} is still free. " + _SPLIT),
}


def _changes(lp: LP, variant: str) -> list[Change]:
    changes = needed_changes(lp, Form.STANDARD if variant == _EQUATIONS else variant)
    kept = Transformation.NEGATE if variant == _EQUATIONS else None
    return [change for change in changes if change.transformation is not kept]


def _out_of_form(variant: str, lp: LP) -> Iterator[Finding]:
    rows = {row.name: str(i) for i, row in enumerate(lp.rows, start=1)}
    for transformation, subject in _changes(lp, variant):
        mistake, sentence = _OUT_OF_FORM[transformation]
        place = rows[subject] if sentence.startswith("Row") else name(subject)
        yield Finding(mistake, sentence.format(place))


def _plan(setting: Setting) -> Plan:
    lp, variant = setting.lp, setting.variant
    rewriting = Rewriting.of(lp)
    while changes := _changes(rewriting.lp, variant):
        rewriting = rewriting.apply(*changes[0])
    if not rewriting.changes:
        raise Unsuitable("it is in that form already")
    prompt, exhibits = f"Bring the problem to {_AIMS[variant]}.", [setting.problem()]

    def questions() -> Questions:
        yield Essay(
            prompt=f"{prompt} Name new variables as you like.",
            exhibits=exhibits,
            model=rewriting.lp,
            twists=list(_twists(rewriting)),
            out_of_form=partial(_out_of_form, variant),
            telltales=partial(_shared_slacks, rewriting.lp),
            help=_hints(rewriting),
            praise="It is the same problem, in the form that was asked for.",
        )
        return None

    return Plan(prompt, exhibits, questions())


def _hints(rewriting: Rewriting) -> Hints:
    lp, places = rewriting.original, {}
    for transformation, subject in rewriting.changes:
        if transformation is Transformation.NEGATE:
            places["the objective"] = True
        elif transformation in (Transformation.REFLECT, Transformation.SPLIT_VARIABLE):
            places[name(subject)] = True
        elif any(row.name == subject for row in lp.rows):
            places[f"row {subject}"] = True
    working: list[Marked] = [
        f"{name(x)} = {linear((sign, name(part)) for part, sign in parts.items())}"
        for x, parts in rewriting.substitutions.items()
        if x not in parts
    ]
    steps = [f"Put {listed(working)} everywhere."] if working else []
    for row in rewriting.lp.rows[:1]:
        left = linear((row.coefficients.get(x, 0), name(x)) for x in rewriting.lp.variables)
        steps.append(f"The first row is then {left} {row.relation.symbol} {number(row.rhs)}.")
    return Hints(
        f"Mend the variables first, then the rows, then the objective. {_SPLIT} {_REFLECT}",
        f"What has to change: {listed(places)}.",
        " ".join(steps) or "Negate every cost, and minimise.",
    )


def _twists(rewriting: Rewriting) -> Iterator[Twist]:
    model, parts = rewriting.lp, rewriting.substitutions
    slacks = set(model.variables).difference(*parts.values())
    for sign, mistake, sentence in (
        (
            -1,
            Mistake.SURPLUS_SIGN,
            "A ≥ row has too much on its left, so its surplus is subtracted",
        ),
        (1, Mistake.SLACK_SIGN, "A ≤ row has too little on its left, so its slack is added"),
    ):
        owners = {
            x: row.name for row in model.rows for x in slacks if row.coefficients.get(x) == sign
        }
        for group in _each_and_all(sorted(owners)):
            rows = listed(owners[x] for x in group)
            yield Twist(Finding(mistake, f"{sentence}: see {rows}."), _each(_negated, group))
    for x, its in parts.items():
        if len(its) == 2:
            finding = Finding(Mistake.FREE_UNSPLIT, f"{name(x)} may be negative. {_SPLIT}")
            yield Twist(finding, _each(without_variable, [*its][1:]))
        elif x not in its:
            finding = Finding(Mistake.NONPOSITIVE_KEPT, f"See {name(x)}. {_REFLECT}")
            yield Twist(finding, _each(_negated, [*its]))
    sentence = "Between a maximum and a minimum every cost changes sign, and otherwise none does."
    yield Twist(
        Finding(Mistake.OBJECTIVE_SENSE, sentence), lambda lp: replace(lp, maximize=not lp.maximize)
    )
    for row in model.rows:
        if row.relation is not Relation.EQUAL:
            sentence = f"See {row.name}: a row turns round just when both sides are negated."
            yield Twist(Finding(Mistake.ROW_DIRECTION, sentence), _turned(row.name, row.relation))
    for row in model.rows:
        for x in sorted(slacks.intersection(row.coefficients)):
            sentence = (
                f"{row.name} is an inequality: as an equation it needs a variable of its own."
            )
            yield Twist(Finding(Mistake.SLACK_MISSING, sentence), _each(without_variable, [x]))


def _shared_slacks(model: LP, lp: LP) -> Iterator[Finding]:
    """Find a variable that stands as the slack of several rows, when there are too few."""
    if len(lp.costs) >= len(model.costs):
        return
    own = Counter(map(len, _slack_like(model).values()))
    for x, rows in _slack_like(lp).items():
        own[len(rows)] -= 1
        if len(rows) > 1 and own[len(rows)] < 0:
            yield Finding(
                Mistake.SLACK_SHARED,
                f"{name(x)} fills up your rows {listed(rows)}, which ties their gaps together. "
                "Each inequality needs a slack of its own.",
            )


def _slack_like(lp: LP) -> dict[str, list[str]]:
    """Return the variables with no cost and only entries of ±1, and the numbers of their rows."""
    return {
        x: [str(i) for i, row in enumerate(lp.rows, start=1) if x in row.coefficients]
        for x, cost in lp.costs.items()
        if not cost and all(abs(row.coefficients.get(x, 1)) == 1 for row in lp.rows)
    }


def _turned(row: str, relation: Relation) -> Callable[[LP], LP]:
    return lambda lp: with_row(lp, row, relation=relation.flipped)


def _negated(lp: LP, variable: str) -> LP:
    return with_column_times(lp, variable, -1)


def _each(change: Callable[[LP, str], LP], variables: list[str]) -> Callable[[LP], LP]:
    def changed(lp: LP) -> LP:
        for variable in variables:
            lp = change(lp, variable) if variable in lp.costs else lp
        return lp

    return changed


def _each_and_all(variables: list[str]) -> list[list[str]]:
    return [[variable] for variable in variables] + [variables] * (len(variables) > 1)


def _invent(dice: Dice, variant: str) -> Subject:
    return Subject(general_problem(dice))


RECIPE = Recipe("Standard form", tuple(_AIMS), _invent, _plan)
