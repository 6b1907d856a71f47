"""One basis as a tableau, a dictionary, a revised tableau or an eta file."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..engine.basis import Basis
from ..engine.factors import dense
from ..model.big_m import Cost
from ..model.numbers import ZERO
from .markup import Marked, symbol
from .notation import View
from .symbols import Symbols
from .table import Cell, Line, Role, Table


class Strip(NamedTuple):
    """A column of a table, with what it has in the rows of costs, of z_j and of the objective."""

    line: Line
    body: Sequence[Cell]
    objective: Cell = ""
    cost: Cell = ""
    z: Cell = ""


def table_of(basis: Basis, symbols: Symbols, entering: int | None = None) -> Table:
    """Lay out a basis in the symbols' view. Revised and eta show the ``entering`` column too."""
    if symbols.view is View.TABLEAU:
        return _tableau(basis, symbols)
    if symbols.view is View.DICTIONARY:
        return _dictionary(basis, symbols)
    extra = [] if entering is None else [_entering(basis, symbols, entering)]
    return (_revised if symbols.view is View.REVISED else _eta_file)(basis, symbols, extra)


def _tableau(basis: Basis, symbols: Symbols) -> Table:
    notation = symbols.notation
    strips = _beside_rhs(
        basis, symbols, [_variable(basis, symbols, j) for j in basis.stage.columns]
    )
    label = symbols.price_symbol if notation.reduced_cost_symbol else _corner_label(symbols)
    extras = {Role.COSTS: notation.cost_row, Role.Z: notation.z_row}
    return _assembled(basis, symbols, strips, label, [role for role in extras if extras[role]])


def _dictionary(basis: Basis, symbols: Symbols) -> Table:
    m = len(basis.basic)
    constants = Strip(Line("constant", Role.RHS), basis.basic_values, basis.objective)
    terms = [
        Strip(_column(symbols, j), [-y for y in dense(basis.column_at(j), m)], basis.prices[j])
        for j in basis.nonbasic
    ]
    return _assembled(basis, symbols, [constants, *terms], symbols.objective)


def _revised(basis: Basis, symbols: Symbols, extra: list[Strip]) -> Table:
    columns = zip(zip(*basis.inverse, strict=True), basis.multipliers, strict=True)
    inverse = [
        Strip(Line(symbol(f"B⁻¹_{i + 1}"), Role.INVERSE, i), column, u)
        for i, (column, u) in enumerate(columns)
    ]
    strips = _beside_rhs(basis, symbols, inverse, z_row=False)
    labels = [_corner_label(symbols), symbols.symbol("multiplier")]
    label = ", ".join(labels if symbols.notation.rhs == "left" else reversed(labels))
    return _assembled(basis, symbols, strips + extra, label)


def _eta_file(basis: Basis, symbols: Symbols, extra: list[Strip]) -> Table:
    m = len(basis.basic)
    factors = [
        Strip(Line(symbol(f"E_{p} (column {r + 1})"), Role.FACTOR, r), dense(column, m))
        for p, (r, column) in enumerate(basis.factors, start=1)
    ]
    values = Strip(Line(symbols.symbol("rhs"), Role.RHS), basis.basic_values)
    return _assembled(basis, symbols, [*factors, values, *extra], None)


def _column(symbols: Symbols, j: int) -> Line:
    return Line(symbols.name(j), Role.VARIABLE, j)


def _variable(basis: Basis, symbols: Symbols, j: int) -> Strip:
    cost, price = basis.stage.costs.get(j, ZERO), basis.prices[j]
    column = dense(basis.column_at(j), len(basis.basic))
    z = cost - price if symbols.notation.z_row else ""
    return Strip(_column(symbols, j), column, price if symbols.price_sign > 0 else -price, cost, z)


def _entering(basis: Basis, symbols: Symbols, k: int) -> Strip:
    strip = _variable(basis, symbols, k)
    return strip._replace(line=strip.line._replace(label=f"B⁻¹A({symbols.name(k)})"))


def _corner_label(symbols: Symbols) -> Marked:
    return symbols.objective if symbols.notation.corner_sign > 0 else f"−{symbols.objective}"


def _beside_rhs(
    basis: Basis, symbols: Symbols, strips: list[Strip], z_row: bool = True
) -> list[Strip]:
    notation = symbols.notation
    corner = "" if z_row and notation.z_row else basis.objective * notation.corner_sign
    rhs = Strip(
        Line(symbols.symbol("rhs"), Role.RHS), basis.basic_values, corner, z=basis.objective
    )
    costs = [Strip(Line(symbol("c_B"), Role.COSTS), basis.basic_costs)] * notation.basic_costs
    return [*costs, rhs, *strips] if notation.rhs == "left" else [*costs, *strips, rhs]


def _assembled(
    basis: Basis,
    symbols: Symbols,
    strips: list[Strip],
    objective: Marked | None,
    extras: Sequence[Role] = (),
) -> Table:
    rows = [
        (Line(symbols.name(j), Role.VARIABLE, r), [strip.body[r] for strip in strips])
        for r, j in enumerate(basis.basic)
    ]
    below = []
    if Role.Z in extras:
        below.append((Line(symbols.objective + symbol("_j"), Role.Z), [s.z for s in strips]))
    if objective is not None:
        below.append((Line(objective, Role.OBJECTIVE), [strip.objective for strip in strips]))
    rows = below + rows if symbols.notation.objective_row == "top" else rows + below
    if Role.COSTS in extras:
        rows.insert(0, (Line(symbol("c_j"), Role.COSTS), [strip.cost for strip in strips]))
    return Table.of(
        (line for line, _ in rows),
        (strip.line for strip in strips),
        (cells for _, cells in rows),
        "basis",
        equations=symbols.view is View.DICTIONARY,
        decimals=symbols.decimals,
    )


def pricing_table(basis: Basis, symbols: Symbols) -> Table:
    """Price the nonbasic columns from the multipliers."""
    columns, prices = basis.nonbasic, basis.prices
    costs = [basis.stage.costs.get(j, ZERO) for j in columns]
    return Table.of(
        [
            Line(symbol("c_j")),
            Line(symbols.symbol("multiplier") + symbol("·A_j")),
            Line(symbols.price_symbol, Role.OBJECTIVE),
        ],
        (_column(symbols, j) for j in columns),
        [
            costs,
            [cost - prices[j] for j, cost in zip(columns, costs, strict=True)],
            [prices[j] * symbols.price_sign for j in columns],
        ],
        "pricing",
        decimals=symbols.decimals,
    )


def multiplier_chain(basis: Basis, symbols: Symbols) -> Table:
    """Solve uB = c_B one factor at a time, from Ep back to E1, keeping every vector."""
    vectors = {symbol("c_B"): basis.basic_costs}
    for p, factor in reversed(list(enumerate(basis.factors, start=1))):
        vectors[symbol(f"through E_{p}")] = factor.solve_left([*vectors.values()][-1])
    return _chain(vectors, symbols.symbol("multiplier") + symbol("B = c_B"), symbols)


def column_chain(basis: Basis, symbols: Symbols, k: int) -> Table:
    """Solve By = A_k one factor at a time, from E1 on to Ep, keeping every vector."""
    m, y = len(basis.basic), basis.stage.matrix[k]
    vectors = {f"A({symbols.name(k)})": dense(y, m)}
    for p, factor in enumerate(basis.factors, start=1):
        y = factor.solve(y)
        vectors[symbol(f"through E_{p}")] = dense(y, m)
    return _chain(vectors, symbol(f"B{symbols.column_symbol} = A_k"), symbols)


def _chain(vectors: Mapping[Marked, Sequence[Cost]], title: Marked, symbols: Symbols) -> Table:
    size = len(next(iter(vectors.values())))
    columns = (Line(str(i + 1)) for i in range(size))
    return Table.of(map(Line, vectors), columns, vectors.values(), title, decimals=symbols.decimals)


def working_tables(basis: Basis, symbols: Symbols, entering: int | None = None) -> list[Table]:
    """Return the work that the revised and eta views do beside their main table."""
    if symbols.view is View.REVISED:
        return [pricing_table(basis, symbols)]
    if symbols.view is not View.ETA:
        return []
    chain = [] if entering is None else [column_chain(basis, symbols, entering)]
    return [multiplier_chain(basis, symbols), pricing_table(basis, symbols), *chain]
