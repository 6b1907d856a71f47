"""The picture of a problem with one degree of freedom."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property

from ...engine.polyhedra import Wall
from .flat import Flat
from .frame import Frame
from .layout import Layout, beside
from .marks import WIDTH, Mark, Spot, moved
from .wording import spaced_ticks

_LEFT, _RIGHT, _TOP, _AXIS = 14, 386, 4, 184
_ROW_HEIGHT, _MOST_ROWS = 32, 4


class NumberLine(Flat):
    """A stretch of the number line, under an arrow for what each constraint allows."""

    height = 222

    @classmethod
    def framed(cls, box: Frame) -> Frame:
        """Lay the box along the axis."""
        box = box.grown(Fraction(1, 5))
        return Frame(box.low, box.high, ((_LEFT, _RIGHT),), (_AXIS,))

    @property
    def corners(self) -> tuple[Spot, Spot]:
        """The top left and bottom right of the drawing."""
        return (_LEFT, _TOP), (_RIGHT, _AXIS + 8)

    @cached_property
    def traces(self) -> dict[Wall, list[Spot]]:
        """Each wall stands on the axis. Those that matter most have a height of their own."""
        feet = super().traces
        ranked = sorted(feet, key=lambda w: (w not in self.survey.clashing, not self.body.face(w)))
        named = [wall for wall in ranked if feet[wall] and not wall.free][:_MOST_ROWS]
        heights = {wall: 46 + i * _ROW_HEIGHT for i, wall in enumerate(named)}
        return {
            wall: [*spots, *(moved(foot, (0, -heights.get(wall, 12))) for foot in spots)]
            for wall, spots in feet.items()
        }

    @cached_property
    def scenery(self) -> list[Mark]:
        """The axis, and all that is on it."""
        return [*self._axis(), *self.drawing, *self.arrow]

    @cached_property
    def drawing(self) -> list[Mark]:
        """The region and its labelled walls."""
        spots = list(self.body.spots.values())
        shapes = [Mark("thin", [spots[0], spots[-1]])] if spots else []
        shapes += (mark for p, q, _ in self.body.edges for mark in self.rim(p, q))
        walls = [wall for wall, ends in self.traces.items() if ends and not wall.free]
        shapes += (mark for wall in walls for mark in self._wall(wall))
        shapes += (Mark("vertex", [spot]) for spot in self.vertices.values())
        layout = Layout((0, 0), (WIDTH, _AXIS - 30), shapes + self.arrow)
        return shapes + [mark for wall in walls for mark in layout.place(self._labels_of(wall))]

    @cached_property
    def arrow(self) -> list[Mark]:
        """The direction in which the objective improves."""
        if not any(self.slope):
            return []
        way = self.slope[0] * (1 if self.space.form.lp.maximize else -1)
        start = WIDTH / 2 + 8 * way, _TOP + 8
        label = next(beside(Mark("level-name", [start], self.words.aim), (-way, 0), 6))
        return [Mark("gain", [start, moved(start, (40 * way, 0))]), label]

    def _axis(self) -> Iterator[Mark]:
        yield Mark("axis", [(_LEFT, _AXIS), (_RIGHT + 8, _AXIS)])
        title = Mark("title", [(WIDTH - 2, _AXIS - 20)], self.words.axes[0])
        yield next(beside(title, (-1, 0), 2))
        ticks = spaced_ticks(self.frame.low[0], self.frame.high[0], _RIGHT - _LEFT)
        layout = Layout((0, 0), (WIDTH, self.height))
        for value, text in ticks.items():
            x, y = self.frame.spot((value,))
            yield Mark("wall", [(x, y), (x, y + 7)])
            yield from layout.place([Mark("tick", [(x, y + 21)], text)])

    def _wall(self, wall: Wall) -> Iterator[Mark]:
        clash, (foot, top) = wall in self.survey.clashing, self.traces[wall]
        yield Mark("clash" if clash else "wall", [foot, top])
        if not wall.equation:
            way = self.frame.slope(wall.value)
            yield Mark("clash-side" if clash else "side", [top, moved(top, way, 34)])

    def _labels_of(self, wall: Wall) -> Iterator[Mark]:
        style = "clash-name" if wall in self.survey.clashing else "name"
        way = self.frame.slope(wall.value)[0]
        for text in self.words.labels(wall) if self.space.reduced else [self.words.condition(wall)]:
            yield from beside(Mark(style, [self.traces[wall][1]], text), (way, -1), 6)
