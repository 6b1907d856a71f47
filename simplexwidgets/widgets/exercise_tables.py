"""An exercise's exhibits as HTML: tables with boxes to fill in, or with headings to pick."""

from collections.abc import Mapping
from html import escape

from ..practice.kinds.vertex import vertex_name
from ..practice.questions.choice import Choice, Spot
from ..practice.questions.exhibits import Exhibit, Grid, Problem
from ..practice.verdicts import Box, Mark, Verdict
from ..views.markup import Marked, html, plain
from ..views.statement import problem_html
from ..views.table import Line, Role
from ..views.table_html import TableHtml, table_html
from ..views.tags import action, scrolling, tag

_GAP = "\0"
_SIGNS = {
    Mark.RIGHT: "✓",
    Mark.WRONG: "✗",
    Mark.CARRIED: "↳",
    Mark.ROUNDED: "≈",
    Mark.UNREADABLE: "?",
    Mark.EMPTY: "",
}


def figure(exhibit: Exhibit, content: str = "") -> str:
    """Draw an exhibit under its caption. Without other ``content``, its boxes show a "?"."""
    if isinstance(exhibit, Problem):
        content, label = problem_html(exhibit.lp, exhibit.objective) + content, "Problem"
    else:
        content, label = content or table_html(exhibit.masked(), exhibit.pivot), "Table"
    caption = tag("div", html(exhibit.caption), class_="sw-caption") if exhibit.caption else ""
    return tag("div", caption, scrolling(content, plain(exhibit.caption) or label))


def plot(problem: Problem, clickable: bool, tried: object, finished: bool) -> str:
    """Draw a problem's region, with nothing that tells the optimum before it is found."""
    from ..views.plots.inline import plane_svg

    lp, point = problem.lp, problem.point if finished else None
    picture = plane_svg(
        lp,
        arrow=False,
        coordinates=True,
        point=None if point is None else dict(zip(lp.variables, point, strict=True)),
        vertex=(lambda at: _picking(vertex_name(at), tried)) if clickable else None,
    )
    return tag("div", picture, class_="sw-exercise-plot")


def _picking(name: str, tried: object) -> dict[str, object]:
    return {**action("pick", name), "data_once": True, "data_tried": name == tried}


def pick_button(label: Marked, name: str, tried: object, **attributes: object) -> str:
    """Write a button that answers with an option."""
    return tag("button", html(label), type="button", **_picking(name, tried), **attributes)


class Boxes(TableHtml):
    """A table with an input in each box. ``names`` are the inputs' names in the form."""

    def __init__(self, grid: Grid, names: Mapping[Box, str], verdict: Verdict | None) -> None:
        super().__init__(grid.masked(_GAP), grid.pivot)
        self._grid, self._names = grid, names
        self._boxes = {grid.lines[box]: box for box in grid.boxes}
        self._marks = {} if verdict is None else verdict.marks
        self._given = verdict.given if verdict is not None and verdict.marks else {}

    def cell(self, row: Line, column: Line, text: Marked) -> str:
        """Return an input in place of the gap, with a sign beside it that says how it stands."""
        if (box := self._boxes.get((row, column))) is None:
            return super().cell(row, column, text)
        mark, given = self._marks.get(box, Mark.EMPTY), self._given.get(box, "")
        state = None if mark is Mark.EMPTY else mark
        field = tag(
            "input",
            name=self._names[box],
            value=str(given),
            aria_label=plain(self._grid.place(box)),
            aria_description=state,
            aria_invalid="true" if mark not in (Mark.RIGHT, Mark.EMPTY) else None,
            autocomplete="off",
            spellcheck="false",
        )
        sign = tag("span", _SIGNS[mark], aria_hidden="true", title=state)
        before, _, after = text.partition(_GAP)
        return (
            html(before) + tag("span", field, sign, class_="sw-box", data_mark=mark) + html(after)
        )


class Headings(TableHtml):
    """A table whose columns or rows are the options of a choice."""

    def __init__(self, grid: Grid, choice: Choice, tried: object, live: bool) -> None:
        super().__init__(grid.table, grid.pivot)
        self._picked, self._tried = choice.picked, tried
        options = choice.options.items() if live else ()
        self._names = {(option.spot, option.place): name for name, option in options}

    def column_heading(self, column: Line) -> str:
        """Return a button for a variable that may enter."""
        return self._heading(column, Spot.COLUMN, "Enter")

    def row_heading(self, row: Line) -> str:
        """Return a button for a variable that may leave."""
        return self._heading(row, Spot.ROW, "Leave")

    def cell(self, row: Line, column: Line, text: Marked) -> str:
        """Shade the line that was picked already."""
        content = super().cell(row, column, text)
        lines = ((Spot.ROW, row), (Spot.COLUMN, column))
        picked = any(self._is_picked(line, spot) for spot, line in lines)
        return tag("span", content, class_="sw-picked") if picked else content

    def footer(self) -> str:
        """A dictionary has no header, so its columns' buttons go underneath."""
        if not self.table.equations:
            return ""
        cells = (
            tag("td", self.column_heading(column) if self._is_offered(column) else "")
            for column in self.table.columns
        )
        return tag("tfoot", tag("tr", "<td></td><td></td>", *cells))

    def _is_offered(self, column: Line) -> bool:
        offered = column.role is Role.VARIABLE and (Spot.COLUMN, column.place) in self._names
        return offered or self._is_picked(column, Spot.COLUMN)

    def _is_picked(self, line: Line, spot: Spot) -> bool:
        return line.role is Role.VARIABLE and self._picked == (spot, line.place)

    def _heading(self, line: Line, spot: Spot, verb: str) -> str:
        if self._is_picked(line, spot):
            arrow = "←" if spot is Spot.ROW else "↑" if self.table.equations else "↓"
            return tag("span", html(f"{line.label} {arrow}"), class_="sw-picked")
        name = self._names.get((spot, line.place)) if line.role is Role.VARIABLE else None
        if name is None:
            return html(line.label)
        label = f"{verb} {name}"
        return pick_button(line.label, name, self._tried, aria_label=label)


def textarea(text: object, live: bool) -> str:
    """Write the field in which a whole problem is typed."""
    area = tag(
        "textarea",
        "\n" + escape("" if text is None else str(text)),  # HTML drops one opening line break.
        name="problem",
        rows=7,
        readonly=not live,
        aria_label="Your problem",
        placeholder="min 2u - v\nu + 3v = 4\n(one row to a line)",
        spellcheck="false",
    )
    usage = "Variables are ≥ 0 unless you write u <= 0 or u free. Ctrl+Enter checks."
    note = tag("div", escape(usage), class_="sw-caption") if live else ""
    return tag("div", area, note, class_="sw-essay")
