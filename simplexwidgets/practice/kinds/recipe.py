"""What a kind of exercise is made of, and what the kinds share."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any, NamedTuple, TypeVar

from ...engine.basis import Basis
from ...engine.solution import Step
from ...engine.solve import solve
from ...engine.tableau import Tableau
from ...engine.tasks import Task, task
from ...model.errors import SimplexError
from ...model.problem import LP
from ...views.markup import Marked
from ...views.notation import Notation, View
from ...views.symbols import Symbols
from ..dice import Dice
from ..generator import generate
from ..questions.exhibits import Exhibit, Problem
from ..questions.question import Questions

T = TypeVar("T")

ANY = "any"


class Unsuitable(SimplexError):
    """Says why a problem cannot be the subject of a kind of exercise."""


class Subject(NamedTuple):
    """A problem, and the basis to set the exercise at if one is named."""

    lp: LP
    basis: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Setting:
    """All that a plan depends on."""

    lp: LP
    basis: tuple[str, ...] | None
    variant: str
    notation: Notation
    dice: Dice

    def symbols(self, basis: Basis, view: str | None = None) -> Symbols:
        """Return the symbols. Unless a view is named it is one that shows every column."""
        whole = View.DICTIONARY if self.notation.view == View.DICTIONARY else View.TABLEAU
        return Symbols(basis, self.notation, view or whole)

    def problem(self, plotted: bool = False) -> Problem:
        """Show the problem, its objective named as the notation would."""
        return Problem(self.lp, "", self.symbols(Tableau(self.lp)).stated_objective, plotted)

    def feasible_tableau(self) -> Tableau:
        """Return the tableau of the named basis, or the first one."""
        tableau = Tableau(self.lp, self.basis)
        if tableau.negative_rows():
            raise Unsuitable("the basis is not feasible")
        return tableau

    def steps(self, **options: Any) -> list[Step]:
        """Return the primal pivots from the first basis on: phase 2's, if it has any."""
        self.feasible_tableau()
        steps = solve(self.lp, basis=self.basis, **options).steps
        primal = [step for step in steps if task(step.before) is Task.PRIMAL]
        if not primal:
            raise Unsuitable("there is no pivot to make")
        if self.basis is not None:
            return primal
        return [step for step in primal if step.phase == 2] or primal

    def step(self, telling: Callable[[Step], bool], **options: Any) -> Step:
        """Return the pivot from the named basis, or else a telling one on the way."""
        steps = self.steps(**options)
        return steps[0] if self.basis is not None else self.preferring(telling, steps)

    def preferring(self, telling: Callable[[T], object], choices: Sequence[T]) -> T:
        """Pick one of the choices, a telling one if there is any."""
        return self.dice.pick([choice for choice in choices if telling(choice)] or choices)


class Plan(NamedTuple):
    """An exercise: as it is put on paper, all at once, and as it is asked, a step at a time."""

    instructions: Marked
    exhibits: Sequence[Exhibit]
    questions: Questions


class Recipe(NamedTuple):
    """A kind of exercise. ``invent`` makes a subject for a variant, when the lecturer gives none.

    Seeds are handed out, so what ``invent`` and ``plan`` draw from the dice must never change.
    """

    title: str
    variants: tuple[str, ...]
    invent: Callable[[Dice, str], Subject]
    plan: Callable[[Setting], Plan]


def problems(dice: Dice, *size: int, **options: Any) -> Iterator[LP]:
    """Yield generated problems without end, for a kind to take the first that suits it."""
    variables, constraints, pivots = size
    for _ in count():
        yield generate(dice.below(10**9), variables, constraints, pivots, **options)


def mostly_max(dice: Dice) -> bool:
    """Choose a sense. Some minima are needed, or the other sense's rule would never show."""
    return dice.below(3) > 0
