"""A problem as solvers' files state it, with bounds and ranges, which become signs and rows."""

from dataclasses import dataclass, field
from fractions import Fraction

from ..model.limits import MAX_STRAY_SYMBOLS
from ..model.names import checked, fresh
from ..model.numbers import ZERO
from ..model.problem import LP, Row, check_size
from ..model.relations import Relation, Sign
from .remarks import Doubts, Mistake, blaming, relaxation, too_much_else

INFINITE = 10**30  # Solvers write a missing bound as this.

_ENDINGS = {Relation.AT_MOST: "max", Relation.AT_LEAST: "min", Relation.EQUAL: "fixed"}


@dataclass
class DraftRow:
    """A row, with the offset where it was declared and, for a range, its other end."""

    name: str
    relation: Relation
    start: int
    terms: dict[str, Fraction] = field(default_factory=dict)
    rhs: Fraction = ZERO
    other_end: Fraction | None = None


@dataclass
class Draft:
    """What a file has said so far. A bound of None is no bound."""

    doubts: Doubts
    maximize: bool = False
    objective_name: str = "z"
    constant: Fraction = ZERO
    costs: dict[str, Fraction] = field(default_factory=dict)
    rows: list[DraftRow] = field(default_factory=list)
    named: dict[str, DraftRow] = field(default_factory=dict)
    lower: dict[str, Fraction | None] = field(default_factory=dict)
    upper: dict[str, Fraction | None] = field(default_factory=dict)
    integers: dict[str, int] = field(default_factory=dict)
    strays: int = 0

    def stray(self, start: int) -> None:
        """Count something that adds no term and no row, such as a repeated bound."""
        self.strays += 1
        if self.strays > MAX_STRAY_SYMBOLS:
            raise too_much_else(start)

    def add_variable(self, name: str, start: int) -> None:
        """Note a variable, if it is new."""
        if name not in self.costs:
            with blaming(start):
                self.costs[checked(name, "variable")] = ZERO
                check_size(0, len(self.costs))

    def add_row(self, row: DraftRow) -> None:
        """Add a row, whose name must be new if it has one."""
        if row.name in self.named:
            raise Mistake(f"Two rows are named {row.name}: give each its own name.", row.start)
        self.rows.append(row)
        with blaming(row.start):
            check_size(len(self.rows), 0)
            if row.name:
                self.named[checked(row.name, "row")] = row

    def problem(self, end: int) -> LP:
        """Make the problem. A fault of the whole is blamed on the offset ``end``."""
        if self.integers:
            self.doubts.add(relaxation(list(self.integers)), min(self.integers.values()))
        taken = set(self.named)

        def extra(stem: str, terms: dict[str, Fraction], relation: Relation, rhs: Fraction) -> Row:
            name = fresh(f"{stem[:240]}_{_ENDINGS[relation]}", taken) if stem else ""
            taken.add(name)
            return Row(terms, relation, rhs, name)

        with blaming(end):
            rows, signs = [], {}
            for row in self.rows:
                rows.append(Row(row.terms, row.relation, row.rhs, row.name))
                if row.other_end is not None:
                    rows.append(extra(row.name, row.terms, row.relation.flipped, row.other_end))
            for name in self.costs:
                signs[name], bounds = _sign_and_rows(
                    self.lower.get(name, ZERO), self.upper.get(name)
                )
                rows += [extra(name, {name: Fraction(1)}, *bound) for bound in bounds]
            return LP(
                self.costs,
                rows,
                maximize=self.maximize,
                constant=self.constant,
                signs=signs,
                objective_name=self.objective_name,
            )


def _sign_and_rows(
    low: Fraction | None, high: Fraction | None
) -> tuple[Sign, list[tuple[Relation, Fraction]]]:
    if low is not None and low >= 0:
        sign = Sign.NONNEGATIVE
    else:
        sign = Sign.NONPOSITIVE if high is not None and high <= 0 else Sign.FREE
    if low is not None and low == high:
        return sign, [(Relation.EQUAL, low)]
    rows = [(Relation.AT_LEAST, low)] if low else []
    if high is not None and (high or sign is not Sign.NONPOSITIVE):
        rows.append((Relation.AT_MOST, high))
    return sign, rows
