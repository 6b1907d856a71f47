"""What the revised and eta exercises share: vectors and their products."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import cast

from ...engine.basis import Basis
from ...engine.factors import dense
from ...model.big_m import Cost
from ...model.numbers import ZERO
from ...views.markup import Marked
from ...views.symbols import Symbols

Vector = Sequence[Fraction]


def dot(left: Iterable[Fraction], right: Iterable[Fraction]) -> Fraction:
    """Multiply two vectors."""
    return sum((a * b for a, b in zip(left, right, strict=True)), ZERO)


def products(left: Iterable[Cost], right: Iterable[Fraction], s: Symbols) -> Marked:
    """Write out the sum that multiplies two vectors."""
    return " + ".join(f"{s.factor(a)}·{s.factor(b)}" for a, b in zip(left, right, strict=True))


def basic_costs(basis: Basis) -> Vector:
    """Return c_B, which holds no M, since these exercises start in two phases."""
    return cast(Vector, basis.basic_costs)


def stated_column(basis: Basis, j: int) -> Vector:
    """Return A_j."""
    return dense(basis.stage.matrix[j], len(basis.basic))
