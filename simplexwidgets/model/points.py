"""Reading a point that a user gives."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TypeAlias

from .errors import SimplexError
from .names import counted
from .numbers import Numeric, exact

AnyPoint: TypeAlias = Mapping[str, Numeric] | Iterable[Numeric]


def exact_point(point: AnyPoint, names: Sequence[str]) -> dict[str, Fraction]:
    """Return a value for each name, from values that are given by name or in order.

    >>> exact_point([0.5, "2"], ["x", "y"])
    {'x': Fraction(1, 2), 'y': Fraction(2, 1)}
    """
    wanted = f"{counted(len(names), 'value')} ({', '.join(names):.300})"
    if isinstance(point, str) or not isinstance(point, Iterable):
        raise SimplexError(f"A point is a list or a dict of {wanted}, not {point!r:.40}.")
    if hasattr(point, "items"):
        given = dict(point.items())
    elif len(listed := list(point)) == len(names):
        given = dict(zip(names, listed, strict=True))
    else:
        raise SimplexError(f"The point needs {wanted}, and has {len(listed)}.")
    if unknown := sorted(map(str, set(given).difference(names))):
        raise SimplexError(f"There is no variable {unknown[0]:.40}: the point needs {wanted}.")
    if missing := [name for name in names if name not in given]:
        raise SimplexError(f"The point has no value for {missing[0]}.")
    return {name: exact(given[name], f"The value of {name}") for name in names}
