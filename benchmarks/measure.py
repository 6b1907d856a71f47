"""Taking and reporting one figure."""

import random
import sys
from collections.abc import Callable
from statistics import median
from time import perf_counter
from typing import NamedTuple


class Figure(NamedTuple):
    """Our cost and a peer's, and the ratio that must not be passed."""

    what: str
    ours: float
    beside: str
    theirs: float
    limit: float | None = None
    unit: str = "ms"

    @property
    def missed(self) -> bool:
        """Whether the ratio is past its limit."""
        return self.limit is not None and self.ours > self.limit * self.theirs

    def __str__(self) -> str:
        ours, theirs = (f"{value:,.1f} {self.unit}" for value in (self.ours, self.theirs))
        ratio = _ratio(self.ours / self.theirs) + " MISSED" * self.missed
        limit = _ratio(self.limit) if self.limit else ""
        return f"| {self.what} | {ours} | {self.beside} | {theirs} | {ratio} | {limit} |"


def _ratio(value: float) -> str:
    return f"1/{1 / value:.0f}" if 0 < value < 0.1 else f"{value:.2f}"


def in_turn(*jobs: Callable[[], object], rounds: int) -> list[float]:
    """Run the jobs in turn, so that a busy spell hits them alike, and return their median ms."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, record in zip(jobs, times, strict=True):
            began = perf_counter()
            job()
            record.append(1000 * (perf_counter() - began))
    return list(map(median, times))


def dense(rows: int, variables: int, seed: int) -> tuple[list[int], list[list[int]], list[int]]:
    """Return c, A and b for max cx with Ax ≤ b: entries from 1 to 9, and b from 50 to 150."""
    dice = random.Random(seed)
    c, *matrix = ([dice.randint(1, 9) for _ in range(variables)] for _ in range(rows + 1))
    return c, matrix, [dice.randint(50, 150) for _ in range(rows)]


def skip(reason: str) -> None:
    """Say why a figure is missing."""
    print(f"Skipped: {reason}", file=sys.stderr)
