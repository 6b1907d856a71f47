"""The table of all column choices."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from ..engine.choices import Choice, Verdict, choices
from ..engine.standard import StandardForm
from ..model.names import fresh
from ..model.problem import LP
from . import markup
from .markup import Marked, html
from .symbols import Symbols, objective_name
from .tags import tag

if TYPE_CHECKING:
    import pandas as pd


def basic_solutions(lp: LP) -> pd.DataFrame:
    """Return a row for each of the C(n, m) choices of columns, slacks included: at most 5,000.

    Its ``status`` is singular, infeasible, feasible or optimal. The values and the objective are
    Fractions, or None for a singular choice. Redundant rows do not count towards m.

    >>> sw.basic_solutions(sw.parse("max x1 + 2x2; x1 + x2 <= 4"))
      basis    status x1 x2 x3  z
    0    x1  feasible  4  0  0  4
    1    x2   optimal  0  4  0  8
    2    x3  feasible  0  0  4  0
    """
    import pandas as pd

    form = StandardForm(lp)
    found, names = choices(form), [form.variables[j].name for j in form.real]
    rows = [
        (
            " ".join(names[j] for j in choice.columns),
            str(choice.verdict),
            *(choice.values or [None] * len(names)),
            choice.objective,
        )
        for choice in found
    ]
    header = [fresh("basis", names), fresh("status", names), *names]
    return pd.DataFrame(rows, columns=[*header, fresh(objective_name(lp), header)], dtype=object)


def tally(found: Sequence[Choice], n: int, m: int) -> Marked:
    """Count the choices of each kind."""
    counts = Counter(choice.verdict for choice in found)
    kinds = [f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict]]
    choice = "choice" if len(found) == 1 else "choices"
    return f"C({n}, {m}) = {len(found)} {choice} of columns" + (
        f": {markup.listed(kinds)}." if kinds else "."
    )


def choices_html(found: Sequence[Choice], s: Symbols, marked: Collection[Choice] = ()) -> str:
    """Draw the table, with an arrow at the ``marked`` choices."""
    columns = s.stage.form.real
    titles = ["columns", *map(s.name, columns), s.stated_objective, "status"]
    header = tag("tr", *(tag("th", html(title), scope="col") for title in titles))
    rows = (_row(choice, s, choice in marked) for choice in found)
    return tag("table", tag("thead", header), tag("tbody", *rows), class_="sw-table sw-choices")


def _row(choice: Choice, s: Symbols, marked: bool) -> str:
    if choice.values is None or choice.objective is None:
        cells = [tag("td", colspan=len(s.stage.form.real) + 1)]
    else:
        numbers = (*choice.values, choice.objective)
        cells = [tag("td", html(s.number(number))) for number in numbers]
    names = ", ".join(map(s.name, choice.columns)) or "none"
    return tag(
        "tr",
        tag("th", html(names), scope="row"),
        *cells,
        tag("td", choice.verdict + " ◀" * marked),
        data_verdict=choice.verdict,
        aria_current="true" if marked else None,
    )
