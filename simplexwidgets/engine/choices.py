"""Every way to choose a basis's worth of columns, and what comes of each."""

from enum import StrEnum, auto
from fractions import Fraction
from itertools import combinations
from math import comb
from typing import NamedTuple

from ..model.errors import SimplexError
from ..model.limits import MAX_COLUMN_CHOICES, MAX_THEOREM_COLUMNS
from ..model.numbers import ZERO
from .factors import factorise, independent, solve_through, sparse
from .solve import solve
from .standard import Sparse, StandardForm
from .starts import completed


class Verdict(StrEnum):
    """What a choice of columns gives."""

    SINGULAR = auto()
    INFEASIBLE = auto()
    FEASIBLE = auto()
    OPTIMAL = auto()


class Choice(NamedTuple):
    """Some columns, with their basic solution and its objective unless they are singular."""

    columns: tuple[int, ...]
    verdict: Verdict
    values: tuple[Fraction, ...] | None = None
    objective: Fraction | None = None


def check_width(form: StandardForm) -> None:
    """Refuse a problem with too many columns to write out side by side."""
    if len(form.real) > MAX_THEOREM_COLUMNS:
        raise SimplexError(
            f"With its slacks the problem has {len(form.real):,} columns, past the limit of "
            f"{MAX_THEOREM_COLUMNS} for writing out basic solutions."
        )


def basis_size(form: StandardForm) -> int:
    """Count the rows, less those that only repeat what the others say."""
    basic = completed(form, ())
    redundant = [j for j in basic if j not in form.real]
    consistent = not any(j in _solved(form, basic) for j in redundant)
    return len(basic) - len(redundant) * consistent


def choices(form: StandardForm, most: int = MAX_COLUMN_CHOICES) -> list[Choice]:
    """Judge all C(n, m) choices of columns, if there are at most ``most``.

    >>> from collections import Counter
    >>> dict(Counter(str(c.verdict) for c in choices(StandardForm(sw.examples.product_mix))))
    {'optimal': 1, 'feasible': 4, 'infeasible': 3, 'singular': 2}
    """
    check_width(form)
    n, m = len(form.real), basis_size(form)
    if comb(n, m) > most:
        raise SimplexError(
            f"There are C({n}, {m}) = {comb(n, m):,} choices of columns, past the limit of "
            f"{most:,} for listing them."
        )
    optimum = solve(form.lp).objective
    return [_judged(form, columns, optimum) for columns in combinations(form.real, m)]


def _judged(form: StandardForm, columns: tuple[int, ...], optimum: Fraction | None) -> Choice:
    rows = range(len(form.rhs))
    placed = independent(form.matrix, columns, len(rows))
    if len(placed) < len(columns):
        return Choice(columns, Verdict.SINGULAR)
    values = _solved(form, tuple(placed.get(i, form.artificial(i)) for i in rows))
    objective = form.lp.value_at(form.stated(values))
    if any(value < 0 for value in values.values()):
        verdict = Verdict.INFEASIBLE
    else:
        verdict = Verdict.OPTIMAL if objective == optimum else Verdict.FEASIBLE
    return Choice(columns, verdict, tuple(values.get(j, ZERO) for j in form.real), objective)


def _solved(form: StandardForm, basic: tuple[int, ...]) -> Sparse:
    """Return the nonzero basic values, by column."""
    by_row = solve_through(factorise([form.matrix[j] for j in basic]), sparse(form.rhs))
    return {basic[r]: value for r, value in by_row.items()}
