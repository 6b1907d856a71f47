"""Equations as sparse rows of integers.

A row has no denominator of its own: the coefficient of its basic variable serves as one. This is
many times faster than a Fraction in each cell.
"""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from math import gcd, lcm
from typing import TypeAlias

Equation: TypeAlias = dict[int, int]

# Keys beside the column indices: the right-hand side, and the objective as a variable.
RHS, Z = -2, -3
# Up to about this size, carrying a row's common factor costs less than finding and removing it.
_SHORT_BITS = 400


def equation(terms: Mapping[int, Fraction]) -> Equation:
    """Clear an equation's denominators."""
    scale = lcm(*(a.denominator for a in terms.values()))
    return {j: top * (scale // a.denominator) for j, a in terms.items() if (top := a.numerator)}


def facing(row: Equation, k: int) -> Equation:
    """Return the row with a positive coefficient in column ``k``."""
    return row if row[k] > 0 else {j: -a for j, a in row.items()}


def eliminate(row: Equation, pivot_row: Equation, k: int) -> Equation:
    """Clear column ``k`` of a row: the rectangle rule, t_ij·t_rk − t_rj·t_ik, without dividing."""
    common = gcd(pivot_row[k], row[k])
    pivot, factor = pivot_row[k] // common, -row[k] // common
    new = row.copy()  # overwriting a copy is faster than growing a new dict
    if pivot != 1:
        for j, a in row.items():
            new[j] = a * pivot
    for j, a in pivot_row.items():
        if j not in new:
            new[j] = a * factor
        elif entry := new[j] + a * factor:
            new[j] = entry
        else:
            del new[j]
    return new if (row[k] * pivot).bit_length() <= _SHORT_BITS else _reduced(new)


def _reduced(row: Equation) -> Equation:
    common = gcd(*row.values())
    return row if common < 2 else {j: a // common for j, a in row.items()}


def pivoted(rows: Iterable[Equation], r: int, k: int) -> list[Equation]:
    """Make column ``k`` the unit column of row ``r``. Rows without that column are shared."""
    rows = list(rows)
    pivot_row = facing(_reduced(rows[r]), k)
    return [
        pivot_row if i == r else eliminate(row, pivot_row, k) if k in row else row
        for i, row in enumerate(rows)
    ]


def solved_for(rows: list[Equation], unknowns: Iterable[int]) -> list[Equation]:
    """Solve a system with one solution for the unknowns, and return their rows in that order."""
    unused, order = set(range(len(rows))), []
    for k in unknowns:
        # The shortest row fills in the fewest zeros.
        _, r = min((len(rows[i]), i) for i in unused if k in rows[i])
        unused.remove(r)
        order.append(r)
        rows = pivoted(rows, r, k)
    return [rows[r] for r in order]
