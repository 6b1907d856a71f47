"""The board: a problem to be solved by clicking."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import traitlets

from ..engine.rules import Move, OwnRule, Rule, as_rule
from ..engine.solution import Method, Status, outcome
from ..engine.starts import Start
from ..engine.tableau import Tableau
from ..model.errors import SimplexError
from ..model.numbers import Numeric
from ..model.problem import LP
from ..views.copied import copied_problem, reading_note
from ..views.layouts import table_of
from ..views.markup import Marked, plain
from ..views.notation import Notation, View, own_view
from ..views.symbols import Symbols
from . import board_forms
from .assets import script, styles
from .board_page import Page
from .editor import Editor, with_warnings
from .play import Play
from .shell import Shell, as_problem

if TYPE_CHECKING:
    import pandas as pd

_SETTINGS = ("view", "notation", "rule", "decimals", "auto_leave")


class Board(Shell):
    """A live tableau, with the problem above it and its picture beside it.

    Give it a problem, its text, or a `Tableau`; with none, it opens an editor. Whatever can be
    clicked can be called. ``view``, ``notation``, ``rule``, ``decimals`` and ``auto_leave`` can be
    set at any time, and ``basis`` can be observed.

    >>> board = sw.Board("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> board.observe(lambda change: print(*change.new), "basis")
    >>> board.pivot("x1")
    x1 x4 x5
    >>> board.undo()
    x3 x4 x5
    """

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
        self.observe(self._setting_changed, _SETTINGS)
        self._refresh()

    @classmethod
    def from_tableau(cls, tableau: Any, *, maximize: bool = True, **options: Any) -> Board:
        """Start from a copied tableau: a DataFrame or rows, laid out as its labels or notation say.

        >>> sw.Board.from_tableau([[2, 1, 6], [-3, 0, 0]]).tableau.pivot("x1").objective
        Fraction(9, 1)
        """
        lp, basis = copied_problem(tableau, maximize, Notation.named(options.get("notation")))
        return cls(lp, basis, **options)

    # What is on show.

    @property
    def tableau(self) -> Tableau:
        """The tableau on show."""
        return Tableau.of(self._play.basis)

    @property
    def lp(self) -> LP:
        """The problem on show."""
        return self._play.basis.lp

    @property
    def frame(self) -> pd.DataFrame:
        """The DataFrame of the view on show."""
        return table_of(self._play.basis, self._symbols).frame

    @property
    def history(self) -> tuple[tuple[str, ...], ...]:
        """Every basis so far, those that were undone included."""
        return tuple(moment.basis.basis for moment in self._play.moments)

    @property
    def status(self) -> Status | None:
        """What the basis on show proves, or None while the method goes on."""
        return outcome(self._play.basis)

    @property
    def selected(self) -> str | None:
        """The variable that is chosen to enter, or in a dual pivot to leave."""
        play = self._play
        if play.selected is None:
            return None
        return play.basis.basis[play.selected] if play.dual else play.basis.name(play.selected)

    @property
    def explanation(self) -> str:
        """The sentences on show."""
        return "\n".join(map(plain, self._play.explanation(self._symbols)))

    # Moves.

    def select(self, name: str | None) -> None:
        """Choose the entering variable, or in a dual pivot the leaving one. None clears it.

        >>> board = sw.Board(sw.examples.product_mix)
        >>> board.select("x1")
        >>> board.pivot(leaving="x3")
        >>> board.basis
        ('x1', 'x4', 'x5')
        """
        play = self._play
        find = play.basis.row_of if play.dual else play.basis.index
        play.select(None if name is None else find(self._own_name(name)))
        self._refresh()

    def pivot(
        self, entering: str | None = None, leaving: str | None = None, *, force: bool = False
    ) -> None:
        """Pivot, with what is not named taken from the selection or the ratio test.

        A wrong move changes nothing: it is explained on the board, and raises `SimplexError`.

        >>> sw.Board(sw.examples.product_mix).pivot("x1", "x5")
        Traceback (most recent call last):
        simplexwidgets.model.errors.SimplexError: x3 would fall to −2: its row allows x1 only...
        """
        play = self._play
        r = None if leaving is None else play.basis.row_of(self._own_name(leaving))
        k = None if entering is None else play.basis.index(self._own_name(entering))
        made = play.pivot(play.with_selection(Move(r, k)), self.rule, force)
        self._refresh()
        if not made:
            raise SimplexError(self.explanation)

    def do_it_anyway(self) -> None:
        """Make the pivot that has just been refused, to see what comes of it."""
        if not (refusal := self._play.refusal):
            raise SimplexError("No pivot has just been refused.")
        names = self._play.basis
        self.pivot(names.name(refusal.column), names.basis[refusal.row], force=True)

    def step(self) -> None:
        """Make the rule's next pivot. Once the method has ended, do nothing.

        >>> board = sw.Board(sw.examples.diet)
        >>> while not board.status:
        ...     board.step()
        >>> board.tableau.objective
        Fraction(12, 1)
        """
        self._play.step(self.rule)
        self._refresh()

    def hint(self) -> str:
        """Show and return a hint: first the rule's choice, and then the whole pivot.

        >>> sw.Board(sw.examples.product_mix).hint()
        'Try x2: its z_j − c_j is −5, and it has the best gain per unit.'
        """
        self._play.hint(self.rule)
        self._refresh()
        return self.explanation

    def undo(self) -> None:
        """Go back one move, if there is one."""
        self.jump(max(self._play.place - 1, 0))

    def redo(self) -> None:
        """Go forward one move, if one was undone."""
        self.jump(min(self._play.place + 1, len(self._play.moments) - 1))

    def jump(self, place: int) -> None:
        """Show the basis ``history[place]``, keeping the history."""
        moves = len(self._play.moments)
        if not isinstance(place, int) or not -moves <= place < moves:
            raise SimplexError(f"The history runs from 0 to {moves - 1}, not to {place!r:.40}.")
        self._play.go_to(place % moves)
        self._refresh()

    def reset(self) -> None:
        """Go back to the first basis, and forget the rest."""
        del self._play.moments[1:]
        self.jump(0)

    def refactorise(self) -> None:
        """Write the eta file afresh from B, as a move that can be undone."""
        self._play.refactorise()
        self._refresh()

    # Changing the problem.

    def add_row(
        self,
        row: str | Mapping[str, Numeric],
        relation: str = "<=",
        rhs: Numeric = 0,
        name: str = "",
    ) -> None:
        """Add a constraint, typed or as in `LP.with_row`, and go on from this basis.

        >>> board = sw.Board(sw.solve(sw.examples.product_mix).tableau)
        >>> board.add_row("x1 + x2 <= 7")
        >>> board.tableau.values["x6"]
        Fraction(-1, 1)
        """
        if isinstance(row, str):
            from ..formats.text import parse_row

            typed = parse_row(row, self.lp)
            row, relation, rhs, name = typed.coefficients, typed.relation, typed.rhs, typed.name
        self._play.grow(self.lp.with_row(row, relation, rhs, name))
        self._refresh()

    def add_column(
        self, name: str, cost: Numeric, column: Mapping[str, Numeric] | Iterable[Numeric]
    ) -> None:
        """Add a variable ≥ 0, as in `LP.with_column`, and go on from this basis."""
        self._play.grow(self.lp.with_column(name, cost, column))
        self._refresh()

    def load(self, lp: LP | str | Tableau, basis: Iterable[str] | None = None) -> None:
        """Put another problem on the board."""
        self._begin(self._opened(lp, basis, Notation.named(self.notation)))

    # The page.

    @property
    def _play(self) -> Play:
        if self._game is None:
            raise SimplexError("The board has no problem yet: type one in, or call load().")
        return self._game

    @property
    def _symbols(self) -> Symbols:
        return Symbols(self._play.basis, self.notation, self.view, self.decimals)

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
        s = self._symbols
        foot = board_forms.foot(s, self.notation, self.rule, self.auto_leave)
        scene = self._page.scene(self._play, s, board_forms.switches(s), foot)
        self._backdrop = self._page.backdrop
        return {**scene, "autoLeave": self.auto_leave}

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        editor = self._editor
        return {
            **{name: getattr(self, name) for name in ("undo", "redo", "reset", "jump", "step")},
            **{name: partial(self._set_from_page, name) for name in _SETTINGS},
            "hint": self.hint,
            "anyway": self.do_it_anyway,
            "refactorise": self.refactorise,
            "select": lambda choice: self._play.select(choice),
            "pivot": lambda r, k: self._play.pivot(Move(r, k), self.rule),
            "panel": self._page.toggle,
            "add_row": lambda form: self.add_row(form["row"]),
            "add_column": lambda form: self.add_column(*board_forms.typed_column(form)),
            "edit": lambda: editor.open_on(self.lp),
            "cancel": lambda: self._begin(self._play),
            "example": editor.choose_example,
            "load": lambda form: self._begin(self._played(*editor.read_typed(form["text"]))),
            "upload": lambda *file: self._begin(self._played(*editor.read_upload(*file))),
        }

    def _set_from_page(self, name: str, value: object) -> None:
        if value != board_forms.OWN:
            setattr(self, name, value)

    def _static_html(self) -> str:
        return self._page.static_html(self._game, self._symbols) if self._game else _NO_PROBLEM

    def _static_text(self) -> str:
        return self._page.static_text(self._game, self._symbols) if self._game else _NO_PROBLEM


_NO_PROBLEM = "An empty board. In a live notebook, type a linear program here."
