"""Writing CPLEX LP and MPS files."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from ..model.problem import LP
from ..model.relations import Sign
from .mps import ROW_TYPES
from .portable import figures, portable

_LINE_WIDTH = 78


def cplex_text(lp: LP) -> str:
    r"""Write a problem in the CPLEX LP format.

    >>> print(cplex_text(sw.parse("max 3x - y; x/3 + y <= 4; y free")))
    \ simplexwidgets 1
    \ ["scaled", "c1", "3"]
    Maximize
     z: + 3 x - 1 y
    Subject To
     c1: + 1 x + 3 y <= 12
    Bounds
     y free
    End
    """
    lp, notes = portable(lp)
    lines = [*(f"\\ {note}" for note in notes), "Maximize" if lp.maximize else "Minimize"]
    lines += [*_wrapped(lp.objective_name, lp.costs), "Subject To"]
    for row in lp.rows:
        lines += _wrapped(row.name, row.coefficients or {lp.variables[0]: Fraction(0)})
        lines[-1] += f" {row.relation} {figures(row.rhs)}"
    bounds = [
        f" {x} free" if sign is Sign.FREE else f" -inf <= {x} <= 0"
        for x, sign in lp.signs.items()
        if sign is not Sign.NONNEGATIVE
    ]
    return "\n".join([*lines, *(["Bounds", *bounds] if bounds else []), "End", ""])


def _wrapped(label: str, terms: Mapping[str, Fraction]) -> Iterator[str]:
    line = f" {label}:"
    for x, a in terms.items():
        term = f" {'-' if a < 0 else '+'} {figures(abs(a))} {x}"
        if len(line + term) > _LINE_WIDTH:
            yield line
            line = "  "
        line += term
    yield line


def mps_text(lp: LP) -> str:
    """Write a problem as free MPS, which is fixed MPS too while names and numbers are short."""
    lp, notes = portable(lp)
    types = {relation: letter for letter, relation in ROW_TYPES.items()}
    columns = {x: [(lp.objective_name, cost)] for x, cost in lp.costs.items()}
    for row in lp.rows:
        for x, a in row.coefficients.items():
            columns[x].append((row.name, a))
    bounds = list(_bound_cards(lp))
    lines = [
        *(f"* {note}" for note in notes),
        "NAME          LP",
        *(["OBJSENSE", "    MAX"] if lp.maximize else []),
        "ROWS",
        _card("N", lp.objective_name),
        *(_card(types[row.relation], row.name) for row in lp.rows),
        "COLUMNS",
        *(_card("", x, row, figures(a)) for x, column in columns.items() for row, a in column),
        "RHS",
        *(_card("", "RHS_SET", row.name, figures(row.rhs)) for row in lp.rows if row.rhs),
        *(["BOUNDS", *bounds] if bounds else []),
        "ENDATA",
    ]
    return "\n".join([*lines, ""])


def _bound_cards(lp: LP) -> Iterator[str]:
    for x, sign in lp.signs.items():
        if sign is Sign.FREE:
            yield _card("FR", "BND_SET", x)
        elif sign is Sign.NONPOSITIVE:
            yield _card("MI", "BND_SET", x)
            yield _card("UP", "BND_SET", x, "0")


def _card(kind: str, first: str, second: str = "", number: str = "") -> str:
    return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip()
