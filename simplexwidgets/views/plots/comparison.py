"""Pivot rules side by side on one problem: their paths in one picture, and their counts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from itertools import cycle, pairwise
from typing import TYPE_CHECKING

from ...engine.rules import AnyRule, OwnRule, Rule, as_rule
from ...engine.solution import Method, Solution
from ...engine.solve import solve
from ...engine.starts import Start
from ...model.errors import SimplexError
from ...model.frozen import Frozen
from ...model.names import fresh
from ...model.problem import LP
from ..markup import html, number
from ..symbols import Symbols
from ..tags import static, tag
from .chart import Chart, curves, grid, panels, readings
from .marks import Mark, Spot, moved, unit
from .picture import history, region_picture
from .styles import RULE_STYLES, css
from .svg import element

if TYPE_CHECKING:
    import pandas as pd

# Paths that share an edge run this far apart.
_LANE = 5


@dataclass(frozen=True, repr=False)
class Comparison:
    """What `compare_rules` returns. ``solutions`` has each rule's solve, by the rule's name."""

    solutions: Mapping[str, Solution]

    def to_frame(self) -> pd.DataFrame:
        """Return each rule's counts and outcome.

        >>> sw.compare_rules(sw.examples.beale, ["dantzig", "bland"]).to_frame()["cycled"].tolist()
        [True, False]
        """
        import pandas as pd

        rows = list(map(_counts, self.solutions.values()))
        return pd.DataFrame(rows, pd.Index(list(self.solutions), name="rule"))

    def __repr__(self) -> str:
        return self.to_frame().to_string()

    def _repr_html_(self) -> str:
        style = "display:flex;flex-wrap:wrap;gap:.5em 2em;align-items:center"
        return static(tag("div", self._picture(), self._table(), style=style))

    def _routes(self) -> list[tuple[str, list[str]]]:
        """Return each line's style, with the rules that it stands for: they pivot alike."""
        routes: dict[tuple[tuple[int, ...], ...], list[str]] = {}
        for name, solution in self.solutions.items():
            routes.setdefault(tuple(step.after.basic for step in solution.steps), []).append(name)
        return list(zip(cycle(RULE_STYLES), routes.values(), strict=False))

    def _picture(self) -> str:
        styled = [(style, history(self.solutions[names[0]])) for style, names in self._routes()]
        paths = [path for _, path in styled]
        first, s = paths[0][0], Symbols(paths[0][0])
        picture = region_picture(first, s, (basis.x for path in paths for basis in path))
        if picture is None:
            lines = [(style, readings(path, s)) for style, path in styled]
            frames = panels([line for _, line in lines])
            marks = [
                mark for style, line in lines for mark in curves(line, frames, f"{style}-curve")
            ]
            return Chart().figure([*grid(frames), *marks])
        steps = [
            Mark(style, ends)
            for style, path in styled
            for ends in dict.fromkeys(pairwise(picture.stop(basis).spot for basis in path))
            if ends[0] != ends[1]
        ]
        ends = dict.fromkeys(picture.stop(path[-1]) for path in paths)
        optimal = next(iter(self.solutions.values())).objective is not None
        dots = [m for end in ends for m in picture.walk([end], s, optimal=optimal, level=False)]
        return picture.figure(list(_in_lanes(picture.flat(picture.scenery + steps + dots))))

    def _table(self) -> str:
        counts = list(map(_counts, self.solutions.values()))
        # Counts that are zero for every rule say nothing.
        shown = [key for key in counts[0] if key == "pivots" or any(row[key] for row in counts)]
        header = [tag("th", "rule", scope="col", style="text-align:left")]
        header += (tag("th", key, scope="col") for key in shown)
        styles = {name: style for style, names in self._routes() for name in names}
        rows = (
            tag(
                "tr",
                tag("th", _swatch(styles[name]), escape(name), scope="row"),
                *(tag("td", _cell(row[key])) for key in shown),
                data_ruled=row is counts[0],
            )
            for name, row in zip(self.solutions, counts, strict=True)
        )
        return tag(
            "table", tag("thead", tag("tr", *header)), tag("tbody", *rows), class_="sw-table"
        )


def compare_rules(
    lp: LP,
    rules: Iterable[str | OwnRule] = tuple(Rule),
    *,
    method: str = Method.TABLEAU,
    start: str = Start.TWO_PHASE,
    basis: Iterable[str] | None = None,
) -> Comparison:
    """Solve a problem by each rule. The result shows their paths and counts, and has `to_frame`.

    A rule of your own goes by its function's name. The other options are those of `solve`.

    >>> sw.compare_rules(sw.examples.klee_minty(3)).to_frame()["pivots"].to_dict()
    {'dantzig': 7, 'bland': 5, 'greatest': 1, 'steepest': 1, 'lexicographic': 7}
    """
    given = [rules] if isinstance(rules, str) or not isinstance(rules, Iterable) else list(rules)
    if not given:
        raise SimplexError(f"Name at least one rule to compare: {', '.join(Rule)}.")
    names = basis if basis is None or isinstance(basis, str | set | frozenset) else list(basis)
    solutions: dict[str, Solution] = {}
    for rule in map(as_rule, given):
        solutions[fresh(_name(rule), solutions)] = solve(lp, method, rule, start, names)
    return Comparison(Frozen(solutions))


def _name(rule: AnyRule) -> str:
    return str(rule) if isinstance(rule, Rule) else getattr(rule, "__name__", "own")


def _counts(solution: Solution) -> dict[str, object]:
    steps = solution.steps
    return {
        "pivots": len(steps),
        "in phase 1": sum(step.phase == 1 for step in steps),
        "degenerate": sum(step.before.objective == step.after.objective for step in steps),
        "cycled": any(step.repeats for step in steps),
        "status": str(solution.status),
        "objective": solution.objective,
    }


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return html(number(value), True) if isinstance(value, Fraction) else str(value)


def _swatch(style: str) -> str:
    line = element(Mark(f"{style}-curve", [(2, 5), (38, 5)]))
    look = "width:2.2em;margin-right:.4em;vertical-align:middle"
    rules = tag("style", css([f"{style}-curve"]))
    return tag(
        "svg",
        rules,
        line,
        class_="sw-plot",
        viewBox="0 0 40 10",
        style=look,
        stroke_linecap="round",
        aria_hidden="true",
    )


def _in_lanes(marks: Sequence[Mark]) -> Iterator[Mark]:
    """Move apart the steps that several rules share."""
    shared = Counter(frozenset(mark.spots) for mark in marks if mark.style in RULE_STYLES)
    used = Counter[frozenset[Spot]]()
    for mark in marks:
        if mark.style in RULE_STYLES:
            edge = frozenset(mark.spots)
            dx, dy = unit(moved(max(edge), min(edge), -1))
            offset = _LANE * (used[edge] - (shared[edge] - 1) / 2)
            used[edge] += 1
            mark = mark._replace(spots=[moved(spot, (-dy, dx), offset) for spot in mark.spots])
        yield mark
