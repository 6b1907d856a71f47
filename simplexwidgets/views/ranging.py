"""A sensitivity report written out."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from ..engine.parameters import Range
from ..engine.sensitivity import Sensitivity, remarks
from . import markup
from .markup import Marked
from .table import Cell, Line, Table
from .worked import Passage

if TYPE_CHECKING:
    import pandas as pd

_MEANING = (
    "While one number moves from low to high and the others stay, the basis stays optimal. A "
    "shadow price is the change of the objective per unit more of that right-hand side."
)


def ends(span: Range) -> tuple[Cell, Cell]:
    """Return the ends of a range, with ∞ for no limit."""
    low, high = span
    return "−∞" if low is None else low, "∞" if high is None else high


def ranging_passages(report: Sensitivity, decimals: bool = False) -> list[Passage]:
    """Write a table for the rows and one for the variables, and what they mean."""
    lp, x = report.solution.lp, report.solution.x or {}
    by_row = {
        row.name: [abs(row.rhs - row.value_at(x)), price, row.rhs, *ends(report.rhs[row.name])]
        for row, price in zip(lp.rows, report.shadow_prices.values(), strict=True)
    }
    by_variable = {
        markup.name(name): [x[name], report.reduced_costs[name], cost, *ends(report.cost[name])]
        for name, cost in lp.costs.items()
    }

    def table(corner: str, header: list[str], lines: dict[Marked, list[Cell]]) -> list[Table]:
        columns = map(Line, [*header, "low", "high"])
        made = Table.of(map(Line, lines), columns, lines.values(), corner, decimals=decimals)
        return [made] if lines else []

    tables = table("row", ["slack", "shadow price", "rhs"], by_row)
    tables += table("variable", ["value", "reduced cost", "cost"], by_variable)
    return [Passage("", tables, None, [_MEANING, *remarks(report.solution.last, markup.name)])]


def ranging_frame(report: Sensitivity) -> pd.DataFrame:
    """Return a line for each right-hand side and each cost. No limit is None."""
    import pandas as pd

    lp, x = report.solution.lp, report.solution.x or {}
    lines: dict[tuple[str, str], list[Fraction | None]] = {
        ("rhs", row.name): [row.rhs, *report.rhs[row.name], report.shadow_prices[row.name]]
        for row in lp.rows
    }
    lines |= {("cost", name): [c, *report.cost[name], x[name]] for name, c in lp.costs.items()}
    index = pd.MultiIndex.from_tuples(lines, names=["kind", "name"])
    return pd.DataFrame(list(lines.values()), index, ["stated", "low", "high", "slope"], object)
