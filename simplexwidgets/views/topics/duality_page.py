"""The page of `Duality`."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...engine.certificates import Named
from ...engine.slackness import Slackness, Trial
from ...model.problem import LP
from ..markup import Marked, html, name, plain
from ..statement import problem_html
from ..table import Table, table_text
from ..table_html import table_html
from ..tags import action, button, paragraphs, scrolling, status, tag
from . import duality_words as words
from .parts import SIGN_WORDS, Margin, annotated_problem, heading, point_fields, submit


@dataclass(frozen=True)
class DualityPage:
    """A problem and its dual, with a point of each if it has been given."""

    primal: LP
    dual: LP
    x: Named | None
    y: Named | None

    @property
    def both(self) -> Slackness | None:
        """What the points show together, once there are two."""
        if self.x is None or self.y is None:
            return None
        return Slackness(Trial(self.primal, self.x), Trial(self.dual, self.y))

    def live(self) -> str:
        """Return the page with its controls."""
        both = self.both
        sides = (
            _side("Primal", self.primal, self.dual, self.x, "x", "y"),
            _side("Dual", self.dual, self.primal, self.y, "y", "x"),
        )
        controls = (
            submit("Check"),
            button("Use the optimum", "use_optimum"),
            button("Clear", "clear"),
        )
        form = tag(
            "form",
            tag("div", *sides, class_="sw-columns"),
            tag("div", *self._partnerships(), class_="sw-partnerships sw-caption"),
            tag("div", *controls, class_="sw-bar"),
            **action("points"),
        )
        tone = "" if both is None else "good" if both.optimal else "" if both.feasible else "bad"
        tables = [
            scrolling(table_html(table), f"Slackness by {table.corner}") for table in self._tables()
        ]
        pairs = heading("Complementary slackness") + tag("div", *tables, class_="sw-columns")
        return tag(
            "div",
            form,
            status(self._findings(), tone),
            pairs if tables else "",
            class_="sw-topic sw-duality",
        )

    def static(self) -> str:
        """Return the page for where nothing can be clicked."""
        sides = (
            tag("div", tag("p", tag("strong", title)), problem_html(lp))
            for title, lp in (("Primal", self.primal), ("Dual", self.dual))
        )
        problems = tag("div", *sides, style="display:flex;flex-wrap:wrap;gap:0 3em")
        return problems + paragraphs(self._summary()) + "".join(map(table_html, self._tables()))

    def text(self) -> str:
        """Return the same as plain text."""
        problems = f"Primal\n{self.primal!r}", f"Dual\n{self.dual!r}"
        summary = "\n".join(map(plain, self._summary()))
        return "\n\n".join([*problems, summary, *map(table_text, self._tables())])

    @property
    def _labels(self) -> dict[str, Marked]:
        """A row of the dual goes by its primal variable, since the primal has a c1 too."""
        rows = zip(self.dual.rows, self.primal.variables, strict=True)
        return {row.name: f"the row of {name(x)}" for row, x in rows}

    def _findings(self) -> list[Marked]:
        primal = None if self.x is None else Trial(self.primal, self.x)
        dual = None if self.y is None else Trial(self.dual, self.y)
        return words.findings(primal, dual, self._labels)

    def _summary(self) -> list[Marked]:
        rows = zip(self.primal.rows, self.dual.variables, strict=True)
        partners = ", ".join(f"{row.name} ↔ {name(y)}" for row, y in rows)
        findings = [] if self.x is None and self.y is None else self._findings()
        return [f"Rows and their dual variables: {partners or 'none'}.", *findings]

    def _tables(self) -> list[Table]:
        return [] if (both := self.both) is None else words.pair_tables(both)

    def _partnerships(self) -> Iterator[str]:
        """Yield a sentence for each row. The styles show only the one that is pointed at."""
        for lp, other, group in (self.primal, self.dual, "y"), (self.dual, self.primal, "x"):
            for i, (row, variable) in enumerate(zip(lp.rows, other.variables, strict=True)):
                sentence = html(words.partnership(lp, row, other, variable))
                yield tag("div", sentence, data_link=f"{group}{i}")
        yield tag("div", "Point at a row to see its variable in the other problem.")


def _side(title: str, lp: LP, other: LP, point: Named | None, own: str, partner: str) -> str:
    """Draw one problem. Its variables link as ``own``, and its rows as ``partner``."""
    links = {x: f"{own}{j}" for j, x in enumerate(lp.variables)}
    margins = [Margin("")]
    for i, (row, variable) in enumerate(zip(lp.rows, other.variables, strict=True)):
        label = f"({row.name}) " * (own == "x") + f"↔ {name(variable)}"
        margins.append(Margin(html(label), {"data_link": f"{partner}{i}", "tabindex": 0}))
    signs = (
        tag("span", html(f"{name(x)} {SIGN_WORDS[sign]}"), data_link=links[x])
        for x, sign in lp.signs.items()
    )
    conditions = tag("div", tag("div", *signs, class_="sw-signs"), class_="sw-problem")
    problem = scrolling(annotated_problem(lp, margins, links) + conditions, f"{title} problem")
    return tag(
        "div", heading(title), problem, point_fields(own, lp.variables, point), class_="sw-grow"
    )
