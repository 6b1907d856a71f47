"""The table after a pivot. One rule serves the tableau, the revised tableau and the dictionary."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any

from ...engine.solution import Step
from ...model.numbers import ZERO
from ...views.layouts import table_of
from ...views.markup import Marked, symbol
from ...views.notation import View
from ...views.symbols import Symbols
from ...views.table import Line, Role
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import Grid
from ..verdicts import Box, Mistake
from .objective_row import from_z_row, other_convention

_TURNED = (
    "In this notation that entry has the opposite sign to the reduced costs beside it, so the "
    "product of the corners is added."
)


def is_telling(step: Step) -> bool:
    """Tell whether each misconception would show: the pivot is not 1, and other rows change."""
    y = step.before.column_at(step.column)
    return y[step.row] != 1 and len(y) > 1 and bool(step.before.value_at(step.row))


class Rectangles:
    """Each new cell is its old one less a factor times the new pivot row's cell in its column."""

    def __init__(
        self, step: Step, s: Symbols, asked: Callable[[Line], bool] = lambda column: True
    ) -> None:
        self.step, self.s = step, s.at(step.before)
        self.pivot = step.before.column_at(step.column)[step.row]
        self.dictionary = s.view is View.DICTIONARY
        old = Grid.of(step.before, s, (step.row, step.column))
        self.old = Grid(old.table, old.caption or "Before the pivot", old.pivot)
        self.new = Grid(table_of(step.after, self.s), "After the pivot").asking(
            lambda row, column: Role.COSTS not in (row.role, column.role) and asked(column)
        )
        self._before: dict[tuple[str, str], Any] = {
            (row.key, column.key): self.old.cells[box]
            for box, (row, column) in self.old.lines.items()
        }
        self._after: Mapping[Box, Any] = self.new.cells
        self._label = self.new.table.frame.index[
            [row.key for row in self.new.table.rows].index(str(step.row))
        ]
        self._others = [box for box in self.new.boxes if box[0] != self._label]

    def question(self, prompt: Marked) -> Blanks:
        """Ask for the new table."""
        s, step = self.s, self.step
        return Blanks(
            prompt=prompt,
            exhibits=[self.old, self.new],
            idea=self._idea(),
            explain=self._explain,
            praise=f"{s.name(step.column)} is basic at {s.number(step.after.value_at(step.row))}, "
            f"and {s.objective} = {s.number(step.after.objective)}.",
            slips=list(self._slips()),
            follows=self._carried,
            easy=[box for box in self._others if self._was(box) == self._after[box]],
            symbols=s,
        )

    def _was(self, box: Box) -> Any:
        row, column = self.new.lines[box]
        return self._before.get((row.key, column.key), ZERO)

    def _copied(self, box: Box) -> Any:
        """An old coefficient, where the leaving variable only takes the entering one's place."""
        row, column = self.new.lines[box]
        return self._before.get((row.key, column.key), -self._beside(box))

    def _in_pivot_row(self, box: Box) -> Box:
        return self._label, box[1]

    def _factor(self, box: Box) -> Any:
        """What the new pivot row is multiplied by, with the sign that this notation gives it."""
        if above := self._after[self._in_pivot_row(box)]:
            return (self._was(box) - self._after[box]) / above
        return self._beside(box)

    def _beside(self, box: Box) -> Any:
        """The rectangle's corner in the pivot column."""
        row, _ = self.new.lines[box]
        if row.role is Role.Z:
            return -self.step.before.prices[self.step.column]
        beside = self._before[row.key, str(self.step.column)]
        return -beside if self.dictionary else beside

    def _is_turned(self, box: Box) -> bool:
        """Tell whether a cell is one such as z in a row of c − z, which moves the other way."""
        return bool(self._factor(box) != self._beside(box))

    def _follows(self, values: Mapping[Box, Any]) -> dict[Box, Fraction]:
        return {
            box: self._was(box) - self._factor(box) * values[self._in_pivot_row(box)]
            for box in self._others
        }

    def _carried(self, values: Mapping[Box, Any]) -> dict[Box, Any]:
        """A reduced cost may be worked out by its rectangle, or from the z_j above it."""
        priced = from_z_row(self.new, self.s, values)
        return self._follows(values) | {b: v for b, v in priced.items() if v == values[b]}

    def _slips(self) -> Iterator[Slip]:
        s, after = self.s, self._after
        own = [box for box in self.new.boxes if box[0] == self._label]
        yield from self._division_slips(own)
        objective = [b for b in self._others if self.new.lines[b][0].role is not Role.VARIABLE]
        old = f"The {s.row_word} of {s.objective} is still the old one. It changes like the others."
        yield Slip(Mistake.OBJECTIVE_FORGOTTEN, {box: self._was(box) for box in objective}, old)
        if self.dictionary:
            yield Slip(Mistake.OBJECTIVE_FORGOTTEN, {b: self._copied(b) for b in objective}, old)
        added = {box: 2 * self._was(box) - after[box] for box in self._others}
        if self.dictionary:
            yield from self._dictionary_slips(own, added)
            return
        turned = {box: added.pop(box) for box in self._others if self._is_turned(box)}
        yield Slip(Mistake.SIGN, turned, _TURNED, singly=True)
        yield Slip(
            Mistake.RECTANGLE_SIGN,
            added,
            "You added the product of the rectangle's other two corners. It is subtracted.",
            singly=True,
        )
        yield Slip(
            Mistake.RECTANGLE_UNDIVIDED,
            self._follows({box: after[box] * self.pivot for box in own}),
            f"The product of the two corners is divided by the pivot, {s.number(self.pivot)}.",
        )
        yield from other_convention(self.new, s)

    def _division_slips(self, own: list[Box]) -> Iterator[Slip]:
        # In a dictionary, the pivot's sign is dealt with by moving terms across the = sign.
        s, divisor = self.s, abs(self.pivot) if self.dictionary else self.pivot
        undivided = {box: self._after[box] * divisor for box in own}
        rule = (
            f"Solving for {s.name(self.step.column)} ends by dividing the whole equation by "
            f"{s.factor(divisor)}"
            if self.dictionary
            else f"The whole pivot row is divided by the pivot, {s.number(self.pivot)}"
        )
        value = {box: undivided[box] for box in own if self.new.lines[box][1].role is Role.RHS}
        its = "constant" if self.dictionary else "right-hand side"
        yield Slip(Mistake.ROW_UNDIVIDED, value, f"{rule}, and that includes its {its}.")
        yield Slip(Mistake.ROW_UNDIVIDED, undivided, f"{rule}.", singly=True)

    def _dictionary_slips(self, own: list[Box], added: Mapping[Box, Fraction]) -> Iterator[Slip]:
        entering, after = self.s.name(self.step.column), self._after
        yield Slip(
            Mistake.SIGN,
            {box: -after[box] for box in own},
            f"In solving for {entering}, a term changes its sign just when it crosses the = sign.",
            singly=True,
        )
        yield Slip(
            Mistake.RECTANGLE_SIGN,
            added,
            f"In substituting, the coefficient of {entering} multiplies every term, sign and all.",
            singly=True,
        )
        yield Slip(
            Mistake.SUBSTITUTION,
            {box: after[box] - self._was(box) for box in self._others},
            f"After substituting for {entering}, add the terms that the equation had already.",
        )

    def _idea(self) -> Marked:
        s, step = self.s, self.step
        if self.dictionary:
            return (
                f"Solve the equation of {s.name(step.before.basic[step.row])} for "
                f"{s.name(step.column)}. Put the result into every other equation, that of "
                f"{s.objective} too."
            )
        return (
            "Divide the pivot row by the pivot. Every other entry forms a rectangle with the "
            "pivot, and loses the product of the two other corners divided by the pivot."
        )

    def _explain(self, box: Box) -> tuple[Marked, Marked]:
        s, place, result = self.s, self.new.place(box), self.s.number(self._after[box])
        pivot, above = s.factor(self.pivot), self._after[self._in_pivot_row(box)]
        if box[0] == self._label:
            return (
                f"Start with {place}: it comes from the pivot's {s.row_word} alone.",
                f"For {place}: {s.factor(above * self.pivot)} ÷ {pivot} = {result}.",
            )
        was, factor = s.number(self._was(box)), self._factor(box)
        if self.dictionary:
            return (
                f"Take {place}. It was {was}, and this equation held {s.name(self.step.column)} "
                f"times {s.number(-factor)}.",
                f"For {place}: {was} + {s.factor(-factor)}·{s.factor(above)} = {result}.",
            )
        corners = f"{s.factor(above * self.pivot)}·{s.factor(self._beside(box))}"
        second = "its row of the pivot column"
        if self.new.lines[box][0].role is Role.Z:
            second = f"{symbol('z_j − c_j')} of the pivot column"
        turned = self._is_turned(box)
        return (
            f"Take {place}. It was {was}. The other corners are its column of the pivot row, and "
            f"{second}." + f" {_TURNED}" * turned,
            f"For {place}: {was} {'+' if turned else '−'} {corners} ÷ {pivot} = {result}.",
        )
