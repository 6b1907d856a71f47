"""A lecturer's list of exercises, on screen and on paper."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from inspect import signature
from typing import TYPE_CHECKING, Any

from ..model.errors import SimplexError
from ..model.names import checked
from ..practice.assignments import Assignment
from ..practice.papers import Block, blocks_text
from ..practice.progress import AnyPath, Progress
from ..practice.records import Record, records_frame
from ..practice.worksheets import Copy, Worksheet
from ..views.markup import html, strong
from ..views.notation import Notation
from ..views.tags import button, tag
from .exercise import Exercise, Tutor
from .exercise_page import SIGNS, blocks_html, static_blocks

if TYPE_CHECKING:
    import pandas as pd


class ExerciseSet(Tutor):
    """Exercises behind numbered buttons. `Exercise`'s methods act on the one on show.

    Each entry is a kind, a pair (kind, seed), a dict of `Exercise`'s arguments, or an `Exercise`.
    With a ``student``, every seed is derived from that name, and results are kept under it.

    >>> week = sw.ExerciseSet(["vertex", ("pivots", 3), {"kind": 7, "variant": "big-m"}], "Week 3")
    >>> week.seeds, week.for_student("Ada").seeds == week.for_student(" ada ").seeds
    ((0, 3, 0), True)
    """

    def __init__(
        self,
        exercises: Iterable[Any],
        title: str = "Exercises",
        *,
        student: str | None = None,
        notation: str | Notation | None = None,
        progress: Progress | AnyPath | bool = True,
    ) -> None:
        self.title = checked(title, "set")
        self._keep_progress(
            progress, "" if student is None else checked(student, "student").strip()
        )
        self._listed = _assignments(exercises, notation)
        self._attempts = [*map(self._begun, self._copy(student).assignments)]
        self._place, self._attempt = 0, self._attempts[0]
        self._keys = [0] * len(self._attempts)
        super().__init__()
        self._refresh()

    def __len__(self) -> int:
        return len(self._attempts)

    @property
    def seeds(self) -> tuple[int | str, ...]:
        """The seed of each exercise."""
        return tuple(attempt.assignment.seed for attempt in self._attempts)

    def for_student(self, name: str) -> ExerciseSet:
        """Return the set with the seeds that follow from a name, whatever its case and spacing."""
        return ExerciseSet(self._listed, self.title, student=name, progress=self.progress or False)

    def go_to(self, number: int) -> None:
        """Show an exercise, counted from 1. The others stay as they were left."""
        if not isinstance(number, int) or not 1 <= number <= len(self):
            raise SimplexError(f"The exercises are numbered 1 to {len(self)}, not {number!r:.40}.")
        self._place, self._attempt = number - 1, self._attempts[number - 1]
        self._refresh()

    def restart(self) -> None:
        """Go back to the first question of the exercise on show."""
        self._attempts[self._place] = self._begun(self._attempt.assignment)
        self._keys[self._place] += 1
        self.go_to(self._place + 1)

    def to_frame(self) -> pd.DataFrame:
        """Return the saved progress on each exercise of the set."""
        frame = records_frame(self._records())
        frame.index += 1
        return frame

    def worksheet(self, students: Iterable[str] | int | None = None) -> Worksheet:
        """Put the set on paper: a copy for each name, or that many numbered variants.

        A student's copy has the problems that `for_student` gives her on screen.
        """
        if students is None:
            return Worksheet(self.title, [self._copy(self._student or None)])
        if isinstance(students, int):
            students = [f"Variant {i + 1}" for i in range(students)]
        if not (names := [students] if isinstance(students, str) else list(students)):
            raise SimplexError("A worksheet needs at least one student.")
        return Worksheet(self.title, [self._copy(checked(name, "student")) for name in names])

    def _copy(self, student: str | None) -> Copy:
        if student is None:
            return Copy("", self._listed)
        return Copy(student, [assignment.for_student(student) for assignment in self._listed])

    def _records(self) -> list[Record]:
        assignments = (attempt.assignment for attempt in self._attempts)
        return [self._record(one) or Record.of(one) for one in assignments]

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        return {**super()._actions(), "go_to": self.go_to}

    def _heading(self) -> str:
        return ": ".join(filter(None, [self.title, self._student]))

    def _draw(self) -> dict[str, Any]:
        tabs = (
            button(
                f"{number} {SIGNS.get(record.status, '')}".strip(),
                "go_to",
                number,
                aria_label=f"Exercise {number}: {attempt.assignment.title}, {record.status}",
                aria_current=str(attempt is self._attempt).lower(),
                title=attempt.assignment.title,
            )
            for number, (attempt, record) in enumerate(
                zip(self._attempts, self._records(), strict=True), start=1
            )
        )
        name = tag("span", html(self._heading()), class_="sw-heading")
        bar = tag("div", name, *tabs, class_="sw-bar sw-tabs")
        return {"html": bar + self._page(f"{self._place} {self._keys[self._place]}")}

    def _blocks(self) -> list[Block]:
        blocks = (block for attempt in self._attempts for block in static_blocks(attempt))
        return [strong(self._heading()), *blocks]

    def _static_html(self) -> str:
        return blocks_html(self._blocks())

    def _static_text(self) -> str:
        return blocks_text(self._blocks())


def _assignments(exercises: Iterable[Any], notation: str | Notation | None) -> list[Assignment]:
    """Read the entries. A kind that is listed again without a seed gets the next one."""
    if isinstance(exercises, str | Mapping) or not isinstance(exercises, Iterable):
        raise SimplexError(f"A set is a list of exercises, not {exercises!r:.40}.")
    assignments: list[Assignment] = []
    for number, entry in enumerate(exercises, start=1):
        try:
            assignment = _assignment(entry, notation, assignments)
            assignment.plan()
        except SimplexError as refusal:
            raise SimplexError(f"Exercise {number}: {refusal}") from refusal
        assignments.append(assignment)
    if not assignments:
        raise SimplexError("A set needs at least one exercise.")
    return assignments


def _assignment(
    entry: Any, notation: str | Notation | None, earlier: list[Assignment]
) -> Assignment:
    if isinstance(entry, Exercise):
        entry = entry._attempt.assignment
    if isinstance(entry, Assignment):
        unset = notation is not None and entry.notation == Notation()
        return replace(entry, notation=Notation.named(notation)) if unset else entry
    if isinstance(entry, tuple | list) and len(entry) == 2:
        entry = {"kind": entry[0], "seed": entry[1]}
    options = {"notation": notation, **(entry if isinstance(entry, Mapping) else {"kind": entry})}
    known = signature(Assignment.of).parameters
    if "kind" not in options or not options.keys() <= known.keys():
        raise SimplexError(f"Its dict needs a kind, and may hold only {', '.join(known)}.")
    assignment = Assignment.of(**options)
    while "seed" not in options and assignment in earlier:
        assignment = assignment.following()
    return assignment
