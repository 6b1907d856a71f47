"""A question that is answered by filling in numbers, and the diagnosis of wrong ones."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from ...engine.basis import Basis
from ...model.errors import SimplexError
from ...model.names import counted
from ...views.layouts import table_of
from ...views.markup import Marked, listed
from ...views.symbols import Symbols
from ...views.table import Role
from ..verdicts import Box, Finding, Mark, Mistake, Verdict
from .exhibits import Grid
from .filling import filled
from .numbers import Value, is_rounding, number
from .question import Hints, Question

_MOST_NAMED = 3


class Slip(NamedTuple):
    """What a misconception would put in the boxes.

    It must fit a row as a whole, unless it is one that strikes ``singly``.
    """

    mistake: Mistake
    values: Mapping[Box, Value]
    sentence: Marked
    singly: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class Blanks(Question):
    """The boxes of the exhibits, to be filled in."""

    idea: Marked
    #: Where to look for a box's number, and how it is worked out.
    explain: Callable[[Box], tuple[Marked, Marked]]
    praise: Marked = ""
    slips: Sequence[Slip] = ()
    #: What later boxes come to, if the student's own earlier ones are taken as true.
    follows: Callable[[Mapping[Box, Any]], Mapping[Box, Value]] = lambda values: {}
    #: Boxes for working, which may stay empty.
    optional: Collection[Box] = ()
    #: Boxes that take no work, and so make a poor hint. A 0 or a 1 counts as one anyway.
    easy: Collection[Box] = ()
    #: Given these, a tableau can stand for its numbers.
    symbols: Symbols | None = None
    big_m: bool = False

    @cached_property
    def grids(self) -> dict[Box, Grid]:
        """Every box in reading order, with the grid that it is in."""
        grids = (exhibit for exhibit in self.exhibits if isinstance(exhibit, Grid))
        return {box: grid for grid in grids for box in grid.boxes}

    @property
    def answer(self) -> dict[Box, Value]:
        """The number of each box."""
        return {box: grid.cells[box] for box, grid in self.grids.items()}

    @property
    def answer_exhibits(self) -> list[Grid]:
        """The grids that have boxes, filled in."""
        return [Grid(g.table, g.caption, g.pivot) for g in dict.fromkeys(self.grids.values())]

    def hints(self, last: Verdict | None) -> Hints:
        """Explain the first wrong box, or else the first open one that takes some work."""
        marks, truth = {} if last is None else last.marks, self.answer
        unsettled = [box for box in truth if marks.get(box) is not Mark.RIGHT] or [*truth]
        easy = {box for box in truth if box in self.easy or truth[box] in (0, 1)}
        box = min(unsettled, key=lambda b: (marks.get(b) is not Mark.WRONG, b in easy))
        return Hints(self.idea, *self.explain(box))

    def judge(self, answer: Any) -> Verdict:
        """Mark each box, and name what explains the wrong ones."""
        given, marks = self._given(answer), dict.fromkeys(self.grids, Mark.EMPTY)
        values: dict[Box, Value] = {}
        remarks: list[Marked] = []
        for box, text in given.items():
            try:
                values[box] = self._read(box, text)
            except SimplexError as refusal:
                marks[box] = Mark.UNREADABLE
                remarks = remarks or [f"For {self.grids[box].place(box)}: {refusal}"]
        truth = self._truth(values)
        marks |= self._marks(given, values, truth)
        findings = tuple(self._findings(values, truth, marks))
        empty = [b for b, mark in marks.items() if mark is Mark.EMPTY and b not in self.optional]
        if not (findings or remarks or empty):
            return Verdict(True, (), (self.praise,) if self.praise else (), marks, given)
        remarks += self._remarks(marks, empty, so_far_right=not (findings or remarks))
        return Verdict(False, findings, tuple(remarks), marks, given)

    def _given(self, answer: Any) -> dict[Box, object]:
        if isinstance(answer, Basis) and self.symbols:
            answer = table_of(answer, self.symbols.at(answer)).frame
        required = [box for box in self.grids if box not in self.optional]
        given = filled([*dict.fromkeys(self.grids.values())], answer, required)
        return {
            box: text for box, text in given.items() if not isinstance(text, str) or text.strip()
        }

    def _read(self, box: Box, given: object) -> Value:
        return number(given, self.big_m)

    def _truth(self, values: Mapping[Box, Value]) -> Mapping[Box, Value]:
        """Return the right answer to hold these values against."""
        return self.answer

    def _marks(
        self, given: Mapping[Box, object], values: Mapping[Box, Value], truth: Mapping[Box, Value]
    ) -> dict[Box, Mark]:
        following = self.follows({**truth, **values})

        def mark(box: Box, value: Value) -> Mark:
            if value == truth[box]:
                return Mark.RIGHT
            if is_rounding(given[box], value, truth[box]):
                return Mark.ROUNDED
            return Mark.CARRIED if following.get(box) == value else Mark.WRONG

        return {box: mark(box, value) for box, value in values.items()}

    def _findings(
        self, values: Mapping[Box, Value], truth: Mapping[Box, Value], marks: Mapping[Box, Mark]
    ) -> Iterator[Finding]:
        """Explain as many wrong boxes as can be with as few misconceptions as can be."""
        left = [box for box, mark in marks.items() if mark is Mark.WRONG]
        slips = [*self._slips(values), *self._negated_rows(values, truth)]
        while fits := [(slip, hits) for slip in slips if (hits := _fit(slip, values, truth, left))]:
            slip, hits = max(fits, key=lambda fit: len(fit[1]))
            yield Finding(slip.mistake, slip.sentence)
            left = [box for box in left if box not in hits]
        for box in left:
            place = self.grids[box].place(box)
            if _is_negated(values[box], truth[box]):
                yield Finding(Mistake.SIGN, f"Only the sign is wrong for {place}.")
            else:
                yield Finding(Mistake.ARITHMETIC, f"Work out {place} again.")
        if rounded := [box for box, mark in marks.items() if mark is Mark.ROUNDED]:
            yield Finding(
                Mistake.ROUNDING,
                f"Right but for the rounding: {self._places(rounded)}. Write "
                "an exact fraction, since rounding errors grow from one pivot to the next.",
            )

    def _slips(self, values: Mapping[Box, Value]) -> Sequence[Slip]:
        return self.slips

    def _negated_rows(
        self, values: Mapping[Box, Value], truth: Mapping[Box, Value]
    ) -> Iterator[Slip]:
        """Take a row with every sign turned for one mistake, and not for one in each box."""
        for _, group in groupby((box for box in self.grids if truth[box]), key=lambda box: box[0]):
            row = list(group)
            if len(row) > 1 and all(_is_negated(values.get(box), truth[box]) for box in row):
                where = self.grids[row[0]].row_place(row[0])
                sentence = f"Every sign is the wrong way round in {where}."
                yield Slip(Mistake.SIGN, {box: values[box] for box in row}, sentence)

    def _remarks(
        self, marks: Mapping[Box, Mark], empty: Sequence[Box], so_far_right: bool
    ) -> Iterator[Marked]:
        if carried := sum(mark is Mark.CARRIED for mark in marks.values()):
            yield (
                f"{counted(carried, 'more box follows', 'more boxes follow')} rightly from your "
                "own numbers: an error carried forward counts once."
            )
        if not empty:
            return
        begun = Mark.RIGHT in marks.values()
        lead = "Right so far. " if so_far_right and begun else ""
        if begun and empty == [
            b for b, g in self.grids.items() if g.lines[b][0].role is Role.OBJECTIVE
        ]:
            lead += "Do not forget the objective row. "
        yield f"{lead}{counted(len(empty), 'box is', 'boxes are')} still empty: write 0 for a zero."

    def _places(self, boxes: Sequence[Box]) -> Marked:
        if len(boxes) > _MOST_NAMED:
            return f"{len(boxes)} boxes"
        return listed(self.grids[box].place(box) for box in boxes)


def _is_negated(value: Value | None, truth: Value) -> bool:
    return value is not None and not isinstance(value, str) and -value == truth


def _fit(
    slip: Slip, values: Mapping[Box, Value], truth: Mapping[Box, Value], wrong: Collection[Box]
) -> list[Box]:
    """Return the wrong boxes that a slip explains. One other error in a row does not hide it."""
    explained = []
    spoilt = (box for box, value in slip.values.items() if box in values and value != truth[box])
    for _, group in groupby(spoilt, key=lambda box: box if slip.singly else box[0]):
        boxes = list(group)
        hits = [box for box in boxes if values[box] == slip.values[box]]
        if len(hits) == len(boxes) or len(hits) >= max(2, len(boxes) - 1):
            explained += [box for box in hits if box in wrong]
    return explained
