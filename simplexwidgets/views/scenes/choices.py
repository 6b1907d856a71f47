"""What each column, or in a dual pivot each row, shows when it is pointed at or chosen.

All of it is worked out ahead, so that pointing and choosing never wait for Python.
"""

from typing import TypedDict

from ...engine.basis import Basis
from ...engine.factors import dense
from ...engine.faults import column_fault, rows_for
from ...engine.ratios import dual_ratios, entering_columns
from ...engine.tasks import Task, task
from ..layouts import column_chain
from ..markup import html
from ..notation import View
from ..symbols import Symbols
from ..table_html import table_html
from ..tags import paragraphs
from .advice import column_note, row_note

_NO_LIMIT = "—"


class Choice(TypedDict):
    """HTML for the page's ``data-slot``s, the partners that the ratio test allows, and a note."""

    slots: dict[str, str]
    best: list[int]
    note: str


def choices(basis: Basis, s: Symbols) -> dict[str, Choice]:
    """Return the choices by column, or by row if a dual pivot is due."""
    if task(basis) is Task.DUAL:
        return {str(r): _row_choice(basis, s, r) for r in range(len(basis.basic))}
    return {str(k): _column_choice(basis, s, k) for k in basis.stage.columns}


def _column_choice(basis: Basis, s: Symbols, k: int) -> Choice:
    if k in basis.basic:
        return Choice(slots={}, best=[], note=paragraphs([column_note(basis, s, k, [])]))
    best, slots = rows_for(basis, k), {}
    y, values = dense(basis.column_at(k), len(basis.basic)), basis.basic_values
    for r, (value, entry) in enumerate(zip(values, y, strict=True)):
        if entry.numerator > 0 and value.numerator >= 0:
            ratio = f"{s.number(value)} ÷ {s.number(entry)} = {s.number(value / entry)}"
            slots[f"ratio{r}"] = html(ratio, True)
        else:
            slots[f"ratio{r}"] = _NO_LIMIT
    if s.view in (View.REVISED, View.ETA):
        slots |= {f"y{r}": html(s.number(entry), True) for r, entry in enumerate(y)}
        slots |= {"y": html(f"B⁻¹A({s.name(k)})"), "price": html(s.price(basis.prices[k]), True)}
    if s.view is View.ETA:
        slots["chain"] = table_html(column_chain(basis, s, k))
    note = paragraphs([column_note(basis, s, k, best)])
    wrong = task(basis) in (Task.PRIMAL, Task.OPTIMAL) and column_fault(basis, k)
    return Choice(slots=slots, best=[] if wrong else best, note=note)


def _row_choice(basis: Basis, s: Symbols, r: int) -> Choice:
    negative, row = basis.value_at(r) < 0, basis.row_at(r)
    best, ratios = (entering_columns(basis, r), dual_ratios(basis, r)) if negative else ([], {})
    slots = {}
    for j in basis.nonbasic:
        slots[f"ratio{j}"] = html(s.number(ratios[j]), True) if j in ratios else _NO_LIMIT
        if s.view in (View.REVISED, View.ETA):
            slots[f"y{j}"] = html(s.number(row.get(j, 0)), True)
    return Choice(slots=slots, best=best, note=paragraphs([row_note(basis, s, r, best)]))
