"""The forms of a problem, the way to each of them, and the way back for a solution."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from .errors import Option
from .numbers import ZERO
from .points import AnyPoint, exact_point
from .problem import LP
from .relations import Relation
from .transformations import FOR_RELATION, FOR_SIGN, Change, Draft, Transformation, stand_ins


class Form(Option):
    """A shape that any problem can be given. In each, every variable is ≥ 0."""

    STANDARD = "standard"  # min, Ax = b
    CANONICAL = "canonical"  # min with Ax ≥ b, or max with Ax ≤ b
    MIXED = "mixed"  # inequalities and equations


def possible_changes(lp: LP) -> list[Change]:
    """Return every change that applies to a problem."""
    rows = (Change(kind, row.name) for row in lp.rows for kind in FOR_RELATION[row.relation])
    return [Change(Transformation.NEGATE), *_sign_changes(lp), *rows]


def needed_changes(lp: LP, form: str) -> list[Change]:
    """Return a change for each thing that keeps a problem out of a form: none if it is in it.

    >>> [(str(kind), name) for kind, name in needed_changes(sw.examples.general_form, "canonical")]
    [('reflect', 'x2'), ('split-variable', 'x3'), ('flip', 'c1'), ('split-equation', 'c2')]
    """
    form, signs = Form(form), _sign_changes(lp)
    if form is Form.MIXED:
        return signs
    if form is Form.STANDARD:
        slacks = (Change(Transformation.SLACK, row.name) for row in lp.rows if row.relation.slack)
        return [*[Change(Transformation.NEGATE)] * lp.maximize, *signs, *slacks]
    cures = {
        Relation.AT_LEAST if lp.maximize else Relation.AT_MOST: Transformation.FLIP,
        Relation.EQUAL: Transformation.SPLIT_EQUATION,
    }
    return signs + [Change(cures[r.relation], r.name) for r in lp.rows if r.relation in cures]


def _sign_changes(lp: LP) -> list[Change]:
    return [Change(kind, name) for name, sign in lp.signs.items() for kind in FOR_SIGN[sign]]


@dataclass(frozen=True)
class Rewriting:
    """A problem ``lp``, and the ``changes`` that made it from the ``original``.

    >>> standard = Rewriting.of(sw.examples.general_form).into("standard")
    >>> standard.lp.variables
    ('x1', "x2'", "x3'", "x3''", 'x4', 'x5', 'x6')
    >>> [int(value) for value in standard.point_back([1, 2, 3, 7, 0, 0, 0]).values()]
    [1, -2, -4, 0]
    """

    original: LP
    lp: LP
    changes: tuple[Change, ...] = ()

    @staticmethod
    def of(lp: LP) -> Rewriting:
        """Start from a problem as it is stated."""
        return Rewriting(lp, lp)

    def apply(self, transformation: str, name: str = "") -> Rewriting:
        """Transform the row or the variable ``name``, or negate the objective."""
        return self._after([Change(Transformation(transformation), name)])

    def into(self, form: str) -> Rewriting:
        """Make every change that a form needs."""
        rewriting = self
        while changes := needed_changes(rewriting.lp, form):
            rewriting = rewriting._after(changes)
        return rewriting

    def _after(self, changes: Iterable[Change]) -> Rewriting:
        draft, changes = Draft(self.original, self.lp), tuple(changes)
        for change in changes:
            draft.apply(change)
        return Rewriting(self.original, draft.problem(), self.changes + changes)

    @property
    def substitutions(self) -> dict[str, dict[str, int]]:
        """Each original variable as a sum of the present ones."""
        parts = stand_ins(self.original)
        return {x: {x: 1} if x in self.lp.costs else parts[x] for x in self.original.variables}

    @property
    def negated(self) -> bool:
        """Whether the objective is now the negative of the original."""
        return self.lp.maximize != self.original.maximize

    def point_back(self, point: AnyPoint) -> dict[str, Fraction]:
        """Return a point, or a direction, of the present problem in the original variables."""
        values = exact_point(point, self.lp.variables)
        return {
            name: sum((sign * values[part] for part, sign in parts.items()), ZERO)
            for name, parts in self.substitutions.items()
        }

    def value_back(self, value: Fraction) -> Fraction:
        """Return a value of the present objective as one of the original."""
        return -value if self.negated else value
