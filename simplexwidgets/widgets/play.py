"""A student's way through one problem: the history, the half-made move, and what was said of it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from copy import copy
from typing import NamedTuple

from ..engine.basis import Basis
from ..engine.faults import IMPOSSIBLE, Fault, fault, rows_for
from ..engine.growth import carried_over
from ..engine.rules import AnyRule, Move, Rule, choose, column_for, row_for
from ..engine.solution import Method, outcome
from ..engine.solve import opening
from ..engine.starts import Start
from ..engine.tasks import Task, found_again, task
from ..model.errors import SimplexError
from ..model.limits import MAX_BOARD_ROWS, MAX_BOARD_VARIABLES
from ..model.names import counted
from ..model.problem import LP
from ..views import markup
from ..views.markup import Marked
from ..views.scenes import advice
from ..views.scenes.moments import Moment
from ..views.sentences import verdict
from ..views.symbols import Symbols


class Refusal(NamedTuple):
    """A wrong pivot that was not made."""

    row: int
    column: int
    fault: Fault

    @property
    def can_be_forced(self) -> bool:
        """Whether the pivot gives a basis at all."""
        return self.fault not in IMPOSSIBLE


class Play:
    """The moments so far, and the one on show. It knows nothing of widgets."""

    def __init__(self, first: Basis, remarks: Sequence[Marked] = ()) -> None:
        drawable(first.lp)
        self.moments = [Moment.at(first, remarks=remarks, introduces=True)]
        self.place = 0
        #: Tells this visit to a moment from every other.
        self.position = 1
        #: The chosen column, or the chosen row if a dual pivot is due.
        self.selected: int | None = None
        self.refusal: Refusal | None = None
        #: The rule that a hint was asked of, while that hint is on show.
        self.hinted: AnyRule | None = None

    @staticmethod
    def of(
        lp: LP,
        method: Method,
        start: Start,
        basis: Iterable[str] | None = None,
        remarks: Sequence[Marked] = (),
    ) -> Play:
        """Set out on a problem."""
        return Play(opening(drawable(lp), method, start, basis), remarks)

    @property
    def moment(self) -> Moment:
        """The moment on show."""
        return self.moments[self.place]

    @property
    def basis(self) -> Basis:
        """The basis on show."""
        return self.moment.basis

    @property
    def so_far(self) -> list[Moment]:
        """The moments up to the one on show."""
        return self.moments[: self.place + 1]

    @property
    def dual(self) -> bool:
        """Whether the row is chosen before the column."""
        return task(self.basis) is Task.DUAL

    def first_half(self, move: Move) -> int | None:
        """Return the part of a pivot that is chosen first."""
        return move.row if self.dual else move.column

    def begun(self, choice: int | None) -> Move:
        """Return the pivot of which only the first half has been chosen."""
        return Move(choice, None) if self.dual else Move(None, choice)

    def select(self, choice: int | None) -> None:
        """Choose the first half of a pivot."""
        self.selected, self.refusal, self.hinted = choice, None, None

    def go_to(self, place: int) -> None:
        """Show another moment."""
        self.place, self.position = place, self.position + 1
        self.select(None)

    def add(self, moment: Moment) -> None:
        """Go on to a new moment, in place of any that were undone."""
        self.moments[self.place + 1 :] = [moment]
        self.go_to(self.place + 1)

    def with_selection(self, move: Move) -> Move:
        """Fill in the first half of a pivot from the selection."""
        r, k = move
        if self.dual:
            if r is None and (r := self.selected) is None and k is not None:
                r = next(iter(rows_for(self.basis, k)), None)
        elif k is None:
            k = self.selected
        if self.first_half(Move(r, k)) is None:
            raise SimplexError(f"Name the {'leaving' if self.dual else 'entering'} variable first.")
        return Move(r, k)

    def completed(self, move: Move, rule: AnyRule) -> Move:
        """Fill in the second half of a pivot from the ratio test."""
        (r, k), basis = move, self.basis
        if k is None and r is not None and self.dual and basis.value_at(r) < 0:
            return Move(r, column_for(basis, r, rule))
        if r is None and k is not None and k not in basis.basic:
            if task(basis) is Task.PRIMAL:
                return Move(row_for(basis, k, rule), k)
            return Move(next(iter(rows_for(basis, k)), None), k)
        return move

    def pivot(self, move: Move, rule: AnyRule, force: bool = False) -> bool:
        """Make a pivot, completing a half with the ratio test. Tell whether it was made."""
        r, k = move = self.completed(move, rule)
        self.select(self.first_half(move))
        if r is None or k is None:
            return False
        flaw = fault(self.basis, r, k)
        if flaw and (flaw in IMPOSSIBLE or not force):
            self.refusal = Refusal(r, k, flaw)
            return False
        self.add(self.moment.after(r, k, self.so_far))
        return True

    def after(self, move: Move) -> Play | None:
        """Return the play as a pivot would leave it, or None if it is wrong. This one stays."""
        twin = copy(self)
        twin.moments = self.so_far
        return twin if twin.pivot(move, Rule.DANTZIG) else None

    def step(self, rule: AnyRule) -> None:
        """Make the rule's move, if the method has not ended."""
        self.select(None)
        if task(self.basis) is Task.LOST:
            self.add(Moment.at(self.basis, found_again(self.basis)))
        elif not outcome(self.basis):
            self.pivot(self.suggestion(rule), rule)

    def refactorise(self) -> None:
        """Go on with the same basis and a fresh eta file."""
        fresh = self.basis.refactored()
        before, after = (counted(len(basis.factors), "factor") for basis in (self.basis, fresh))
        remark = f"The eta file of {before} is thrown away, and written afresh from B with {after}."
        self.add(Moment.at(fresh, remarks=[remark]))

    def grow(self, lp: LP, method: Method, start: Start) -> None:
        """Go on in a problem with one more row or variable: from this basis, unless in a start."""
        old = self.basis
        added = [markup.name(x) for x in drawable(lp).variables if x not in old.lp.costs]
        news = f"The new column {added[0]}" if added else f"The new row {lp.rows[-1].name}"
        if old.phase == 1:
            basis, remark = (
                opening(lp, method, start),
                f"{news} changes phase 1, which begins again.",
            )
        else:
            basis, remark = carried_over(old, lp), f"{news} is written in terms of this basis."
            if not added and not lp.rows[-1].relation.slack and basis.basic[-1] in basis.form.real:
                remark += " An equation has no slack, so the dual ratio test has filled its row."
        self.add(Moment.at(basis, remarks=[remark], introduces=old.phase == 1))

    def hint(self, rule: AnyRule) -> None:
        """Show the rule's choice; when that is on show already, select it and show the rest."""
        if not outcome(self.basis) and task(self.basis) is not Task.LOST:
            move = self.suggestion(rule)
            if self.hinted and not self._selected_pivot(rule):
                self.selected = self.first_half(move)
        self.refusal, self.hinted = None, rule

    def suggestion(self, rule: AnyRule) -> Move:
        """Return the rule's move, or Bland's once the pivots have gone round a cycle."""
        return choose(self.basis, task(self.basis), rule, cycled=self._cycled())

    def remark(self, s: Symbols) -> Marked:
        """Return the refusal or the hint that is on show, if one is."""
        if self.refusal:
            return advice.refusal(self.basis, s, *self.refusal)
        if not (rule := self.hinted):
            return ""
        if outcome(self.basis):
            return verdict(self.basis, s)
        if task(self.basis) is Task.LOST:
            return "Undo goes back. Step goes on from here, towards a dual feasible basis."
        if pivot := self._selected_pivot(rule):
            return advice.second_hint(self.basis, s, *pivot)
        move = self.suggestion(rule)
        return advice.first_hint(self.basis, s, move, Rule.BLAND if self._cycled() else rule)

    def explanation(self, s: Symbols) -> list[Marked]:
        """Return the sentences on show."""
        if remark := self.remark(s):
            return [remark]
        if self.selected is None:
            return self.moment.story(s)
        return [advice.note(self.basis, s, self.selected)]

    def _cycled(self) -> bool:
        return any(moment.cycled for moment in self.so_far)

    def _selected_pivot(self, rule: AnyRule) -> tuple[int, int] | None:
        """Return the selection's whole pivot, if that is a right one."""
        r, k = self.completed(self.begun(self.selected), rule)
        return None if r is None or k is None or fault(self.basis, r, k) else (r, k)


def drawable(lp: LP) -> LP:
    """Return a problem if a board can draw it."""
    if len(lp.rows) > MAX_BOARD_ROWS or len(lp.variables) > MAX_BOARD_VARIABLES:
        raise SimplexError(
            f"The problem has {counted(len(lp.rows), 'row')} and "
            f"{counted(len(lp.variables), 'variable')}, past the board's limit of {MAX_BOARD_ROWS} "
            f"rows and {MAX_BOARD_VARIABLES} variables. sw.solve can still solve it."
        )
    return lp
