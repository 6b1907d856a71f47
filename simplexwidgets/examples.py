"""Problems to teach with: the lectures' own, and the classics.

>>> sw.solve(sw.examples.slack_form).objective
Fraction(28, 1)
"""

from .model.errors import SimplexError
from .model.limits import MAX_DIGITS
from .model.problem import LP, Row

__all__ = [
    "beale",
    "diet",
    "eta_file",
    "general_form",
    "given_basis",
    "infeasible",
    "klee_minty",
    "many_optima",
    "product_mix",
    "slack_form",
    "transport",
    "unbounded",
]

#: Rows of all three kinds, a variable ≤ 0 and a free one.
general_form = LP.from_arrays(
    [2, -3, 1, 5],
    [[3, 2, -1, -2], [1, -3, 2, -1], [2, 1, -2, 3]],
    [-3, 2, 5],
    ["<=", "=", ">="],
    signs={"x2": "<=0", "x3": "free"},
)

#: Meant to be started from the basis x1, x2, x3, which is not the identity.
given_basis = LP.from_arrays(
    [2, -3, 1, -1, 4], [[1, -1, 2, -2, 1], [-1, 2, -1, 1, 2], [1, -2, -1, 2, 1]], [1, 3, -5], "="
)

#: Three pivots under Bland's rule, and so three eta factors.
eta_file = LP.from_arrays(
    [-4, -1, -5, -3, 0, 0, 0],
    [[1, -1, -1, 3, 1, 0, 0], [5, 1, 3, 8, 0, 1, 0], [-1, 2, 3, -5, 0, 0, 1]],
    [1, 55, 3],
    "=",
)

#: The running example of dictionaries in Cormen, Leiserson, Rivest and Stein.
slack_form = LP.from_arrays(
    [3, 1, 2], [[1, 1, 3], [2, 2, 5], [4, 1, 2]], [30, 24, 36], maximize=True
)

#: Two products share three plants, with the figures of Hillier and Lieberman.
product_mix = LP.from_arrays([3, 5], [[1, 0], [0, 2], [3, 2]], [4, 12, 18], maximize=True)

#: The cheapest mix of two foods that meets three needs. The origin is not feasible.
diet = LP(
    {"beans": 3, "rice": 2},
    [
        Row({"beans": 3, "rice": 1}, ">=", 9, "protein"),
        Row({"beans": 1, "rice": 1}, ">=", 5, "iron"),
        Row({"beans": 1, "rice": 3}, ">=", 7, "energy"),
    ],
)

#: Two mills supply three towns. Supply equals demand, so one row is redundant.
transport = LP(
    {"x11": 4, "x12": 6, "x13": 9, "x21": 5, "x22": 3, "x23": 7},
    [
        Row({"x11": 1, "x12": 1, "x13": 1}, "=", 30, "mill 1"),
        Row({"x21": 1, "x22": 1, "x23": 1}, "=", 40, "mill 2"),
        Row({"x11": 1, "x21": 1}, "=", 20, "town 1"),
        Row({"x12": 1, "x22": 1}, "=", 25, "town 2"),
        Row({"x13": 1, "x23": 1}, "=", 25, "town 3"),
    ],
)

#: Beale's problem, on which Dantzig's rule is back at the first basis after six pivots.
beale = LP.from_arrays(
    ["-3/4", 20, "-1/2", 6], [["1/4", -8, -1, 9], ["1/2", -12, "-1/2", 3], [0, 0, 1, 0]], [0, 0, 1]
)

#: The objective grows for ever along an edge that the second pivot would take.
unbounded = LP.from_arrays([2, 1], [[1, -1], [-2, 1]], [2, 2], maximize=True)

#: Two rows that no point with x ≥ 0 meets together.
infeasible = LP.from_arrays([3, 2], [[2, 1], [3, 4]], [2, 12], ["<=", ">="], maximize=True)

#: The objective is parallel to the third row, so a whole edge is optimal.
many_optima = LP.from_arrays([3, 2], [[1, 0], [0, 2], [3, 2]], [4, 12, 18], maximize=True)


def klee_minty(n: int = 3) -> LP:
    """Return the squashed cube on which Dantzig's rule visits all 2ⁿ vertices.

    >>> len(sw.solve(sw.examples.klee_minty(5)).steps)
    31
    """
    if not isinstance(n, int) or not 1 <= n <= MAX_DIGITS:
        raise SimplexError(f"A Klee–Minty cube has 1 to {MAX_DIGITS} dimensions, not {n!r:.40}.")
    return LP.from_arrays(
        [2 ** (n - 1 - j) for j in range(n)],
        [[2 ** (i - j + 1) if j < i else int(j == i) for j in range(n)] for i in range(n)],
        [5 ** (i + 1) for i in range(n)],
        maximize=True,
    )
