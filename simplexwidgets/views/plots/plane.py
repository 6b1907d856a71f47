"""The picture of a problem with two degrees of freedom."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import chain, product
from math import dist

from ...engine.polyhedra import Wall
from ..markup import Marked
from .flat import Flat
from .frame import Frame, squared, ticks
from .layout import Layout, along, beside
from .marks import (
    WIDTH,
    Mark,
    Spot,
    around,
    between,
    clipped,
    dot,
    middle,
    moved,
    text_width,
)
from .styles import STYLES
from .survey import Body
from .wording import spaced_ticks, tick_texts

_TOP, _RIGHT, _BOTTOM = 28, 388, 330
_MARGIN = Fraction(1, 11)
# An open side fades out in this many layers, each this much narrower than the last.
_LAYERS, _LAYER_WIDTH = 8, 5
_MOST_LABELS = 16


class Plane(Flat):
    """A region of the plane, with its constraints labelled and the objective's direction."""

    height = 372

    @classmethod
    def framed(cls, box: Frame) -> Frame:
        """Leave room on the left for the widest tick."""
        box = box.grown(_MARGIN)
        texts = tick_texts(ticks(box.low[1], box.high[1], 8))
        left = 12 + max(14, *(round(text_width(text, STYLES["tick"].size)) for text in texts))
        return squared(box, ((left, _RIGHT), (_BOTTOM, _TOP)))

    @property
    def corners(self) -> tuple[Spot, Spot]:
        """The top left and bottom right of the frame."""
        (left, right), (bottom, top) = self.frame.screen
        return (left, top), (right, bottom)

    @cached_property
    def scenery(self) -> list[Mark]:
        """The grid, and all that is on it."""
        return [*self._grid(), *self.drawing, *self.arrow]

    @cached_property
    def drawing(self) -> list[Mark]:
        """The region and its labelled walls."""
        shapes = [*self._fill(), *self._walls(), *self._rims()]
        shapes += (Mark("vertex", [spot]) for spot in self.vertices.values())
        layout = Layout(*self.corners, shapes)
        # Leave the current point's label some room at every vertex.
        layout.add(Mark("glow", [spot]) for spot in self.vertices.values())
        named = [w for w, spots in self.traces.items() if spots and self._is_named(w)]
        named.sort(key=lambda wall: (wall not in self.survey.clashing, -len(self.body.face(wall))))
        labels = [mark for wall in named[:_MOST_LABELS] for mark in self._label(wall, layout)]
        labels += self._sides(layout)
        if self.survey.region.empty:
            verdicts = (Mark("clash-name", [spot], "no feasible point") for spot in self._lattice())
            labels += layout.place(verdicts)
        return [*shapes, *labels]

    @cached_property
    def arrow(self) -> list[Mark]:
        """The direction in which the objective improves, square to its levels as they are drawn."""
        if not any(self.slope):
            return []
        way = moved((0, 0), self.slope, 1 if self.space.form.lp.maximize else -1)
        layout = Layout(*self.corners, self.drawing)
        layout.add(Mark("glow", [spot]) for spot in self.vertices.values())
        return layout.place_group(self._arrow_at(centre, way) for centre in self._lattice())

    def _lattice(self) -> list[Spot]:
        """Return spots all over the frame, from the top right, which is most often empty."""
        (left, right), (bottom, top) = self.frame.screen
        spots = product(range(right - 30, left, -30), range(top + 30, bottom, 30))
        return sorted(spots, key=lambda spot: dot(spot, (-1, 1)))

    def _arrow_at(self, centre: Spot, way: Spot) -> list[Mark]:
        start, end = moved(centre, way, -17), moved(centre, way, 17)
        label = Mark("level-name", [start], self.words.aim)
        return [Mark("gain", [start, end]), next(beside(label, moved((0, 0), way, -1), 4))]

    def coordinates(self, marks: list[Mark]) -> list[Mark]:
        """Label the vertices that have room among these further marks."""
        layout = self.layout.copy()
        layout.add(marks)
        taken = [mark.spots[0] for mark in marks if mark.style.startswith("here")]
        return [
            label
            for point, spot in self.vertices.items()
            if spot not in taken
            for label in layout.place(
                beside(Mark("place", [spot], self.words.place(point)), self.outward(spot), 8)
            )
        ]

    def _grid(self) -> Iterator[Mark]:
        frame, ((left, top), (right, bottom)) = self.frame, self.corners
        up = ticks(frame.low[1], frame.high[1], 8)
        layout = Layout((left - 8, 0), (WIDTH, self.height))
        for value, text in spaced_ticks(frame.low[0], frame.high[0], right - left).items():
            x, _ = frame.spot((value, frame.low[1]))
            yield Mark("grid", [(x, top), (x, bottom)])
            yield from layout.place([Mark("tick", [(x, bottom + 13)], text)])
        for value, text in zip(up, tick_texts(up), strict=True):
            _, y = frame.spot((frame.low[0], value))
            yield Mark("grid", [(left, y), (right, y)])
            yield Mark("side-tick", [(left - 8, y)], text)
        first, second = self.words.axes
        yield _title(first, right, bottom + 31)
        yield _title(second, frame.spot((max(frame.low[0], Fraction(0)), frame.low[1]))[0], 10)

    def _fill(self) -> Iterator[Mark]:
        for wall in self.survey.clashing:
            yield from self._band(wall) if self.traces[wall] and not wall.equation else ()
        corners = around(self.body.spots.values())
        if len(self.body.corners) < 3:
            yield from [Mark("thin", [corners[0], corners[-1]])] if corners else []
        elif not any(map(self.body.is_open, self.body.corners)):
            yield Mark("region", corners)
        else:
            layers = (self._inset(corners, i * _LAYER_WIDTH) for i in range(_LAYERS))
            yield from (Mark("haze", layer) for layer in layers if len(layer) > 2)

    def _inset(self, corners: list[Spot], depth: float) -> list[Spot]:
        """Pull a polygon back from the sides of the frame that cut it."""
        for side in self.frame.walls:
            if len(cut := self.body.face(side)) == 2:
                slope = self.frame.slope(side.value)
                corners = clipped(corners, slope, dot(slope, cut[0]) + depth)
        return corners

    def _band(self, wall: Wall) -> Iterator[Mark]:
        """Shade a wall's allowed side, fading so that it is not taken for a feasible region."""
        corners = around(Body([wall], self.frame).spots.values())
        back = self.frame.slope(wall.value.times(-1))
        for depth in range(6, 31, 6):
            if len(band := clipped(corners, back, dot(back, self.traces[wall][0]) - depth)) > 2:
                yield Mark("clash-haze", band)

    def _is_named(self, wall: Wall) -> bool:
        return wall in self.survey.clashing or not (self.space.is_axis(wall) or wall.free)

    def _walls(self) -> Iterator[Mark]:
        for wall, spots in self.traces.items():
            if spots and self.space.is_axis(wall):
                yield Mark("axis", spots)
            if spots and self._is_named(wall):
                yield Mark("clash" if wall in self.survey.clashing else "wall", spots)

    def _rims(self) -> Iterator[Mark]:
        for p, q, walls in self.body.edges:
            if not self.body.is_cut(walls):
                yield from self.rim(p, q)

    def _label(self, wall: Wall, layout: Layout) -> list[Mark]:
        start, end = self.traces[wall]
        style = "clash-name" if wall in self.survey.clashing else "name"
        face, length = self.body.face(wall), dist(start, end)
        best = dist(start, middle(face)) / length if len(face) == 2 and length else 0.5
        outside = self.frame.slope(wall.value.times(-1))
        texts = (text for text in self.words.labels(wall) if text_width(text, 15) < length + 20)
        return layout.place(
            chain.from_iterable(
                along(style, text, (start, end), outside, best, 22) for text in texts
            )
        )

    def _sides(self, layout: Layout) -> Iterator[Mark]:
        """Point to each wall's allowed side, where no shaded region shows it."""
        if len(self.body.corners) > 2:
            return
        for wall in self.survey.clashing or self.space.walls[:_MOST_LABELS]:
            if self.traces[wall] and self._is_named(wall) and not wall.equation:
                style = "clash-side" if self.survey.clashing else "side"
                way = self.frame.slope(wall.value)
                for shares in ((0.12, 0.2, 0.3), (0.88, 0.8, 0.7)):
                    feet = (
                        between(self.traces[wall][0], self.traces[wall][1], share)
                        for share in shares
                    )
                    arrows = (
                        Mark(style, [moved(foot, way, 2), moved(foot, way, 16)]) for foot in feet
                    )
                    yield from layout.place(arrows)


def _title(text: Marked, x: float, y: float) -> Mark:
    half = text_width(text, STYLES["title"].size) / 2 + 4
    return Mark("title", [(max(half, min(WIDTH - half, x)), y)], text)
