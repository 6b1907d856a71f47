"""The exact geometry of a picture: the region, and the part of it that a frame shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import combinations

from ...engine.polyhedra import Point, Wall, conflict, enclosed
from ...engine.space import Space
from ...model.numbers import ZERO
from .frame import Frame, fitted
from .marks import Spot, around

MOST_CROSSINGS = 300
# The origin is framed unless that makes the picture this many times wider.
_ORIGIN_REACH = Fraction(5)


class Survey:
    """What there is to see in a space."""

    def __init__(self, space: Space) -> None:
        self.space, self.size = space, len(space.axes)
        self.region = enclosed(space.walls, self.size)
        self.clashing = conflict(space.walls, self.size) if self.region.empty else []

    @cached_property
    def basic_points(self) -> list[Point] | None:
        """Where the basic solutions lie, unless there are too many."""
        return self.space.basic_points(MOST_CROSSINGS)

    def box(self, shown: Iterable[Point]) -> Frame:
        """Return a box round the vertices, or the conflict, and these points."""
        origin = (ZERO,) * self.size
        core = [*self.region.anchors, *self._clash_points(), *shown] or [origin]
        box = Frame.round(core)
        if not all(box.spans) or box.grown(_ORIGIN_REACH).holds(origin):
            core.append(origin)
        nearby = [] if self.size == 3 and not self.region.empty else self.basic_points or []
        signs = [wall for wall in self.space.walls if self.space.is_axis(wall)]
        nearby = [point for point in nearby if all(wall.allows(point) for wall in signs)]
        slants = [wall.value.normal for wall in self.space.walls] + [self.space.objective.normal]
        # A point or a segment is seen by the lines round it, so more of those are worth showing.
        thin = self.region.bounded and len(self.region.anchors) in (1, 2) and self.size == 2
        return fitted(core, self.region.rays, nearby, slants, Fraction(3, 1 if thin else 5))

    def _clash_points(self) -> Iterable[Point]:
        """Yield where the walls in conflict meet the axes and one another."""
        for wall in self.clashing:
            offset, normal = wall.value
            for i in (i for i, a in enumerate(normal) if a):
                yield tuple(-offset / a if j == i else ZERO for j, a in enumerate(normal))
            yield from enclosed((w for w in self.clashing if w is not wall), self.size).vertices


class Body:
    """The part of a region within a frame: its corners, and the walls that each is on."""

    def __init__(self, walls: Sequence[Wall], frame: Frame) -> None:
        self.frame = frame
        self.walls = [wall for wall in walls if not wall.free and any(wall.value.normal)]
        self.walls += frame.walls
        self.corners = enclosed([*frame.walls, *walls], len(frame.low)).vertices
        self.spots = {corner: frame.spot(corner) for corner in self.corners}

    @cached_property
    def touching(self) -> list[frozenset[int]]:
        """The walls that each corner is on, by their places."""
        return [
            frozenset(i for i, wall in enumerate(self.walls) if not wall.value.at(corner))
            for corner in self.corners
        ]

    @cached_property
    def edges(self) -> list[tuple[Point, Point, list[Wall]]]:
        """The pairs of neighbouring corners, with the walls that they share."""
        needed, found = len(self.frame.low) - 1, []
        for (p, on_p), (q, on_q) in combinations(zip(self.corners, self.touching, strict=True), 2):
            shared = on_p & on_q
            if len(shared) >= needed and sum(shared <= on for on in self.touching) == 2:
                found.append((p, q, [self.walls[i] for i in sorted(shared)]))
        return found

    def is_open(self, corner: Point) -> bool:
        """Tell whether a corner is only where the frame cuts the region off."""
        return any(
            v in ends for v, *ends in zip(corner, self.frame.low, self.frame.high, strict=True)
        )

    def is_cut(self, walls: Iterable[Wall]) -> bool:
        """Tell whether any of these walls is a side of the frame."""
        return any(not wall.columns and wall.row is None for wall in walls)

    def face(self, wall: Wall) -> list[Spot]:
        """Return the corners on a wall, in order."""
        on = (spot for corner, spot in self.spots.items() if not wall.value.at(corner))
        return around(on, self.frame.slope(wall.value)) if len(self.frame.low) == 3 else list(on)


def trace(wall: Wall, frame: Frame) -> list[Spot]:
    """Return where a wall passes through a frame: nowhere, if it only touches a corner."""
    if not any(wall.value.normal):
        return []
    spots = Body([Wall(wall.value, equation=True)], frame).face(wall)
    return spots if len(spots) >= len(frame.low) else []
