"""One step of an exercise."""

from abc import ABC, abstractmethod
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from ...views.markup import Marked
from ..verdicts import Verdict
from .exhibits import Exhibit


class Hints(NamedTuple):
    """Help in three steps."""

    idea: Marked
    place: Marked
    working: Marked


@dataclass(frozen=True, kw_only=True, eq=False)
class Question(ABC):
    """What is asked and shown. It knows its answer, so it never leaves Python as it is."""

    prompt: Marked
    exhibits: Sequence[Exhibit]

    @abstractmethod
    def judge(self, answer: Any) -> Verdict:
        """Judge an answer. One that cannot be read at all raises a `SimplexError`."""

    @abstractmethod
    def hints(self, last: Verdict | None) -> Hints:
        """Return the hints that suit the last answer, if there was one."""

    @property
    @abstractmethod
    def answer(self) -> Any:
        """A right answer, as `judge` takes it."""

    @property
    def answer_text(self) -> Marked:
        """A right answer in words, unless the exhibits show it."""
        return ""

    @property
    def answer_exhibits(self) -> Sequence[Exhibit]:
        """What shows a right answer."""
        return ()


#: The questions of an exercise. Each is sent the answer that was accepted, so the next can
#: follow the student's own pivot.
Questions: TypeAlias = Generator[Question, Any, object]
