"""A linear program, exactly as its author stated it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from .blackboard import blackboard
from .display import Displayable
from .errors import SimplexError
from .frozen import Frozen
from .limits import MAX_ROWS, MAX_VARIABLES
from .names import checked, fresh, natural_order, numbered
from .numbers import ZERO, Numeric, exact
from .relations import Relation, Sign


@dataclass(frozen=True, init=False)
class Row:
    """One constraint. Without a name it gets c1, c2, … from its place in the problem.

    >>> row = sw.Row({"x1": 3, "x2": 2}, "<=", 18, name="plant 3")
    >>> row.value_at({"x1": 2, "x2": 6})
    Fraction(18, 1)
    """

    coefficients: Mapping[str, Fraction]
    relation: Relation
    rhs: Fraction
    name: str

    def __init__(
        self, coefficients: Mapping[str, Numeric], relation: str, rhs: Numeric, name: str = ""
    ) -> None:
        place = f"row {name}" if name else "a row"
        vars(self).update(
            coefficients=_exact_terms(coefficients, place),
            relation=Relation.of(relation),
            rhs=exact(rhs, f"The right-hand side of {place}"),
            name=name if name == "" else checked(name, "row"),
        )

    def value_at(self, point: Mapping[str, Fraction]) -> Fraction:
        """Return the left-hand side at a point."""
        return sum((a * point[name] for name, a in self.coefficients.items()), ZERO)


@dataclass(frozen=True, init=False, repr=False)
class LP(Displayable):
    """A linear program. Most are made by `parse`, `read` or `LP.from_arrays`.

    ``costs`` and ``signs`` hold every variable, in natural order; a row holds only its nonzero
    coefficients. Variables are ≥ 0 unless ``signs`` says ``"<=0"`` or ``"free"``.

    >>> lp = sw.LP({"y": 5, "x": 3}, [sw.Row({"x": 1, "y": 1}, "<=", 4)], maximize=True)
    >>> lp.variables, lp.rows[0].name
    (('x', 'y'), 'c1')
    """

    costs: Mapping[str, Fraction]
    rows: tuple[Row, ...]
    maximize: bool
    constant: Fraction
    signs: Mapping[str, Sign]
    objective_name: str = field(compare=False)

    def __init__(
        self,
        costs: Mapping[str, Numeric],
        rows: Iterable[Row] = (),
        *,
        maximize: bool = False,
        constant: Numeric = 0,
        signs: Mapping[str, str] | None = None,
        objective_name: str = "z",
    ) -> None:
        rows, signs, prices = tuple(rows), signs or {}, _exact_terms(costs, "the objective")
        names = {*prices, *signs}.union(*(row.coefficients for row in rows))
        check_size(len(rows), len(names))
        if maximize not in (True, False):
            raise SimplexError(f"maximize must be True or False, not {maximize!r:.40}.")
        variables = natural_order(checked(name, "variable") for name in names)
        vars(self).update(
            costs=Frozen((name, prices.get(name, ZERO)) for name in variables),
            rows=_named(rows),
            maximize=bool(maximize),
            constant=exact(constant, "The objective's constant"),
            signs=Frozen((name, Sign(signs.get(name, Sign.NONNEGATIVE))) for name in variables),
            objective_name=checked(objective_name, "objective"),
        )

    @staticmethod
    def from_arrays(
        c: Any,
        A: Any,
        b: Any,
        senses: str | Iterable[str] = "<=",
        maximize: bool = False,
        *,
        constant: Numeric = 0,
        signs: str | Iterable[str] | Mapping[str, str] = ">=0",
    ) -> LP:
        """Make a problem from lists, numpy arrays or pandas objects.

        pandas labels name the variables and the rows, and are matched by label, not by position.

        >>> sw.LP.from_arrays([3, 5], [[1, 0], [3, 2]], [4, 18], maximize=True).variables
        ('x1', 'x2')
        """
        from .arrays import from_arrays

        return from_arrays(c, A, b, senses, maximize, constant, signs)

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables, in natural order: x2 before x10."""
        return tuple(self.costs)

    def value_at(self, point: Mapping[str, Fraction]) -> Fraction:
        """Return the objective at a point.

        >>> sw.examples.product_mix.value_at({"x1": 2, "x2": 6})
        Fraction(36, 1)
        """
        return sum((c * point[name] for name, c in self.costs.items()), self.constant)

    def dual(self) -> LP:
        """Return the dual. Its variable yi prices row i, and its row j belongs to variable j.

        >>> sw.solve(sw.examples.product_mix.dual()).objective
        Fraction(36, 1)
        """
        prices = numbered("yxu", len(self.rows), self.costs)
        # In a maximum a ≤ row has a price ≥ 0, and a variable ≥ 0 gives a ≥ row.
        sense = 1 if self.maximize else -1
        columns: dict[str, dict[str, Fraction]] = {name: {} for name in self.costs}
        for price, row in zip(prices, self.rows, strict=True):
            for name, a in row.coefficients.items():
                columns[name][price] = a
        priced = dict(zip(prices, self.rows, strict=True))
        return LP(
            {price: row.rhs for price, row in priced.items()},
            (
                Row(columns[name], Relation.with_slack(-sense * self.signs[name].direction), cost)
                for name, cost in self.costs.items()
            ),
            maximize=not self.maximize,
            constant=self.constant,
            signs={y: Sign.pointing(sense * row.relation.slack) for y, row in priced.items()},
            objective_name="z" if self.objective_name == "w" else "w",
        )

    def in_form(self, form: str) -> LP:
        """Return the equivalent problem in ``"standard"``, ``"canonical"`` or ``"mixed"`` form.

        Standard is min with Ax = b, so a maximum has its objective negated. Canonical is min with
        Ax ≥ b or max with Ax ≤ b. In all three x ≥ 0. `Forms` maps a solution back.

        >>> sw.examples.general_form.in_form("standard").variables
        ('x1', "x2'", "x3'", "x3''", 'x4', 'x5', 'x6')
        """
        from .forms import Rewriting

        return Rewriting.of(self).into(form).lp

    def with_row(
        self, coefficients: Mapping[str, Numeric], relation: str, rhs: Numeric, name: str = ""
    ) -> LP:
        """Return the problem with one more constraint on its variables.

        >>> len(sw.examples.product_mix.with_row({"x1": 1, "x2": 1}, "<=", 7).rows)
        4
        """
        row = Row(coefficients, relation, rhs, name)
        _check_known(row.coefficients, self.costs, "variable")
        return replace(self, rows=(*self.rows, row))

    def with_column(
        self, name: str, cost: Numeric, column: Mapping[str, Numeric] | Iterable[Numeric]
    ) -> LP:
        """Return the problem with one more variable ≥ 0, its column given by row name or in order.

        >>> sw.examples.product_mix.with_column("gates", 4, {"c3": 1}).variables
        ('gates', 'x1', 'x2')
        """
        if name in self.costs:
            raise SimplexError(f"The problem already has a variable {name}.")
        names = [row.name for row in self.rows]
        if not hasattr(column, "keys"):
            listed = list(column) if isinstance(column, Iterable) else [column]
            if len(listed) != len(names):
                raise SimplexError(
                    f"The column of {name} needs {len(names)} entries, one for each row, "
                    f"and has {len(listed)}."
                )
            column = dict(zip(names, listed, strict=True))
        entries = _exact_terms(column, f"the column of {name}")
        _check_known(entries, names, "row")
        rows = tuple(
            replace(row, coefficients={**row.coefficients, name: entries.get(row.name, ZERO)})
            for row in self.rows
        )
        price = exact(cost, f"The cost of {name}")
        return replace(self, costs={**self.costs, name: price}, rows=rows)

    def __repr__(self) -> str:
        return blackboard(self)


def check_size(rows: int, variables: int) -> None:
    """Refuse a problem with more rows or variables than the limits allow."""
    for size, limit, what in (rows, MAX_ROWS, "rows"), (variables, MAX_VARIABLES, "variables"):
        if size > limit:
            raise SimplexError(f"The problem has {size:,} {what}, past the limit of {limit:,}.")


def _check_known(names: Iterable[str], known: Iterable[str], role: str) -> None:
    if unknown := sorted(map(str, set(names).difference(known))):
        raise SimplexError(f"The problem has no {role} {unknown[0]}.")


def _exact_terms(terms: Any, place: str) -> Frozen[str, Fraction]:
    if not hasattr(terms, "items"):
        raise SimplexError(f"The coefficients of {place} must map names to numbers.")
    return Frozen(
        (name, exact(value, f"The coefficient of {name} in {place}"))
        for name, value in terms.items()
    )


def _named(rows: tuple[Row, ...]) -> tuple[Row, ...]:
    """Name the unnamed rows and drop the zero coefficients."""
    taken: set[str] = set()
    for name in (row.name for row in rows if row.name):
        if name in taken:
            raise SimplexError(f"Two rows are named {name}: give each its own name.")
        taken.add(name)
    return tuple(
        row
        if row.name and all(row.coefficients.values())
        else replace(
            row,
            coefficients={name: a for name, a in row.coefficients.items() if a},
            name=row.name or fresh(f"c{i}", taken),
        )
        for i, row in enumerate(rows, start=1)
    )
