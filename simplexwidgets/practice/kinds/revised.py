"""One revised iteration: the multipliers, pricing, the column and the new inverse."""

from collections.abc import Mapping
from fractions import Fraction
from typing import cast

from ...engine.basis import Basis
from ...engine.factors import Eta, dense, sparse
from ...engine.ratios import leaving_rows
from ...engine.solution import Step
from ...engine.solve import solve
from ...model.numbers import ZERO
from ...views.markup import Marked, symbol, vector
from ...views.notation import View
from ...views.stages import stage_title
from ...views.symbols import Symbols
from ...views.table import Line, Role, Table
from ..dice import Dice
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import Grid, numbered
from ..questions.question import Questions
from ..verdicts import Box, Mistake
from .choosing import entering_question, leaving_question
from .products import Vector, basic_costs, dot, products, stated_column
from .recipe import Plan, Recipe, Setting, Subject, problems
from .rectangle import is_telling

_C_B = symbol("c_B")


def _is_telling(step: Step) -> bool:
    """Tell whether it matters on which side B⁻¹ stands, and that it is there at all."""
    basis = step.before
    costs, column = basic_costs(basis), stated_column(basis, step.column)
    mistaken = [tuple(dot(row, costs) for row in basis.inverse), costs]
    changed = basis.column(step.entering) != column
    return is_telling(step) and changed and basis.multipliers not in mistaken


def _invent(dice: Dice, variant: str) -> Subject:
    made = problems(dice, 3, 3, 2, maximize=variant == "max", max_denominator=8)
    pairs = (solve(lp).steps for lp in made)
    before = next(
        last for first, last in pairs if last.row != first.row and _is_telling(last)
    ).before
    return Subject(before.lp, before.basis)


def _plan(setting: Setting) -> Plan:
    basis = setting.step(_is_telling).before
    iteration = _Iteration(basis, setting.symbols(basis, View.REVISED))
    return Plan(
        "Make one iteration of the revised method: find the multipliers, price the nonbasic "
        "columns, choose the pivot from the entering column, and give η and the new B⁻¹.",
        [iteration.data, iteration.inverse()],
        iteration.questions(),
    )


class _Iteration:
    def __init__(self, basis: Basis, s: Symbols) -> None:
        self.basis, self.s, self.u = basis, s, s.symbol("multiplier")
        self.y = s.column_symbol
        self.places = numbered(len(basis.basic))
        self.costs = {j: cast(Fraction, basis.stage.costs.get(j, ZERO)) for j in basis.nonbasic}
        columns = [[cost, *stated_column(basis, j)] for j, cost in self.costs.items()]
        rows = [Line(symbol("c_j"), Role.COSTS), *(Line(row.name) for row in basis.lp.rows)]
        sense = stage_title(basis, s) or f"{'max' if s.stage.maximize else 'min'} {s.objective}"
        table = Table.of(rows, map(self._column, self.costs), zip(*columns, strict=True))
        self.data = Grid(table, f"The nonbasic columns of A ({sense})")

    def _column(self, j: int) -> Line:
        return Line(self.s.name(j), Role.VARIABLE, j)

    def inverse(self, k: int | None = None, r: int | None = None) -> Grid:
        """Show c_B, B⁻¹ and the basic values, and beside them column ``k`` once it is known."""
        basis, s = self.basis, self.s
        columns = {Line(_C_B, Role.COSTS): basic_costs(basis), **_inverse_columns(basis)}
        columns[Line(s.symbol("rhs"), Role.RHS)] = basis.basic_values
        if k is not None:
            columns[Line(self.y, Role.VARIABLE, k)] = basis.column(basis.name(k))
        pivot = None if k is None or r is None else (r, k)
        return Grid(_by_basic_variable(basis, s, columns), "The basis", pivot)

    def questions(self) -> Questions:
        basis, s = self.basis, self.s
        pricing = self._pricing_question()
        yield pricing
        shown = [self.inverse(), pricing.answer_exhibits[-1]]
        entering = entering_question(basis, s, shown, may_end=False)
        k = entering.options[(yield entering)].place
        yield self._column_question(k)
        leaving = leaving_question(basis, s, k, [self.inverse(k)])
        row = leaving.options[(yield leaving)]
        if leaving_rows(basis, k):
            yield self._inverse_question(row.place, k)
        return None

    def _pricing_question(self) -> Blanks:
        basis, s, u = self.basis, self.s, cast(Vector, self.basis.multipliers)
        costs, columns = basic_costs(basis), list(zip(*basis.inverse, strict=True))
        multipliers = Grid.rows(self.places, (self.u, u), caption="Multipliers").asking()
        table = Table.of([Line(s.price_symbol)], map(self._column, self.costs), [self._prices(u)])
        prices = Grid(table, "Pricing").asking()
        product = self.u + symbol("·A_j")
        formula = (
            f"{symbol('c_j')} − {product}" if s.price_sign > 0 else f"{product} − {symbol('c_j')}"
        )

        def explain(box: Box) -> tuple[Marked, Marked]:
            if box in multipliers.boxes:
                i = multipliers.boxes.index(box)
                place = f"Entry {i + 1} of {self.u} is {_C_B} times column {i + 1} of B⁻¹."
                return place, f"That is {products(costs, columns[i], s)} = {s.number(u[i])}."
            j = basis.nonbasic[prices.boxes.index(box)]
            return (
                f"Multiply {self.u} by the column of {s.name(j)} in A.",
                f"That is {products(u, stated_column(basis, j), s)}. With the cost "
                f"{s.number(self.costs[j])}, it gives {s.price(basis.prices[j])}.",
            )

        return Blanks(
            prompt=f"Find the multipliers {self.u}, and with them each {s.price_symbol}.",
            exhibits=[self.data, self.inverse(), multipliers, prices],
            idea=f"{self.u} = {_C_B}·B⁻¹, and each column is priced by {formula}.",
            explain=explain,
            praise=f"{self.u} = {vector(u)} prices every column without any tableau.",
            follows=lambda given: prices.filled(
                self._prices([given[b] for b in multipliers.boxes])
            ),
            slips=[
                Slip(
                    Mistake.INVERSE_TRANSPOSED,
                    multipliers.filled(dot(row, costs) for row in basis.inverse),
                    f"{_C_B} stands on the left of B⁻¹, so it meets the columns, not the rows.",
                ),
                Slip(
                    Mistake.INVERSE_FORGOTTEN,
                    multipliers.filled(costs),
                    f"That is {_C_B} itself. Multiply it by B⁻¹.",
                ),
                Slip(
                    Mistake.SIGN,
                    prices.filled(-price for price in self._prices(u)),
                    f"You subtracted the other way round. Here the price is {formula}.",
                ),
            ],
        )

    def _prices(self, u: Vector) -> list[Fraction]:
        return [
            self.s.price_sign * (cost - dot(u, stated_column(self.basis, j)))
            for j, cost in self.costs.items()
        ]

    def _column_question(self, k: int) -> Blanks:
        basis, s = self.basis, self.s
        stated, y = stated_column(basis, k), basis.column(basis.name(k))
        asked = Grid.rows(self.places, (self.y, y), caption="The entering column").asking()

        def explain(box: Box) -> tuple[Marked, Marked]:
            i = asked.boxes.index(box)
            return (
                f"Entry {i + 1} of {self.y} is row {i + 1} of B⁻¹ times {vector(stated)}.",
                f"That is {products(basis.inverse[i], stated, s)} = {s.number(y[i])}.",
            )

        return Blanks(
            prompt=f"{s.name(k)} enters. Find its column {self.y} in terms of the basis.",
            exhibits=[self.data, self.inverse(), asked],
            idea=f"{self.y} is B⁻¹ times the column of {s.name(k)} in A.",
            explain=explain,
            praise=f"{self.y} = {vector(y)} is the only column of the tableau that is needed.",
            slips=[
                Slip(
                    Mistake.INVERSE_FORGOTTEN,
                    asked.filled(stated),
                    "That is the column as it stands in A. Multiply it by B⁻¹.",
                ),
                Slip(
                    Mistake.INVERSE_TRANSPOSED,
                    asked.filled(dot(c, stated) for c in zip(*basis.inverse, strict=True)),
                    "The column stands on the right of B⁻¹, so it meets the rows, not the columns.",
                ),
            ],
        )

    def _inverse_question(self, r: int, k: int) -> Blanks:
        basis, s, m = self.basis, self.s, len(self.places)
        after, y = basis.exchange(r, k), basis.column(basis.name(k))
        eta = dense(Eta(r, sparse(y)).inverse().column, m)
        column = Grid.rows(self.places, ("η", eta), caption=f"Column {r + 1} of E").asking()
        new = Grid(_by_basic_variable(after, s, _inverse_columns(after)), "The new B⁻¹").asking()
        old = basis.inverse

        def updated(factor: Vector) -> dict[Box, Fraction]:
            cells = ((i, j) for i in range(m) for j in range(m))
            return new.filled(old[i][j] * (i != r) + factor[i] * old[r][j] for i, j in cells)

        def explain(box: Box) -> tuple[Marked, Marked]:
            if box in column.boxes:
                i = column.boxes.index(box)
                top = "1" if i == r else f"−{s.factor(y[i])}"
                place = f"The pivot is entry {r + 1} of {self.y}, {s.number(y[r])}."
                return (
                    place,
                    f"Entry {i + 1} of η is {top} ÷ {s.factor(y[r])} = {s.number(eta[i])}.",
                )
            i, j = divmod(new.boxes.index(box), m)
            kept = "" if i == r else f"{s.number(old[i][j])} + "
            return (
                f"Row {i + 1} takes entry {i + 1} of η times the old row {r + 1}.",
                f"For {new.place(box)}: {kept}{products([eta[i]], [old[r][j]], s)} = "
                f"{s.number(after.inverse[i][j])}.",
            )

        on_the_right = (dot(row, eta) if j == r else row[j] for row in old for j in range(m))
        confused = (
            f"E holds η, not {self.y}: 1 over the pivot in its place, and elsewhere −{self.y} over "
            "the pivot."
        )
        unsigned = [entry if i == r else -entry for i, entry in enumerate(eta)]
        return Blanks(
            prompt=f"{s.name(k)} replaces {s.name(basis.basic[r])}. Find η, and the new B⁻¹.",
            exhibits=[self.inverse(k, r), column, new],
            idea=f"The new B⁻¹ is E·B⁻¹, where E is the identity with η for column {r + 1}.",
            explain=explain,
            praise=f"The basis is now {s.names(after.basic)}, with "
            f"{s.objective} = {s.number(after.objective)}.",
            follows=lambda given: updated([given[box] for box in column.boxes]),
            optional=column.boxes,
            slips=[
                Slip(Mistake.Y_FOR_ETA, {**column.filled(y), **updated(y)}, confused),
                Slip(
                    Mistake.SIGN,
                    {**column.filled(unsigned), **updated(unsigned)},
                    f"The minus is missing: away from the pivot, η is −{self.y} over the pivot.",
                ),
                Slip(
                    Mistake.FACTOR_ORDER,
                    new.filled(on_the_right),
                    "You formed B⁻¹·E. The new factor goes on the left: E·B⁻¹.",
                ),
            ],
        )


def _inverse_columns(basis: Basis) -> dict[Line, Vector]:
    columns = enumerate(zip(*basis.inverse, strict=True))
    return {Line(symbol(f"B⁻¹_{i + 1}"), Role.INVERSE, i): column for i, column in columns}


def _by_basic_variable(basis: Basis, s: Symbols, columns: Mapping[Line, Vector]) -> Table:
    rows = (Line(s.name(j), Role.VARIABLE, r) for r, j in enumerate(basis.basic))
    return Table.of(rows, columns, zip(*columns.values(), strict=True), "basis")


RECIPE = Recipe("A revised iteration", ("min", "max"), _invent, _plan)
