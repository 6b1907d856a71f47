"""A student's way through one exercise, and judging as a plain function."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ..model.errors import SimplexError
from ..model.names import counted
from ..model.problem import LP
from ..views.markup import Marked
from ..views.notation import Notation
from .assignments import Assignment
from .dice import Seed
from .questions.choice import Choice
from .questions.question import Hints, Question
from .records import Record, Standing
from .verdicts import Finding, Verdict, not_yet


class Attempt:
    """Where a student stands. ``report`` is told what each action adds to the record."""

    def __init__(
        self, assignment: Assignment, report: Callable[[Record], object] = lambda record: None
    ) -> None:
        self.assignment, self._report = assignment, report
        self._questions = assignment.plan().questions
        #: The open question or, at the end, the last one.
        self.question: Question = next(self._questions)
        self.step, self.finished, self.revealed = 1, False, False
        #: The verdict on the last answer, which may be that to the question before.
        self.verdict: Verdict | None = None
        #: The question whose answer the last action gave away.
        self.shown: Question | None = None
        self.hints: list[Marked] = []
        self._found: set[Finding] = set()

    @property
    def open_verdict(self) -> Verdict | None:
        """The verdict on the last try at the question that is on show."""
        return self.verdict if self.finished or not self.verdict else None

    def answer(self, *answers: Any) -> Verdict:
        """Answer one question after another, as far as the first answer that is not right."""
        waiting = list(answers)
        if not waiting:
            raise SimplexError("Give an answer.")
        while True:
            if self._is_pivot(waiting[0]):
                waiting[:1] = waiting[0]
            verdict = self._answer(waiting.pop(0))
            if not (verdict and waiting):
                return verdict

    def hint(self) -> Marked:
        """Return the next of the three hints. The last can be asked for again, for another box."""
        self._check_open()
        hints, taken = self.question.hints(self.open_verdict), len(self.hints)
        self.hints = list(hints[: taken + 1])
        if taken < len(Hints._fields):
            self._record(hints=1)
        return self.hints[-1]

    def reveal(self) -> Question:
        """Give up on the open question, return it, and go on as if it had been answered."""
        self._check_open()
        question, self.revealed = self.question, True
        self._go_on(question.judge(question.answer))
        self.shown = question
        self._record(reveals=1)
        return question

    def _is_pivot(self, answer: object) -> bool:
        """Tell whether an answer is a pair of names, and so stands for two answers."""
        if not (isinstance(self.question, Choice) and isinstance(answer, tuple | list)):
            return False
        return len(answer) == 2 and all(isinstance(x, str) and x[:1].isalpha() for x in answer)

    def _answer(self, answer: object) -> Verdict:
        self._check_open()
        try:
            verdict = self.question.judge(answer)
        except SimplexError as refusal:
            typed = answer if isinstance(answer, str) else None
            verdict = replace(not_yet(*str(refusal).splitlines()[:1]), given=typed)
        self.verdict, self.shown = verdict, None
        if verdict:
            verdict = self._go_on(verdict)
            self._record()
        elif news := [finding for finding in verdict.findings if finding not in self._found]:
            # Checking again with the same mistake still in place is not another mistake.
            self._found.update(news)
            fresh = Verdict(False, tuple(news))
            self._record(wrong=int(fresh.errors > 0), mistakes=dict.fromkeys(fresh.mistakes, 1))
        return verdict

    def _go_on(self, verdict: Verdict) -> Verdict:
        self.hints, self._found = [], set()
        try:
            self.question = self._questions.send(verdict.given)
            self.step += 1
        except StopIteration:
            self.finished = True
        self.verdict = replace(verdict, finished=self.finished)
        return self.verdict

    def _check_open(self) -> None:
        if self.finished:
            raise SimplexError(f"This exercise is over, after {counted(self.step, 'step')}.")

    def _record(self, **counts: Any) -> None:
        ending = Standing.REVEALED if self.revealed else Standing.SOLVED
        standing = ending if self.finished else Standing.STARTED
        self._report(replace(Record.of(self.assignment), status=standing, step=self.step, **counts))


def judge(
    kind: str | int,
    *answers: Any,
    seed: Seed = 0,
    step: int = 1,
    problem: LP | str | None = None,
    basis: Iterable[str] | None = None,
    variant: str | None = None,
    notation: str | Notation | None = None,
) -> Verdict:
    """Judge answers to an `Exercise` with no widget and no file, as in an nbgrader test.

    The answers are to its questions in order, from ``step`` on. The verdict is that on the first
    one that is not right, or else on the last.

    >>> verdict = sw.judge("pivots", ("x2", "x4"), ("x1", "x5"), "optimal",
    ...                    problem=sw.examples.product_mix)
    >>> verdict.correct, verdict.finished
    (True, True)
    """
    attempt = Attempt(
        Assignment.of(kind, seed, problem=problem, basis=basis, variant=variant, notation=notation)
    )
    if not isinstance(step, int) or step < 1:
        raise SimplexError(f"Steps are counted from 1, and there is no step {step!r:.40}.")
    for _ in range(step - 1):
        attempt.reveal()
    return attempt.answer(*answers)
