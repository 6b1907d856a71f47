"""What the number line, the plane and the polyhedron share: a region with a path through it."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import dist
from typing import Any, NamedTuple, Self

from ...engine.basis import Basis
from ...engine.polyhedra import Point, Wall
from ...engine.solution import Status, outcome
from ...engine.stage import Goal
from ...engine.tasks import endless_columns
from ..markup import Marked
from ..symbols import Symbols
from .base import Picture
from .controls import level_control, moves, point_targets, wall_targets
from .frame import Frame, ahead
from .marks import Mark, Segment, Spot, around, dot, moved
from .survey import Body, Survey, trace
from .svg import layered
from .wording import Wording

_SPECK = 10
_OWN_OBJECTIVE = (Goal.OPTIMUM, Goal.DUAL_START)


class Stop(NamedTuple):
    """Where a basis is. One that breaks an equation of a reduced space is only a ``shadow``."""

    point: Point
    spot: Spot
    feasible: bool
    shadow: bool = False


class Spatial(Picture):
    """A picture of a region, framed to hold the points ``shown`` too, unless given a ``frame``."""

    def __init__(
        self, survey: Survey, s: Symbols, shown: Iterable[Point] = (), frame: Frame | None = None
    ) -> None:
        self.survey, self.space, self.shown = survey, survey.space, tuple(shown)
        self.words = Wording(self.space, s)
        self.frame = frame or self.framed(survey.box(self.shown))
        self.body = Body(self.space.walls, self.frame)
        self.slope = self.frame.slope(self.space.objective)
        self.summary = self.words.summary(survey.region)
        self._stops: dict[tuple[int, ...], Stop] = {}

    @classmethod
    @abstractmethod
    def framed(cls, box: Frame) -> Frame:
        """Put a box on the canvas, with a margin."""

    @property
    @abstractmethod
    def level_edges(self) -> list[Segment]:
        """The edges of the figure across which a level of the objective is drawn."""

    @cached_property
    @abstractmethod
    def drawing(self) -> list[Mark]:
        """The region and its walls, without the scales."""

    @abstractmethod
    def level_marks(self, spot: Spot) -> list[Mark]:
        """Draw the objective's level through a spot."""

    def labelled(self, labels: Sequence[Mark], level: Marked, among: Sequence[Mark]) -> list[Mark]:
        """Find room ``among`` some marks for points' labels, and for the ``level`` of the first.

        A picture that turns leaves this to its camera.
        """
        return list(labels)

    @cached_property
    def traces(self) -> dict[Wall, list[Spot]]:
        """Where each wall is drawn."""
        return {wall: trace(wall, self.frame) for wall in self.space.walls}

    @property
    def notes(self) -> list[Marked]:
        """Why the region is empty, and which walls are not on show."""
        unseen = [wall for wall, spots in self.traces.items() if not spots]
        spots = list(self.body.spots.values())
        speck = len(self.body.corners) > 1 and all(dist(spots[0], spot) < _SPECK for spot in spots)
        small = ["The region is too small to make out at this scale."] * speck
        return self.words.notes(self.survey.clashing, unseen) + small

    @property
    def vertices(self) -> dict[Point, Spot]:
        """The vertices within the frame."""
        return {p: self.frame.spot(p) for p in self.survey.region.vertices if self.frame.holds(p)}

    @cached_property
    def reach(self) -> Frame:
        """The box within which basic solutions are shown where they are."""
        return self.frame

    def rim(self, p: Point, q: Point, style: str = "rim") -> list[Mark]:
        """Draw an edge of the region, with an arrow at each end where it goes on."""
        a, b = self.body.spots[p], self.body.spots[q]
        ends = [[a, b]] * self.body.is_open(q) + [[b, a]] * self.body.is_open(p)
        return [Mark(f"open-{style}", spots) for spots in ends] or [Mark(style, [a, b])]

    def stop(self, basis: Basis) -> Stop:
        """Return where a basis is."""
        if basis.basic not in self._stops:
            self._stops[basis.basic] = self.stop_at(basis.x)
        return self._stops[basis.basic]

    def stop_at(self, x: Mapping[str, Fraction]) -> Stop:
        """Return where a point in the stated variables is."""
        point, rows = self.space.place(x), self.space.form.lp.rows if self.space.reduced else ()
        shadow = any(not row.relation.slack and row.value_at(x) != row.rhs for row in rows)
        return Stop(point, self.frame.spot(point), not shadow and self.space.allows(point), shadow)

    def marks(self, path: Sequence[Basis], s: Symbols) -> list[Mark]:
        """Draw the path, the last vertex with its level, and the ray or the optimal face."""
        basis, stops = path[-1], list(map(self.stop, path))
        here, status = stops[-1], outcome(basis)
        ray = self._ray(basis) if status is Status.UNBOUNDED else []
        level = not here.shadow and (here.feasible or basis.stage.goal in _OWN_OBJECTIVE)
        return self.walk(stops, s, ray, optimal=status is Status.OPTIMAL, level=level)

    def walk(
        self,
        stops: Sequence[Stop],
        s: Symbols,
        onward: Sequence[Mark] = (),
        *,
        optimal: bool = False,
        level: bool = True,
    ) -> list[Mark]:
        """Draw some stops and what leads ``onward``, and label the last with its level."""
        here, words, level = stops[-1], self._words(s), level and any(self.slope)
        best = self._best_face(here.point) if optimal else []
        covered = self.survey.size == 3 and bool(best)
        dots = ["best-glow", "here-best"] if optimal else ["glow", "here"]
        label = Mark("best-name" if optimal else "here-name", [here.spot], words.place(here.point))
        ahead_shapes, ahead_labels = layered(onward)
        shapes = [
            *(self.level_marks(here.spot) if level and not covered else []),
            *best,
            *walked(stops),
            *ahead_shapes,
            *(Mark(style, [here.spot]) for style in (dots if here.feasible else ["here-outside"])),
        ]
        text = words.level(here.point) if level else ""
        return shapes + self.labelled([label, *ahead_labels], text, shapes)

    def _best_face(self, optimum: Point) -> list[Mark]:
        """Draw all the optimal points, if there are more than one."""
        value = self.space.objective.at
        best = value(optimum)
        corners = [corner for corner in self.body.corners if value(corner) == best]
        if len(corners) < 3:
            return self.rim(corners[0], corners[1], "best") if len(corners) == 2 else []
        spots = [self.body.spots[corner] for corner in corners]
        if self.survey.size == 3 and not any(self.slope):
            return [Mark("best-area", face) for w in self.body.walls if (face := self.body.face(w))]
        return [Mark("best-area", around(spots, self.slope) if any(self.slope) else around(spots))]

    def _ray(self, basis: Basis) -> list[Mark]:
        here = self.stop(basis)
        direction = self.space.along(basis.direction(endless_columns(basis)[0]))
        end = ahead(here.point, direction, self.frame.reach(here.point, direction))
        return [Mark("ray", [here.spot, self.frame.spot(end)])]

    def _words(self, s: Symbols) -> Wording:
        return self.words if s is self.words.s else Wording(self.space, s)

    def caption(self, path: Sequence[Basis], s: Symbols) -> Marked:
        """Say where the last basis is."""
        return self.described(self.stop(path[-1]), s)

    def described(self, here: Stop, s: Symbols) -> Marked:
        """Give a point, and its objective or why it is not feasible."""
        words = self._words(s)
        if here.shadow:
            return f"{words.position(here.point)}: a shadow, as the equations do not hold yet"
        ending = f",  {words.level(here.point)}" if here.feasible else ": outside the region"
        return words.position(here.point) + ending

    def backdrop(self) -> dict[str, Any]:
        """Add what can be pointed at and dragged."""
        return super().backdrop() | {
            "walls": wall_targets(self),
            "points": point_targets(self),
            "level": level_control(self),
            "complete": self.survey.basic_points is not None,
        }

    def overlay(self, path: Sequence[Basis], s: Symbols) -> dict[str, Any]:
        """Add where each pivot would lead."""
        basis = path[-1]
        level = round(dot(self.slope, self.stop(basis).spot), 2)
        return super().overlay(path, s) | {"level": level} | moves(self, basis, s)

    def fits(self, path: Sequence[Basis]) -> bool:
        """Tell whether every point of a history is in the frame."""
        stops = {stop.spot: stop for stop in map(self.stop, path)}
        return all(map(self.shows, stops.values()))

    def shows(self, stop: Stop) -> bool:
        """Tell whether a stop is in the frame."""
        ends = zip(stop.spot, self.frame.screen, strict=False)
        return all(min(pair) <= v <= max(pair) for v, pair in ends)

    def widened(self, path: Sequence[Basis]) -> Self:
        """Frame the points of a history too."""
        points = dict.fromkeys([*self.shown, *(self.stop(basis).point for basis in path)])
        return type(self)(self.survey, self.words.s, points)

    def outward(self, spot: Spot) -> Spot:
        """Return the direction from the middle of the region to a spot."""
        spots = list(self.body.spots.values()) or [self.frame.spot(self.frame.centre)]
        centre = tuple((min(values) + max(values)) / 2 for values in zip(*spots, strict=True))
        return moved(spot, centre, -1)


def walked(stops: Sequence[Stop]) -> list[Mark]:
    """Draw each step once. One that starts or ends outside the region is dashed."""
    steps = {(a.spot, b.spot): a.feasible and b.feasible for a, b in pairwise(stops)}
    visited = {stop.spot: stop.feasible for stop in stops}
    del visited[stops[-1].spot]
    return [
        *(Mark("step" if ok else "outside-step", e) for e, ok in steps.items() if e[0] != e[1]),
        *(Mark("visited" if ok else "outside", [spot]) for spot, ok in visited.items()),
    ]
