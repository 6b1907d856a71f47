"""The fundamental theorem as a widget."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

import traitlets

from ..engine.choices import basis_size, check_width, choices
from ..engine.factors import sparse
from ..engine.fundamental import End, inner_point, lifted, line_through
from ..engine.polyhedra import Point
from ..engine.solve import solve
from ..engine.standard import StandardForm
from ..model.errors import SimplexError
from ..model.numbers import digits
from ..model.problem import LP
from ..views import markup
from ..views.choices import choices_html, tally
from ..views.fundamental import Move, Walk, emptied, story, walk_marks, walk_table
from ..views.markup import html, plain
from ..views.notation import Notation
from ..views.plots.marks import dot
from ..views.plots.picture import region_picture
from ..views.plots.spatial import Spatial
from ..views.plots.svg import packed
from ..views.statement import problem_html
from ..views.symbols import Symbols
from ..views.table import table_text
from ..views.table_html import table_html
from ..views.tags import action, button, paragraphs, scrolling, status, tag
from .assets import script, styles
from .shell import Shell, as_problem

_MOST_CHOICES = 500
# A notebook stores the static form, so that has only a short table.
_MOST_STATIC = 35


class FundamentalTheorem(Shell):
    """Walk from a feasible ``point`` to a basic one, beside a table of all choices of columns.

    The point is given by name, in the order of the variables, or as text. Without one, the walk
    starts well inside the region. The table lists at most 500 choices.

    >>> walk = sw.FundamentalTheorem(sw.examples.product_mix, point=[1, 2])
    >>> while not walk.is_basic:
    ...     walk.move()
    >>> walk.point
    {'x1': Fraction(4, 1), 'x2': Fraction(3, 1)}
    """

    _esm = script("fundamental.js")
    _css = styles("plot.css", "fundamental.css")

    _backdrop: Any = traitlets.Dict().tag(sync=True)

    def __init__(
        self, problem: LP | str, point: object = None, *, notation: str | Notation | None = None
    ) -> None:
        form = StandardForm(as_problem(problem))
        check_width(form)
        start = lifted(form, inner_point(form) if point is None else point)
        solution = solve(form.lp)
        self._form, self._first, self._optimum = form, solution.first, solution.objective
        self._s = Symbols(solution.first, notation)
        self._picture: Spatial | None = None
        try:
            self._choices = choices(form, _MOST_CHOICES)
            self._tally = tally(self._choices, len(form.real), basis_size(form))
        except SimplexError as too_many:
            self._choices, self._tally = [], str(too_many)
        super().__init__()
        self._go([], start)

    @property
    def point(self) -> dict[str, Fraction]:
        """Where the walk is, in the stated variables."""
        return self._stated(self._walk.x)

    @property
    def is_basic(self) -> bool:
        """Whether the point is a basic solution, so that the walk is over."""
        return self._walk.line is None

    def start(self, point: object) -> None:
        """Set out afresh from another feasible point."""
        self._go([], lifted(self._form, point))

    def move(self, end: str | None = None) -> None:
        """Go to the ``"low"`` or the ``"high"`` end of λ's range: by default, the better one."""
        if (line := self._walk.line) is None:
            raise SimplexError("The point is basic already, so there is no direction to move in.")
        step = line.ends.get(line.better_end(self._form.lp) if end is None else End(end))
        if step is None:
            raise SimplexError("λ can grow for ever, so its range has only a low end.")
        self._go([*self._walk.moves, Move(line, step)], line.at(step))

    def undo(self) -> None:
        """Take back the last move, if there is one."""
        if moves := self._walk.moves:
            self._go(list(moves[:-1]), moves[-1].line.x)

    def _stated(self, x: Point) -> dict[str, Fraction]:
        return self._form.stated(sparse(x))

    def _go(self, moves: list[Move], x: Point) -> None:
        line = line_through(self._form, x)
        self._walk = Walk(moves, x, line)
        ends = map(line.at, line.ends.values()) if line else ()
        shown, picture = list(map(self._stated, (*self._walk.points, *ends))), self._picture
        with self.hold_sync():
            if not (picture and all(picture.shows(picture.stop_at(point)) for point in shown)):
                self._picture = region_picture(self._first, self._s, shown)
                self._backdrop = self._picture.backdrop() if self._picture else {}
            self._refresh()

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        return {
            "start": lambda fields: self.start(fields["point"]),
            "move": self.move,
            "undo": self.undo,
        }

    def _draw(self) -> dict[str, Any]:
        work = tag(
            "div",
            problem_html(self._form.lp, self._s.stated_objective),
            self._point_form(),
            scrolling(table_html(walk_table(self._walk, self._s)), "The walk"),
            status(self._story(), "good" if self.is_basic else ""),
            self._buttons(),
            class_="sw-walk",
        )
        picture = tag("div", class_="sw-walk-picture", data_keep=True) if self._picture else ""
        page = tag("div", work, picture, self._choices_html(), class_="sw-columns")
        return {"html": page, "overlay": self._overlay()}

    def _overlay(self) -> dict[str, Any] | None:
        if (picture := self._picture) is None:
            return None
        here = picture.stop_at(self.point)
        return {
            "marks": packed(walk_marks(self._walk, picture, self._s)),
            "caption": html(picture.described(here, self._s)),
            "level": dot(picture.slope, here.spot),
        }

    def _story(self) -> list[markup.Marked]:
        return story(self._walk, self._s, self._optimum)

    def _point_form(self) -> str:
        start = self._stated(self._walk.points[0])
        field = tag("input", name="point", value=", ".join(map(digits, start.values())), size=14)
        names = html(f"Feasible point ({', '.join(map(markup.name, start))})")
        label = tag("label", tag("span", names), field, class_="sw-field")
        go = tag("button", "Start here", type="submit")
        return tag("form", label, go, class_="sw-bar", **action("start"))

    def _buttons(self) -> str:
        line, s, buttons = self._walk.line, self._s, []
        for end in End:
            step = line.ends.get(end) if line else None
            if line and step is not None:
                text = f"Move to λ = {s.number(step)}, where {s.names(emptied(line, step))} = 0"
                buttons.append(button(text, "move", end, data_once=True, class_="sw-primary"))
        undo = button("Undo", "undo", aria_disabled=str(not self._walk.moves).lower())
        return tag("div", *buttons, undo, class_="sw-bar")

    def _choices_html(self) -> str:
        here = [choice for choice in self._choices if choice.values == self._walk.x]
        table = scrolling(choices_html(self._choices, self._s, here), "All choices of columns")
        heading = tag("div", html(self._tally), class_="sw-heading")
        return tag("div", heading, table if self._choices else "", class_="sw-all-choices")

    def _static_html(self) -> str:
        s, picture = self._s, self._picture
        marks = (
            picture.flat(picture.scenery + walk_marks(self._walk, picture, s)) if picture else []
        )
        return "".join(
            [
                problem_html(self._form.lp, s.stated_objective),
                table_html(walk_table(self._walk, s)),
                paragraphs(self._story()),
                picture.figure(marks) if picture else "",
                paragraphs([self._tally]),
                choices_html(self._choices, s) if 0 < len(self._choices) <= _MOST_STATIC else "",
            ]
        )

    def _static_text(self) -> str:
        sentences = map(plain, (*self._story(), self._tally))
        return "\n".join([table_text(walk_table(self._walk, self._s)), "", *sentences])
