"""What the number line and the plane share: a backdrop by matplotlib, and room for labels."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property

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

    @cached_property
    @abstractmethod
    def arrow(self) -> list[Mark]:
        """The direction in which the objective improves."""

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

    def labelled(self, labels: Sequence[Mark], level: Marked, among: Sequence[Mark]) -> list[Mark]:
        """Place the labels clear of the scenery, the path and each other."""
        layout, placed = self.layout.copy(), []
        layout.add(mark for mark in among if not mark.style.endswith("glow"))
        for label in labels:
            placed += layout.place(beside(label, self.outward(label.spots[0]), 13))
        layout.low, layout.high = self.corners
        for start, end in (mark.spots for mark in among if mark.style == "level"):
            places = along("level-name", level, (start, end), self.slope, 0.85, 10)
            placed += layout.place(places, clear=True)
        return placed

    def _layers(self, shapes: str = "", labels: str = "") -> str:
        from .painter import painted_svg

        drawn, written = layered(self.scenery)
        return super()._layers(painted_svg(drawn, self.height), "".join(map(element, written)))
