"""A place in a board's history: a basis, and how it was reached."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...engine.basis import Basis
from ...engine.solution import Step
from ...engine.tasks import Task, handed_over, task
from ..markup import Marked
from ..sentences import cycle, pivot_story, verdict
from ..stages import hand_over, introduction
from ..symbols import Symbols


@dataclass(frozen=True, slots=True)
class Moment:
    """Where a start ends, ``bases`` holds its last basis and then the next stage's first."""

    bases: tuple[Basis, ...]
    step: Step | None = None
    #: What else brought the board here, such as a new row.
    remarks: tuple[Marked, ...] = ()
    #: How many pivots ago this basis was last seen, if it was.
    revisit: int = 0
    #: Whether a method sets out from here, so that its start needs explaining.
    introduces: bool = False

    @staticmethod
    def at(
        *bases: Basis,
        step: Step | None = None,
        remarks: Sequence[Marked] = (),
        introduces: bool = False,
    ) -> Moment:
        """Arrive at a basis, handing over at once if a start is finished."""
        while task(bases[-1]) is Task.HAND_OVER:
            bases = (*bases, handed_over(bases[-1]))
        return Moment(bases, step, tuple(remarks), introduces=introduces)

    @property
    def basis(self) -> Basis:
        """The basis on show."""
        return self.bases[-1]

    @property
    def cycled(self) -> bool:
        """Whether pivots that gained nothing have led back here, short of the optimum."""
        return self.step is not None and self.step.repeats

    def after(self, r: int, k: int, earlier: Sequence[Moment] = ()) -> Moment:
        """Pivot. ``earlier`` is the history up to and including this moment."""
        step = Step(self.basis, self.basis.exchange(r, k), r)
        members, revisit = set(step.after.basic), 0
        for ago, moment in enumerate(reversed(earlier), start=1):
            if moment.basis.stage is not step.after.stage:
                break
            if members.issuperset(moment.basis.basic):
                revisit = ago
                break
        loop = [moment.basis for moment in earlier[len(earlier) - revisit :]]
        stalled = len({basis.objective for basis in loop}) == 1
        if stalled and all(task(basis) in (Task.PRIMAL, Task.DUAL) for basis in loop):
            step = replace(step, repeats=True)
        return replace(Moment.at(step.after, step=step), revisit=revisit)

    def story(self, s: Symbols) -> list[Marked]:
        """Say how the board came here, and what the basis calls for."""
        first = self.bases[0]
        told = list(self.remarks)
        if self.step:
            told += pivot_story(self.step, s)
        elif self.introduces:
            told += introduction(first, s.at(first))
        if self.cycled:
            told.append(cycle(self.revisit))
        elif self.revisit:
            told.append(f"This basis repeats the one of {self.revisit} pivots ago.")
        for old, new in zip(self.bases, self.bases[1:], strict=False):
            told += hand_over(old, new, s)
        return [*dict.fromkeys(told), verdict(self.basis, s)]
