"""The widget that sets a problem beside its dual."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from ..engine.certificates import Named
from ..engine.slackness import dual_point
from ..engine.solution import Status
from ..engine.solve import solve
from ..model.errors import SimplexError
from ..model.frozen import Frozen
from ..model.points import AnyPoint, exact_point
from ..model.problem import LP
from ..views.topics.duality_page import DualityPage
from ..views.topics.parts import typed_point
from .assets import script, styles
from .shell import Shell, as_problem


class Duality(Shell):
    """A problem beside its dual, with the gap and complementary slackness of a point of each.

    Points are lists, or dicts by name. ``y`` may also go by the primal's rows, as ``duals`` does.

    >>> duality = sw.Duality(sw.examples.product_mix, x=[4, 3], y=[0, "3/2", 1])
    >>> duality.gap, duality.complementary
    (Fraction(9, 1), False)
    >>> duality.enter(x={"x1": 2, "x2": 6})
    >>> duality.optimal
    True
    """

    _esm = script("topics.js")
    _css = styles("topics.css")

    def __init__(
        self, problem: LP | str, x: AnyPoint | None = None, y: AnyPoint | None = None
    ) -> None:
        primal = as_problem(problem)
        blank = DualityPage(primal, primal.dual(), None, None)
        self._page = _with_points(blank, x, y)
        super().__init__()
        self._refresh()

    @property
    def primal(self) -> LP:
        """The problem as stated."""
        return self._page.primal

    @property
    def dual(self) -> LP:
        """Its dual."""
        return self._page.dual

    @property
    def x(self) -> Named | None:
        """The primal point, if one has been entered."""
        return self._page.x

    @property
    def y(self) -> Named | None:
        """The dual point, if one has been entered."""
        return self._page.y

    @property
    def gap(self) -> Fraction | None:
        """The minimised objective less the maximised one, or None until there are two points."""
        return None if (both := self._page.both) is None else both.gap

    @property
    def complementary(self) -> bool:
        """Whether there are two points, and each row is tight or has its variable at 0."""
        return (both := self._page.both) is not None and both.complementary

    @property
    def optimal(self) -> bool:
        """Whether there are two points, both feasible, with no gap."""
        return (both := self._page.both) is not None and both.optimal

    def enter(self, x: AnyPoint | None = None, y: AnyPoint | None = None) -> None:
        """Enter a primal point, a dual point or both. One that is not given stays."""
        self._show(self.x if x is None else x, self.y if y is None else y)

    def use_optimum(self) -> None:
        """Enter an optimal point of each problem."""
        solution = solve(self.primal)
        if solution.status is not Status.OPTIMAL:
            raise SimplexError(
                f"There is no optimum: the primal is {solution.status}, and the dual is "
                f"{solve(self.dual).status}."
            )
        self._show(solution.x, (solution.duals or {}).values())

    def clear(self) -> None:
        """Take both points away."""
        self._show(None, None)

    def _enter_typed(self, fields: Mapping[str, str]) -> None:
        x = typed_point("x", self.primal.variables, fields)
        self._show(x, typed_point("y", self.dual.variables, fields))

    def _show(self, x: AnyPoint | None, y: AnyPoint | None) -> None:
        self._page = _with_points(self._page, x, y)
        self._refresh()

    def _draw(self) -> dict[str, Any]:
        return {"html": self._page.live()}

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        return {"points": self._enter_typed, "use_optimum": self.use_optimum, "clear": self.clear}

    def _static_html(self) -> str:
        return self._page.static()

    def _static_text(self) -> str:
        return self._page.text()


def _with_points(page: DualityPage, x: AnyPoint | None, y: AnyPoint | None) -> DualityPage:
    return DualityPage(
        page.primal,
        page.dual,
        None if x is None else Frozen(exact_point(x, page.primal.variables)),
        None if y is None else Frozen(dual_point(page.primal, y)),
    )
