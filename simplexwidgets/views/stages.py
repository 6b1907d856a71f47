"""Sentences that introduce a start, and that explain a hand-over."""

from ..engine.basis import Basis
from ..engine.stage import Goal
from ..engine.standard import X0, Kind
from ..engine.starts import unit_columns
from ..engine.tasks import helper_rows
from . import markup
from .markup import Marked, linear, listed, strong
from .symbols import Symbols


def stage_title(basis: Basis, s: Symbols) -> Marked:
    """Name the stage in a few words, or not at all if it is the stated problem."""
    sense = "max" if basis.stage.maximize else "min"
    goal = basis.stage.goal
    if goal in (Goal.ARTIFICIALS, Goal.AUXILIARY):
        return f"Phase 1: {sense} {s.objective} = {_objective(basis, s)}"
    titles = {
        Goal.BIG_M: "Big-M problem",
        Goal.DUAL_START: "Phase 1: towards a dual feasible basis"
        + ", on a stand-in right-hand side" * s.stand_in,
        Goal.FEASIBILITY: "Phase 1: towards any feasible point",
    }
    return titles.get(goal, "")


def introduction(basis: Basis, s: Symbols) -> list[Marked]:
    """Say how the problem became this first basis."""
    return [
        text
        for text in (
            _substitutions(basis, s),
            _eliminated(basis, s),
            _start(basis, s),
            _redundant(basis, s),
        )
        if text
    ]


def hand_over(old: Basis, new: Basis, s: Symbols) -> list[Marked]:
    """Say why one stage is over, and what the next begins with."""
    before, s = s.at(old), s.at(new)
    if new.stage.goal is not Goal.OPTIMUM:
        return [_start(new, s)]
    goal, restored = old.stage.goal, _restored(new, s)
    if old.negative_rows():
        text = f"The start is given up, and the problem's own variables take over: {restored}."
    elif goal is Goal.DUAL_START:
        text = (
            f"{strong('Phase 1 is done:')} no column improves, so the basis is dual feasible. "
            f"Phase 2 begins with the stated right-hand side, which gives {s.objective} = "
            f"{s.number(new.objective)}."
        )
    elif goal is Goal.BIG_M:
        text = f"Every artificial variable is 0, so M has done its work and goes: {restored}."
    else:
        gone = [j for j in old.stage.columns if j not in new.stage.columns]
        found = f"{before.objective} = 0, so " if goal is not Goal.FEASIBILITY else ""
        dropped = f"drops {before.names(gone)} and " if gone else ""
        text = (
            f"{strong('Phase 1 is done:')} {found}this point is feasible. Phase 2 {dropped}"
            f"restores the objective, written in the nonbasic variables: {restored}."
        )
    return [text, *filter(None, [_redundant(new, s)])]


def _objective(basis: Basis, s: Symbols) -> Marked:
    return linear(((cost, s.name(j)) for j, cost in basis.stage.costs.items()), s.decimals)


def _restored(basis: Basis, s: Symbols) -> Marked:
    terms = [(basis.objective, ""), *((basis.prices[j], s.name(j)) for j in basis.nonbasic)]
    return f"{s.objective} = {linear(terms, s.decimals)}"


def _substitutions(basis: Basis, s: Symbols) -> Marked:
    form = basis.form
    changed = [
        f"{markup.name(name)} = {linear((form.variables[j].sign, s.name(j)) for j in parts)}"
        for name, parts in form.parts.items()
        if form.variables[parts[0]].name != name
    ]
    return f"So that every column is ≥ 0, write {listed(changed)}." if changed else ""


def _eliminated(basis: Basis, s: Symbols) -> Marked:
    units = set(unit_columns(basis.form).values()).union(basis.form.slacks.values())
    solved = [j for j in basis.basic if j in basis.form.real and j not in units]
    return f"To begin with, the rows are solved for {s.names(solved)}." if solved else ""


def _start(basis: Basis, s: Symbols) -> Marked:
    stage, variables = basis.stage, basis.form.variables
    if stage.goal in (Goal.ARTIFICIALS, Goal.BIG_M):
        added = [j for j in stage.columns if variables[j].kind is Kind.ARTIFICIAL]
        rows = listed(variables[j].owner for j in added)
        lead = (
            f"No column can start the basis in {rows}, so the artificial {s.names(added)} "
            f"{'stands' if len(added) == 1 else 'stand'} in."
        )
        if stage.goal is Goal.BIG_M:
            return f"{lead} Each unit of an artificial costs M, which is larger than any number."
        return f"{lead} Phase 1 minimises {s.objective} = {_objective(basis, s)}, and must reach 0."
    if stage.goal is Goal.AUXILIARY:
        return (
            f"The first basis has a negative value, so {s.name(X0)} is subtracted in every row. "
            f"Phase 1 maximises {s.objective} = {_objective(basis, s)}, and must reach 0."
        )
    if stage.goal is Goal.DUAL_START:
        stand_in = (
            ", on a stand-in right-hand side in which the negative values are made positive. "
            f"Reduced costs do not depend on it. The objective's stand-in value is {s.objective}"
        )
        return (
            f"Dual pivots need a basis in which no {s.price_symbol} is {s.improving_sign}. Phase 1 "
            f"finds one by primal pivots{stand_in * s.stand_in}."
        )
    if stage.goal is Goal.FEASIBILITY:
        return (
            "An improving column has no limit, so no basis is dual feasible and there is no finite "
            "optimum. With all costs set to 0, dual pivots settle whether any point is feasible."
        )
    return ""


def _redundant(basis: Basis, s: Symbols) -> Marked:
    held = [basis.basic[r] for r in helper_rows(basis) if not basis.value_at(r)]
    if basis.stage.goal is not Goal.OPTIMUM or not held:
        return ""
    rows = listed(basis.form.variables[j].owner for j in held)
    return (
        f"{strong('Redundant:')} the other rows already imply {rows}. With "
        f"{s.names(held)} basic at 0 to hold the place, the method goes on as usual."
    )
