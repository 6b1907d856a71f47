"""The optimum against a right-hand side or a cost, as SVG."""

from collections.abc import Iterator
from fractions import Fraction

from ...engine.curves import Piece
from ...engine.solution import Status
from ..plots.frame import Frame, ticks
from ..plots.layout import Layout, beside
from ..plots.marks import WIDTH, Mark, text_width
from ..plots.svg import svg
from ..plots.wording import brief, tick_texts
from .parts import objective_of, sense_of
from .sweep import Sweep, title_of

_HEIGHT, _TOP, _RIGHT, _BOTTOM = 330, 30, 388, 286


def sweep_chart(sweep: Sweep, value: Fraction) -> str:
    """Draw the pieces, the breakpoints between them, and where ``value`` is."""
    frame, optimum = _frame(sweep), sweep.curve(value)
    marks = [mark for piece in sweep.curve.pieces for mark in _piece(sweep, frame, piece)]
    for point in sweep.curve.breakpoints:
        marks.append(Mark("cut", _upright(frame, point)))
        if (height := sweep.curve(point)) is not None:
            marks.append(Mark("visited", [frame.spot((point, height))]))
    marks = [*_scales(sweep, frame), *marks, Mark("level", _upright(frame, value))]
    if optimum is not None:
        spot = frame.spot((value, optimum))
        marks += [Mark("best-glow", [spot]), Mark("here-best", [spot])]
        layout = Layout((0, 0), (WIDTH, _BOTTOM), marks)
        marks += layout.place(beside(Mark("best-name", [spot], brief(optimum)), (-1, -1), 14))
    return svg(marks, _HEIGHT, f"Chart of the optimum against the {title_of(sweep.parameter)}")


def _frame(sweep: Sweep) -> Frame:
    values = map(sweep.curve, (sweep.low, *sweep.curve.breakpoints, sweep.high))
    optima = [value for value in values if value is not None] or [Fraction(0)]
    margin = (max(optima) - min(optima)) / 8 or abs(optima[0]) / 2 or Fraction(1)
    low, high = min(optima) - margin, max(optima) + margin
    left = 16 + max(round(text_width(text, 13.5)) for text in tick_texts(ticks(low, high, 6)))
    return Frame((sweep.low, low), (sweep.high, high), ((left, _RIGHT), (_BOTTOM, _TOP)))


def _upright(frame: Frame, value: Fraction) -> list[tuple[float, ...]]:
    return [frame.spot((value, frame.low[1])), frame.spot((value, frame.high[1]))]


def _piece(sweep: Sweep, frame: Frame, piece: Piece) -> Iterator[Mark]:
    low = sweep.low if piece.low is None else piece.low
    high = sweep.high if piece.high is None else piece.high
    if piece.status is Status.OPTIMAL:
        ends = ((value, piece.intercept + piece.slope * value) for value in (low, high))
        yield Mark("curve", list(map(frame.spot, ends)))
    elif low < high:
        corners = [*_upright(frame, low), *reversed(_upright(frame, high))]
        yield Mark("clash-area", corners)
        middle = (corners[0][0] + corners[-1][0]) / 2, (_TOP + _BOTTOM) / 2
        yield Mark("clash-name", [middle], piece.status, angle=-90)


def _scales(sweep: Sweep, frame: Frame) -> Iterator[Mark]:
    (left, right), lp = frame.screen[0], sweep.lp
    solved = any(piece.status is Status.OPTIMAL for piece in sweep.curve.pieces)
    heights = ticks(frame.low[1], frame.high[1], 6) if solved else []
    for height, text in zip(heights, tick_texts(heights) if solved else [], strict=True):
        _, y = frame.spot((sweep.low, height))
        yield Mark("grid", [(left, y), (right, y)])
        yield Mark("side-tick", [(left - 6, y)], text)
    yield Mark("wall", [(left, _TOP), (left, _BOTTOM), (right, _BOTTOM)])
    title = Mark("title", [(left, _TOP - 16)], f"{sense_of(lp)} {objective_of(lp)}")
    yield next(beside(title, (1, 0), -6))
    # Breakpoints have the first claim on the room under the axis.
    layout = Layout((0, 0), (WIDTH, _HEIGHT))
    for point in dict.fromkeys([*sweep.curve.breakpoints, *ticks(sweep.low, sweep.high, 5)]):
        x, _ = frame.spot((point, frame.low[1]))
        style = "name" if point in sweep.curve.breakpoints else "tick"
        if placed := layout.place([Mark(style, [(x, _BOTTOM + 14)], f" {brief(point)} ")]):
            yield from [Mark("wall", [(x, _BOTTOM), (x, _BOTTOM + 4)]), *placed]
    caption = f"{sweep.symbol}, the {title_of(sweep.parameter)}"
    yield Mark("name", [((left + right) / 2, _BOTTOM + 34)], caption)
