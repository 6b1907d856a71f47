"""From inequalities to corners, by the double description method on integers.

A point x is the vector (1, x) and a direction d is (0, d), so a polyhedron is a cone. The cone
starts as the whole space, and each inequality cuts it in turn.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import gcd, lcm
from operator import mul
from typing import TypeAlias

from ..model.errors import SimplexError
from ..model.limits import MAX_REGION_CORNERS, MAX_REGION_STEPS

Vector: TypeAlias = tuple[int, ...]


def whole(vector: Sequence[Fraction]) -> Vector:
    """Scale a vector, by a positive number, to integers with no common factor.

    >>> whole([Fraction(-2, 3), Fraction(4)])
    (-1, 6)
    """
    scale = lcm(*(a.denominator for a in vector))
    return _reduced([a.numerator * (scale // a.denominator) for a in vector])


class Cone:
    """The vectors v with h·v ≥ 0 for each cut h: sums of ``rays``, and of ``lines`` either way.

    Each ray comes with the cuts that it lies on, as bits.

    >>> cone = Cone(2, [(1, 0), (-1, 1)])
    >>> sorted(cone.rays), cone.lines
    ([(0, 1), (1, 1)], [])
    """

    def __init__(self, size: int, cuts: Iterable[Vector]) -> None:
        self.lines = [tuple(int(i == j) for j in range(size)) for i in range(size)]
        self.rays: dict[Vector, int] = {}
        self._size, self._steps = size, 0
        for place, cut in enumerate(cuts):
            if crossed := next((line for line in self.lines if _dot(cut, line)), None):
                self._halve(crossed, cut, 1 << place)
            else:
                self._trim(cut, 1 << place)

    def _halve(self, line: Vector, cut: Vector, bit: int) -> None:
        """Keep half of a line as a ray, and slide all else along it onto the cut."""
        self.lines.remove(line)
        ray = line if _dot(cut, line) > 0 else tuple(-a for a in line)
        self.lines = [_meeting(cut, ray, other) for other in self.lines]
        self.rays = {_meeting(cut, ray, other): on | bit for other, on in self.rays.items()}
        self.rays[ray] = bit - 1

    def _trim(self, cut: Vector, bit: int) -> None:
        """Drop the rays beyond a cut, and add those where it passes between two neighbours."""
        self._spend(len(self.rays) * self._size)
        sides = {ray: _dot(cut, ray) for ray in self.rays}
        kept = {ray: on if sides[ray] else on | bit for ray, on in self.rays.items()}
        inside = [(ray, on) for ray, on in self.rays.items() if sides[ray] > 0]
        for outside in (ray for ray, side in sides.items() if side < 0):
            del kept[outside]
            for ray, shared in self._neighbours(outside, inside):
                kept[_meeting(cut, ray, outside)] = shared | bit
        self.rays = kept

    def _neighbours(
        self, ray: Vector, others: list[tuple[Vector, int]]
    ) -> Iterator[tuple[Vector, int]]:
        """Two rays are neighbours when no third lies on all the cuts that they share."""
        needed, own = self._size - len(self.lines) - 2, self.rays[ray]
        self._spend(len(others))
        for other, on in others:
            if (shared := own & on).bit_count() >= needed:
                self._spend(len(self.rays))
                if sum(third & shared == shared for third in self.rays.values()) == 2:
                    yield other, shared

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_REGION_STEPS or len(self.rays) > MAX_REGION_CORNERS:
            raise SimplexError(
                f"The region is too intricate to list: the limit is {MAX_REGION_CORNERS:,} "
                f"vertices and rays at any stage, and {MAX_REGION_STEPS:,} steps of work."
            )


def square_to(vector: Vector, lines: Sequence[Vector]) -> Vector:
    """Return the part of a vector at right angles to lines that are so to one another."""
    for line in lines:
        vector = _meeting(line, line, vector)
    return vector


def _dot(u: Vector, v: Vector) -> int:
    total: int = sum(map(mul, u, v))
    return total


def _meeting(cut: Vector, inside: Vector, other: Vector) -> Vector:
    """Return the combination that lies on the cut, with a positive share of ``other``."""
    p, q = _dot(cut, inside), _dot(cut, other)
    return _reduced([p * b - q * a for a, b in zip(inside, other, strict=True)])


def _reduced(vector: list[int]) -> Vector:
    common = gcd(*vector) or 1
    return tuple(a // common for a in vector)
