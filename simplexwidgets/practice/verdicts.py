"""The mistakes that have names, and what is said about an answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import Any, NamedTuple, TypeAlias

from ..views.markup import Marked, plain, strong
from ..views.tags import paragraphs, static

#: A box to fill in, by the labels of its row and its column.
Box: TypeAlias = tuple[str, str]


class Mistake(StrEnum):
    """What went wrong. The values are stored in progress files, and never change.

    >>> sw.Mistake("largest-ratio").heading
    'Largest ratio'
    """

    OTHER_SENSE = "other-sense"
    ALREADY_BASIC = "already-basic"
    NO_GAIN = "no-gain"
    WRONG_ENDING = "wrong-ending"
    LARGEST_RATIO = "largest-ratio"
    NOT_THE_LEAST_RATIO = "not-the-least-ratio"
    NEGATIVE_ENTRY = "ratio-over-a-negative-entry"
    ZERO_ENTRY = "ratio-over-zero"
    ZERO_RATIO_SKIPPED = "zero-ratio-skipped"
    ROW_UNDIVIDED = "pivot-row-undivided"
    RECTANGLE_SIGN = "rectangle-sign"
    RECTANGLE_UNDIVIDED = "rectangle-undivided"
    SUBSTITUTION = "substitution"
    OBJECTIVE_FORGOTTEN = "objective-row-forgotten"
    NOT_PRICED_OUT = "objective-not-priced-out"
    MISREAD = "tableau-misread"
    DEGENERACY = "degeneracy-misjudged"
    NOT_OPTIMAL = "not-the-best-vertex"
    SURPLUS_SIGN = "surplus-sign"
    SLACK_SIGN = "slack-sign"
    SLACK_MISSING = "slack-missing"
    SLACK_SHARED = "slack-shared"
    FREE_UNSPLIT = "free-variable-unsplit"
    NONPOSITIVE_KEPT = "nonpositive-variable-kept"
    OBJECTIVE_SENSE = "objective-sense"
    ROW_DIRECTION = "row-direction"
    ARTIFICIALS = "artificials-misplaced"
    PENALTY_SIGN = "penalty-sign"
    WRONG_ROW = "wrong-leaving-row"
    INVERSE_TRANSPOSED = "inverse-transposed"
    INVERSE_FORGOTTEN = "inverse-forgotten"
    Y_FOR_ETA = "y-confused-with-eta"
    FACTOR_ORDER = "factors-in-the-wrong-order"
    DUAL_SIGN = "dual-sign"
    DUAL_DIRECTION = "dual-direction"
    DUAL_UNSWAPPED = "costs-and-rhs-not-swapped"
    DUAL_UNTRANSPOSED = "matrix-not-transposed"
    SLACKNESS = "slackness-broken"
    DUAL_PIVOT_SIGN = "dual-pivot-sign"
    CHANGE_FOR_RANGE = "change-given-for-range"
    RANGE_MIRRORED = "range-mirrored"
    SIGN = "sign"
    ARITHMETIC = "arithmetic"
    ROUNDING = "rounding"

    @property
    def heading(self) -> str:
        """The mistake in a few words."""
        return _HEADINGS.get(self) or self.replace("-", " ").capitalize()


_HEADINGS = {
    Mistake.OTHER_SENSE: "The other sense's rule",
    Mistake.Y_FOR_ETA: "Entering column confused with η",
    Mistake.RECTANGLE_SIGN: "The rectangle's sign",
    Mistake.SLACK_SHARED: "One slack for several rows",
    Mistake.DUAL_UNSWAPPED: "Costs and right-hand sides not swapped",
    Mistake.ARITHMETIC: "A slip",
    Mistake.SIGN: "A sign slip",
    Mistake.ROUNDING: "Only a rounding",
}


class Mark(StrEnum):
    """How one box stands."""

    RIGHT = auto()
    WRONG = auto()
    CARRIED = auto()
    ROUNDED = auto()
    UNREADABLE = auto()
    EMPTY = auto()


class Finding(NamedTuple):
    """One thing that went wrong, however many boxes it spoilt."""

    mistake: Mistake
    sentence: Marked

    @property
    def told(self) -> Marked:
        """The finding, under its name."""
        return f"{strong(self.mistake.heading + '.')} {self.sentence}"


@dataclass(frozen=True, repr=False)
class Verdict:
    """What an answer is worth. It is true just when the answer is ``correct``.

    >>> verdict = sw.judge("pivots", "x1", "x5", problem=sw.examples.product_mix)
    >>> bool(verdict), verdict.mistakes, verdict.errors
    (False, (<Mistake.LARGEST_RATIO: 'largest-ratio'>,), 1)
    """

    correct: bool
    findings: tuple[Finding, ...] = ()
    remarks: tuple[Marked, ...] = ()
    #: "right", "wrong", "carried", "rounded", "unreadable" or "empty", by (row, column).
    marks: Mapping[Box, Mark] = field(default_factory=dict)
    #: The answer as it was understood.
    given: Any = None
    #: Whether this answer ended the exercise.
    finished: bool = False

    @property
    def mistakes(self) -> tuple[Mistake, ...]:
        """The mistakes that were found, each once."""
        return tuple(dict.fromkeys(finding.mistake for finding in self.findings))

    @property
    def errors(self) -> int:
        """How many things went wrong. A rounding is none, and an error carried forward is one."""
        return sum(finding.mistake is not Mistake.ROUNDING for finding in self.findings)

    @property
    def sentences(self) -> list[Marked]:
        """What the tutor says, as marked text."""
        told = [*(finding.told for finding in self.findings), *self.remarks]
        return [" ".join([strong("Right."), *told[:1]]), *told[1:]] if self.correct else told

    @property
    def message(self) -> str:
        """What the tutor says."""
        return "\n".join(map(plain, self.sentences))

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        return static(paragraphs(self.sentences))


def right(*remarks: Marked) -> Verdict:
    """Accept an answer."""
    return Verdict(True, remarks=remarks)


def wrong(mistake: Mistake, sentence: Marked) -> Verdict:
    """Name the one thing that is wrong with an answer."""
    return Verdict(False, (Finding(mistake, sentence),))


def not_yet(*remarks: Marked) -> Verdict:
    """Turn an answer down without holding it against the student."""
    return Verdict(False, remarks=remarks)
