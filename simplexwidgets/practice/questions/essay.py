"""A question that is answered by writing out a whole problem."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, combinations, islice
from typing import NamedTuple

from ...model.errors import SimplexError
from ...model.names import counted
from ...model.problem import LP
from ...views import markup
from ...views.markup import Marked
from ..verdicts import Finding, Mistake, Verdict
from .exhibits import Problem
from .handwriting import unrounded, written_problem
from .question import Hints, Question
from .sameness import Shape

# How many misconceptions may meet in one answer, and how many cells the search may look at.
_MOST_AT_ONCE, _EFFORT = 3, 8000
_ROUNDED = Finding(Mistake.ROUNDING, "Right but for the rounding. Write exact fractions.")


class Twist(NamedTuple):
    """What a misconception would do to the right problem."""

    finding: Finding
    change: Callable[[LP], LP]


@dataclass(frozen=True, kw_only=True, eq=False)
class Essay(Question):
    """Any problem that is the ``model`` but for names, order and scale is right."""

    model: LP
    twists: Sequence[Twist]
    help: Hints
    praise: Marked
    #: What keeps a problem out of the form that is asked for.
    out_of_form: Callable[[LP], Iterable[Finding]] = lambda lp: ()
    #: Misconceptions that show in a wrong problem's numbers, whatever else is wrong with it.
    telltales: Callable[[LP], Iterable[Finding]] = lambda lp: ()

    @property
    def answer(self) -> LP:
        """The problem as the package writes it."""
        return self.model

    @property
    def answer_exhibits(self) -> list[Problem]:
        """That problem."""
        return [Problem(self.model, "One way to write it")]

    def hints(self, last: Verdict | None) -> Hints:
        """Return the hints, which are the same whatever was tried."""
        return self.help

    def judge(self, answer: object) -> Verdict:
        """Judge a problem, or its text."""
        lp = written_problem(answer)
        findings, shape = tuple(self.out_of_form(lp)), Shape(lp)
        if not findings and shape.same_as(Shape(self.model)):
            return Verdict(True, remarks=(self.praise,), given=answer)
        if not findings and isinstance(answer, str) and self._is_only_rounded(answer):
            return Verdict(False, (_ROUNDED,), given=answer)
        findings = findings or self._misconceptions(shape) or tuple(self.telltales(lp))
        return Verdict(False, findings or (self._difference(lp, shape),), given=answer)

    def _is_only_rounded(self, text: str) -> bool:
        model = self.model
        numbers = [model.constant, *model.costs.values()]
        numbers += [a for row in model.rows for a in (row.rhs, *row.coefficients.values())]
        exact = unrounded(text, sorted({abs(a) for a in numbers if a.denominator > 1}))
        try:
            return exact != text and Shape(written_problem(exact)).same_as(Shape(model))
        except SimplexError:  # What looked like a decimal was something else.
            return False

    def _misconceptions(self, shape: Shape) -> tuple[Finding, ...]:
        sizes = range(1, _MOST_AT_ONCE + 1)
        mixes = chain.from_iterable(combinations(self.twists, size) for size in sizes)
        for twists in islice(mixes, self._patience):
            twisted = self.model
            for twist in twists:
                twisted = twist.change(twisted)
            if shape.same_as(Shape(twisted)):
                return tuple(twist.finding for twist in twists)
        return ()

    @property
    def _patience(self) -> int:
        return _EFFORT // ((len(self.model.costs) + 1) * (len(self.model.rows) + 1))

    def _difference(self, lp: LP, shape: Shape) -> Finding:
        """Point to where a problem that no misconception explains goes astray."""
        model = Shape(self.model)
        for what, has, needs in (
            ("variable", len(shape.costs), len(model.costs)),
            ("row", len(shape.lines), len(model.lines)),
        ):
            if has != needs:
                text = f"Your problem has {counted(has, what)}, and should have {needs}."
                return Finding(Mistake.ARITHMETIC, text)
        for place, mended in islice(_signs_changed(lp), self._patience):
            if Shape(mended).same_as(model):
                return Finding(Mistake.SIGN, f"All is right but the sign of {place}.")
        return Finding(Mistake.ARITHMETIC, _misfit(lp, shape, model))


def _misfit(lp: LP, shape: Shape, model: Shape) -> Marked:
    mine, right = (sorted(map(abs, one.costs)) for one in (shape, model))
    if mine != right or shape.constant != model.constant:
        return "Check the numbers of your objective."
    spare = Counter(line.sizes for line in shape.lines) - Counter(
        line.sizes for line in model.lines
    )
    strays = {line.name for line in shape.lines if line.sizes in spare}
    if rows := [str(i) for i, row in enumerate(lp.rows, start=1) if row.name in strays]:
        return f"Check the numbers of your row{'s' * (len(rows) > 1)} {markup.listed(rows)}."
    return "The numbers are all there. Check their signs, and which variable each stands by."


def _signs_changed(lp: LP) -> Iterator[tuple[Marked, LP]]:
    """Yield the problem with each single sign changed, and where that sign is."""
    for name, cost in lp.costs.items():
        yield f"{markup.name(name)} in your objective", replace(lp, costs={**lp.costs, name: -cost})
    for i, row in enumerate(lp.rows, start=1):
        yield f"the right-hand side of your row {i}", with_row(lp, row.name, rhs=-row.rhs)
        for name, a in row.coefficients.items():
            mended = with_row(lp, row.name, coefficients={**row.coefficients, name: -a})
            yield f"{markup.name(name)} in your row {i}", mended


def with_row(lp: LP, name: str, /, **changes: object) -> LP:
    """Return a problem with some fields of one row changed."""
    rows = (replace(row, **changes) if row.name == name else row for row in lp.rows)  # type: ignore[arg-type]
    return replace(lp, rows=tuple(rows))
