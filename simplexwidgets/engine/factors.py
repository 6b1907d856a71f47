"""Eta matrices: the identity with one column replaced."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..model.big_m import Cost
from ..model.numbers import ONE, ZERO
from .standard import Sparse


class Eta(NamedTuple):
    """The identity with ``column`` at ``position`` (from 0). Nothing else is stored.

    >>> Eta(0, {0: Fraction(2), 1: Fraction(6)}).inverse().column
    {0: Fraction(1, 2), 1: Fraction(-3, 1)}
    """

    position: int
    column: Sparse

    def inverse(self) -> Eta:
        """Return E_r(η), where η_r = 1/y_r and η_i = −y_i/y_r."""
        r, y = self
        return Eta(r, {i: (ONE if i == r else -entry) / y[r] for i, entry in y.items()})

    def solve(self, vector: Sparse) -> Sparse:
        """Return the x with Ex = vector."""
        r, y = self
        if r not in vector:
            return vector
        x, step = dict(vector), vector[r] / y[r]
        for i, entry in y.items():
            x[i] = x.get(i, ZERO) - step * entry
        x[r] = step
        return {i: entry for i, entry in x.items() if entry}

    def solve_left(self, vector: Sequence[Cost]) -> tuple[Cost, ...]:
        """Return the u with uE = vector. Only the entry at the position changes."""
        r, y = self
        others = sum((vector[i] * entry for i, entry in y.items() if i != r and vector[i]), ZERO)
        return (*vector[:r], (vector[r] - others) / y[r], *vector[r + 1 :])


def solve_through(factors: Iterable[Eta], vector: Sparse) -> Sparse:
    """Solve E1·…·Ep·x = vector, from E1 on to Ep."""
    for factor in factors:
        vector = factor.solve(vector)
    return vector


def factorise(columns: Sequence[Sparse]) -> tuple[Eta, ...]:
    """Write a nonsingular matrix, given by its columns, as E1·…·Ep with no permutation."""
    waiting = {r: column for r, column in enumerate(columns) if column != {r: ONE}}
    factors = []
    while waiting:
        # Markowitz's choice: the factor that can fill in the fewest zeros of the other columns.
        users = Counter(i for y in waiting.values() for i in y)
        if ready := [((users[r] - 1) * (len(y) - 1), r) for r, y in waiting.items() if r in y]:
            _, r = min(ready)
            factor = Eta(r, waiting.pop(r))
        else:
            # Every diagonal entry is zero. Adding one unit column to another mends one of them.
            r, y = next(iter(waiting.items()))
            other = min(i for i in y if i in waiting)
            factor = Eta(other, {other: ONE, r: ONE})
        if factor.column != {factor.position: ONE}:
            factors.append(factor)
            waiting = {r: factor.solve(y) for r, y in waiting.items()}
    return tuple(factors)


def independent(matrix: Mapping[int, Sparse], candidates: Iterable[int], m: int) -> dict[int, int]:
    """Give a row to each candidate column that the earlier ones do not span: {row: column}."""
    factors: list[Eta] = []
    placed: dict[int, int] = {}
    for j in candidates:
        if len(placed) == m:
            break
        y = solve_through(factors, matrix[j])
        if (r := min((i for i in y if i not in placed), default=None)) is not None:
            placed[r] = j
            factors.append(Eta(r, y))
    return placed


def dense(vector: Sparse, size: int) -> tuple[Fraction, ...]:
    """Write a sparse vector out in full."""
    return tuple(vector.get(i, ZERO) for i in range(size))


def sparse(vector: Iterable[Fraction]) -> dict[int, Fraction]:
    """Keep a vector's nonzero entries."""
    return {i: entry for i, entry in enumerate(vector) if entry}


def inverse_rows(factors: Sequence[Eta], size: int) -> tuple[tuple[Fraction, ...], ...]:
    """Return the rows of (E1·…·Ep)⁻¹."""
    columns = (dense(solve_through(factors, {i: ONE}), size) for i in range(size))
    return tuple(zip(*columns, strict=True))
