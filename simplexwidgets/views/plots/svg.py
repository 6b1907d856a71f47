"""Marks as compact SVG, and as data for the page's script. There are no ids to clash."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from typing import Any

from ..markup import Marked, Piece, plain
from ..tags import tag
from .marks import WIDTH, Mark, Spot, arrowhead, rounded, runs
from .styles import STYLES, Shape, attributes, css

_SHIFTS = {Piece.SUBSCRIPT: 3, Piece.SUPERSCRIPT: -6}


@lru_cache(maxsize=1024)
def lettering(text: Marked) -> str:
    """Return marked text as the inside of an SVG ``text``."""
    written, height = [], 0
    for kind, content in runs(text):
        shift = _SHIFTS.get(kind, 0)
        looks = {
            "font_style": "italic" if kind is Piece.NAME else None,
            "font_size": "72%" if shift else None,
            "dy": shift - height or None,
        }
        shown = escape(content)
        written.append(tag("tspan", shown, **looks) if any(looks.values()) else shown)
        height = shift
    return "".join(written)


def outline(spots: Iterable[Spot], closed: bool = False) -> str:
    """Return the ``d`` of a path through spots."""
    return "M" + "L".join("{} {}".format(*rounded(spot)) for spot in spots) + "Z" * closed


def element(mark: Mark, looks: str = "") -> str:
    """Draw one flat mark. ``looks`` are attributes, which its class overrides."""
    style, name = STYLES[mark.style], f"swp-{mark.style}"
    x, y = rounded(mark.spots[0])
    if style.shape is Shape.LABEL:
        turn = f' transform="rotate({mark.angle:.1f} {x} {y})"' if mark.angle else ""
        place = f'x="{x}" y="{y + 0.3 * style.size:.1f}"'
        return f'<text class="{name}" {place}{turn}{looks}>{lettering(mark.text)}</text>'
    if style.shape in (Shape.DOT, Shape.RING):
        return f'<circle class="{name}" cx="{x}" cy="{y}" r="{style.size}"{looks}/>'
    looks += (
        f' fill-opacity="{mark.shade:.2f}" stroke-opacity="{mark.shade:.2f}"'
        if mark.shade != 1
        else ""
    )
    drawn = f'<path class="{name}" d="{outline(mark.spots, style.shape is Shape.AREA)}"{looks}/>'
    if head := arrowhead(mark):
        drawn += f'<path class="{name} swp-head" d="{outline(head, True)}"{looks}/>'
    return drawn


def layered(marks: Iterable[Mark]) -> tuple[list[Mark], list[Mark]]:
    """Part the shapes from the labels, which go on top."""
    marks = list(marks)
    return [mark for mark in marks if not mark.text], [mark for mark in marks if mark.text]


def canvas(content: str, styles: Iterable[str], height: int, label: Marked, role: str) -> str:
    """Wrap drawn marks, with their styles, as an SVG that fills the width it is given."""
    return tag(
        "svg",
        tag("style", css(styles)),
        content,
        xmlns="http://www.w3.org/2000/svg",
        class_="sw-plot",
        viewBox=f"0 0 {WIDTH} {height}",
        role=role,
        aria_label=plain(label),
        fill="none",
        stroke_linecap="round",
        stroke_linejoin="round",
        style="display:block;width:26em;max-width:100%;height:auto",
    )


def svg(marks: Sequence[Mark], height: int, label: Marked, controls: str = "") -> str:
    """Draw flat marks as a self-contained SVG, with ``controls`` on top."""
    shapes, labels = layered(marks)
    content = "".join(element(mark, attributes(mark.style)) for mark in shapes + labels) + controls
    styles = (mark.style for mark in marks)
    return canvas(content, styles, height, label, "group" if controls else "img")


def packed(marks: Iterable[Mark]) -> list[list[Any]]:
    """Return marks as JSON: [style, spots], and then what else each has."""
    return [
        [mark.style, list(map(rounded, mark.spots)), *([more] if (more := _more(mark)) else [])]
        for mark in marks
    ]


def _more(mark: Mark) -> dict[str, Any]:
    more = {
        "text": lettering(mark.text),
        "width": mark.text and round(mark.width),
        "angle": round(mark.angle, 1),
        "normals": [[round(v, 3) for v in normal] for normal in mark.normals],
    }
    return {key: value for key, value in more.items() if value}
