"""The objective by pivot, for a problem too large to be seen."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...engine.basis import Basis
from ...engine.stage import Goal
from ...model.big_m import parts
from ...model.names import counted
from ..markup import Marked
from ..symbols import Symbols
from .base import Picture
from .frame import Frame, ticks
from .layout import Layout, beside
from .marks import WIDTH, Mark, text_width
from .wording import brief, tick_texts

_TOP, _RIGHT, _BOTTOM, _GAP = 30, 384, 244, 40
_MOST_READINGS, _MOST_DOTS = 120, 24


class Reading(NamedTuple):
    """The objective after some pivots. A start has a ``measure`` of its own."""

    pivots: int
    measure: Marked
    value: Fraction


def readings(path: Sequence[Basis], s: Symbols) -> list[Reading]:
    """Read the objective along a history: at each basis, or on a long one at even spaces."""
    counts = list(accumulate((a.basic != b.basic for a, b in pairwise(path)), initial=0))
    kept = {*range(0, len(path), len(path) // _MOST_READINGS + 1), len(path) - 1}
    for i, (before, after) in enumerate(pairwise(path)):
        if before.stage is not after.stage:
            kept |= {i, i + 1}
    return [Reading(counts[i], *_measured(path[i], s)) for i in sorted(kept)]


def _measured(basis: Basis, s: Symbols) -> tuple[Marked, Fraction]:
    if basis.stage.goal in (Goal.DUAL_START, Goal.FEASIBILITY):
        return s.stated_objective, basis.lp.value_at(basis.x)
    m, constant = parts(basis.objective)
    if m:
        return f"M in {s.stated_objective}", m
    start = basis.stage.goal in (Goal.ARTIFICIALS, Goal.AUXILIARY)
    return f"phase 1: {s.at(basis).objective}" if start else s.stated_objective, constant


def panels(series: Sequence[Sequence[Reading]]) -> dict[Marked, Frame]:
    """Give each measure a frame of its own, one above another."""
    values: dict[Marked, list[Fraction]] = {}
    for reading in (reading for line in series for reading in line):
        values.setdefault(reading.measure, []).append(reading.value)
    last = Fraction(max(5, *(line[-1].pivots for line in series)))
    ranges = {measure: _range(found) for measure, found in values.items()}
    texts = (text for ends in ranges.values() for text in tick_texts(ticks(*ends, 6)))
    left = 16 + max(14, *(round(text_width(text, 13.5)) for text in texts))
    height = (_BOTTOM - _TOP + _GAP) // len(ranges)
    return {
        measure: Frame(
            (-last / 30, low),
            (last * Fraction(31, 30), high),
            ((left, _RIGHT), (_TOP + (i + 1) * height - _GAP, _TOP + i * height)),
        )
        for i, (measure, (low, high)) in enumerate(ranges.items())
    }


def _range(values: list[Fraction]) -> tuple[Fraction, Fraction]:
    low, high = min(values), max(values)
    margin = (high - low) / 7 or abs(low) / 2 or Fraction(1)
    return low - margin, high + margin


def grid(frames: Mapping[Marked, Frame]) -> Iterator[Mark]:
    """Draw the panels' scales, and under the last of them the count of pivots."""
    for measure, frame in frames.items():
        (left, right), (bottom, top) = frame.screen
        values = ticks(frame.low[1], frame.high[1], 6 if len(frames) == 1 else 5)
        for value, text in zip(values, tick_texts(values), strict=True):
            _, y = frame.spot((frame.low[0], value))
            yield Mark("grid", [(left, y), (right, y)])
            yield Mark("side-tick", [(left - 6, y)], text)
        yield Mark("wall", [(left, top), (left, bottom), (right, bottom)])
        yield next(beside(Mark("title", [(left, top - 18)], measure), (1, 0), -4))
    for count in ticks(Fraction(0), frame.high[0], 6):
        yield Mark("tick", [(frame.spot((count, frame.low[1]))[0], bottom + 12)], str(count))
    yield Mark("name", [((left + right) / 2, bottom + 30)], "pivots")


def curves(line: Sequence[Reading], frames: Mapping[Marked, Frame], style: str) -> Iterator[Mark]:
    """Join up the readings of each measure."""
    for measure, frame in frames.items():
        points = ((Fraction(r.pivots), r.value) for r in line if r.measure == measure)
        if spots := list(dict.fromkeys(map(frame.spot, points))):
            yield Mark(style, spots)


class Chart(Picture):
    """The objective after each pivot. Its scales follow the history, so it is all overlay."""

    height = 286
    summary = "Chart of the objective by pivot"

    def marks(self, path: Sequence[Basis], s: Symbols) -> list[Mark]:
        """Draw the scales, the curve and its last value."""
        line = readings(path, s)
        frames, last = panels([line]), line[-1]
        marks = list(curves(line, frames, "curve"))
        if len(line) <= _MOST_DOTS:
            marks += [Mark("visited", [spot]) for curve in marks for spot in curve.spots]
        spot = frames[last.measure].spot((Fraction(last.pivots), last.value))
        marks = [*grid(frames), *marks, Mark("glow", [spot]), Mark("here", [spot])]
        label = Mark("here-name", [spot], brief(last.value, s.decimals))
        return marks + Layout((0, 0), (WIDTH, self.height), marks).place(beside(label, (1, 0), 16))

    def caption(self, path: Sequence[Basis], s: Symbols) -> Marked:
        """Give the last value."""
        measure, value = _measured(path[-1], s)
        pivots = sum(a.basic != b.basic for a, b in pairwise(path))
        return f"{measure} = {brief(value, s.decimals)} after {counted(pivots, 'pivot')}"
