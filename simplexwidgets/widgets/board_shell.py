"""The board as a widget: its settings, opening a problem, and drawing the page."""

from __future__ import annotations

import time
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

import traitlets

from ..engine.rules import Move, OwnRule, Rule, as_rule
from ..engine.solution import Method
from ..engine.starts import Start
from ..engine.tableau import Tableau
from ..model.errors import SimplexError
from ..model.problem import LP
from ..views.copied import copied_problem, reading_note
from ..views.markup import Marked
from ..views.notation import Notation, View, own_view
from ..views.symbols import Symbols
from . import board_forms
from .assets import script, styles
from .board_page import Page
from .editor import Editor, with_warnings
from .foresight import likely_pivots
from .play import Play
from .shell import Shell, as_problem

if TYPE_CHECKING:
    import pandas as pd

SETTINGS = ("view", "notation", "rule", "decimals", "auto_leave")


class BoardShell(Shell):
    """All of a `Board` but its moves."""

    _esm = script("live.js")
    _css = styles("plot.css", "board.css")

    _backdrop: Any = traitlets.Dict().tag(sync=True)

    basis: Any = traitlets.Tuple(read_only=True)
    view: Any = traitlets.Any()
    notation: Any = traitlets.Any()
    rule: Any = traitlets.Any()
    decimals: Any = traitlets.CBool()
    auto_leave: Any = traitlets.CBool()

    def __init__(
        self,
        lp: LP | str | Tableau | pd.DataFrame | None = None,
        basis: Iterable[str] | None = None,
        view: str | None = None,
        notation: str | Notation | None = None,
        *,
        method: str = Method.TABLEAU,
        rule: str | OwnRule = Rule.DANTZIG,
        start: str = Start.TWO_PHASE,
        auto_leave: bool = False,
        decimals: bool = False,
    ) -> None:
        # Whatever can be refused is tried before there is a widget to leave behind.
        self._method, self._start = Method(method), Start(start)
        layout, rule = Notation.named(notation), as_rule(rule)
        view = View(view or own_view(method) or layout.view)
        self._game = None if lp is None else self._opened(lp, basis, layout)
        self._editor, self._page = Editor(is_open=lp is None), Page()
        super().__init__()
        self.view, self.notation, self.rule = view, notation, rule
        self.decimals, self.auto_leave = decimals, auto_leave
        self.observe(self._setting_changed, SETTINGS)
        self._refresh()

    @property
    def _play(self) -> Play:
        if self._game is None:
            raise SimplexError("The board has no problem yet: type one in, or call load().")
        return self._game

    @property
    def _symbols(self) -> Symbols:
        return self._symbols_of(self._play)

    def _symbols_of(self, play: Play) -> Symbols:
        return Symbols(play.basis, self.notation, self.view, self.decimals)

    def _own_name(self, name: str) -> str:
        """Accept the notation's name for a slack as well as its own."""
        columns = {label: j for j, label in self._symbols.labels.items()}
        return self._play.basis.name(columns[name]) if str(name) in columns else name

    def _opened(self, source: Any, basis: Iterable[str] | None, notation: Notation) -> Play:
        if isinstance(source, Tableau) and basis is None:
            return Play(self._method.keeper.at(source.stage, source.basic, source.trail))
        if hasattr(source, "columns") or isinstance(source, list | tuple):
            lp, own_basis = copied_problem(source, True, notation)
            return self._played(lp, [reading_note()], basis or own_basis)
        source = source.lp if isinstance(source, Tableau) else source
        return self._played(*with_warnings(partial(as_problem, source)), basis)

    def _played(self, lp: LP, remarks: list[Marked], basis: Iterable[str] | None = None) -> Play:
        return Play.of(lp, self._method, self._start, basis, remarks)

    def _begin(self, play: Play) -> None:
        play.position = self._position() + 1
        self._game, self._editor.is_open = play, False
        self._refresh()

    @traitlets.validate("view", "notation", "rule")
    def _checked(self, proposal: Any) -> object:
        name, value = proposal["trait"].name, proposal["value"]
        if name == "notation":
            Notation.named(value)
            return value
        return View(value) if name == "view" else as_rule(value)

    def _setting_changed(self, change: Any) -> None:
        if change.name == "notation" and self.view == Notation.named(change.old).view:
            self.view = Notation.named(change.new).view
        self._refresh()

    def _refresh(self, error: str = "") -> None:
        super()._refresh(error)
        if self._game:
            self.set_trait("basis", self._game.basis.basis)

    def _position(self) -> int:
        return self._game.position if self._game else 0

    def _draw(self) -> dict[str, Any]:
        if self._editor.is_open:
            return {"html": self._editor.html(can_cancel=self._game is not None)}
        scene = self._scene_of(self._play, self._symbols)
        self._backdrop, self._sent_ahead = self._page.backdrop, set[Move]()
        return scene

    def _scene_of(self, play: Play, s: Symbols) -> dict[str, Any]:
        foot = board_forms.foot(s, self.notation, self.rule, self.auto_leave)
        scene = self._page.scene(play, s, board_forms.switches(s), foot)
        return {**scene, "autoLeave": self.auto_leave}

    def _answered(self) -> None:
        """Send the scenes of the likely pivots, for the page to show as soon as one is clicked."""
        if self._editor.is_open:
            return
        time.sleep(0.002)  # the kernel sends from another thread: let the answer leave first
        for move, clicks in likely_pivots(self._play, self.rule):
            play = None if move in self._sent_ahead else self._play.after(move)
            if play and self._page.keeps_backdrop(play, s := self._symbols_of(play)):
                self._sent_ahead.add(move)
                scene = {**self._scene_of(play, s), "position": play.position, "error": ""}
                self.send({"turn": self._turn, "clicks": clicks, "scene": scene})

    def _set_from_page(self, name: str, value: object) -> None:
        if value != board_forms.OWN:
            setattr(self, name, value)

    def _static_html(self) -> str:
        return self._page.static_html(self._game, self._symbols) if self._game else _NO_PROBLEM

    def _static_text(self) -> str:
        return self._page.static_text(self._game, self._symbols) if self._game else _NO_PROBLEM


_NO_PROBLEM = "An empty board. In a live notebook, type a linear program here."
