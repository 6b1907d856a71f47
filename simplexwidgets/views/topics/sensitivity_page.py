"""The page of `SensitivityBoard`."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ...engine.parameters import Parameter, parameters_of
from ...engine.solution import Solution, Status
from ...model.numbers import digits
from ...model.problem import LP
from ..markup import Marked, html, listed, number, plain
from ..plots.inline import plane_svg
from ..statement import problem_html
from ..table import table_text
from ..table_html import table_html
from ..tags import action, button, menu, paragraphs, status, tag
from . import sweep_words as words
from .parts import submit, titled
from .sweep import Sweep, title_of
from .sweep_chart import sweep_chart


@dataclass(frozen=True)
class SensitivityPage:
    """A problem as ``stated``, and the number of it that is being moved, at its ``value``."""

    stated: LP
    sweep: Sweep
    value: Fraction

    @cached_property
    def solution(self) -> Solution:
        """The outcome at the value."""
        return self.sweep.solution(self.value)

    def live(self) -> str:
        """Return the page with its controls."""
        tone = "" if self.solution.status is Status.OPTIMAL else "bad"
        pieces = table_html(words.pieces_table(self.sweep, self.value))
        return tag(
            "div",
            self._choices(),
            self._slider(),
            tag("div", *self._plots(), class_="sw-plots"),
            status(self._findings(), tone),
            tag(
                "div",
                titled("The problem now", problem_html(self.solution.lp)),
                titled("The optimum, piece by piece", pieces),
                class_="sw-columns",
            ),
            class_="sw-topic sw-sensitivity",
        )

    def static(self) -> str:
        """Return the page for where nothing can be moved."""
        plots = tag("div", *self._plots(), style="display:flex;flex-wrap:wrap;gap:1em")
        pieces = table_html(words.pieces_table(self.sweep, self.value))
        return problem_html(self.solution.lp) + plots + paragraphs(self._findings()) + pieces

    def text(self) -> str:
        """Return the same as plain text."""
        pieces = table_text(words.pieces_table(self.sweep, self.value))
        findings = "\n".join(map(plain, self._findings()))
        return f"{self.solution.lp!r}\n\n{findings}\n\n{pieces}"

    def _findings(self) -> list[Marked]:
        lp = self.sweep.lp
        moved = [
            f"the {title_of(other)} is {number(now)} instead of {number(stated)}"
            for other in parameters_of(lp)
            if other != self.sweep.parameter
            and (now := other.value_in(lp)) != (stated := other.value_in(self.stated))
        ]
        earlier = [f"Moved earlier: {listed(moved)}."] if moved else []
        return words.findings(self.sweep, self.value, self.solution) + earlier

    def _plots(self) -> list[str]:
        chart, solution = sweep_chart(self.sweep, self.value), self.solution
        if self.sweep.frame is None:
            return [chart]
        point = solution.x if solution.status is Status.OPTIMAL else None
        return [plane_svg(solution.lp, frame=self.sweep.frame, point=point, optimal=True), chart]

    def _choices(self) -> str:
        options = {_key(p): plain(title_of(p)) for p in parameters_of(self.stated)}
        field = tag(
            "input", name="value", value=digits(self.value), aria_label="Value", autocomplete="off"
        )
        label = tag("label", html(f"{self.sweep.symbol} ="), field, class_="sw-field sw-number")
        return tag(
            "div",
            menu("Move the", "choose", options, _key(self.sweep.parameter)),
            tag("form", label, submit("Set"), **action("type")),
            tag("span", class_="sw-spacer"),
            button("Reset", "reset", aria_disabled=str(self.solution.lp == self.stated).lower()),
            class_="sw-bar",
        )

    def _slider(self) -> str:
        sweep = self.sweep
        slider = tag(
            "input",
            type="range",
            min=0,
            max=len(sweep.stops) - 1,
            value=sweep.nearest_stop(self.value),
            aria_label=f"Slide the {plain(title_of(sweep.parameter))}",
            aria_valuetext=digits(self.value),
            # A new parameter or new stops get a new slider, since its place means something else.
            data_key=f"{_key(sweep.parameter)} {len(sweep.stops)}",
            **action("slide"),
        )
        jumps = [
            button(
                number(point),
                "move",
                digits(point),
                aria_label=f"Breakpoint {digits(point)}",
                aria_current=str(point == self.value).lower(),
            )
            for point in sweep.curve.breakpoints
        ]
        caption = tag("span", "Breakpoints" if jumps else "No breakpoints", class_="sw-caption")
        return tag("div", slider, caption, *jumps, class_="sw-bar")


def _key(parameter: Parameter) -> str:
    return f"{parameter.kind}:{parameter.name}"
