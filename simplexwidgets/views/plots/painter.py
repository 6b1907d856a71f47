"""Marks as matplotlib artists, on a user's Axes or on a bare Figure for a board's backdrop."""

from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import fromstring

from matplotlib.artist import Artist
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.patheffects import withStroke
from matplotlib.text import Text

from ..markup import Marked, Piece
from .marks import WIDTH, Mark, Spot, arrowhead, runs
from .styles import PALETTE, STYLES, Shape
from .svg import element, outline

_SVG = "{http://www.w3.org/2000/svg}"
_SCRIPTS = {
    Piece.SUBSCRIPT: str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
    Piece.SUPERSCRIPT: str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"),
}
#: Users' names are never read as mathtext or TeX.
LITERAL: dict[str, Any] = {
    "parse_math": False,
    "usetex": False,
    "family": ["STIXGeneral", "DejaVu Sans"],
}


def unicode_text(text: Marked) -> str:
    """Write marked text with Unicode's subscripts and superscripts."""
    return "".join(content.translate(_SCRIPTS.get(kind, {})) for kind, content in runs(text))


class Painter:
    """Makes artists at the points that ``place`` gives, with ``scale`` points to a canvas unit."""

    def __init__(self, place: Callable[[Spot], Spot], scale: float = 1, dark: bool = False) -> None:
        self.place, self.scale = place, scale
        self.colours = {name: pair[dark] for name, pair in PALETTE.items()}

    def looks(self, mark: Mark) -> dict[str, Any]:
        """Return matplotlib's keywords for a mark's style."""
        style, paper = STYLES[mark.style], self.colours["paper"]
        colour, size = self.colours[style.colour], style.size * self.scale
        own: dict[str, Any]
        if style.shape is Shape.AREA:
            return {"facecolor": colour, "linewidth": 0, "alpha": style.opacity}
        if style.shape is Shape.LABEL:
            halo = withStroke(linewidth=2.5 * self.scale, foreground=paper, alpha=0.75)
            own = {"size": size, "ha": "center", "va": "center", "path_effects": [halo], **LITERAL}
        elif style.shape is Shape.LINE:
            dashes = (0, [length / style.size for length in style.dashes]) if style.dashes else "-"
            own = {"linewidth": size, "linestyle": dashes, "solid_capstyle": "round", "marker": ""}
        else:
            face, edge = (colour, paper) if style.shape is Shape.DOT else (paper, colour)
            own = {
                "marker": "o",
                "markersize": 2 * size,
                "mfc": face,
                "mec": edge,
                "mew": self.scale,
            }
        return {"color": colour, "alpha": style.opacity, **own}

    def artists(self, mark: Mark) -> Iterator[Artist]:
        """Draw a flat mark."""
        shape, looks = STYLES[mark.style].shape, self.looks(mark)
        points = list(map(self.place, mark.spots))
        if shape is Shape.LABEL:
            (x, y), text = points[0], unicode_text(mark.text)
            yield Text(x, y, text, rotation=-mark.angle, rotation_mode="anchor", **looks)
        elif shape is Shape.AREA:
            yield Polygon(points, **looks)
        else:
            yield Line2D([x for x, _ in points], [y for _, y in points], **looks)
            if head := arrowhead(mark):
                yield Polygon(list(map(self.place, head)), facecolor=looks["color"], linewidth=0)


def painted_svg(shapes: Sequence[Mark], height: int) -> str:
    """Have matplotlib draw shapes, and trade its fixed colours and its ids for our classes."""
    figure = Figure(figsize=(WIDTH / 72, height / 72), dpi=72, frameon=False)
    figure.set_layout_engine("none")
    painter = Painter(lambda spot: (spot[0] / WIDTH, 1 - spot[1] / height))
    dots = [mark for mark in shapes if STYLES[mark.style].shape in (Shape.DOT, Shape.RING)]
    classes: dict[str, str] = {}
    for mark in (mark for mark in shapes if mark not in dots):
        for artist, part in zip(painter.artists(mark), ("", " swp-head"), strict=False):
            classes[gid := f"mark-{len(classes)}"] = f"swp-{mark.style}{part}"
            artist.set(gid=gid, zorder=1, path_effects=[], sketch_params=None)
            figure.add_artist(artist)
    FigureCanvasSVG(figure).print_svg(file := BytesIO())  # type: ignore[no-untyped-call]
    paths = (
        f'<path class="{classes[group.attrib["id"]]}" d="{_compact(path.get("d", ""))}"/>'
        for group in fromstring(file.getvalue()).iter(f"{_SVG}g")
        if group.get("id") in classes
        for path in group.iter(f"{_SVG}path")
    )
    return "".join((*paths, *map(element, dots)))


def _compact(data: str) -> str:
    numbers = [float(word) for word in data.split() if not word.isalpha()]
    return outline(zip(numbers[::2], numbers[1::2], strict=True), closed="z" in data)
