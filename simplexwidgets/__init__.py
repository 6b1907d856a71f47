"""Teach and learn the simplex method by clicking, with exact arithmetic.

>>> import simplexwidgets as sw
>>> sw.solve(sw.parse("max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18")).objective
Fraction(36, 1)
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

# Each public name and its module. They load on first use, so that solving never waits for pandas.
_HOMES = {
    "LP": "model.problem",
    "Board": "widgets.board",
    "Duality": "widgets.duality",
    "Exercise": "widgets.exercise",
    "ExerciseKind": "practice.kinds",
    "ExerciseSet": "widgets.exercise_set",
    "Forms": "widgets.forms",
    "FundamentalTheorem": "widgets.fundamental",
    "Method": "engine.solution",
    "Mistake": "practice.verdicts",
    "Notation": "views.notation",
    "ParseError": "model.errors",
    "Progress": "practice.progress",
    "Row": "model.problem",
    "Rule": "engine.rules",
    "Sensitivity": "engine.sensitivity",
    "SensitivityBoard": "widgets.sensitivity_board",
    "SimplexError": "model.errors",
    "SimplexWarning": "model.errors",
    "Solution": "engine.solution",
    "Start": "engine.starts",
    "Status": "engine.solution",
    "Step": "engine.solution",
    "Tableau": "engine.tableau",
    "Verdict": "practice.verdicts",
    "View": "views.notation",
    "Worksheet": "practice.worksheets",
    "basic_solutions": "views.choices",
    "class_progress": "practice.progress",
    "column_generation": "engine.growth",
    "compare_rules": "views.plots.comparison",
    "examples": "examples",
    "export_html": "widgets.offline",
    "generate": "practice.generator",
    "judge": "practice.attempts",
    "parse": "formats.text",
    "plot_region": "views.plots.axes",
    "read": "formats.files",
    "region": "engine.polyhedra",
    "sensitivity": "engine.sensitivity",
    "solve": "engine.solve",
    "write": "formats.files",
}

__all__ = [
    "LP",
    "Board",
    "Duality",
    "Exercise",
    "ExerciseKind",
    "ExerciseSet",
    "Forms",
    "FundamentalTheorem",
    "Method",
    "Mistake",
    "Notation",
    "ParseError",
    "Progress",
    "Row",
    "Rule",
    "Sensitivity",
    "SensitivityBoard",
    "SimplexError",
    "SimplexWarning",
    "Solution",
    "Start",
    "Status",
    "Step",
    "Tableau",
    "Verdict",
    "View",
    "Worksheet",
    "basic_solutions",
    "class_progress",
    "column_generation",
    "compare_rules",
    "examples",
    "export_html",
    "generate",
    "judge",
    "parse",
    "plot_region",
    "read",
    "region",
    "sensitivity",
    "solve",
    "write",
]

if TYPE_CHECKING:
    from . import examples
    from .engine.growth import column_generation
    from .engine.polyhedra import region
    from .engine.rules import Rule
    from .engine.sensitivity import Sensitivity, sensitivity
    from .engine.solution import Method, Solution, Status, Step
    from .engine.solve import solve
    from .engine.starts import Start
    from .engine.tableau import Tableau
    from .formats.files import read, write
    from .formats.text import parse
    from .model.errors import ParseError, SimplexError, SimplexWarning
    from .model.problem import LP, Row
    from .practice.attempts import judge
    from .practice.generator import generate
    from .practice.kinds import ExerciseKind
    from .practice.progress import Progress, class_progress
    from .practice.verdicts import Mistake, Verdict
    from .practice.worksheets import Worksheet
    from .views.choices import basic_solutions
    from .views.notation import Notation, View
    from .views.plots.axes import plot_region
    from .views.plots.comparison import compare_rules
    from .widgets.board import Board
    from .widgets.duality import Duality
    from .widgets.exercise import Exercise
    from .widgets.exercise_set import ExerciseSet
    from .widgets.forms import Forms
    from .widgets.fundamental import FundamentalTheorem
    from .widgets.offline import export_html
    from .widgets.sensitivity_board import SensitivityBoard
else:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = import_module(f"{__name__}.{_HOMES[name]}")
        globals()[name] = module if _HOMES[name] == name else getattr(module, name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted(__all__)


def load_ipython_extension(shell: Any) -> None:
    """Add the ``%%lp`` cell magic. Importing the package in a notebook does this too."""
    from .widgets.magic import lp

    shell.register_magic_function(lp, "cell")


if "IPython" in sys.modules and (_shell := sys.modules["IPython"].get_ipython()):
    load_ipython_extension(_shell)
