"""The board: a problem to be solved by clicking."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from ..engine.rules import Move
from ..engine.solution import Status, outcome
from ..engine.tableau import Tableau
from ..model.errors import SimplexError
from ..model.numbers import Numeric
from ..model.problem import LP
from ..views.copied import copied_problem
from ..views.layouts import table_of
from ..views.markup import plain
from ..views.notation import Notation
from . import board_forms
from .board_shell import SETTINGS, BoardShell

if TYPE_CHECKING:
    import pandas as pd


class Board(BoardShell):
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
        self._play.grow(self.lp.with_row(row, relation, rhs, name), self._method, self._start)
        self._refresh()

    def add_column(
        self, name: str, cost: Numeric, column: Mapping[str, Numeric] | Iterable[Numeric]
    ) -> None:
        """Add a variable ≥ 0, as in `LP.with_column`, and go on from this basis."""
        self._play.grow(self.lp.with_column(name, cost, column), self._method, self._start)
        self._refresh()

    def load(self, lp: LP | str | Tableau, basis: Iterable[str] | None = None) -> None:
        """Put another problem on the board."""
        self._begin(self._opened(lp, basis, Notation.named(self.notation)))

    # What the page may call.

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        editor = self._editor
        return {
            **{name: getattr(self, name) for name in ("undo", "redo", "reset", "jump", "step")},
            **{name: partial(self._set_from_page, name) for name in SETTINGS},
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
