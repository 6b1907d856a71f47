"""The picture of a problem with three degrees of freedom."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from ...engine.basis import Basis
from ...engine.polyhedra import Wall
from ...model.numbers import ZERO
from ..symbols import Symbols
from .camera import COMPASS, HEIGHT, MARGIN, Camera, aimed
from .frame import Frame, squared, ticks
from .marks import Mark, Segment, Spot, between, dot, middle, moved, section
from .spatial import Spatial
from .svg import lettering, packed
from .wording import tick_texts

_SIDE = 300
_TICK_SIDES = (0, -16, 12), (-12, 0, 16), (10, -20, 0)


class Solid(Spatial):
    """A polyhedron, each face named by the variable that is zero on it."""

    height = HEIGHT

    @classmethod
    def framed(cls, box: Frame) -> Frame:
        """Scale the box to a cube."""
        return squared(box.grown(Fraction(1, 9)), ((0, _SIDE),) * 3)

    @cached_property
    def reach(self) -> Frame:
        """The page draws back to show the basic solutions some way outside the frame."""
        near = filter(self.frame.grown(Fraction(9, 4)).holds, self.survey.basic_points or ())
        return Frame.round([self.frame.low, self.frame.high, *near])

    @cached_property
    def traces(self) -> dict[Wall, list[Spot]]:
        """Each wall's face, or for want of one its whole plane."""
        planes = super().traces
        return {
            w: f if planes[w] and len(f := self.body.face(w)) > 2 else planes[w] for w in planes
        }

    @cached_property
    def level_edges(self) -> list[Segment]:
        """The edges of the polyhedron."""
        return [(self.body.spots[p], self.body.spots[q]) for p, q, _ in self.body.edges]

    @cached_property
    def camera(self) -> Camera:
        """The first view."""
        spots = [spot for mark in self.scenery for spot in mark.spots]
        planes = [self.frame.slope(w.value) for w in self.survey.clashing if self.traces[w]]
        spots += map(self.frame.spot, self.shown)
        return aimed(list(dict.fromkeys(spots)), self.level_edges, planes)

    @cached_property
    def scenery(self) -> list[Mark]:
        """The axes, and all that is between them. Later labels have first claim to room."""
        axes = list(self._axes())
        titles = [mark for mark in axes if mark.style == "title"]
        return [*(mark for mark in axes if mark not in titles), *self.drawing, *titles]

    @cached_property
    def drawing(self) -> list[Mark]:
        """The faces, edges and vertices, or the planes in conflict."""
        vertices = (Mark("vertex", [spot]) for spot in self.vertices.values())
        return [*self._clashes(), *self._faces(), *self._edges(), *vertices]

    @property
    def arrow(self) -> list[Mark]:
        """The direction in which the objective improves, which a camera shows as a compass."""
        way = moved((0, 0, 0), self.slope, 1 if self.space.form.lp.maximize else -1)
        return [Mark("gain", [way]), Mark("level-name", [way], self.words.aim)] * any(way)

    def _axes(self) -> Iterator[Mark]:
        frame, inner = self.frame, self.frame.grown(Fraction(-1, 11))
        origin = tuple(max(a, min(b, ZERO)) for a, b in zip(inner.low, inner.high, strict=True))

        def on_axis(i: int, value: Fraction) -> Spot:
            return frame.spot((*origin[:i], value, *origin[i + 1 :]))

        for i, name in enumerate(self.words.axes):
            end = on_axis(i, frame.high[i])
            yield Mark("faint-axis", [on_axis(i, inner.low[i]), end])
            yield Mark("title", [end], name)
            values = [v for v in ticks(inner.low[i], inner.high[i], 4) if v != origin[i]]
            for value, text in zip(values, tick_texts(values), strict=True):
                yield Mark("notch", [on_axis(i, value)])
                yield Mark("tick", [moved(on_axis(i, value), _TICK_SIDES[i])], text)

    def _clashes(self) -> Iterator[Mark]:
        for wall in self.survey.clashing:
            if spots := self.traces[wall]:
                centre, way = middle(spots), self.frame.slope(wall.value)
                yield Mark("clash-area", spots)
                yield Mark("clash-rim", [*spots, spots[0]])
                if not wall.equation:
                    yield Mark("clash-side", [centre, moved(centre, way, 45)])
                yield Mark(
                    "clash-name", [max(spots, key=lambda spot: spot[2])], self.words.title(wall)
                )

    @cached_property
    def _is_thin(self) -> bool:
        """Whether the region has no inside, so that none of it hides the rest."""
        return bool(self.body.corners and frozenset.intersection(*self.body.touching))

    def _normals(self, *walls: Wall) -> list[Spot]:
        return [] if self._is_thin else [self.frame.slope(w.value.times(-1)) for w in walls]

    def _faces(self) -> Iterator[Mark]:
        faces = {frozenset(self.body.face(wall)): wall for wall in reversed(self.body.walls)}
        for wall in (wall for corners, wall in faces.items() if len(corners) > 2):
            spots, cut = self.body.face(wall), self.body.is_cut([wall])
            yield Mark("opening" if cut else "face", spots, normals=self._normals(wall))
            if not cut:
                name = self.words.vanishing(wall)
                places = [centre := middle(spots), *(between(centre, s, 0.4) for s in spots[:4])]
                yield Mark("name", places, name, normals=self._normals(wall))

    def _edges(self) -> Iterator[Mark]:
        for p, q, walls in self.body.edges:
            if not self.body.is_cut(walls):
                yield from (m._replace(normals=self._normals(*walls)) for m in self.rim(p, q))
            elif not all(self.body.is_cut([wall]) for wall in walls):
                yield Mark("cut", [self.body.spots[p], self.body.spots[q]])

    @cached_property
    def _edge_normals(self) -> dict[frozenset[Spot], list[Spot]]:
        spots = self.body.spots
        return {frozenset((spots[p], spots[q])): self._normals(*on) for p, q, on in self.body.edges}

    def marks(self, path: Sequence[Basis], s: Symbols) -> list[Mark]:
        """Tell each step along an edge which faces can hide it."""
        return [
            mark._replace(normals=self._edge_normals.get(frozenset(mark.spots), ()))
            if mark.style == "step"
            else mark
            for mark in super().marks(path, s)
        ]

    def level_marks(self, spot: Spot) -> list[Mark]:
        """Draw where a level plane cuts the polyhedron."""
        cut = section(self.level_edges, self.slope, dot(self.slope, spot))
        return [Mark("level-area", cut), Mark("level", [*cut, cut[0]])] if len(cut) > 2 else []

    def flat(self, marks: list[Mark]) -> list[Mark]:
        """Return marks as the first view has them."""
        camera = self.camera.holding(spot for mark in marks for spot in mark.spots)
        return camera.flat(marks, self.arrow)

    def backdrop(self) -> dict[str, Any]:
        """Send the marks themselves, since the page turns them."""
        centre, yaw, pitch, _ = self.camera
        camera = {"centre": list(centre), "yaw": yaw, "pitch": pitch, "margin": MARGIN}
        if self.arrow:
            arrow, label = self.arrow
            camera["compass"] = {
                "at": COMPASS,
                "way": arrow.spots[0],
                "text": lettering(label.text),
            }
        return super().backdrop() | {"scenery": packed(self.scenery), "camera": camera}
