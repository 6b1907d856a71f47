"""A problem's picture on matplotlib Axes, in the problem's own coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, cast

from matplotlib.axes import Axes
from matplotlib.patches import FancyArrowPatch
from matplotlib.ticker import MaxNLocator
from mpl_toolkits.mplot3d import proj3d
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from ...engine.solution import Solution
from ...engine.solve import solve
from ...engine.tableau import Tableau
from ...model.errors import SimplexError
from ...model.problem import LP
from ..markup import Marked
from ..symbols import Symbols
from .chart import Reading, readings
from .flat import Flat
from .marks import Mark, Spot, between
from .painter import LITERAL, Painter, unicode_text
from .picture import history, region_picture
from .plane import Plane
from .solid import Solid
from .styles import STYLES, Shape


def plot_region(lp: LP, solution: Solution | None = None, ax: Axes | None = None) -> Axes:
    """Draw the feasible region, and the path of a ``solution``, as the board does.

    Three variables give 3-D Axes. A problem too large to be seen gives its objective by pivot.

    >>> from matplotlib.figure import Figure
    >>> lp = sw.examples.product_mix
    >>> sw.plot_region(lp, sw.solve(lp), ax=Figure().add_subplot()).get_xlabel()
    'x₁'
    """
    if solution is not None and not (isinstance(solution, Solution) and solution.lp == lp):
        raise SimplexError("The solution must be that of this problem, as made by sw.solve.")
    if ax is not None and not isinstance(ax, Axes):
        raise SimplexError(f"ax must be matplotlib Axes, not {ax!r:.40}.")
    path = history(solution) if solution else []
    first = path[0] if path else Tableau(lp)
    s = Symbols(first)
    picture = region_picture(first, s, (basis.x for basis in path))
    ax = _ready(ax, solid=isinstance(picture, Solid))
    try:
        if isinstance(picture, Solid):
            _draw_solid(ax, picture, picture.marks(path, s) if path else [])
        elif isinstance(picture, Flat):
            _draw_flat(ax, picture, picture.marks(path, s) if path else [])
        else:
            _draw_chart(ax, readings(path or history(solve(lp)), s))
    except OverflowError:
        raise SimplexError("The numbers are too large for matplotlib: use sw.Board.") from None
    return ax


def _ready(ax: Axes | None, solid: bool) -> Axes:
    if ax is None:
        import matplotlib.pyplot as plt

        figure = plt.figure(figsize=(6, 5.4))
        return figure.add_subplot(projection="3d" if solid else None)
    if solid != (ax.name == "3d"):
        needed = 'Axes made with projection="3d"' if solid else "flat Axes, not 3-D ones"
        raise SimplexError(f"The picture of this problem needs {needed}.")
    return ax


def _is_dark(ax: Axes) -> bool:
    return sum(cast(Sequence[float], ax.get_facecolor())[:3]) < 1.5


def _width(ax: Axes) -> float:
    """Return the width of some Axes, in points."""
    return ax.get_window_extent().width * 72 / ax.figure.dpi


def _name_axes(ax: Axes, names: Sequence[Marked]) -> None:
    for letter, name in zip("xyz", names, strict=False):
        getattr(ax, f"set_{letter}label")(unicode_text(name), size="x-large", **LITERAL)


def _draw_flat(ax: Axes, picture: Flat, marks: list[Mark]) -> None:
    (left, top), (right, bottom) = picture.corners

    def place(spot: Spot) -> Spot:
        # A number line has no second coordinate: its labels stand at heights of the canvas.
        return (*picture.frame.point(spot), -spot[1])[:2]

    (x0, y0), (x1, y1) = place((left, bottom)), place((right, top))
    ax.set(xlim=(x0, x1), ylim=(y0, y1), box_aspect=(bottom - top) / (right - left))
    _name_axes(ax, picture.words.axes)
    ax.spines[["top", "right"]].set_visible(False)
    if isinstance(picture, Plane):
        marks = marks + picture.coordinates(marks)
        ax.set_axisbelow(True)
        ax.grid(alpha=0.25)
    else:
        ax.set_yticks([])
        ax.spines["left"].set_visible(False)
    painter = Painter(place, 0.95 * _width(ax) / (right - left), _is_dark(ax))
    for mark in (*picture.drawing, *picture.arrow, *marks):
        for artist in painter.artists(mark):
            artist.set(zorder=3 if mark.text else 2, clip_on=False)
            ax.add_artist(artist)


class _Head(FancyArrowPatch):
    """An arrowhead in space that keeps its size and shape however the Axes are turned."""

    def __init__(self, ends: Sequence[Spot], **looks: Any) -> None:
        super().__init__((0, 0), (0, 0), arrowstyle="-|>", shrinkA=0, shrinkB=0, **looks)
        self._ends = ends

    def do_3d_projection(self) -> float:
        """Follow the view, as 3-D Axes ask of each patch."""
        xs, ys, zs = proj3d.proj_transform(*zip(*self._ends, strict=True), cast(Any, self.axes).M)
        self.set_positions((xs[0], ys[0]), (xs[1], ys[1]))
        return float(min(zs))


def _draw_solid(ax: Any, picture: Solid, marks: list[Mark]) -> None:
    frame, camera = picture.frame, picture.camera
    painter = Painter(frame.point, _width(ax) / 400, _is_dark(ax))
    ax.computed_zorder = False
    for mark in (*picture.drawing, *marks):
        style, looks = STYLES[mark.style], painter.looks(mark)
        points = list(map(frame.point, mark.spots))
        if style.shape is Shape.AREA:
            ax.add_collection3d(Poly3DCollection([points], **looks | {"alpha": style.opacity / 3}))
        elif style.shape is not Shape.LABEL:
            ax.plot(*zip(*points, strict=True), **looks)
        elif not mark.normals:
            ax.text(
                *points[0],
                f"   {unicode_text(mark.text)}",
                **looks | {"ha": "left", "va": "bottom"},
            )
        if style.head:
            start, end = mark.spots
            ends = [frame.point(between(start, end, style.head - back)) for back in (0.01, 0)]
            ax.add_artist(_Head(ends, color=looks["color"], mutation_scale=18 * painter.scale))
    for letter, low, high in zip("xyz", frame.low, frame.high, strict=True):
        ax.set(**{f"{letter}lim": (float(low), float(high))})
        getattr(ax, f"{letter}axis").set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    ax.grid(False)
    _name_axes(ax, picture.words.axes)
    ax.set_box_aspect((1, 1, 1), zoom=0.92)
    ax.view_init(camera.pitch, camera.yaw)


def _draw_chart(ax: Axes, line: Sequence[Reading]) -> None:
    """Draw the last measure on the Axes, and that of a start against a scale on the right."""
    colours = Painter(tuple, dark=_is_dark(ax)).colours
    for measure in dict.fromkeys(reading.measure for reading in line):
        last = measure == line[-1].measure
        own, colour = (ax, colours["path"]) if last else (ax.twinx(), colours["enter"])
        points = [(r.pivots, float(r.value)) for r in line if r.measure == measure]
        own.plot(*zip(*points, strict=True), "o-" if last else "s--", color=colour, markersize=4)
        own.set_ylabel(unicode_text(measure), color=colour, size="x-large", **LITERAL)
    ax.set_xlabel("pivots")
    ax.xaxis.set_major_locator(MaxNLocator(integer=True))
