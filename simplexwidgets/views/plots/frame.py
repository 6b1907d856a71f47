"""The part of a space that is on show, and where on the canvas it goes.

All is exact up to the last division, so no scale is too large, too small or too lopsided.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import ceil, floor, log10

from ...engine.polyhedra import Affine, Point, Wall
from ...model.numbers import ONE, ZERO
from .marks import Spot, unit

_FAR = 1000


@dataclass(frozen=True)
class Frame:
    """A box. ``screen`` has the canvas coordinates of its two ends on each axis.

    A number line lies at the height ``lift``.
    """

    low: Point
    high: Point
    screen: tuple[tuple[int, int], ...] = ()
    lift: Spot = ()

    @staticmethod
    def round(points: Iterable[Point]) -> Frame:
        """Return the least box that holds some points."""
        axes = list(zip(*points, strict=True))
        return Frame(tuple(map(min, axes)), tuple(map(max, axes)))

    @cached_property
    def spans(self) -> Point:
        """The length of each side."""
        return tuple(high - low for low, high in zip(self.low, self.high, strict=True))

    @property
    def centre(self) -> Point:
        """The middle of the box."""
        return ahead(self.low, self.spans, ONE / 2)

    @cached_property
    def walls(self) -> list[Wall]:
        """The sides of the box."""
        axes = range(len(self.low))
        normals = [tuple(Fraction(i == j) for j in axes) for i in axes]
        return [
            Wall(Affine(-ends[i], normals[i]).times(side))
            for i in axes
            for ends, side in ((self.low, 1), (self.high, -1))
        ]

    def grown(self, share: Fraction) -> Frame:
        """Return the box with this share of its size added on every side."""
        low, high = ahead(self.low, self.spans, -share), ahead(self.high, self.spans, share)
        return replace(self, low=low, high=high)

    def holds(self, point: Point) -> bool:
        """Tell whether a point is in the box."""
        return all(a <= v <= b for a, v, b in zip(self.low, point, self.high, strict=True))

    def reach(self, point: Point, direction: Point) -> Fraction:
        """Return how many times a direction can be added to a point before it leaves the box."""
        ends = zip(self.low, self.high, point, direction, strict=True)
        rooms = (((high if d > 0 else low) - v) / d for low, high, v, d in ends if d)
        return max(ZERO, min(rooms, default=ZERO))

    def spot(self, point: Point) -> Spot:
        """Return where a point is on the canvas."""
        axes = zip(point, self.low, self.spans, self.screen, strict=True)
        return (*(a + (b - a) * _share(v - low, span) for v, low, span, (a, b) in axes), *self.lift)

    def point(self, spot: Spot) -> tuple[float, ...]:
        """Return the point at a spot."""
        axes = zip(spot, self.low, self.spans, self.screen, strict=False)
        return tuple(
            float(low + span * Fraction((v - a) / (b - a))) for v, low, span, (a, b) in axes
        )

    def slope(self, value: Affine) -> Spot:
        """Return the direction on the canvas that is square to a function's levels, and uphill."""
        axes = zip(value.normal, self.spans, self.screen, strict=True)
        rates = [rate * span / (b - a) for rate, span, (a, b) in axes]
        steepest = max(map(abs, rates)) or ONE
        return unit((*(float(rate / steepest) for rate in rates), *(0 for _ in self.lift)))


def _share(part: Fraction, span: Fraction) -> float:
    top, bottom = part.numerator * span.denominator, part.denominator * span.numerator
    return max(-_FAR * bottom, min(_FAR * bottom, top)) / bottom


def ahead(point: Point, direction: Point, step: Fraction) -> Point:
    """Return the point that lies a step along a direction."""
    return tuple(v + step * d if d else v for v, d in zip(point, direction, strict=True))


def magnitude(value: Fraction) -> int:
    """Return the power of ten of a number's first digit.

    >>> magnitude(Fraction(999)), magnitude(Fraction(-1, 100))
    (2, -2)
    """
    guess = round(log10(abs(value.numerator)) - log10(value.denominator))
    return guess - (Fraction(10) ** guess > abs(value))


def ticks(low: Fraction, high: Fraction, most: int) -> list[Fraction]:
    """Return about ``most`` round numbers, or fewer, between two ends.

    >>> list(map(int, ticks(Fraction(-1), Fraction(9), 6)))
    [0, 2, 4, 6, 8]
    """
    least = (high - low) / most
    power = Fraction(10) ** magnitude(least)
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= least)
    return [step * i for i in range(ceil(low / step), floor(high / step) + 1)]


def fitted(
    core: Sequence[Point],
    rays: Sequence[Point],
    nearby: Sequence[Point],
    slants: Sequence[Point],
    reach: Fraction,
) -> Frame:
    """Frame the ``core``, with room for rays to be seen and for the ``nearby`` within ``reach``.

    ``slants`` are the normals of the walls, which give a scale to an axis that has no other.
    """
    box = Frame.round(core)
    spans = _scales(box, nearby, slants)
    points = list(core)
    # The fewer the corners, the more of the picture the rays can have.
    share = max(Fraction(2, 5), Fraction(3, len(set(core)) + 1))
    for ray in rays:
        step = min(span / abs(d) for span, d in zip(spans, ray, strict=True) if d)
        points += (ahead(point, ray, step * share) for point in core)
    box = _at_least(Frame.round(points), spans)
    near = box.grown(reach)
    return Frame.round([box.low, box.high, *filter(near.holds, nearby)])


def _scales(box: Frame, nearby: Sequence[Point], slants: Sequence[Point]) -> Point:
    spans = [
        span or min((abs(p[i] - at) for p in nearby if p[i] != at), default=abs(at))
        for i, (span, at) in enumerate(zip(box.spans, box.low, strict=True))
    ]
    for i in (i for i, span in enumerate(spans) if not span):
        by_slant = (
            span * abs(normal[j] / normal[i])
            for normal in slants
            for j, span in enumerate(spans)
            if span and normal[i] and normal[j]
        )
        spans[i] = next(by_slant, max(spans) or Fraction(5))
    return tuple(spans)


def _at_least(box: Frame, spans: Point) -> Frame:
    """Lengthen the sides that are too short, away from zero if they end there."""
    lows, highs = [], []
    for low, high, span in zip(box.low, box.high, spans, strict=True):
        lack = max(ZERO, span - (high - low))
        below = lack / 2 if low == high or (low and high) else lack if low else ZERO
        lows.append(low - below)
        highs.append(high + lack - below)
    return Frame(tuple(lows), tuple(highs))


def squared(box: Frame, screen: tuple[tuple[int, int], ...]) -> Frame:
    """Put a box on the canvas, with one scale for all axes if that wastes little room."""
    lengths = [abs(b - a) for a, b in screen]
    scales = [span / length for span, length in zip(box.spans, lengths, strict=True)]
    if max(scales) <= min(scales) * Fraction(5, 4):
        spans = tuple(max(scales) * length for length in lengths)
        box = Frame(box.low, ahead(box.low, spans, ONE))
    return replace(box, screen=screen)
