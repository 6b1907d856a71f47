"""Looking at a polyhedron's marks from one side. The page's script turns the same camera."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, product
from math import cos, dist, radians, sin
from typing import NamedTuple

from .layout import Layout, Room, beside
from .marks import WIDTH, Mark, Segment, Spot, dot, middle, moved, unit
from .styles import STYLES, Shape

HEIGHT = 390
RADIUS = 176
COMPASS = (WIDTH - 36, 24)
_LIGHT = (-0.45, -0.7, 0.55)
# A face is named once it is turned this far towards the eye.
_FACING = 0.25


class Camera(NamedTuple):
    """Looks at ``centre``, from ``yaw`` degrees round the upright axis and ``pitch`` above it."""

    centre: Spot
    zoom: float
    yaw: float = 30
    pitch: float = 20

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

    def flat(self, marks: Sequence[Mark]) -> list[Mark]:
        """Shade the near faces, dash the far edges, and keep the labels that have room."""
        shapes = [shape for mark in marks if not mark.text for shape in self._shape(mark)]
        layout = Layout((0, 0), (WIDTH, HEIGHT), shapes)
        labels = [mark for mark in reversed(marks) if mark.text and self._facing(mark) > _FACING]
        for label in labels:
            spot = self.seen(label.spots[0])
            label = label._replace(spots=[spot])
            away = moved(spot, (WIDTH / 2, HEIGHT / 2), -1)
            fixed = label.normals or label.style == "tick"
            shapes += layout.place([label] if fixed else beside(label, away, 11))
        return shapes

    def compass(self, marks: Sequence[Mark]) -> list[Mark]:
        """Draw a direction's arrow, and its label, in a corner of the canvas."""
        if not marks:
            return []
        arrow, label = marks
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


def aimed(spots: Sequence[Spot], edges: Sequence[Segment]) -> Camera:
    """Return a camera that holds the spots however it turns, from where the edges are clearest."""
    centre = middle(spots)
    for step in range(2, 60):  # Edge towards the centre of the least ball.
        furthest = max(spots, key=lambda spot: dist(spot, centre))
        centre = moved(centre, moved(furthest, centre, -1), 1 / (step + 4))
    zoom = RADIUS / max(dist(spot, centre) for spot in spots)
    views = product((24, 18, 30), (52, 60, 38, 30, 68, 22))
    cameras = [Camera(centre, zoom, yaw, pitch) for pitch, yaw in views]
    return (
        min(cameras, key=lambda camera: _muddle(camera, edges)) if len(edges) < 25 else cameras[0]
    )


def _muddle(camera: Camera, edges: Sequence[Segment]) -> int:
    """Count the corners that seem to touch one another, or an edge that they are not on."""
    seen = {spot: complex(*camera.seen(spot)) for edge in edges for spot in edge}
    crowded = sum(abs(a - b) < 24 for a, b in combinations(seen.values(), 2))
    return crowded + sum(
        Room(at, at, 9, True).overlaps(Room(seen[a], seen[b], 0, True))
        for spot, at in seen.items()
        for a, b in edges
        if spot not in (a, b)
    )
