"""The space of at most three dimensions in which a small problem can be seen."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, product
from math import comb
from typing import NamedTuple

from ..model.numbers import ONE, ZERO
from .basis import Basis
from .polyhedra import Affine, Point, Wall, enclosed, over, stated_walls
from .stage import optimum_stage
from .standard import Kind, StandardForm
from .starts import completed
from .tableau import Tableau

MOST_DIMENSIONS = 3


class Axis(NamedTuple):
    """A stated variable or a slack: its column, and its value from the stated variables."""

    column: int
    value: Affine


@dataclass(frozen=True, eq=False)
class Space:
    """A problem's walls and objective over its axes.

    The axes are the stated variables, unless the space is ``reduced`` to nonbasic variables.
    """

    form: StandardForm
    axes: tuple[Axis, ...]
    walls: tuple[Wall, ...]
    objective: Affine
    reduced: bool = False

    def place(self, x: Mapping[str, Fraction]) -> Point:
        """Return where a point, given in the stated variables, lies."""
        point = tuple(x[name] for name in self.form.lp.costs)
        return tuple(axis.value.at(point) for axis in self.axes) if self.reduced else point

    def along(self, direction: Mapping[str, Fraction]) -> Point:
        """Return where a direction, given in the stated variables, points."""
        placed = zip(self.place(direction), self.axes, strict=True)
        return tuple(value - axis.value.offset for value, axis in placed)

    def is_axis(self, wall: Wall) -> bool:
        """Tell whether a wall is where one of the coordinates is zero."""
        return any(axis.column in wall.columns for axis in self.axes)

    def allows(self, point: Point) -> bool:
        """Tell whether a point is in the region."""
        return all(wall.allows(point) for wall in self.walls)

    def basic_points(self, most: int) -> list[Point] | None:
        """Return where the basic solutions lie, or None if there are over ``most`` to try."""
        walls = [wall for wall in self.walls if wall.columns]
        if comb(len(walls), self._freedom()) > most:
            return None
        return sorted({point for _, point in self._crossings(walls)})

    def bases_at(self, point: Point) -> Iterator[tuple[int, ...]]:
        """Yield the bases whose solution lies at a point: several if it is degenerate."""
        values = {wall: wall.value.at(point) for wall in self.walls if wall.columns}
        through = [wall for wall, value in values.items() if not value]
        for nonbasic, _ in self._crossings(through):
            # A free variable is basic by the half that comes out nonnegative.
            halves = (
                wall.columns if not value else [wall.columns[-1 if value < 0 else 0]]
                for wall, value in values.items()
                if wall not in nonbasic
            )
            yield from (tuple(sorted(basic)) for basic in product(*halves))

    def _freedom(self) -> int:
        """Count the dimensions that the equations leave."""
        level = (
            wall._replace(value=Affine(ZERO, wall.value.normal))
            for wall in self.walls
            if wall.equation
        )
        return len(enclosed(level, len(self.axes)).rays) // 2

    def _crossings(self, walls: Sequence[Wall]) -> Iterator[tuple[tuple[Wall, ...], Point]]:
        equations = [wall for wall in self.walls if wall.equation]
        for chosen in combinations(walls, self._freedom()):
            tight = (Wall(wall.value, equation=True) for wall in chosen)
            for point in enclosed([*equations, *tight], len(self.axes)).vertices:
                yield chosen, point


def space_of(first: Basis) -> Space | None:
    """Return the space for a problem, or None if it has over three degrees of freedom, or none.

    >>> space = space_of(sw.Tableau(sw.examples.given_basis, ["x1", "x2", "x3"]))
    >>> [space.form.variables[axis.column].name for axis in space.axes]
    ['x4', 'x5']
    """
    form, lp = first.form, first.lp
    if 0 < len(lp.variables) <= MOST_DIMENSIONS:
        axes = tuple(Axis(form.parts[x][0], over(lp, {x: ONE})) for x in lp.variables)
        return Space(form, axes, tuple(stated_walls(form)), over(lp, lp.costs, lp.constant))
    if len(lp.variables) - (len(lp.rows) - len(form.slacks)) > MOST_DIMENSIONS:
        return None
    basic = completed(form, (j for j in first.basic if j in form.real))
    free = [
        j
        for j in form.real
        if j not in basic and (twin := form.twin(j)) not in basic and (twin is None or j < twin)
    ]
    if not 0 < len(free) <= MOST_DIMENSIONS:
        return None
    return _reduced(Tableau.at(optimum_stage(form, basic), basic), free)


def _reduced(tableau: Tableau, nonbasic: list[int]) -> Space:
    """Read the walls off a dictionary: each variable in terms of the nonbasic ones."""
    form, stated = tableau.form, stated_walls(tableau.form)
    lp, origin = form.lp, tuple(tableau.x.values())
    # An axis shows a variable ≤ 0 as it was stated, not the column that stands in for it.
    signs = [v.sign if (v := form.variables[j]).kind is Kind.DECISION else 1 for j in nonbasic]
    steps = [
        tuple(sign * d for d in tableau.direction(j).values())
        for j, sign in zip(nonbasic, signs, strict=True)
    ]

    def restricted(value: Affine) -> Affine:
        return Affine(value.at(origin), tuple(value.at(step) - value.offset for step in steps))

    owners = {j: wall.value for wall in stated for j in wall.columns}
    axes = (Axis(j, owners[j].times(sign)) for j, sign in zip(nonbasic, signs, strict=True))
    walls = _telling(wall._replace(value=restricted(wall.value)) for wall in stated)
    return Space(form, tuple(axes), walls, restricted(over(lp, lp.costs, lp.constant)), True)


def _telling(walls: Iterable[Wall]) -> tuple[Wall, ...]:
    """Leave out the equations that hold all over the space."""
    return tuple(wall for wall in walls if not wall.equation or wall.value.offset)
