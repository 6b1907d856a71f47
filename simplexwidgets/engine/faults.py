"""Telling a right pivot from a wrong one."""

from enum import Enum, auto
from fractions import Fraction

from ..model.errors import SimplexError
from ..model.numbers import ZERO, digits
from .basis import Basis
from .ratios import entering_columns, leaving_rows
from .standard import X0
from .tasks import Task, task


class Fault(Enum):
    """What is wrong with a pivot."""

    ALREADY_BASIC = auto()
    ZERO_PIVOT = auto()
    NEGATIVE_PIVOT = auto()
    PAST_THE_LIMIT = auto()
    WORSENS = auto()
    NO_GAIN = auto()
    ROW_IS_FEASIBLE = auto()
    POSITIVE_DUAL_PIVOT = auto()
    PAST_THE_DUAL_LIMIT = auto()
    X0_FIRST = auto()
    NOT_THE_MOST_NEGATIVE = auto()


#: No basis results from these, so not even force allows them.
IMPOSSIBLE = (Fault.ALREADY_BASIC, Fault.ZERO_PIVOT)

_CAUSES = {
    Fault.ALREADY_BASIC: "{k} is in the basis already",
    Fault.ZERO_PIVOT: "the pivot is 0, so B would be singular",
    Fault.NEGATIVE_PIVOT: "the pivot is negative, and the ratio test takes only positive entries",
    Fault.PAST_THE_LIMIT: "{fallen} would fall to {depth}",
    Fault.ROW_IS_FEASIBLE: "a dual pivot takes a negative variable out, and {r} is not negative",
    Fault.POSITIVE_DUAL_PIVOT: "a dual pivot must be negative",
    Fault.PAST_THE_DUAL_LIMIT: "its dual ratio is not the least, so a reduced cost would flip",
    Fault.X0_FIRST: "the auxiliary variable enters first",
    Fault.NOT_THE_MOST_NEGATIVE: "the auxiliary variable enters on the most negative row",
}


def fault(basis: Basis, r: int, k: int) -> Fault | None:
    """Return what is wrong with a pivot as a step of the simplex method, if anything is."""
    flaw = ratio_fault(basis, r, k)
    if flaw in IMPOSSIBLE or basis.negative_rows() or _drives_out(basis, r, k):
        return flaw
    return column_fault(basis, k) or flaw


def column_fault(basis: Basis, k: int) -> Fault | None:
    """Return what is wrong with a primal pivot's column. At an optimum, a zero gain is right."""
    gain = basis.prices[k] * basis.stage.sense
    if gain < 0:
        return Fault.WORSENS
    return Fault.NO_GAIN if gain == 0 and task(basis) is not Task.OPTIMAL else None


def ratio_fault(basis: Basis, r: int, k: int) -> Fault | None:
    """Return how a pivot breaks the ratio test in force, whatever it does to the objective."""
    if k in basis.basic:
        return Fault.ALREADY_BASIC
    pivot, todo = basis.column_at(k).get(r), task(basis)
    if pivot is None:
        return Fault.ZERO_PIVOT
    if _drives_out(basis, r, k):
        return None
    if todo is Task.BRING_IN_X0:
        if k != X0:
            return Fault.X0_FIRST
        return None if r in most_negative_rows(basis) else Fault.NOT_THE_MOST_NEGATIVE
    if todo is Task.DUAL:
        if basis.value_at(r) >= 0:
            return Fault.ROW_IS_FEASIBLE
        if pivot > 0:
            return Fault.POSITIVE_DUAL_PIVOT
        return None if k in entering_columns(basis, r) else Fault.PAST_THE_DUAL_LIMIT
    if basis.negative_rows():
        return None  # no ratio test has any feasibility left to protect
    if pivot < 0:
        return Fault.NEGATIVE_PIVOT
    return None if r in leaving_rows(basis, k) else Fault.PAST_THE_LIMIT


def valid_pivots(basis: Basis) -> list[tuple[int, int]]:
    """Return every right pivot, as (row, column), ties and other optima included."""
    pivots = ((r, k) for k in basis.nonbasic for r in sorted(basis.column_at(k)))
    return [pivot for pivot in pivots if fault(basis, *pivot) is None]


def most_negative_rows(basis: Basis) -> list[int]:
    """Return the rows of the lowest basic value, lowest variable index first."""
    lowest = min(basis.basic_values)
    rows = (r for r, value in enumerate(basis.basic_values) if value == lowest)
    return sorted(rows, key=basis.basic.__getitem__)


def values_after(basis: Basis, r: int, k: int) -> dict[int, Fraction]:
    """Return, by column, the values that a pivot would leave the old basis and ``k`` with."""
    y = basis.column_at(k)
    step = basis.value_at(r) / y[r]
    rows = enumerate(zip(basis.basic, basis.basic_values, strict=True))
    return {k: step, **{j: value - step * y.get(i, ZERO) for i, (j, value) in rows}}


def rows_for(basis: Basis, k: int) -> list[int]:
    """Return the rows that the ratio test in force allows for column ``k``."""
    if task(basis) in (Task.PRIMAL, Task.OPTIMAL, Task.LOST):
        return leaving_rows(basis, k)
    allowed = (r for r in basis.column_at(k) if ratio_fault(basis, r, k) is None)
    return sorted(allowed, key=lambda r: (not _drives_out(basis, r, k), basis.basic[r]))


def checked_pivot(
    basis: Basis, entering: str | None, leaving: str | None, force: bool
) -> tuple[int, int]:
    """Turn a pivot given by name into (row, column), or say why it cannot be made."""
    r, k = _completed(basis, entering, leaving)
    flaw = ratio_fault(basis, r, k)
    if flaw is None or (force and flaw not in IMPOSSIBLE):
        return r, k
    names = {"k": basis.name(k), "r": basis.basis[r]}
    if flaw is Fault.PAST_THE_LIMIT:
        fallen = basis.basic[leaving_rows(basis, k)[0]]
        names.update(fallen=basis.name(fallen), depth=digits(values_after(basis, r, k)[fallen]))
    advice = "" if flaw in IMPOSSIBLE else " Pass force=True to pivot anyway."
    cause = _CAUSES[flaw].format_map(names)
    raise SimplexError(f"{names['k']} cannot replace {names['r']}: {cause}.{advice}")


def _completed(basis: Basis, entering: str | None, leaving: str | None) -> tuple[int, int]:
    if entering is None:
        if leaving is None or task(basis) is not Task.DUAL:
            raise SimplexError("Name the entering variable: only a dual pivot can find it.")
        if columns := entering_columns(basis, r := basis.row_of(leaving)):
            return r, columns[0]
        raise SimplexError(f"No column can enter for {leaving}: its row has no negative entry.")
    k = basis.index(entering)
    if leaving is not None:
        return basis.row_of(leaving), k
    if k in basis.basic:
        raise SimplexError(f"{entering} cannot enter: it is in the basis already.")
    if rows := rows_for(basis, k):
        return rows[0], k
    if basis.negative_rows():
        raise SimplexError(f"No ratio test gives {entering} a row here: name the leaving variable.")
    raise SimplexError(f"No row limits {entering}: its column has no positive entry (unbounded).")


def _drives_out(basis: Basis, r: int, k: int) -> bool:
    real = basis.form.real
    return k in real and basis.basic[r] not in real and task(basis) is Task.DRIVE_OUT
