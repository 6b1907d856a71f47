"""The equivalent transformations of a problem, and the names that they make up."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from .errors import Option, SimplexError
from .names import fresh, primed, slack_names
from .numbers import ONE, ZERO
from .problem import LP, Row
from .relations import Relation, Sign


class Transformation(Option):
    """A way to restate a problem that loses nothing."""

    NEGATE = "negate"  # max f = −min(−f)
    FLIP = "flip"  # an inequality times −1
    SLACK = "slack"  # an inequality as an equation
    SPLIT_EQUATION = "split-equation"  # an equation as two inequalities
    REFLECT = "reflect"  # x ≤ 0 as −x′
    SPLIT_VARIABLE = "split-variable"  # a free x as x′ − x″


class Change(NamedTuple):
    """A transformation of the row or the variable ``name``. The objective needs no name."""

    transformation: Transformation
    name: str = ""


FOR_SIGN = {
    Sign.NONNEGATIVE: (),
    Sign.NONPOSITIVE: (Transformation.REFLECT,),
    Sign.FREE: (Transformation.SPLIT_VARIABLE,),
}
FOR_RELATION = {
    Relation.AT_MOST: (Transformation.SLACK, Transformation.FLIP),
    Relation.AT_LEAST: (Transformation.SLACK, Transformation.FLIP),
    Relation.EQUAL: (Transformation.SPLIT_EQUATION,),
}


def stand_ins(lp: LP) -> dict[str, dict[str, int]]:
    """Write each variable that may be negative in variables ≥ 0, named as a tableau names them.

    >>> stand_ins(sw.examples.general_form)
    {'x2': {"x2'": -1}, 'x3': {"x3'": 1, "x3''": -1}}
    """
    taken, parts = set(lp.variables), {}
    for name, sign in lp.signs.items():
        if sign is not Sign.NONNEGATIVE:
            signs = [1, -1] if sign is Sign.FREE else [-1]
            parts[name] = dict(zip(primed(name, len(signs), taken), signs, strict=True))
            taken.update(parts[name])
    return parts


class Draft:
    """A problem that is being rewritten.

    New names follow from the ``original``, so they do not depend on the order of the changes.
    """

    def __init__(self, original: LP, lp: LP) -> None:
        self.original = original
        self.costs, self.signs = dict(lp.costs), dict(lp.signs)
        self.maximize, self.constant = lp.maximize, lp.constant
        self.rows = {row.name: row for row in lp.rows}
        self.parts = stand_ins(original)
        taken = set(original.variables).union(*self.parts.values())
        inequalities = [row.name for row in original.rows if row.relation.slack]
        self.slacks = dict(zip(inequalities, slack_names(taken, len(inequalities)), strict=True))
        self._stated, self._reserved = taken, taken.union(self.slacks.values())

    def problem(self) -> LP:
        """Return the problem as it now stands. A negated objective z is called z′."""
        name = self.original.objective_name
        if self.maximize != self.original.maximize:
            [name] = primed(name, 1, self._reserved)
        return LP(
            self.costs,
            self.rows.values(),
            maximize=self.maximize,
            constant=self.constant,
            signs=self.signs,
            objective_name=name,
        )

    def apply(self, change: Change) -> None:
        """Make one change, or say why it does not apply."""
        kind, name = change
        if kind is Transformation.NEGATE:
            self.costs = {x: -cost for x, cost in self.costs.items()}
            self.maximize, self.constant = not self.maximize, -self.constant
        elif kind in (Transformation.REFLECT, Transformation.SPLIT_VARIABLE):
            self._check_variable(kind, name)
            self._substitute(name)
        elif kind is Transformation.FLIP:
            self._flip(self._row(kind, name))
        elif kind is Transformation.SLACK:
            self._add_slack(self._row(kind, name))
        else:
            self._split(self._row(kind, name))

    def _check_variable(self, kind: Transformation, name: str) -> None:
        if name not in self.signs:
            raise SimplexError(f"The problem has no variable {name!r:.40}.")
        if kind not in FOR_SIGN[self.signs[name]]:
            needed = "≤ 0" if kind is Transformation.REFLECT else "free"
            raise SimplexError(f"{kind} is for a variable that is {needed}, and {name} is not.")

    def _row(self, kind: Transformation, name: str) -> Row:
        if name not in self.rows:
            raise SimplexError(f"The problem has no row {name!r:.40}.")
        if kind not in FOR_RELATION[self.rows[name].relation]:
            needed = "equation" if kind is Transformation.SPLIT_EQUATION else "inequality"
            raise SimplexError(f"{kind} is for an {needed}, and row {name} is not one.")
        return self.rows[name]

    def _substitute(self, name: str) -> None:
        parts, cost = self.parts[name], self.costs.pop(name)
        del self.signs[name]
        self.signs |= dict.fromkeys(parts, Sign.NONNEGATIVE)
        self.costs |= {part: sign * cost for part, sign in parts.items()}
        for row in [row for row in self.rows.values() if name in row.coefficients]:
            terms = dict(row.coefficients)
            a = terms.pop(name)
            terms |= {part: sign * a for part, sign in parts.items()}
            self.rows[row.name] = replace(row, coefficients=terms)

    def _flip(self, row: Row) -> None:
        terms = {x: -a for x, a in row.coefficients.items()}
        self.rows[row.name] = Row(terms, row.relation.flipped, -row.rhs, row.name)

    def _add_slack(self, row: Row) -> None:
        slack = self.slacks.get(row.name)
        if slack is None or slack in self.signs:
            slack = next(self._spare_slacks())
        self.costs[slack], self.signs[slack] = ZERO, Sign.NONNEGATIVE
        terms = {**row.coefficients, slack: ONE * row.relation.slack}
        self.rows[row.name] = Row(terms, Relation.EQUAL, row.rhs, row.name)

    def _spare_slacks(self) -> Iterator[str]:
        """Go on numbering, for the inequalities that were not in the original."""
        names = (slack_names(self._stated, n)[-1] for n in count(len(self.slacks) + 1))
        return (name for name in names if name not in self._reserved and name not in self.signs)

    def _split(self, row: Row) -> None:
        halves = [
            replace(row, relation=relation, name=fresh(row.name + letter, self.rows))
            for letter, relation in (("a", Relation.AT_MOST), ("b", Relation.AT_LEAST))
        ]
        rows = (new for old in self.rows.values() for new in (halves if old is row else [old]))
        self.rows = {new.name: new for new in rows}
