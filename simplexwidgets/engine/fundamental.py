"""The fundamental theorem's proof, carried out: from any feasible point to a basic one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from ..model.errors import Option, SimplexError
from ..model.names import counted
from ..model.numbers import ZERO, digits, exact
from ..model.problem import LP
from .cones import whole
from .factors import sparse
from .polyhedra import Point, region
from .solve import solve
from .stage import optimum_stage
from .standard import StandardForm
from .starts import completed, slack_basis
from .tableau import Tableau


class End(Option):
    """An end of the range of λ."""

    LOW = "low"
    HIGH = "high"


class Line(NamedTuple):
    """The points x + λy, by column, which are feasible for ``low`` ≤ λ ≤ ``high``.

    Ay = 0, and y is zero wherever x is. ``high`` is None if there is no limit; ``slope`` is c·y.
    """

    x: Point
    y: Point
    low: Fraction
    high: Fraction | None
    slope: Fraction

    @property
    def ends(self) -> dict[End, Fraction]:
        """The ends that there are."""
        return {End.LOW: self.low} | ({} if self.high is None else {End.HIGH: self.high})

    def at(self, step: Fraction) -> Point:
        """Return x + λy."""
        return tuple(x + step * y for x, y in zip(self.x, self.y, strict=True))

    def improves_upwards(self, lp: LP) -> bool:
        """Tell whether the objective gets better as λ grows."""
        return self.slope > 0 if lp.maximize else self.slope < 0

    def better_end(self, lp: LP) -> End:
        """Return the end at which the objective is no worse, or else the only one."""
        return End.HIGH if self.high is not None and self.improves_upwards(lp) else End.LOW


def line_through(form: StandardForm, x: Point) -> Line | None:
    """Return a line through a feasible point, or None if the point is basic.

    >>> form = StandardForm(sw.examples.product_mix)
    >>> line = line_through(form, lifted(form, [1, 2]))
    >>> tuple(map(int, line.y)), line.low, line.high
    ((1, 0, -1, 0, -3), Fraction(-1, 1), Fraction(3, 1))
    """
    positive = sorted(sparse(x), key=lambda j: j not in form.slacks.values())
    basic = completed(form, positive)
    k = next((j for j in positive if j not in basic), None)
    if k is None:
        return None
    shares = Tableau.at(optimum_stage(form, basic), basic).column_at(k)
    moves = {k: Fraction(1), **{basic[r]: -share for r, share in shares.items()}}
    y = tuple(map(Fraction, whole([moves.get(j, ZERO) for j in form.real])))
    low = max(-value / rate for value, rate in zip(x, y, strict=True) if rate > 0)
    high = min((-value / rate for value, rate in zip(x, y, strict=True) if rate < 0), default=None)
    return Line(x, y, low, high, sum((cost * y[j] for j, cost in form.costs.items()), ZERO))


def lifted(form: StandardForm, point: object) -> Point:
    """Check a point in the stated variables, and write it in all the columns, slacks too."""
    lp, x = form.lp, _read(form.lp, point)
    for name, sign in lp.signs.items():
        if not sign.allows(x[name]):
            needed = "≥" if sign.direction > 0 else "≤"
            raise _infeasible(f"{name} is {digits(x[name])}, but must be {needed} 0")
    values = {
        j: max(ZERO, form.variables[j].sign * x[name]) for name in x for j in form.parts[name]
    }
    for i, row in enumerate(lp.rows):
        if not row.relation.holds(left := row.value_at(x), row.rhs):
            needed = f"{row.relation.symbol} {digits(row.rhs)}"
            raise _infeasible(f"row {row.name} comes to {digits(left)}, but must be {needed}")
        if i in form.slacks:
            values[form.slacks[i]] = abs(row.rhs - left)
    return tuple(values[j] for j in form.real)


def _infeasible(cause: str) -> SimplexError:
    return SimplexError(f"The point is not feasible: {cause}.")


def _read(lp: LP, point: Any) -> dict[str, Fraction]:
    """Read values given by name or in order, as Python or as text such as ``(1, 3/2)``."""
    if isinstance(point, str):
        words = re.findall(r"[^\s,;]+", re.sub(r"\s*([=/])\s*", r"\1", point.strip(" ()[]")))
        named = words and all("=" in word for word in words)
        point = dict(word.rsplit("=", 1) for word in words) if named else words
    if not hasattr(point, "keys"):
        values = list(point) if isinstance(point, Iterable) else [point]
        if len(values) != len(lp.variables):
            raise SimplexError(
                f"A point needs {counted(len(lp.variables), 'value')}, for "
                f"{', '.join(lp.variables):.300}, but this has {len(values)}."
            )
        point = dict(zip(lp.variables, values, strict=True))
    if unknown := [name for name in dict(point) if name not in lp.costs]:
        raise SimplexError(f"The problem has no variable {unknown[0]!s:.40}.")
    if missing := [name for name in lp.costs if name not in point]:
        raise SimplexError(f"The point has no value for {missing[0]}.")
    return {name: exact(point[name], f"The value of {name}") for name in lp.costs}


def inner_point(form: StandardForm) -> Mapping[str, Fraction]:
    """Return a feasible point well inside the region, in numbers as round as can be found."""
    lp = form.lp
    if (corner := solve(lp).x) is None:
        raise SimplexError("The problem has no feasible point to set out from.")
    try:
        found = region(lp)
    except SimplexError:
        return corner
    # The first corner counts for half, since the very middle is often in line with a vertex.
    corners = [*found.anchors, *found.anchors[:1] * len(found.anchors)]
    means = [sum(values) / len(corners) for values in zip(*corners, strict=True)]
    centre = lifted(form, map(sum, zip(means, *found.rays, strict=True)))
    basic = slack_basis(form)
    tableau = Tableau.at(optimum_stage(form, basic), basic)
    for parts in (1, 2, 4, 10, 100):
        values = _with_nonbasic(
            tableau, [v and Fraction(int(v * parts) or 1, parts) for v in centre]
        )
        if all(values[j] > 0 if v else values[j] >= 0 for j, v in enumerate(centre)):
            return form.stated(values)
    return form.stated(sparse(centre))


def _with_nonbasic(tableau: Tableau, wanted: list[Fraction]) -> dict[int, Fraction]:
    """Return the solution of the equations in which the nonbasic columns have these values."""
    values = dict(zip(tableau.basic, tableau.basic_values, strict=True))
    for k in tableau.nonbasic:
        values[k] = wanted[k]
        for r, y in tableau.column_at(k).items():
            values[tableau.basic[r]] -= y * wanted[k]
    return values
