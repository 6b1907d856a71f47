"""The two ratio tests. Each returns all that tie, lowest variable index first."""

from ..model.big_m import Cost
from .basis import Basis


def leaving_rows(basis: Basis, k: int) -> list[int]:
    """Return the rows of least x̄_i / y_ik over y_ik > 0: none if column ``k`` has no limit.

    A row that is negative already sets no limit.
    """
    rows: list[int] = []
    least = None
    for i, value, entry in basis.blocking(k):
        if value < 0:
            continue
        excess = -1 if least is None else value * least[1] - least[0] * entry
        if excess < 0:
            rows, least = [i], (value, entry)
        elif excess == 0:
            rows.append(i)
    return sorted(rows, key=basis.basic.__getitem__)


def dual_ratios(basis: Basis, r: int) -> dict[int, Cost]:
    """Return |reduced cost / y_rj| for each column with y_rj < 0."""
    return {
        j: basis.prices[j] * basis.stage.sense / y
        for j, y in sorted(basis.row_at(r).items())
        if y < 0
    }


def entering_columns(basis: Basis, r: int) -> list[int]:
    """Return the columns of least dual ratio: none if row ``r`` proves the problem infeasible."""
    ratios = dual_ratios(basis, r)
    least = min(ratios.values(), default=None)
    return [j for j, ratio in ratios.items() if ratio == least]
