"""An exercise that judges each answer and names the mistake."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..model.errors import SimplexWarning
from ..model.problem import LP
from ..practice.assignments import Assignment
from ..practice.attempts import Attempt
from ..practice.dice import Seed
from ..practice.kinds import ExerciseKind
from ..practice.papers import blocks_text
from ..practice.progress import AnyPath, Progress
from ..practice.questions.blanks import Blanks
from ..practice.records import Record
from ..practice.verdicts import Verdict
from ..views.markup import html, plain
from ..views.notation import Notation
from ..views.tags import tag
from .assets import script, styles
from .exercise_page import blocks_html, page, static_blocks
from .shell import Shell


class Tutor(Shell):
    """What an exercise and a set share: an attempt on show, and its progress."""

    _esm = script("exercise.js")
    _css = styles("exercise.css")
    _attempt: Attempt

    def _keep_progress(self, progress: Progress | AnyPath | bool, student: str = "") -> None:
        if progress is True:
            progress = Progress()
        elif not isinstance(progress, Progress | bool | None):
            progress = Progress(progress)
        #: Where the results go, or None if they are not kept.
        self.progress = progress if isinstance(progress, Progress) else None
        self._student, self._restarts = student, 0

    def _begun(self, assignment: Assignment) -> Attempt:
        return Attempt(assignment, self._save)

    def _save(self, record: Record) -> None:
        if self.progress is None:
            return
        with warnings.catch_warnings():
            if self._answering:  # The page itself reports any trouble.
                warnings.simplefilter("ignore", SimplexWarning)
            self.progress.add(replace(record, student=self._student))

    def _record(self, assignment: Assignment) -> Record | None:
        empty = Record.of(assignment, self._student)
        return None if self.progress is None else self.progress.total(empty)

    @property
    def kind(self) -> ExerciseKind:
        """What the exercise on show practises."""
        return self._attempt.assignment.kind

    @property
    def seed(self) -> Seed:
        """Its seed."""
        return self._attempt.assignment.seed

    @property
    def problem(self) -> LP:
        """Its problem."""
        return self._attempt.assignment.subject.lp

    @property
    def basis(self) -> tuple[str, ...] | None:
        """The basis that it was set at, if it was set at one."""
        return self._attempt.assignment.subject.basis

    @property
    def question(self) -> str:
        """What is being asked."""
        return plain(self._attempt.question.prompt)

    @property
    def step(self) -> int:
        """The number of that question, from 1."""
        return self._attempt.step

    @property
    def finished(self) -> bool:
        """Whether no question is left."""
        return self._attempt.finished

    @property
    def solved(self) -> bool:
        """Whether it was finished with no answer revealed."""
        return self.finished and not self._attempt.revealed

    def answer(self, *answers: Any) -> Verdict:
        """Answer the open question, or several in turn. A right answer brings up the next.

        A choice takes a name, boxes take a list, a dict or a DataFrame, and a problem its text.

        >>> exercise = sw.Exercise("pivots", problem=sw.examples.product_mix, progress=False)
        >>> exercise.answer("x2", "x3")
        Ratio over zero. The entry is 0: x3 stays put as x2 grows. Only positive entries ...
        """
        try:
            return self._attempt.answer(*answers)
        finally:
            self._refresh()

    def hint(self) -> str:
        """Return the next hint: the idea, then the place, then the worked step.

        >>> sw.Exercise("pivots", problem="max x; x <= 4", progress=False).hint()
        'In a maximum, a variable raises z when its z_j − c_j is negative. ...'
        """
        hint = self._attempt.hint()
        self._refresh()
        return plain(hint)

    def reveal(self) -> Any:
        """Show the answer to the open question and go on. It is returned as `answer` takes it.

        >>> sw.Exercise("pivots", problem=sw.examples.product_mix, progress=False).reveal()
        'x2'
        """
        question = self._attempt.reveal()
        self._refresh()
        return question.answer

    def restart(self) -> None:
        """Go back to the first question of the same problem."""
        self._show(self._attempt.assignment)

    def _show(self, assignment: Assignment) -> None:
        self._attempt = self._begun(assignment)
        self._restarts += 1
        self._refresh()

    def _check(self, fields: Mapping[str, str]) -> None:
        question = self._attempt.question
        if isinstance(question, Blanks):
            self.answer({box: fields.get(str(i), "") for i, box in enumerate(question.grids)})
        else:
            self.answer(fields.get("problem", ""))

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        return {
            "check": self._check,
            "pick": self.answer,
            "hint": self.hint,
            "reveal": self.reveal,
            "again": self.restart,
        }

    def _page(self, key: object, again: str = "Start again") -> str:
        record = self._record(self._attempt.assignment)
        trouble = self.progress.trouble if self.progress else ""
        note = tag("p", html(trouble), class_="sw-trouble") if trouble else ""
        return page(self._attempt, str(key), record, again) + note


class Exercise(Tutor):
    """An exercise of one `ExerciseKind`, on a generated problem or on your own.

    ``basis`` sets it at a basis of your ``problem``. ``variant`` is one of the kind's ``variants``.
    ``progress`` is the file that results go to: True for the usual one, False for none.

    >>> exercise = sw.Exercise("pivots", problem=sw.examples.product_mix, progress=False)
    >>> exercise.question
    'Which variable enters to raise z, or is this the end?'
    >>> exercise.answer(("x2", "x4"), ("x1", "x5"), "optimal").correct, exercise.solved
    (True, True)
    """

    def __init__(
        self,
        kind: ExerciseKind | str | int,
        seed: Seed = 0,
        *,
        problem: LP | str | None = None,
        basis: Iterable[str] | None = None,
        variant: str | None = None,
        notation: str | Notation | None = None,
        progress: Progress | AnyPath | bool = True,
    ) -> None:
        self._keep_progress(progress)
        self._attempt = self._begun(
            Assignment.of(
                kind, seed, problem=problem, basis=basis, variant=variant, notation=notation
            )
        )
        super().__init__()
        self._refresh()

    def new_problem(self) -> None:
        """Go on to a generated problem of the same kind, with the next seed.

        >>> exercise = sw.Exercise("vertex", seed=4, progress=False)
        >>> exercise.new_problem()
        >>> exercise.seed
        5
        """
        self._show(replace(self._attempt.assignment, own=None).following())

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        own = self._attempt.assignment.own
        return {**super()._actions(), "again": self.restart if own else self.new_problem}

    def _draw(self) -> dict[str, Any]:
        again = "Start again" if self._attempt.assignment.own else "New problem"
        return {"html": self._page(self._restarts, again)}

    def _static_html(self) -> str:
        return blocks_html(static_blocks(self._attempt))

    def _static_text(self) -> str:
        return blocks_text(static_blocks(self._attempt))
