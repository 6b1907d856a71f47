"""The feasible region, exactly: its vertices, its rays, and why it is empty if it is."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from ..model.errors import SimplexError
from ..model.limits import MAX_REGION_VARIABLES
from ..model.numbers import ZERO
from ..model.problem import LP
from ..model.relations import Sign
from .cones import Cone, Vector, square_to, whole
from .standard import StandardForm

Point: TypeAlias = tuple[Fraction, ...]


class Affine(NamedTuple):
    """The function ``offset + normal·p``."""

    offset: Fraction
    normal: Point

    def at(self, point: Point) -> Fraction:
        """Return the value at a point."""
        return sum((a * p for a, p in zip(self.normal, point, strict=True) if a), self.offset)

    def times(self, factor: int) -> Affine:
        """Return a multiple of the function."""
        return Affine(self.offset * factor, tuple(a * factor for a in self.normal))


class Wall(NamedTuple):
    """A row, or a variable's sign: ``value`` is ≥ 0, or is 0 in an ``equation``.

    ``columns`` are zero along it. A ``free`` variable's wall shuts nothing out.
    """

    value: Affine
    columns: tuple[int, ...] = ()
    row: int | None = None
    equation: bool = False
    free: bool = False

    @property
    def cuts(self) -> list[Vector]:
        """The wall as inequalities on integers."""
        cut = whole([self.value.offset, *self.value.normal])
        return [] if self.free else [cut, tuple(-a for a in cut)] if self.equation else [cut]

    def allows(self, point: Point) -> bool:
        """Tell whether a point is on the wall's right side."""
        value = self.value.at(point)
        return self.free or value == 0 or (value > 0 and not self.equation)


@dataclass(frozen=True)
class Region:
    """All weighted means of the ``vertices``, plus any multiples ≥ 0 of the ``rays``.

    A region that holds a whole line has no vertices, and has that line as a ray both ways.
    ``anchors`` then stand in for the vertices: one point on each of its lowest faces.

    >>> strip = sw.region(sw.parse("max x + 0 y; x <= 2; y free"))
    >>> strip.vertices, [tuple(map(int, ray)) for ray in strip.rays], strip.bounded
    ((), [(0, -1), (0, 1)], False)
    """

    vertices: tuple[Point, ...]
    rays: tuple[Point, ...]
    anchors: tuple[Point, ...] = field(repr=False)

    @property
    def empty(self) -> bool:
        """Whether no point is feasible."""
        return not self.anchors

    @property
    def bounded(self) -> bool:
        """Whether the region has no ray. An empty one has none."""
        return not self.rays


def region(lp: LP) -> Region:
    """Find the vertices and the extreme rays exactly, as tuples in the order of ``lp.variables``.

    Both are sorted, and rays are whole numbers with no common factor. The limits are 20 variables
    and 5,000 vertices and rays.

    >>> [tuple(map(int, vertex)) for vertex in sw.region(sw.examples.product_mix).vertices]
    [(0, 0), (0, 6), (2, 6), (4, 0), (4, 3)]
    >>> sw.region(sw.examples.diet).bounded, sw.region(sw.examples.infeasible).empty
    (False, True)
    """
    form = StandardForm(lp)
    if (size := len(lp.variables)) > MAX_REGION_VARIABLES:
        raise SimplexError(
            f"The problem has {size:,} variables, and a region is listed for at most "
            f"{MAX_REGION_VARIABLES}."
        )
    return enclosed(stated_walls(form), size)


def stated_walls(form: StandardForm) -> list[Wall]:
    """Return a wall for each variable and then for each row, over the stated variables."""
    lp, walls = form.lp, []
    for name, sign in lp.signs.items():
        value = over(lp, {name: Fraction(sign.direction or 1)})
        walls.append(Wall(value, tuple(form.parts[name]), free=sign is Sign.FREE))
    for i, row in enumerate(lp.rows):
        slack = over(lp, row.coefficients, -row.rhs).times(-row.relation.slack or 1)
        columns = (form.slacks[i],) if i in form.slacks else ()
        walls.append(Wall(slack, columns, i, equation=not columns))
    return walls


def over(lp: LP, terms: Mapping[str, Fraction], offset: Fraction = ZERO) -> Affine:
    """Write terms as a function of all the stated variables."""
    return Affine(offset, tuple(terms.get(name, ZERO) for name in lp.costs))


def enclosed(walls: Iterable[Wall], size: int) -> Region:
    """Return the region within walls, in a space of ``size`` dimensions."""
    ordered = sorted(walls, key=lambda wall: not wall.equation)
    cone = Cone(size + 1, [(1, *[0] * size), *(cut for wall in ordered for cut in wall.cuts)])
    lines: list[Vector] = []
    for line in cone.lines:
        lines.append(square_to(line, lines))
    corners = [square_to(ray, lines) for ray in cone.rays]
    anchors = tuple(sorted(tuple(Fraction(a, t) for a in rest) for t, *rest in corners if t))
    corners += [tuple(side * a for a in line) for line in lines for side in (1, -1)]
    rays = sorted(tuple(map(Fraction, rest)) for t, *rest in corners if anchors and not t)
    return Region(() if lines else anchors, tuple(rays), anchors)


def conflict(walls: Sequence[Wall], size: int) -> list[Wall]:
    """Return walls that leave no point, though any fewer of them would. ``walls`` leave none."""
    core: list[Wall] = []

    def closed_by(count: int) -> bool:
        return enclosed([*core, *walls[:count]], size).empty

    count = len(walls)
    while count := bisect_left(range(count), True, key=closed_by):
        count -= 1
        core.insert(0, walls[count])
    return core
