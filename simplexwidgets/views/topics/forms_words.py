"""What each form is, what a transformation did, and how a solution maps back."""

from collections.abc import Mapping
from fractions import Fraction

from ...engine.certificates import is_feasible
from ...model.forms import Form, Rewriting, needed_changes
from ...model.problem import LP
from ...model.transformations import Change, Transformation
from .. import markup
from ..markup import Marked, bracketed, linear, listed, name, number, strong
from .parts import objective_of, sense_of

DEFINITIONS = {
    Form.STANDARD: "Standard form: min, Ax = b, x ≥ 0. Books differ: what CLRS calls standard is "
    "max, Ax ≤ b, x ≥ 0, which here is canonical.",
    Form.CANONICAL: "Canonical form: min with Ax ≥ b, or max with Ax ≤ b, and x ≥ 0. CLRS calls "
    "max with Ax ≤ b the standard form.",
    Form.MIXED: "Mixed form: inequalities and equations side by side, and x ≥ 0.",
}
_TITLES = {
    Transformation.NEGATE: "Negate the objective",
    Transformation.FLIP: "Flip {}",
    Transformation.SLACK: "Give {} a slack",
    Transformation.SPLIT_EQUATION: "Split the equation {}",
    Transformation.REFLECT: "Reflect {}",
    Transformation.SPLIT_VARIABLE: "Split the variable {}",
}
_OF_VARIABLES = (Transformation.REFLECT, Transformation.SPLIT_VARIABLE)
_MOST_LISTED = 6


def title(change: Change) -> Marked:
    """Name a change."""
    return _TITLES[change.transformation].format(_subject(change))


def _subject(change: Change) -> Marked:
    return name(change.name) if change.transformation in _OF_VARIABLES else change.name


def substitution(variable: str, parts: Mapping[str, int]) -> Marked:
    """Write a variable in the variables that stand in for it."""
    return f"{name(variable)} = {linear((sign, name(part)) for part, sign in parts.items())}"


def story(before: LP, after: Rewriting) -> Marked:
    """Tell the last change, and why it loses nothing."""
    kind, subject = change = after.changes[-1]
    lp, new = after.lp, [name(x) for x in after.lp.variables if x not in before.costs]
    if kind is Transformation.NEGATE:
        old, now = objective_of(before), objective_of(lp)
        reason = (
            f"with {now} = −{old}, {sense_of(before)} {old} = −{sense_of(lp)} {now}, and the same "
            "points are optimal."
        )
    elif kind in _OF_VARIABLES:
        cause = "a number ≤ 0 is the negative of one" if len(new) == 1 else _DIFFERENCE
        written = substitution(subject, after.substitutions[subject])
        reason = f"{cause} ≥ 0, so write {written} with {', '.join(new)} ≥ 0."
    elif kind is Transformation.SPLIT_EQUATION:
        known = {row.name for row in before.rows}
        halves = listed(row.name for row in lp.rows if row.name not in known)
        reason = f"an equation holds just when both ≤ and ≥ do, so it becomes {halves}."
    else:
        reason = _row_reason(before, change, new)
    return f"{title(change)}: {reason}"


_DIFFERENCE = "any number is the difference of two that are"


def _row_reason(before: LP, change: Change, new: list[Marked]) -> Marked:
    relation = next(row.relation for row in before.rows if row.name == change.name)
    if change.transformation is Transformation.FLIP:
        return f"times −1, its {relation.symbol} turns into {relation.flipped.symbol}."
    if relation.slack > 0:
        return f"adding {new[0]} ≥ 0, the room that is left, makes it an equation."
    return f"subtracting {new[0]} ≥ 0, the surplus, makes it an equation."


def progress(lp: LP, form: Form) -> Marked:
    """Say that a problem is in a form, or what keeps it out."""
    if not (needed := needed_changes(lp, form)):
        return strong(f"This is {form} form.")
    wrong = f"a {'≥' if lp.maximize else '≤'} row"
    faults = {
        Transformation.NEGATE: "the objective is a maximum",
        Transformation.REFLECT: "{} is ≤ 0",
        Transformation.SPLIT_VARIABLE: "{} is free",
        Transformation.SLACK: "{} is an inequality",
        Transformation.SPLIT_EQUATION: "{} is an equation",
        Transformation.FLIP: f"{{}} is {wrong} in a {sense_of(lp)}imum",
    }
    said = [faults[change.transformation].format(_subject(change)) for change in needed]
    if len(said) > _MOST_LISTED:
        said[_MOST_LISTED - 1 :] = [f"there are {len(said) - _MOST_LISTED + 1} more"]
    return f"Not yet {form} form: {listed(said)}."


def way_back(rewriting: Rewriting, point: Mapping[str, Fraction]) -> list[Marked]:
    """Work out each original variable at a point of the present problem, and the objective."""
    lp, original, x = rewriting.lp, rewriting.original, rewriting.point_back(point)
    lines = []
    for variable, parts in rewriting.substitutions.items():
        steps = [name(variable) if variable in parts else substitution(variable, parts)]
        if len(parts) > 1:
            plus, minus = (point[part] for part in parts)
            steps.append(f"{number(plus)} − {bracketed(minus) if minus < 0 else number(minus)}")
        lines.append(" = ".join([*steps, number(x[variable])]))
    through = f" = −{objective_of(lp)}" * rewriting.negated
    value = rewriting.value_back(lp.value_at(point))
    return [*lines, f"{objective_of(original)}{through} = {markup.number(value)}"]


def feasibility(rewriting: Rewriting, point: Mapping[str, Fraction]) -> Marked:
    """Say whether a point is feasible, and whether what it maps back to is."""
    if is_feasible(rewriting.lp, point):
        return "The point is feasible here, so it is feasible as stated too."
    back = "is" if is_feasible(rewriting.original, rewriting.point_back(point)) else "is not"
    return f"The point is not feasible here. What it maps back to {back} feasible as stated."
