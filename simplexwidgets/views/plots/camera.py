"""Looking at a polyhedron's marks from one side. The page's script turns the same camera."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations, product
from math import cos, dist, radians, sin
from typing import NamedTuple

from .layout import Layout, beside, distance
from .marks import WIDTH, Mark, Segment, Spot, between, dot, middle, moved, unit
from .styles import STYLES, Shape

HEIGHT = 372
MARGIN = 20
COMPASS = (WIDTH - 36, 24)
_LIGHT = (-0.45, -0.7, 0.55)
# A face is named once it is turned this far towards the eye.
_FACING = 0.25
_CLEAR = 26


class Camera(NamedTuple):
    """Looks at ``centre``, from ``yaw`` degrees round the upright axis and ``pitch`` above it."""

    centre: Spot
    yaw: float
    pitch: float
    zoom: float = 1

    def holding(self, spots: Iterable[Spot]) -> Camera:
        """Return the closest view at this pitch that holds some spots at every yaw."""
        (x, y, _), pitch = self.centre, radians(self.pitch)
        rings = [(dist(spot[:2], (x, y)), spot[2] * cos(pitch)) for spot in spots]
        top = max(up + radius * sin(pitch) for radius, up in rings)
        bottom = min(up - radius * sin(pitch) for radius, up in rings)
        widest = max(radius for radius, _ in rings)
        zoom = min((WIDTH / 2 - MARGIN) / widest, (HEIGHT - 2 * MARGIN) / (top - bottom))
        return self._replace(centre=(x, y, (top + bottom) / 2 / cos(pitch)), zoom=zoom)

    def turned(self, vector: Spot) -> Spot:
        """Return how far a vector goes to the right, down, and towards the eye."""
        (x, y, z), yaw, pitch = vector, radians(self.yaw), radians(self.pitch)
        near = x * cos(yaw) + y * sin(yaw)
        right = y * cos(yaw) - x * sin(yaw)
        return right, near * sin(pitch) - z * cos(pitch), near * cos(pitch) + z * sin(pitch)

    def seen(self, spot: Spot) -> Spot:
        """Return where a spot is on the canvas."""
        right, down, _ = self.turned(moved(spot, self.centre, -1))
        return WIDTH / 2 + self.zoom * right, HEIGHT / 2 + self.zoom * down

    def flat(self, marks: Sequence[Mark], arrow: Sequence[Mark]) -> list[Mark]:
        """Shade the near faces, dash the far edges, and keep the labels that have room."""
        shapes = [shape for mark in marks if not mark.text for shape in self._shape(mark)]
        shapes += self._compass(*arrow) if arrow else []
        layout = Layout((0, 0), (WIDTH, HEIGHT), shapes)
        labels = [mark for mark in reversed(marks) if mark.text and self._facing(mark) > _FACING]
        for label in labels:
            places = [label._replace(spots=[self.seen(spot)]) for spot in label.spots]
            away = moved(places[0].spots[0], (WIDTH / 2, HEIGHT / 2), -1)
            fixed = label.style in ("name", "tick")
            shapes += layout.place(places if fixed else beside(places[0], away, 11))
        return shapes

    def _compass(self, arrow: Mark, label: Mark) -> list[Mark]:
        """Draw a direction's arrow, and its label, in a corner of the canvas."""
        way = unit(self.turned(arrow.spots[0])[:2])
        ends = [moved(COMPASS, way, -15), moved(COMPASS, way, 15)]
        return [arrow._replace(spots=ends), label._replace(spots=[moved(COMPASS, (0, 28))])]

    def _facing(self, mark: Mark) -> float:
        return max((self.turned(normal)[2] for normal in mark.normals), default=1)

    def _shape(self, mark: Mark) -> list[Mark]:
        flat, behind = mark._replace(spots=list(map(self.seen, mark.spots))), self._facing(mark) < 0
        if STYLES[mark.style].shape is not Shape.AREA:
            hidden = (
                flat._replace(shade=0.5) if mark.style == "step" else flat._replace(style="behind")
            )
            return [hidden if behind else flat]
        lit = max((dot(self.turned(normal), _LIGHT) for normal in mark.normals), default=0)
        return [] if behind else [flat._replace(shade=0.62 - 0.38 * lit)]


def aimed(spots: Sequence[Spot], edges: Sequence[Segment], planes: Sequence[Spot]) -> Camera:
    """Return a camera that holds the spots, from where the edges are clearest.

    Planes in conflict, given by their normals, are seen almost edge on, so that the gap shows.
    """
    x, y, _ = middle(spots)
    for step in range(6, 60):  # Edge towards the centre of the least circle round them.
        furthest = max(spots, key=lambda spot: dist(spot[:2], (x, y)))
        x, y = between((x, y), furthest[:2], 1 / step)
    if planes:
        circle = (Camera((x, y, 0), yaw, 16) for yaw in range(-70, 70, 20))
        return min(
            circle, key=lambda camera: max(abs(abs(camera.turned(n)[2]) - 0.25) for n in planes)
        ).holding(spots)
    views = product((26, 20, 15), (30, 38, 52, 60, 22, 68)) if len(edges) < 25 else [(26, 30)]
    cameras = (Camera((x, y, 0), yaw, pitch).holding(spots) for pitch, yaw in views)
    return min(cameras, key=lambda camera: _muddle(camera, edges))


def _muddle(camera: Camera, edges: Sequence[Segment]) -> float:
    """Measure how near the corners seem to one another, and to edges that they are not on."""
    seen = {spot: complex(*camera.seen(spot)) for edge in edges for spot in edge}
    gaps = [abs(a - b) / 2 for a, b in combinations(seen.values(), 2)]
    gaps += (
        distance(at, seen[a], seen[b])
        for spot, at in seen.items()
        for a, b in edges
        if spot not in (a, b)
    )
    return sum(max(0, _CLEAR - gap) ** 2 for gap in gaps)
