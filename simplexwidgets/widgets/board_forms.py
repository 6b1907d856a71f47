"""The board's controls that need Python: its settings, and growing the problem."""

from collections.abc import Mapping

from ..engine.rules import AnyRule, Rule
from ..views.notation import PRESETS, View
from ..views.scenes.advice import RULE_NAMES
from ..views.symbols import Symbols
from ..views.tags import button, menu, switch, tag

OWN = "your own"

_VIEWS = {
    View.TABLEAU: "Tableau",
    View.DICTIONARY: "Dictionary",
    View.REVISED: "Revised",
    View.ETA: "Eta file",
}


def switches(s: Symbols) -> str:
    """Draw the switches between views, and between fractions and decimals."""
    views = (switch(title, "view", s.view is view, view) for view, title in _VIEWS.items())
    return tag(
        "div",
        tag("span", *views, class_="sw-joined", role="group", aria_label="View"),
        switch("Decimals", "decimals", s.decimals, not s.decimals),
        class_="sw-bar",
    )


def foot(s: Symbols, notation: object, rule: AnyRule, auto_leave: bool) -> str:
    """Draw the form that grows the problem, and the settings that are seldom changed."""
    preset = notation if notation in PRESETS else _preset_of(s)
    notations = {name: name for name in (*PRESETS, *[OWN] * (preset == OWN))}
    rules: dict[str, str] = {str(key): title for key, title in RULE_NAMES.items()}
    if not isinstance(rule, Rule):
        rules[OWN] = OWN
    settings = tag(
        "div",
        menu("Notation", "notation", notations, str(preset)),
        menu("Pivot rule", "rule", rules, rule if isinstance(rule, Rule) else OWN),
        switch("One click pivots", "auto_leave", auto_leave, not auto_leave),
        button("Refactorise", "refactorise") if s.view is View.ETA else "",
        button("Edit the problem", "edit"),
        class_="sw-bar sw-settings",
    )
    return _GROWTH + settings


def typed_column(form: Mapping[str, str]) -> tuple[str, str, list[str]]:
    """Read the name, cost and entries of a new column. Spaces or semicolons part the entries."""
    entries = form["column"].strip("()[] ").replace(", ", " ").replace(";", " ").split()
    return form["name"].strip(), form["cost"], entries


def _preset_of(s: Symbols) -> str:
    return next((name for name, preset in PRESETS.items() if preset == s.notation), OWN)


def _form(action: str, title: str, **fields: tuple[str, str, int]) -> str:
    boxes = (
        tag(
            "label",
            tag("span", label),
            tag("input", name=name, placeholder=sample, size=size, autocomplete="off"),
            class_="sw-field",
        )
        for name, (label, sample, size) in fields.items()
    )
    return tag("form", *boxes, tag("button", title), class_="sw-bar", data_action=action)


_GROWTH = tag(
    "details",
    tag("summary", "Add a row or a column, and go on from this basis"),
    _form("add_row", "Add the row", row=("Constraint", "x1 + x2 <= 7", 22)),
    _form(
        "add_column",
        "Add the column",
        name=("Variable", "y", 5),
        cost=("Cost", "4", 4),
        column=("Column, row by row", "0 1 1", 12),
    ),
)
