"""Showing that a long solve is still at work."""

import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from time import monotonic_ns
from typing import Self, TextIO

from ..model.names import counted
from .solution import Step

_SECOND = 1_000_000_000


class PivotCounter:
    """Counts pivots on a stream, from the first second on: in place, or line by line for a log."""

    def __init__(self, stream: TextIO, in_place: bool) -> None:
        self._stream, self._in_place = stream, in_place
        self._pivots, self._width = 0, 0
        self._due = monotonic_ns() + _SECOND

    def __enter__(self) -> Self:
        return self

    def __call__(self, step: Step) -> None:
        """Count a pivot."""
        self._pivots += 1
        if monotonic_ns() < self._due:
            return
        line = f"Solving: phase {step.phase}, {counted(self._pivots, 'pivot')} so far"
        self._due = monotonic_ns() + (_SECOND // 4 if self._in_place else 5 * _SECOND)
        self._width = len(line)
        self._write(f"\r{line}" if self._in_place else f"{line}\n")

    def __exit__(self, *exception: object) -> None:
        if self._in_place and self._width:
            self._write(f"\r{' ' * self._width}\r")

    def _write(self, text: str) -> None:
        print(text, end="", file=self._stream, flush=True)


def watching(
    progress: Callable[[Step], object] | None,
) -> AbstractContextManager[Callable[[Step], object]]:
    """Give what to call with each step: the user's function, or in a notebook a counter."""
    ipython = sys.modules.get("IPython")
    if progress is None and ipython and hasattr(ipython.get_ipython(), "kernel"):
        return PivotCounter(sys.stdout, in_place=True)
    return nullcontext(progress or (lambda step: None))
