"""Showing that a long solve is still at work."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic_ns

from .solution import Step

_PATIENCE_NS = 1_000_000_000
_REFRESH_NS = 250_000_000


class PivotCounter:
    """A line that counts pivots. It stays silent through the first second."""

    def __init__(self) -> None:
        self._pivots, self._width = 0, 0
        self._due = monotonic_ns() + _PATIENCE_NS

    def __call__(self, step: Step) -> None:
        """Count a pivot."""
        self._pivots += 1
        if monotonic_ns() >= self._due:
            self._due = monotonic_ns() + _REFRESH_NS
            line = f"Solving: phase {step.phase}, {self._pivots:,} pivots so far"
            self._width = len(line)
            print(f"\r{line}", end="", flush=True)

    def wipe(self) -> None:
        """Blank the line, if it was ever shown."""
        if self._width:
            print(f"\r{' ' * self._width}\r", end="", flush=True)


@contextmanager
def watching(progress: Callable[[Step], object] | None) -> Iterator[Callable[[Step], object]]:
    """Yield what to call with each step: the user's function, or in a notebook a counter."""
    if progress is not None or not _in_kernel():
        yield progress or (lambda step: None)
        return
    counter = PivotCounter()
    try:
        yield counter
    finally:
        counter.wipe()


def _in_kernel() -> bool:
    return "IPython" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")
