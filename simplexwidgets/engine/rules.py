"""Pivot rules: which of the right pivots to make. Ties go to the lowest variable index."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from ..model.big_m import BigM, Cost, parts
from ..model.errors import Option, SimplexError
from ..model.numbers import ZERO
from .basis import Basis
from .factors import dense
from .faults import most_negative_rows
from .ratios import dual_ratios, entering_columns, leaving_rows
from .standard import X0
from .tasks import Task, drive_out


class Rule(Option):
    """How the entering variable is chosen; in the dual method, the leaving one.

    >>> len(sw.solve(sw.examples.klee_minty(4), rule=sw.Rule.GREATEST).steps)
    1
    """

    DANTZIG = "dantzig"
    BLAND = "bland"
    GREATEST = "greatest"
    STEEPEST = "steepest"
    LEXICOGRAPHIC = "lexicographic"


#: The user's own rule: given the basis, it names the entering variable, or both variables.
OwnRule: TypeAlias = Callable[[Any], str | tuple[str, str]]
AnyRule: TypeAlias = Rule | OwnRule


class Move(NamedTuple):
    """A pivot, or the half of one at which the method ends.

    A column without a row is an unbounded ray; a row without a column proves infeasibility.
    """

    row: int | None
    column: int | None


def as_rule(rule: str | OwnRule) -> AnyRule:
    """Read a rule given by name or as a function."""
    return rule if callable(rule) else Rule(rule)


def choose(basis: Basis, todo: Task, rule: AnyRule, *, cycled: bool = False) -> Move:
    """Return the rule's move for a task that calls for a pivot. After a cycle, Bland's."""
    if todo is Task.BRING_IN_X0:
        return Move(most_negative_rows(basis)[0], X0)
    if todo is Task.DRIVE_OUT and (pivot := drive_out(basis)):
        return Move(*pivot)
    rule = Rule.BLAND if cycled else rule
    if todo is Task.DUAL:
        return _dual_move(basis, rule if isinstance(rule, Rule) else Rule.DANTZIG)
    gains = basis.gains()
    move = _primal_move(basis, gains, rule) if isinstance(rule, Rule) else _own_move(basis, rule)
    if (cycled or move.row is None) and isinstance(basis.objective, BigM):
        # A ray says nothing while an artificial variable is positive: improve the M part first.
        urgent = {j: gain for j, gain in gains.items() if isinstance(gain, BigM)}
        return _primal_move(basis, urgent or gains, rule if isinstance(rule, Rule) else Rule.BLAND)
    return move


def _primal_move(basis: Basis, gains: Mapping[int, Cost | int], rule: Rule) -> Move:
    merit = _MERITS[rule]
    k = max(sorted(gains), key=lambda j: merit(basis, j, gains[j]))
    return Move(row_for(basis, k, rule), k)


def row_for(basis: Basis, k: int, rule: AnyRule) -> int | None:
    """Return the row that the ratio test picks for a column, with the rule breaking a tie."""
    rows = leaving_rows(basis, k)
    if rule is Rule.LEXICOGRAPHIC and len(rows) > 1:
        return _lexicographic_row(basis, k, rows)
    return rows[0] if rows else None


def _improvement(basis: Basis, k: int, gain: Cost | int) -> tuple[bool, Cost | int]:
    if rows := leaving_rows(basis, k):
        return False, gain * (basis.value_at(rows[0]) / basis.column_at(k)[rows[0]])
    return True, 0


def _steepness(basis: Basis, k: int, gain: Cost | int) -> tuple[Fraction, ...]:
    """The gain per length of the edge, squared so that it stays rational."""
    length = 1 + sum(y * y for y in basis.column_at(k).values())
    return tuple(part * abs(part) / length for part in parts(gain))


_MERITS: dict[Rule, Callable[[Basis, int, Cost | int], Any]] = {
    Rule.DANTZIG: lambda basis, k, gain: gain,
    Rule.BLAND: lambda basis, k, gain: 0,
    Rule.GREATEST: _improvement,
    Rule.STEEPEST: _steepness,
    Rule.LEXICOGRAPHIC: lambda basis, k, gain: gain,
}


def _lexicographic_row(basis: Basis, k: int, tied: list[int]) -> int:
    """Break a tie by the ratios in the columns of the stage's first basis, one after another."""
    y, columns = basis.column_at(k), [basis.column_at(j) for j in basis.stage.first_basis]
    return min(tied, key=lambda r: [column.get(r, ZERO) / y[r] for column in columns])


def _dual_move(basis: Basis, rule: Rule) -> Move:
    rows = sorted(basis.negative_rows(), key=basis.basic.__getitem__)
    inverse = basis.inverse if rule is Rule.STEEPEST else ()

    def merit(r: int) -> Any:
        shortfall = -basis.value_at(r)
        if rule is Rule.GREATEST:
            ratios = dual_ratios(basis, r).values()
            return not ratios, min(ratios, default=ZERO) * shortfall
        if rule is Rule.STEEPEST:
            return shortfall**2 / sum(entry**2 for entry in inverse[r])
        return 0 if rule is Rule.BLAND else shortfall

    r = max(rows, key=merit)
    return Move(r, column_for(basis, r, rule))


def column_for(basis: Basis, r: int, rule: AnyRule) -> int | None:
    """Return the column that the dual ratio test picks for a row, with the rule breaking a tie."""
    columns = entering_columns(basis, r)
    if rule is Rule.LEXICOGRAPHIC and len(columns) > 1:
        return _lexicographic_column(basis, r, columns)
    return columns[0] if columns else None


def _lexicographic_column(basis: Basis, r: int, tied: list[int]) -> int:
    """Break a tie as if the stage's first nonbasic columns cost ε, ε², … more."""
    perturbed = [j for j in basis.stage.columns if j not in basis.stage.first_basis]

    def ratios(k: int) -> list[Fraction]:
        y = dense(basis.column_at(k), len(basis.basic))
        shares = {k: Fraction(1), **{j: -entry for j, entry in zip(basis.basic, y, strict=True)}}
        return [shares.get(j, ZERO) / -y[r] for j in perturbed]

    return min(tied, key=ratios)


def _own_move(basis: Basis, rule: OwnRule) -> Move:
    answer = rule(basis)
    paired = isinstance(answer, tuple | list) and len(answer) == 2
    if not (paired or isinstance(answer, str)):
        raise SimplexError(
            f"The rule returned {answer!r:.40}. It must name the entering variable, "
            "or a pair (entering, leaving)."
        )
    entering = answer if isinstance(answer, str) else answer[0]
    if (k := basis.index(entering)) not in basis.gains():
        raise SimplexError(f"The rule chose {entering}, which does not improve the objective.")
    rows = leaving_rows(basis, k)
    if not (paired and rows):
        return Move(rows[0] if rows else None, k)
    if (r := basis.row_of(answer[1])) not in rows:
        raise SimplexError(f"The rule chose {answer[1]} to leave, which fails the ratio test.")
    return Move(r, k)
