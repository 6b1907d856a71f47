"""Going on from a basis after the problem has grown by a row or a column."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import TypeAlias

from ..model.big_m import parts
from ..model.errors import SimplexError
from ..model.names import fresh
from ..model.numbers import Numeric
from ..model.problem import LP
from .basis import Basis, Trail
from .factors import independent
from .solution import Method, Solution
from .solve import solve
from .stage import optimum_stage
from .standard import StandardForm
from .tasks import B, helper_rows, replacements

NewColumn: TypeAlias = tuple[str, Numeric, Mapping[str, Numeric] | Iterable[Numeric]]


def carried_over(basis: B, lp: LP) -> B:
    """Return the same basis in a larger problem, with a new row's slack added to it.

    An equation has no slack, so the dual ratio test finds it a basic variable.
    Variables are matched by what they stand for, since a new x3 renumbers the slacks.
    """
    form, old = StandardForm(lp), basis.form
    columns = {form.variables[j][1:]: j for j in form.real}
    kept = [columns[old.variables[j][1:]] for j in basis.basic if j in old.real]
    slacks = [j for i, j in form.slacks.items() if i >= len(old.rhs)]
    placed = independent(form.matrix, kept + slacks, len(form.rhs))
    basic = (*kept, *slacks, *(form.artificial(i) for i in range(len(form.rhs)) if i not in placed))
    grown = basis.at(optimum_stage(form, basic), basic)
    for r in helper_rows(grown):
        if candidates := replacements(grown, r):
            grown = grown.exchange(r, _gentlest(grown, r, candidates))
    basic = grown.basic
    return basis.at(optimum_stage(form, basic), basic, Trail(basic, (), basis.trail.limit))


def _gentlest(basis: Basis, r: int, columns: list[int]) -> int:
    """The dual ratio test for an equation, which prefers a column that enters at 0 or more."""
    row, value = basis.row_at(r), basis.value_at(r)
    return min(columns, key=lambda j: (row[j] * value < 0, abs(parts(basis.prices[j])[1] / row[j])))


def column_generation(
    lp: LP,
    price: Callable[[Mapping[str, Fraction]], NewColumn | None],
    *,
    method: str = Method.REVISED,
    max_rounds: int = 1000,
) -> list[Solution]:
    """Solve a problem whose columns arrive as it runs, and return the solution of each round.

    ``price`` is given the duals and returns a column as (name, cost, entries), or None. The rounds
    end when it has none, or when its column would not improve the objective.

    >>> master = sw.parse("min single; pieces: single >= 12")
    >>> rounds = sw.column_generation(master, lambda duals: ("triple", 1, {"pieces": 3}))
    >>> [int(s.objective) for s in rounds]
    [12, 4]
    """
    rounds = [solve(lp, method)]
    while (duals := rounds[-1].duals) is not None and (offer := price(duals)) is not None:
        if not (isinstance(offer, tuple | list) and len(offer) == 3):
            raise SimplexError(f"price returned {offer!r:.60}, not (name, cost, entries) or None.")
        name, cost, entries = offer
        entries = entries if hasattr(entries, "keys") else list(entries)
        if not _improves(lp, duals, cost, entries):
            break
        if len(rounds) > max_rounds:
            raise SimplexError(f"Columns were still improving after max_rounds={max_rounds}.")
        rounds.append(rounds[-1].add_column(name, cost, entries))
    return rounds


def _improves(
    lp: LP,
    duals: Mapping[str, Fraction],
    cost: Numeric,
    entries: Mapping[str, Numeric] | Iterable[Numeric],
) -> bool:
    name = fresh("new column", lp.costs)
    trial = lp.with_column(name, cost, entries)
    worth = sum(duals[row.name] * row.coefficients.get(name, 0) for row in trial.rows)
    return trial.costs[name] > worth if lp.maximize else trial.costs[name] < worth
