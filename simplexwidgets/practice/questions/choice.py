"""A question that is answered by picking a column, a row, a vertex or a word."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple

from ...model.errors import SimplexError
from ...views.markup import Marked
from ..verdicts import Verdict
from .question import Hints, Question


class Spot(Enum):
    """Where on the page an option is picked."""

    COLUMN = auto()
    ROW = auto()
    VERTEX = auto()
    BUTTON = auto()


class Option(NamedTuple):
    """Something to pick, and the reply to it. ``place`` is the column k or the row r."""

    label: Marked
    verdict: Verdict
    spot: Spot = Spot.BUTTON
    place: int = 0


@dataclass(frozen=True, kw_only=True, eq=False)
class Choice(Question):
    """Options by name, of which several may be right. Columns and rows are the last exhibit's."""

    options: Mapping[str, Option]
    best: str
    help: Hints
    #: Why ``best`` is preferred, where that needs saying.
    why_best: Marked = ""
    #: Other names for the options.
    synonyms: Mapping[str, str] = field(default_factory=dict)
    #: The column or the row that an earlier answer picked.
    picked: tuple[Spot, int] | None = None

    def judge(self, answer: object) -> Verdict:
        """Give the reply that belongs to an option."""
        name = self._option_called(answer)
        return replace(self.options[name].verdict, given=name)

    def hints(self, last: Verdict | None) -> Hints:
        """Return the hints, which are the same whatever was tried."""
        return self.help

    @property
    def answer(self) -> str:
        """The option to show as the answer."""
        return self.best

    @property
    def answer_text(self) -> Marked:
        """That option, and any other that is as right."""
        others = [
            option.label
            for name, option in self.options.items()
            if option.verdict and name != self.best
        ]
        also = f" (or {', or '.join(others)})" if others else ""
        return f"{self.options[self.best].label}{also}. {self.why_best}".rstrip()

    def _option_called(self, answer: object) -> str:
        names = {**self.synonyms, **{name: name for name in self.options}}
        loosely = {_loose(spelling): name for spelling, name in names.items()}
        text = str(answer)
        name = names.get(text) or loosely.get(_loose(text))
        if name is None or name not in self.options:
            raise SimplexError(f"{text!r:.40} is not one of: {', '.join(self.options):.300}.")
        return name


def _loose(spelling: str) -> str:
    """Let x_1, X1 and x₁ be one name, and "go on" and "go-on" one word."""
    letters = unicodedata.normalize("NFKC", spelling).casefold().replace("′", "'")
    return "".join(letter for letter in letters if letter not in " _-")
