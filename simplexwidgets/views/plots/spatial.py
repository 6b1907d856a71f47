"""What the number line, the plane and the polyhedron share: a region with a path through it."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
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
from .wording import Wording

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

    @abstractmethod
    def level_marks(self, spot: Spot) -> list[Mark]:
        """Draw the objective's level through a spot."""

    @abstractmethod
    def labelled(self, label: Mark, level: Marked) -> list[Mark]:
        """Find room for the current point's label, and for its level's if that has any text."""

    @cached_property
    def traces(self) -> dict[Wall, list[Spot]]:
        """Where each wall is drawn."""
        return {wall: trace(wall, self.frame) for wall in self.space.walls}

    @property
    def notes(self) -> list[Marked]:
        """Why the region is empty, and which walls are not on show."""
        unseen = [wall for wall, spots in self.traces.items() if not spots]
        return self.words.notes(self.survey.clashing, unseen)

    @property
    def vertices(self) -> dict[Point, Spot]:
        """The vertices within the frame."""
        return {p: self.frame.spot(p) for p in self.survey.region.vertices if self.frame.holds(p)}

    @property
    def reach(self) -> Frame:
        """The box within which basic solutions are shown where they are."""
        return self.frame

    def rim(self, p: Point, q: Point) -> list[Mark]:
        """Draw an edge of the region, with an arrow at each end where it goes on."""
        a, b = self.body.spots[p], self.body.spots[q]
        ends = [[a, b]] * self.body.is_open(q) + [[b, a]] * self.body.is_open(p)
        return [Mark("open-rim", spots) for spots in ends] or [Mark("rim", [a, b])]

    def stop(self, basis: Basis) -> Stop:
        """Return where a basis is."""
        if basis.basic not in self._stops:
            x, rows = basis.x, basis.lp.rows
            point, hidden = self.space.place(x), rows if self.space.reduced else ()
            shadow = any(not row.relation.slack and row.value_at(x) != row.rhs for row in hidden)
            feasible = not shadow and self.space.allows(point)
            self._stops[basis.basic] = Stop(point, self.frame.spot(point), feasible, shadow)
        return self._stops[basis.basic]

    def marks(self, path: Sequence[Basis], s: Symbols) -> list[Mark]:
        """Draw the path, the last vertex with its level, and the ray or the optimal face."""
        basis, stops = path[-1], list(map(self.stop, path))
        here, status = stops[-1], outcome(basis)
        best = self.best_face(here.point) if status is Status.OPTIMAL else []
        ray = self._ray(basis) if status is Status.UNBOUNDED else []
        level = not here.shadow and (here.feasible or basis.stage.goal in _OWN_OBJECTIVE)
        current = self.current(here, s, optimal=status is Status.OPTIMAL, level=level)
        return [*best, *walked(stops), *ray, *current]

    def current(
        self, here: Stop, s: Symbols, *, optimal: bool = False, level: bool = True
    ) -> list[Mark]:
        """Draw and label the current point, and the level through it."""
        words, level = self._words(s), level and any(self.slope)
        dots = ["best-glow", "here-best"] if optimal else ["glow", "here"]
        label = Mark("best-name" if optimal else "here-name", [here.spot], words.place(here.point))
        return [
            *(self.level_marks(here.spot) if level else []),
            *(Mark(style, [here.spot]) for style in (dots if here.feasible else ["here-outside"])),
            *self.labelled(label, words.level(here.point) if level else ""),
        ]

    def best_face(self, optimum: Point) -> list[Mark]:
        """Draw all the optimal points, if there are more than one."""
        value = self.space.objective.at
        best = value(optimum)
        spots = [spot for corner, spot in self.body.spots.items() if value(corner) == best]
        if len(spots) < 3:
            return [Mark("best", spots)] if len(spots) == 2 else []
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
        """Give the last point, and its objective or why it is not feasible."""
        here, words = self.stop(path[-1]), self._words(s)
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
        return super().overlay(path, s) | {"level": level} | moves(self, basis, self._words(s))

    def fits(self, path: Sequence[Basis]) -> bool:
        """Tell whether every point of a history is in the frame."""
        stops = {stop.spot: stop for stop in map(self.stop, path)}
        return all(map(self._shows, stops.values()))

    def _shows(self, stop: Stop) -> bool:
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
