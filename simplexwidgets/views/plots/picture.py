"""Choosing the picture for a problem."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from ...engine.basis import Basis
from ...engine.rules import Rule
from ...engine.solution import Method, Solution
from ...engine.solve import solve_from
from ...engine.space import space_of
from ..symbols import Symbols
from .base import Picture
from .chart import Chart
from .number_line import NumberLine
from .plane import Plane
from .solid import Solid
from .spatial import Spatial
from .survey import Survey

__all__ = ["MOST_ROWS", "Picture", "history", "picture_of", "region_picture"]

#: By dimension, the rows past which a region is too slow to draw and too crowded to read.
MOST_ROWS = {1: 200, 2: 200, 3: 60}
# Up to this many rows, the frame is fitted to the method's path before it is walked.
_FORESEEN_ROWS = 30
_KINDS: dict[int, type[Spatial]] = {1: NumberLine, 2: Plane, 3: Solid}


def picture_of(first: Basis, s: Symbols) -> Picture:
    """Return the picture for a board that starts at this basis.

    >>> first = sw.Tableau(sw.examples.slack_form)
    >>> type(picture_of(first, Symbols(first))).__name__
    'Solid'
    """

    def foreseen() -> Iterable[Mapping[str, Fraction]]:
        yield first.x
        if len(first.basic) <= _FORESEEN_ROWS:
            solution = solve_from(first, Method.TABLEAU, Rule.DANTZIG, lambda step: None)
            yield from (step.after.x for step in solution.steps)

    return region_picture(first, s, foreseen()) or Chart()


def region_picture(
    first: Basis, s: Symbols, shown: Iterable[Mapping[str, Fraction]] = ()
) -> Spatial | None:
    """Return a picture of the region that holds some points too, if the problem is small enough."""
    rows = len(first.basic)
    space = space_of(first) if rows <= max(MOST_ROWS.values()) else None
    if space is None or rows > MOST_ROWS[len(space.axes)]:
        return None
    return _KINDS[len(space.axes)](Survey(space), s, dict.fromkeys(map(space.place, shown)))


def history(solution: Solution) -> list[Basis]:
    """Return the bases of a solve in order, with the same basis twice where its stage changes."""
    path = [solution.first]
    pivots = (basis for step in solution.steps for basis in (step.before, step.after))
    for basis in (*pivots, solution.last):
        if basis is not path[-1]:
            path.append(basis)
    return path
