"""Teach and learn the simplex method by clicking, with exact arithmetic.

>>> import simplexwidgets as sw
>>> sw.solve(sw.parse("max 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18")).objective
Fraction(36, 1)
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

# Each public name and its module. They load on first use, so that solving never waits for pandas.
_HOMES = {
    "LP": "model.problem",
    "ParseError": "model.errors",
    "Row": "model.problem",
    "SimplexError": "model.errors",
    "SimplexWarning": "model.errors",
    "parse": "formats.text",
}

__all__ = [
    "LP",
    "ParseError",
    "Row",
    "SimplexError",
    "SimplexWarning",
    "parse",
]

if TYPE_CHECKING:
    from .formats.text import parse
    from .model.errors import ParseError, SimplexError, SimplexWarning
    from .model.problem import LP, Row
else:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = import_module(f"{__name__}.{_HOMES[name]}")
        globals()[name] = module if _HOMES[name] == name else getattr(module, name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted(__all__)
