"""Where the pivots from a basis lead."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from ..model.numbers import ZERO
from .basis import Basis
from .factors import solve_through, sparse
from .faults import rows_for
from .ratios import leaving_rows
from .stage import Goal


class Edge(NamedTuple):
    """The line along which a nonbasic ``column`` moves the point.

    ``steps`` has the column's value after a pivot in each row. The ratio test allows ``rows``.
    """

    column: int
    direction: Mapping[str, Fraction]
    steps: Mapping[int, Fraction]
    rows: list[int]


def edges(basis: Basis) -> list[Edge]:
    """Return the edge of each nonbasic column.

    >>> edge = edges(sw.Tableau(sw.examples.product_mix))[0]
    >>> edge.steps, edge.rows
    ({0: Fraction(4, 1), 2: Fraction(6, 1)}, [0])
    """
    values: Mapping[int, Fraction] = dict(enumerate(basis.basic_values))
    if basis.stage.goal is Goal.DUAL_START:
        # The point is that of the stated right-hand side, not of the stand-in.
        values = solve_through(basis.factors, sparse(basis.form.rhs))
    allowed = rows_for if basis.negative_rows() else leaving_rows
    return [
        Edge(
            k,
            basis.direction(k),
            {r: values.get(r, ZERO) / y for r, y in basis.column_at(k).items()},
            allowed(basis, k),
        )
        for k in basis.nonbasic
    ]
