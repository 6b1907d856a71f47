"""The widget in which a problem is stepped into a form."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from ..engine.solve import solve
from ..model.errors import SimplexError
from ..model.forms import Form, Rewriting, needed_changes
from ..model.points import AnyPoint, exact_point
from ..model.problem import LP
from ..views.topics.forms_page import FormsPage
from ..views.topics.parts import typed_point
from .assets import script, styles
from .shell import Shell, as_problem


class Forms(Shell):
    """Step a problem into ``"standard"``, ``"canonical"`` or ``"mixed"`` form, and map it back.

    >>> forms = sw.Forms("max x1 + 2x2; x1 + x2 <= 4; x2 - x1 <= 6; x1 free")
    >>> forms.apply("slack", "c1")
    >>> forms.finish()
    >>> forms.problem.variables
    ("x1'", "x1''", 'x2', 'x3', 'x4')
    >>> forms.map_back()
    {'x1': Fraction(-1, 1), 'x2': Fraction(5, 1)}
    """

    _esm = script("topics.js")
    _css = styles("topics.css")

    def __init__(self, problem: LP | str, form: str = Form.STANDARD) -> None:
        self._history = [Rewriting.of(as_problem(problem))]
        self._form = Form(form)
        self._point: Mapping[str, Fraction] | None = None
        super().__init__()
        self._refresh()

    @property
    def problem(self) -> LP:
        """The problem as it now stands."""
        return self._history[-1].lp

    @property
    def done(self) -> bool:
        """Whether the problem is in the form that is aimed at."""
        return not needed_changes(self.problem, self._form)

    def aim(self, form: str) -> None:
        """Choose the form that `step` and `finish` work towards."""
        self._form = Form(form)
        self._refresh()

    def apply(self, transformation: str, name: str = "") -> None:
        """Make one transformation.

        ``"negate"`` is for the objective; ``"slack"``, ``"flip"`` and ``"split-equation"`` take a
        row's name; ``"reflect"`` and ``"split-variable"`` take a variable's.
        """
        self._history.append(self._history[-1].apply(transformation, name))
        self._show(None)

    def step(self) -> None:
        """Make the next transformation towards the form."""
        if self.done:
            raise SimplexError(f"The problem is in {self._form} form already.")
        self.apply(*needed_changes(self.problem, self._form)[0])

    def finish(self) -> None:
        """Make all the transformations that are left."""
        while needed := needed_changes(self.problem, self._form):
            self._history.append(self._history[-1].apply(*needed[0]))
        self._show(None)

    def undo(self) -> None:
        """Take back the last transformation."""
        if len(self._history) == 1:
            raise SimplexError("There is nothing to undo.")
        self._history.pop()
        self._show(None)

    def reset(self) -> None:
        """Go back to the problem as stated."""
        del self._history[1:]
        self._show(None)

    def map_back(self, point: AnyPoint | None = None) -> dict[str, Fraction]:
        """Show and return a point of `problem`, by default its optimum, in the stated variables."""
        if point is None:
            solution = solve(self.problem)
            if solution.objective is None or solution.x is None:
                raise SimplexError(
                    f"There is no optimum to map back: this problem is {solution.status}, and so "
                    "is the stated one."
                )
            point = solution.x
        values = exact_point(point, self.problem.variables)
        self._show(values)
        return self._history[-1].point_back(values)

    def _map_typed(self, fields: Mapping[str, str]) -> None:
        if (point := typed_point("x", self.problem.variables, fields)) is None:
            raise SimplexError("Type a point first, or use the optimum. A blank field counts as 0.")
        self.map_back(point)

    def _show(self, point: Mapping[str, Fraction] | None) -> None:
        self._point = point
        self._refresh()

    def _page(self) -> FormsPage:
        return FormsPage(self._history, self._form, self._point)

    def _draw(self) -> dict[str, Any]:
        return {"html": self._page().live()}

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        own = (self.aim, self.apply, self.step, self.finish, self.undo, self.reset, self.map_back)
        return {method.__name__: method for method in own} | {"point": self._map_typed}

    def _static_html(self) -> str:
        return self._page().static()

    def _static_text(self) -> str:
        return self._page().text()
