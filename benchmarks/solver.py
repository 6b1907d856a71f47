"""Exact solves, beside SymPy's simplex and beside GLPK's exact one."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from sympy import Matrix
from sympy.solvers.simplex import linprog

import simplexwidgets as sw

from .measure import Figure, dense, in_turn, skip

NETLIB = Path(os.environ.get("NETLIB", Path(__file__).parents[2] / "shared" / "netlib"))
FILES = "afiro sc50a sc50b kb2 adlittle blend sc105 share2b stocfor1 scagr7"


def figures() -> Iterator[Figure]:
    """Measure both."""
    yield from map(_beside_sympy, (20, 50))
    if not (NETLIB.is_dir() and shutil.which("glpsol")):
        skip("Netlib needs glpsol, and the folder of MPS files in NETLIB")
        return
    pairs = [_beside_glpsol(NETLIB / f"{name}.mps") for name in FILES.split()]
    ours, theirs = map(geometric_mean, zip(*pairs, strict=True))
    yield Figure("read and solve ten Netlib files", ours, "`glpsol --exact`", theirs, 3)


def _beside_sympy(size: int) -> Figure:
    problems = [dense(size, size, seed) for seed in range(5)]
    optima: dict[str, list[str]] = {}

    def ours() -> None:
        solved = (sw.solve(sw.LP.from_arrays(*problem, maximize=True)) for problem in problems)
        optima["ours"] = [str(solution.objective) for solution in solved]

    def theirs() -> None:
        solved = (linprog(-Matrix([c]), Matrix(A), Matrix(b)) for c, A, b in problems)
        optima["theirs"] = [str(-optimum) for optimum, _ in solved]

    mine, sympy = (total / len(problems) for total in in_turn(ours, theirs, rounds=3))
    assert optima["ours"] == optima["theirs"]
    return Figure(f"build and solve dense {size}×{size}", mine, "SymPy's `linprog`", sympy, 1 / 15)


def _beside_glpsol(path: Path) -> list[float]:
    command = ["glpsol", "--exact", "--mps", str(path)]
    theirs = partial(subprocess.run, command, check=True, stdout=subprocess.DEVNULL)
    return in_turn(lambda: sw.solve(sw.read(path)), theirs, rounds=5)
