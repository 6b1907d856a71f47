"""The scene of one moment on the board."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import Any

from ...engine.solution import Status, outcome
from ...engine.tasks import Task, task
from ...model.problem import LP
from ..markup import Marked, html
from ..notation import View
from ..stages import stage_title
from ..statement import problem_html
from ..symbols import Symbols
from ..tags import button, paragraphs, scrolling, tag
from .choices import choices
from .controls import clickable_tables
from .moments import Moment
from .panels import basis_panel, pivot_panel, rectangle

PANELS = {
    "pivot": ("The last pivot: old table and row operations", pivot_panel),
    "basis": ("The basis: B, B⁻¹ and the eta matrices", basis_panel),
}
_MOVES = "".join(
    button(name, name.lower(), aria_label=name, **extra)
    for name, extra in [
        ("Undo", {}),
        ("Redo", {}),
        ("Reset", {}),
        ("Hint", {}),
        ("Step", {"class_": "sw-primary", "data_once": True}),
    ]
)
# A basis longer than this is named in the history by its last pivot.
_LONGEST_LABEL = 4


def scene(
    moment: Moment, s: Symbols, panels: Collection[str] = (), settings: str = "", more: str = ""
) -> dict[str, Any]:
    """Return what the page shows at a moment, but for the plot and the history.

    Only the open ``panels`` are worked out. ``settings`` and ``more`` are HTML for the controls
    that need Python, beside the moves and at the foot.
    """
    basis, dual = moment.basis, task(moment.basis) is Task.DUAL
    ending = outcome(basis)
    tone = "good" if ending is Status.OPTIMAL else "bad" if ending else ""
    first, then = (s.row_word, "column") if dual else ("entering variable", s.row_word)
    return {
        "html": _page(moment, s, settings, more),
        "tables": clickable_tables(basis, s, moment.step),
        "basis": " ".join(basis.basis),
        "view": str(s.view),
        "dual": dual,
        "story": {"html": paragraphs(moment.story(s)), "tone": tone},
        "prompt": paragraphs([f"Choose the {first} first, and then the {then}."]),
        "choices": choices(basis, s),
        "rectangle": rectangle(moment, s),
        "panels": {name: PANELS[name][1](moment, s) for name in panels},
    }


def history_label(moment: Moment, s: Symbols) -> str:
    """Name a moment in the history, in HTML."""
    s = s.at(moment.basis)
    label = " ".join(map(s.name, moment.basis.basic)) or "no basis"
    if len(moment.basis.basic) > _LONGEST_LABEL:
        step = moment.step
        label = (
            f"{s.name(step.column)} for {s.name(step.before.basic[step.row])}" if step else "start"
        )
    return html(label)


@lru_cache(maxsize=1)
def _statement(lp: LP, objective: Marked, links: Sequence[str]) -> str:
    return scrolling(problem_html(lp, objective, links), "The problem")


def _page(moment: Moment, s: Symbols, settings: str, more: str) -> str:
    basis = moment.basis
    links = tuple(str(basis.form.slacks.get(i, "")) for i in range(len(basis.basic)))
    statement = _statement(basis.lp, s.stated_objective, links)
    work = [
        tag("div", html(_caption(moment, s)), class_="sw-caption"),
        _kept("sw-tables"),
        _kept("sw-rectangle"),
    ]
    words = [
        _kept("sw-status", role="status"),
        _kept("sw-anyway"),
        _kept("sw-history sw-bar", role="group", aria_label="History of bases"),
    ]
    details = (
        tag("details", tag("summary", title), _kept("sw-panel"), data_panel=name)
        for name, (title, _) in PANELS.items()
    )
    stage = tag(
        "div",
        tag("div", statement, class_="sw-statement"),
        tag("div", *work, class_="sw-work"),
        tag("div", *words, class_="sw-words"),
        _kept("sw-picture"),
        class_="sw-stage",
    )
    toolbar = tag("div", tag("div", _MOVES, class_="sw-bar"), settings, class_="sw-toolbar")
    return toolbar + stage + "".join(details) + more


def _kept(classes: str, **attributes: object) -> str:
    """Make a place that the board's script fills."""
    return tag("div", class_=classes, data_keep=True, data_key=classes, **attributes)


def _caption(moment: Moment, s: Symbols) -> Marked:
    title = stage_title(moment.basis, s)
    if s.view is not View.TABLEAU or s.notation.reduced_cost_symbol:
        return title
    key = f"The {s.objective} row holds {s.price_symbol}"
    return f"{title}. {key}." if title else f"{key}."
