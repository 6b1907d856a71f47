"""A play as the page needs it: the scene with its plot and history, and the static forms."""

from typing import Any

from ..views.displays import passages_html, passages_text
from ..views.plots.picture import Picture
from ..views.scenes.canvas import Canvas, path_of
from ..views.scenes.scene import PANELS, history_label, scene
from ..views.statement import problem_html
from ..views.symbols import Symbols
from ..views.tags import paragraphs, tag
from ..views.worked import Passage, passage
from .play import Play

# How many moments the history shows on each side of the current one.
_NEARBY = 5


class Page:
    """Remembers what outlasts a click: the picture, and which panels are open."""

    def __init__(self) -> None:
        self.backdrop: dict[str, Any] = {}
        self._canvas, self._panels = Canvas(), set[str]()
        self._drawn: Picture | None = None

    def toggle(self, panel: str, is_open: bool) -> None:
        """Open or close a panel."""
        self._panels = PANELS.keys() & (
            self._panels | {panel} if is_open else self._panels - {panel}
        )

    def scene(self, play: Play, s: Symbols, switches: str, foot: str) -> dict[str, Any]:
        """Return the scene on show. If its picture is a new one, so is ``backdrop``."""
        path = path_of(play.so_far)
        picture = self._canvas.picture(path, s)
        if picture is not self._drawn:
            self._drawn, self.backdrop = picture, picture.backdrop()
        return {
            **scene(play.moment, s, self._panels, switches, foot),
            **half_move(play, s),
            "overlay": picture.overlay(path, s),
            "history": _history(play, s),
        }

    def keeps_backdrop(self, play: Play, s: Symbols) -> bool:
        """Tell whether a play can be drawn on the picture that the page has."""
        return self._canvas.holds(path_of(play.so_far), s)

    def static_html(self, play: Play, s: Symbols) -> str:
        """Return the problem, the tables, the explanation and the plot, with nothing to click."""
        path = path_of(play.so_far)
        text = problem_html(play.basis.lp, s.stated_objective) + passages_html([_passage(play, s)])
        return tag(
            "div",
            tag("div", text, style="max-width:42em;overflow-x:auto"),
            self._canvas.picture(path, s).static(path, s),
            style="display:flex;flex-wrap:wrap;gap:1em 2em;align-items:start",
        )

    def static_text(self, play: Play, s: Symbols) -> str:
        """Return the problem, the tables and the explanation as plain text."""
        return f"{play.basis.lp}\n\n{passages_text([_passage(play, s)])}"


def half_move(play: Play, s: Symbols) -> dict[str, Any]:
    """Return the part of a scene that changes while the basis does not."""
    remark, refusal = play.remark(s), play.refusal
    return {
        "selected": play.selected,
        "remark": {"html": paragraphs([remark]), "tone": "bad" if refusal else ""}
        if remark
        else None,
        "refused": [refusal.row, refusal.column] if refusal else None,
        "anyway": bool(refusal and refusal.can_be_forced),
    }


def _passage(play: Play, s: Symbols) -> Passage:
    return passage(play.basis, s, play.explanation(s))


def _history(play: Play, s: Symbols) -> dict[str, Any]:
    last = len(play.moments) - 1
    nearby = range(max(play.place - _NEARBY, 0), min(play.place + _NEARBY, last) + 1)
    places = sorted({0, *nearby, last})
    return {
        "place": play.place,
        "moments": [[place, history_label(play.moments[place], s)] for place in places],
    }
