"""A picture is a list of marks. SVG, matplotlib and the page's script each draw the same list."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import atan2, dist, hypot
from operator import mul
from typing import Any, NamedTuple, TypeAlias
from unicodedata import east_asian_width

from ..markup import Marked, Piece, name_parts, pieces
from .styles import STYLES

#: A place on the canvas, whose y runs downwards. A polyhedron's has a third number.
Spot: TypeAlias = tuple[float, ...]
Segment: TypeAlias = tuple[Spot, Spot]

WIDTH = 400


class Mark(NamedTuple):
    """A line, an area, a dot or a label, as its ``style`` has it.

    On a polyhedron, ``normals`` point out of the faces that it lies on, and a label may have
    several spots to choose from. ``shade`` scales its opacity.
    """

    style: str
    spots: Sequence[Spot]
    text: Marked = ""
    angle: float = 0
    normals: Sequence[Spot] = ()
    shade: float = 1

    @property
    def width(self) -> float:
        """How much room a label takes, at a generous guess."""
        return text_width(self.text, STYLES[self.style].size)


def runs(text: Marked) -> Iterator[tuple[Piece, str]]:
    """Split marked text for lettering: a NAME is in italics, and its index is a SUBSCRIPT."""
    for kind, content in pieces(text):
        if kind is Piece.NAME and (parts := name_parts(content)):
            letters, index, primes = parts
            split = (kind, letters), (Piece.SUBSCRIPT, index), (Piece.PROSE, "′" * primes)
            yield from (run for run in split if run[1])
        else:
            yield kind if kind in (Piece.SUBSCRIPT, Piece.SUPERSCRIPT) else Piece.PROSE, content


def text_width(text: Marked, size: float) -> float:
    """Guess the width of text in a serif face."""
    return size * sum(
        _letter_width(letter) * (1 if kind in (Piece.PROSE, Piece.NAME) else 0.72)
        for kind, content in runs(text)
        for letter in content
    )


def _letter_width(letter: str) -> float:
    if letter in " ,.:()/′iljtfr":
        return 0.31
    if letter in "…mwMW" or east_asian_width(letter) in "WF":
        return 0.95
    return 0.52 if letter.islower() or letter.isdigit() else 0.68


def rounded(spot: Spot) -> list[Any]:
    """Shorten a spot for the page: tenths are finer than any screen."""
    return [whole if (whole := round(v)) == round(v, 1) else round(v, 1) for v in spot]


def dot(u: Spot, v: Spot) -> float:
    """Return the scalar product."""
    total: float = sum(map(mul, u, v))
    return total


def moved(spot: Spot, direction: Spot, length: float = 1) -> Spot:
    """Return the spot that lies some way along a direction."""
    return tuple(a + length * d for a, d in zip(spot, direction, strict=True))


def between(start: Spot, end: Spot, share: float) -> Spot:
    """Return the spot at this share of the way from one to another."""
    return tuple(a + share * (b - a) for a, b in zip(start, end, strict=True))


def unit(vector: Spot) -> Spot:
    """Scale a vector to length one, unless it has none."""
    length = hypot(*vector) or 1
    return tuple(v / length for v in vector)


def middle(spots: Sequence[Spot]) -> Spot:
    """Return the mean."""
    return tuple(sum(values) / len(spots) for values in zip(*spots, strict=True))


def around(spots: Iterable[Spot], normal: Spot = (0, 0, 1)) -> list[Spot]:
    """Put the corners of a flat convex figure in order."""
    spots = list(dict.fromkeys(spots))
    if len(spots) < 3:
        return spots
    u, v = sorted(sorted(range(3), key=lambda i: abs(normal[i]))[:2])
    centre = middle(spots)
    return sorted(spots, key=lambda spot: atan2(spot[v] - centre[v], spot[u] - centre[u]))


def section(edges: Iterable[Segment], slope: Spot, level: float) -> list[Spot]:
    """Return the corners of the cut that ``slope·spot = level`` makes through a convex figure."""
    found: list[Spot] = []
    for start, end in edges:
        p, q = dot(slope, start) - level, dot(slope, end) - level
        touching = [spot for spot, side in ((start, p), (end, q)) if abs(side) < 1e-6]
        for spot in touching or ([between(start, end, p / (p - q))] if p * q < 0 else []):
            if all(dist(spot, other) > 1e-3 for other in found):
                found.append(spot)
    return around(found, slope) if len(slope) == 3 else found


def sides(corners: Sequence[Spot]) -> list[Segment]:
    """Return a polygon's edges."""
    return list(zip(corners, [*corners[1:], *corners[:1]], strict=True))


def clipped(corners: Sequence[Spot], slope: Spot, level: float) -> list[Spot]:
    """Return the part of a convex polygon where ``slope·spot`` is above a level."""
    kept = [spot for spot in corners if dot(slope, spot) > level]
    return around(kept + section(sides(corners), slope, level))


def arrowhead(mark: Mark) -> list[Spot]:
    """Return the triangle on a flat arrow: none if the mark is no arrow, or is too short."""
    style = STYLES[mark.style]
    if not style.head:
        return []
    start, end = mark.spots[-2:]
    size = 5 + 2.1 * style.size
    if dist(start, end) < size * (1 if style.head == 1 else 2.4):
        return []
    dx, dy = along = unit(moved(end, start, -1))
    tip = moved(between(start, end, style.head), along, style.size)
    base = moved(tip, along, -size)
    return [tip, moved(base, (-dy, dx), 0.42 * size), moved(base, (dy, -dx), 0.42 * size)]
