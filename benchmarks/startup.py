"""The wait in a fresh interpreter, beside the libraries that a notebook loads anyway."""

import compileall
import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import simplexwidgets

from .measure import Figure, in_turn

TEXT = "'max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18'"


def figures() -> Iterator[Figure]:
    """Measure the first answer and the first board."""
    compileall.compile_dir(simplexwidgets.__path__[0], quiet=1)  # as pip has done for the peers
    ours, theirs = _fresh(f"sw.solve(sw.parse({TEXT}))", "import pandas")
    yield Figure("import, parse and solve", ours, "importing pandas", theirs, 1)
    ours, theirs = _fresh(
        f"sw.Board({TEXT})._repr_mimebundle_()", "import pandas, matplotlib.figure, ipywidgets"
    )
    yield Figure("import to first board", ours, "importing pandas, Figure, ipywidgets", theirs, 1.5)


def _fresh(ours: str, theirs: str) -> list[float]:
    programs = f"import simplexwidgets as sw; {ours}", theirs
    jobs = (partial(subprocess.run, [sys.executable, "-c", code], check=True) for code in programs)
    return in_turn(*jobs, rounds=9)
