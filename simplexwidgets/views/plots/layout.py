"""Finding room for labels. Each thing on the canvas is a segment with a thickness."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import cos, degrees, inf, pi, radians, sin
from typing import NamedTuple

from ..markup import Marked
from .marks import Mark, Segment, Spot, between, dot, moved
from .styles import STYLES, Shape

# What it costs to cross a line, in units of one place down the list of candidates.
_CROSSING = 30


class Room(NamedTuple):
    """The room that something takes. Nothing may overlap a ``solid`` one."""

    start: complex
    end: complex
    radius: float
    solid: bool

    def overlaps(self, other: Room) -> bool:
        """Tell whether two things touch."""
        a, b, c, d = self.start, self.end, other.start, other.end
        gap = self.radius + other.radius
        if distance((a + b) / 2, c, d) > gap + abs(b - a) / 2:
            return False
        if _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0:
            return True
        ends = (a, c, d), (b, c, d), (c, a, b), (d, a, b)
        return any(distance(*end) < gap for end in ends)


def _turn(a: complex, b: complex, c: complex) -> float:
    return ((b - a).conjugate() * (c - a)).imag


def distance(p: complex, a: complex, b: complex) -> float:
    """Return how far a spot is from a segment."""
    share = ((p - a) / (b - a)).real if abs(b - a) > 1e-9 else 0
    return abs(p - a - (b - a) * (0 if share < 0 else 1 if share > 1 else share))


def rooms(mark: Mark) -> list[Room]:
    """Return the room that a flat mark takes."""
    style, spots = STYLES[mark.style], [complex(*spot) for spot in mark.spots]
    if style.shape is Shape.LABEL:
        radius, width = style.size * 0.56, mark.width
        centre = spots[0] - (width / 2 if style.anchor == "end" else 0)
        half = rect(max(0, width / 2 - radius * 0.5), radians(mark.angle))
        return [Room(centre - half, centre + half, radius, True)]
    if style.shape in (Shape.DOT, Shape.RING):
        return [Room(spots[0], spots[0], style.size + 2, True)]
    if style.shape is Shape.AREA or mark.style == "grid":
        return []
    return [Room(a, b, style.size / 2, mark.style == "gain") for a, b in pairwise(spots)]


class Layout:
    """Marks on a canvas, among which more are placed, within the corners ``low`` and ``high``."""

    def __init__(self, low: Spot, high: Spot, marks: Iterable[Mark] = ()) -> None:
        self.low, self.high = low, high
        self.taken: list[Room] = []
        self.add(marks)

    def add(self, marks: Iterable[Mark]) -> None:
        """Take up room."""
        self.taken += (room for mark in marks for room in rooms(mark))

    def copy(self) -> Layout:
        """Return a layout that can be added to without changing this one."""
        twin = Layout(self.low, self.high)
        twin.taken = list(self.taken)
        return twin

    def place(self, candidates: Iterable[Mark], *, clear: bool = False) -> list[Mark]:
        """Add and return the best of some labels, the earlier the better, if any has room.

        One that has to be ``clear`` crosses no line.
        """
        return self.place_group(([mark] for mark in candidates), _CROSSING if clear else inf)

    def place_group(self, candidates: Iterable[list[Mark]], least: float = inf) -> list[Mark]:
        """Add and return the best of some groups of marks, if it costs less than ``least``."""
        best: list[Mark] = []
        for rank, group in enumerate(candidates):
            if rank >= least:
                break
            if (cost := rank + self._cost(group, least - rank)) < least:
                best, least = group, cost
        self.add(best)
        return best

    def _cost(self, group: list[Mark], limit: float) -> float:
        cost = 0
        for room in (room for mark in group for room in rooms(mark)):
            if not self._holds(room):
                return inf
            for other in filter(room.overlaps, self.taken):
                cost += _CROSSING
                if other.solid or cost >= limit:
                    return inf
        return cost

    def _holds(self, room: Room) -> bool:
        (left, top), (right, bottom), r = self.low, self.high, room.radius
        return all(
            left + r <= end.real <= right - r and top + r <= end.imag <= bottom - r
            for end in (room.start, room.end)
        )


def beside(label: Mark, away: Spot, gap: float = 10) -> Iterator[Mark]:
    """Yield places for a label round its spot, starting in the direction ``away``."""
    first = round(phase(complex(*away)) / (pi / 4)) * (pi / 4)
    half_width, half_height = label.width / 2, STYLES[label.style].size * 0.56
    for far in (gap, gap + 9):
        for eighths in (0, 1, -1, 2, -2, 3, -3, 4):
            dx, dy = cos(first + eighths * pi / 4), sin(first + eighths * pi / 4)
            shift = dx * far + round(dx) * half_width, dy * far + round(dy) * half_height
            yield label._replace(spots=[moved(label.spots[0], shift)])


def along(
    style: str, text: Marked, line: Segment, side: Spot, best: float = 0.5, places: int = 14
) -> Iterator[Mark]:
    """Yield places for a label along a line: near the share ``best``, and first on one ``side``."""
    start, end = line
    angle = (degrees(phase(complex(*end) - complex(*start))) + 90.01) % 180 - 90.01
    normal = -sin(radians(angle)), cos(radians(angle))
    gap = (STYLES[style].size * 0.56 + 5.5) * (1 if dot(normal, side) > 0 else -1)
    shares = sorted((i / places for i in range(1, places)), key=lambda share: abs(share - best))
    for offset in (gap, -gap):
        for share in shares:
            spot = moved(between(start, end, share), normal, offset)
            yield Mark(style, [spot], text, round(angle, 1))
