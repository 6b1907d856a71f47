"""How a book lays out its tableaus. A notation is plain data, passed where it is needed."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any

from ..model.errors import Option, SimplexError
from ..model.names import checked


class View(Option):
    """A way of showing one basis.

    >>> list(sw.Tableau(sw.examples.product_mix).to_frame(sw.View.DICTIONARY).columns)
    ['constant', 'x1', 'x2']
    """

    TABLEAU = "tableau"
    DICTIONARY = "dictionary"
    REVISED = "revised"
    ETA = "eta"


def own_view(method: str) -> View | None:
    """Return the view that belongs to a method, if one does."""
    return View(method) if method in (View.REVISED, View.ETA) else None


_CHOICES = {
    "objective_row": ("top", "bottom"),
    "rhs": ("left", "right"),
    "reduced_costs": ("z-c", "c-z"),
    "corner": ("z", "-z"),
}


@dataclass(frozen=True, kw_only=True)
class Notation:
    """A layout and its symbols. Wherever one is asked for, a preset's name will do.

    In symbols, ``_`` starts a subscript and ``^`` a superscript.

    >>> mine = sw.Notation.named("taha").but(rhs="left", rhs_symbol="b", slack_letter="t")
    >>> list(sw.Tableau(sw.examples.product_mix).to_frame(notation=mine).columns)
    ['b', 'x1', 'x2', 't1', 't2', 't3']
    """

    #: The view that is shown when none is asked for.
    view: str = View.TABLEAU
    objective_row: str = "bottom"
    rhs: str = "right"
    #: What the objective row holds under the variables, and under the right-hand side.
    reduced_costs: str = "z-c"
    corner: str = "z"
    #: Whether to show the c_B column, the row of costs, and a row of z_j.
    basic_costs: bool = False
    cost_row: bool = False
    z_row: bool = False
    #: Empty means the problem's own name for its objective.
    objective_symbol: str = ""
    #: Names the objective row too. Empty means z_j − c_j or c_j − z_j, in a row named z.
    reduced_cost_symbol: str = ""
    rhs_symbol: str = "rhs"
    ratio_symbol: str = "ratio"
    multiplier_symbol: str = "u"
    #: Slacks are this letter and their row's number. Empty leaves their names as they are.
    slack_letter: str = ""

    def __post_init__(self) -> None:
        View(self.view)
        for option, choices in _CHOICES.items():
            if (value := getattr(self, option)) not in choices:
                raise SimplexError(f"{option} must be {' or '.join(choices)}, not {value!r:.40}.")
        for field in fields(self):
            value = getattr(self, field.name)
            if isinstance(field.default, str) and value != field.default:
                checked(value, f"notation's {field.name}")

    @staticmethod
    def named(name: str | Notation | None) -> Notation:
        """Return a preset, such as ``"lecture-b"``. A notation is returned as it is.

        >>> sw.Notation.named("Chvátal").view
        'dictionary'
        """
        if isinstance(name, Notation):
            return name
        key = "default" if name is None else str(name).lower().translate(_PLAIN_LETTERS)
        if key not in PRESETS:
            raise SimplexError(f"Unknown notation {name!r:.40}: choose {', '.join(PRESETS)}.")
        return PRESETS[key]

    @staticmethod
    def presets() -> tuple[str, ...]:
        """Return the names of the presets.

        >>> "winston" in sw.Notation.presets()
        True
        """
        return tuple(PRESETS)

    def but(self, **changes: Any) -> Notation:
        """Return this notation with some fields changed.

        >>> sw.Notation().but(objective_row="top").objective_row
        'top'
        """
        known = [option.name for option in fields(self)]
        if unknown := [name for name in changes if name not in known]:
            raise SimplexError(f"A notation has no {unknown[0]}. It has {', '.join(known)}.")
        return replace(self, **changes)

    @property
    def price_sign(self) -> int:
        """What c_j − z_j is multiplied by in the objective row."""
        return 1 if self.reduced_costs == "c-z" else -1

    @property
    def corner_sign(self) -> int:
        """What z is multiplied by in the corner."""
        return 1 if self.corner == "z" else -1


_PLAIN_LETTERS = str.maketrans("á_ –", "a---")
_ROW_ZERO = Notation(objective_row="top")
_DICTIONARY = Notation(view="dictionary", objective_row="top", rhs="left", reduced_costs="c-z")
_LECTURE_B = Notation(
    rhs="left", basic_costs=True, cost_row=True, rhs_symbol="x̄", reduced_cost_symbol="z_j − c_j"
)
_LECTURE_D = Notation(reduced_costs="c-z", reduced_cost_symbol="Δ_j", ratio_symbol="θ")

#: The books' presets are in the style of those books, and not facsimiles.
PRESETS = {
    "default": Notation(),
    "lecture-a": _LECTURE_B,
    "lecture-b": _LECTURE_B,
    "lecture-c": _DICTIONARY,
    "lecture-d": _LECTURE_D,
    "lecture-e": Notation(view="eta", reduced_costs="c-z", rhs_symbol="x̄"),
    "hillier-lieberman": _ROW_ZERO.but(objective_symbol="Z", rhs_symbol="right side"),
    "taha": _ROW_ZERO.but(rhs_symbol="solution", slack_letter="s"),
    "winston": _ROW_ZERO.but(slack_letter="s"),
    "bertsimas-tsitsiklis": _ROW_ZERO.but(
        rhs="left", reduced_costs="c-z", corner="-z", rhs_symbol="x_B", multiplier_symbol="p"
    ),
    "cj-zj": Notation(
        reduced_costs="c-z",
        basic_costs=True,
        cost_row=True,
        z_row=True,
        objective_symbol="Z",
        reduced_cost_symbol="C_j − Z_j",
        rhs_symbol="b",
    ),
    "clrs": _DICTIONARY,
    "vanderbei": _DICTIONARY.but(objective_symbol="ζ", slack_letter="w", multiplier_symbol="y"),
    "chvatal": _DICTIONARY.but(objective_row="bottom", multiplier_symbol="y"),
}
