"""What the number line and the plane share: a backdrop by matplotlib, and labels placed once."""

from abc import abstractmethod
from functools import cached_property
from itertools import chain

from ..markup import Marked
from .layout import Layout, along, beside
from .marks import WIDTH, Mark, Segment, Spot, dot, section, sides
from .spatial import Spatial
from .svg import element, layered


class Flat(Spatial):
    """A picture that lies in the canvas."""

    @property
    @abstractmethod
    def corners(self) -> tuple[Spot, Spot]:
        """The top left and bottom right of the drawing, without its ticks."""

    @property
    def level_edges(self) -> list[Segment]:
        """The sides of the drawing."""
        (left, top), (right, bottom) = self.corners
        return sides([(left, top), (right, top), (right, bottom), (left, bottom)])

    def level_marks(self, spot: Spot) -> list[Mark]:
        """Draw a level line."""
        ends = section(self.level_edges, self.slope, dot(self.slope, spot))
        return [Mark("level", ends)] if len(ends) == 2 else []

    @cached_property
    def layout(self) -> Layout:
        """The room that the scenery takes."""
        return Layout((0, 0), (WIDTH, self.height), self.scenery)

    @cached_property
    def _labels(self) -> dict[tuple[object, ...], list[Mark]]:
        return {}

    def labelled(self, label: Mark, level: Marked) -> list[Mark]:
        """Place the labels clear of the scenery and of each other."""
        [spot] = label.spots
        if (key := (label.style, spot, label.text, level)) not in self._labels:
            lines, layout = self.level_marks(spot) if level else [], self.layout.copy()
            layout.add([*lines, Mark("here", [spot])])
            labels = layout.place(beside(label, self.outward(spot), 12))
            layout.low, layout.high = self.corners
            places = (
                along("level-name", level, (line.spots[0], line.spots[1]), self.slope, 0.85, 10)
                for line in lines
            )
            self._labels[key] = [*labels, *layout.place(chain.from_iterable(places))]
        return self._labels[key]

    def _layers(self, shapes: str = "", labels: str = "") -> str:
        from .painter import painted_svg

        drawn, written = layered(self.scenery)
        return super()._layers(painted_svg(drawn, self.height), "".join(map(element, written)))
