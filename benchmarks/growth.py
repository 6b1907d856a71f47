"""How memory and the time of a pivot grow with the problem."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import simplexwidgets as sw

from .measure import Figure, dense, in_turn, skip

CUBE = """
import simplexwidgets as sw
solution = sw.solve(sw.examples.klee_minty(14))
assert len(solution.steps) == 2**14 - 1
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def figures() -> Iterator[Figure]:
    """Measure the cube's memory, and a pivot at ten times the classroom's size."""
    if Path("/proc/self/status").exists():
        peak = int(subprocess.check_output([sys.executable, "-c", CUBE])) * 1024 / 1e6
        yield Figure("peak memory, Klee–Minty 14 with its steps", peak, "the budget", 300, 1, "MB")
    else:
        skip("peak memory is read from Linux's /proc")
    large, small = _per_digit(100, 100), _per_digit(10, 10)
    yield Figure(
        "a pivot, per digit of the tableau, dense 100×100", large, "the same, 10×10", small, 1, "ns"
    )


def _per_digit(rows: int, variables: int) -> float:
    problems = (
        sw.LP.from_arrays(*dense(rows, variables, seed), maximize=True) for seed in range(5)
    )
    steps = [step for lp in problems for step in sw.solve(lp).steps]
    (total,) = in_turn(lambda: [s.before.exchange(s.row, s.column) for s in steps], rounds=7)
    digits = sum(
        len(str(abs(cell)).replace("/", "")) for s in steps for cell in s.to_frame().to_numpy().flat
    )
    return 1e6 * total / digits
