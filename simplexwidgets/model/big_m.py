"""Numbers with a symbolic M, which is larger than any number it meets."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import total_ordering
from typing import TypeAlias

from .numbers import ZERO, digits


@total_ordering
@dataclass(frozen=True, slots=True, repr=False)
class BigM:
    """The number ``constant + m·M``. Sums whose M cancels come out as plain Fractions.

    >>> cost = 3 - 2 * M
    >>> cost, cost < -10**100, cost + 2 * M
    (3 - 2M, True, Fraction(3, 1))
    """

    m: Fraction
    constant: Fraction = ZERO

    def __add__(self, other: Cost | int) -> Cost:
        m, constant = parts(other)
        return with_m(self.m + m, self.constant + constant)

    __radd__ = __add__

    def __neg__(self) -> BigM:
        return BigM(-self.m, -self.constant)

    def __abs__(self) -> BigM:
        return -self if self.m < 0 else self

    def __sub__(self, other: Cost | int) -> Cost:
        return self + -other

    def __rsub__(self, other: Fraction | int) -> Cost:
        return -self + other

    def __mul__(self, factor: Fraction | int) -> Cost:
        return with_m(self.m * factor, self.constant * factor)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Fraction | int) -> Cost:
        return with_m(self.m / divisor, self.constant / divisor)

    def __lt__(self, other: Cost | int) -> bool:
        return parts(self) < parts(other)

    def __repr__(self) -> str:
        size = digits(abs(self.m))
        term = "M" if size == "1" else f"({size})M" if "/" in size else f"{size}M"
        if not self.constant:
            return f"-{term}" if self.m < 0 else term
        return f"{digits(self.constant)} {'-' if self.m < 0 else '+'} {term}"


Cost: TypeAlias = Fraction | BigM

M = BigM(Fraction(1))


def parts(value: Cost | int) -> tuple[Fraction, Fraction]:
    """Return the multiple of M and the constant, in the order in which they are compared."""
    return (value.m, value.constant) if isinstance(value, BigM) else (ZERO, Fraction(value))


def with_m(m: Fraction, constant: Fraction) -> Cost:
    """Return ``constant + m·M``."""
    return BigM(m, constant) if m else constant
