"""Why the dual looks as it does, and what a pair of points shows."""

from ...engine.slackness import Pair, Slackness, Trial
from ...model.problem import LP, Row
from ..markup import Marked, listed, name, number, strong
from ..table import Cell, Line, Table
from .parts import SIGN_WORDS, assignments, objective_of, sense_of


def partnership(lp: LP, row: Row, other: LP, variable: str) -> Marked:
    """Say how a row of one problem decides its variable in the other."""
    kind = (
        f"A {row.relation.symbol} row of a {sense_of(lp)}imum"
        if row.relation.slack
        else "An equation"
    )
    return (
        f"{kind} goes with {name(variable)} {SIGN_WORDS[other.signs[variable]]}. The row's "
        f"coefficients are the column of {name(variable)}, and its right-hand side "
        f"{number(row.rhs)} is the cost."
    )


def findings(primal: Trial | None, dual: Trial | None, labels: dict[str, Marked]) -> list[Marked]:
    """Say what the points that have been given show. ``labels`` name the dual's rows."""
    said = []
    if primal:
        said.append(_standing("Primal", primal, {row.name: row.name for row in primal.lp.rows}))
    if dual:
        said.append(_standing("Dual", dual, labels))
    if primal and dual:
        return [*said, _conclusion(Slackness(primal, dual))]
    if (only := primal or dual) is None:
        return ["Enter a point for each problem, to see the gap and complementary slackness."]
    if only.feasible:
        side, other = "less" if only.lp.maximize else "more", "dual" if primal else "primal"
        said.append(
            f"By weak duality, no feasible {other} point has an objective of {side} than "
            f"{number(only.objective)}."
        )
    return said


def _standing(side: str, trial: Trial, labels: dict[str, Marked]) -> Marked:
    lp, point = trial.lp, trial.point
    where = f" at {assignments(point)}" if point else ""
    value = f"{strong(f'{side}:')} {objective_of(lp)} = {number(trial.objective)}{where}."
    broken = [
        f"{labels[row.name]} reads {number(row.value_at(point))} {row.relation.symbol} "
        f"{number(row.rhs)}"
        for row in trial.broken_rows
    ]
    broken += [f"{name(x)} must be {SIGN_WORDS[lp.signs[x]]}" for x in trial.broken_signs]
    return f"{value} Not feasible: {listed(broken)}." if broken else f"{value} Feasible."


def _conclusion(both: Slackness) -> Marked:
    lower, upper = sorted((both.primal, both.dual), key=lambda trial: not trial.lp.maximize)
    gap = f"{objective_of(upper.lp)} − {objective_of(lower.lp)} = {number(both.gap)}"
    if both.optimal:
        return (
            f"{strong('Both are optimal.')} They are feasible and the gap is {gap}: complementary "
            "slackness holds in every pair."
        )
    if not both.feasible:
        return f"The gap is {gap}, but it proves nothing until both points are feasible."
    failing = [name(p.variable) for p in both.row_pairs + both.column_pairs if not p.holds]
    return (
        f"The gap is {gap}, so the optimum lies between {number(lower.objective)} and "
        f"{number(upper.objective)}. Complementary slackness fails for {listed(failing)}: the "
        "products add up to the gap."
    )


def pair_tables(both: Slackness) -> list[Table]:
    """Lay out complementary slackness: the primal's rows, and then the dual's."""
    sides = {
        "primal row": [(pair.row, pair) for pair in both.row_pairs],
        "dual row": [(f"of {name(pair.variable)}", pair) for pair in both.column_pairs],
    }
    return [
        Table.of(
            (Line(label) for label, _ in lines),
            map(Line, ["slack", "variable", "|product|", ""]),
            (_cells(pair) for _, pair in lines),
            corner,
        )
        for corner, lines in sides.items()
        if lines
    ]


def _cells(pair: Pair) -> list[Cell]:
    value = f"{name(pair.variable)} = {number(pair.value)}"
    return [pair.slack, value, abs(pair.slack * pair.value), "✓ holds" if pair.holds else "✗ fails"]
