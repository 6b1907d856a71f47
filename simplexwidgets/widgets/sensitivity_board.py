"""The widget in which a cost or a right-hand side is moved."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..engine.curves import Curve
from ..engine.parameters import Parameter, Price, RightHandSide, parameters_of
from ..engine.sensitivity import sensitivity
from ..engine.solution import Solution
from ..engine.solve import solve
from ..model.errors import SimplexError
from ..model.numbers import Numeric, exact
from ..model.problem import LP
from ..views.topics.sensitivity_page import SensitivityPage
from ..views.topics.sweep import Sweep
from .assets import script, styles
from .shell import Shell, as_problem


class SensitivityBoard(Shell):
    """Move a right-hand side or a cost, and see the optimum follow from breakpoint to breakpoint.

    ``rhs`` names the row to start with, or ``cost`` the variable. Without either it is the first
    row that has a shadow price and room to move, or else the first cost.

    >>> board = sw.SensitivityBoard(sw.examples.product_mix, rhs="c3")
    >>> board.move("41/2")
    >>> board.solution.objective, [int(value) for value in board.curve.breakpoints]
    (Fraction(77, 2), [0, 12, 24])
    """

    _esm = script("topics.js")
    _css = styles("topics.css")

    def __init__(
        self, problem: LP | str, *, rhs: str | None = None, cost: str | None = None
    ) -> None:
        self._stated = lp = as_problem(problem)
        first = _first_parameter(lp) if rhs is None and cost is None else _parameter(rhs, cost)
        self._page = self._page_for(lp, first)
        super().__init__()
        self._refresh()

    @property
    def problem(self) -> LP:
        """The problem with its numbers as they have been moved."""
        return self.solution.lp

    @property
    def solution(self) -> Solution:
        """The solution of `problem`."""
        return self._page.solution

    @property
    def value(self) -> Fraction:
        """The present value of the number that is being moved."""
        return self._page.value

    @property
    def curve(self) -> Curve:
        """The optimum for every value of that number."""
        return self._page.sweep.curve

    def select(self, *, rhs: str | None = None, cost: str | None = None) -> None:
        """Choose the right-hand side of a row, or the cost of a variable. Earlier moves stay."""
        self._show(self._page_for(self.problem, _parameter(rhs, cost)))

    def move(self, value: Numeric) -> None:
        """Give the chosen number a value, which may lie beyond the ends of the slider."""
        number, sweep = exact(value, "The value"), self._page.sweep
        if sweep.low <= number <= sweep.high:
            self._show(replace(self._page, value=number))
        else:
            self._show(self._page_for(sweep.parameter.set_in(sweep.lp, number), sweep.parameter))

    def reset(self) -> None:
        """Put every number back as it was stated."""
        self._show(self._page_for(self._stated, self._page.sweep.parameter))

    def _page_for(self, lp: LP, parameter: Parameter) -> SensitivityPage:
        sweep = Sweep(lp, parameter, parameter.value_in(self._stated))
        return SensitivityPage(self._stated, sweep, parameter.value_in(lp))

    def _show(self, page: SensitivityPage) -> None:
        self._page = page
        self._refresh()

    def _choose(self, key: str) -> None:
        kind, _, name = key.partition(":")
        self.select(**{kind: name})

    def _slide(self, place: str) -> None:
        stops = self._page.sweep.stops
        self.move(stops[min(int(place), len(stops) - 1)])

    def _draw(self) -> dict[str, Any]:
        return {"html": self._page.live()}

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        return {
            "choose": self._choose,
            "slide": self._slide,
            "type": lambda fields: self.move(fields["value"]),
            "move": self.move,
            "reset": self.reset,
        }

    def _static_html(self) -> str:
        return self._page.static()

    def _static_text(self) -> str:
        return self._page.text()


def _parameter(rhs: str | None, cost: str | None) -> Parameter:
    if rhs is not None and cost is None:
        return RightHandSide(rhs)
    if cost is not None and rhs is None:
        return Price(cost)
    raise SimplexError("One number moves at a time: give either rhs= a row or cost= a variable.")


def _first_parameter(lp: LP) -> Parameter:
    if not (parameters := parameters_of(lp)):
        raise SimplexError("The problem has no row and no variable, so there is nothing to move.")
    if (solution := solve(lp)).duals is None:
        return parameters[0]
    report = sensitivity(solution)
    for row, (low, high) in report.rhs.items():
        if report.shadow_prices[row] and (low is None or low != high):
            return RightHandSide(row)
    return Price(lp.variables[0]) if lp.variables else parameters[0]
