"""The page of `Forms`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from ...model.forms import Form, Rewriting, needed_changes
from ...model.transformations import (
    FOR_RELATION,
    FOR_SIGN,
    Change,
    Transformation,
    stand_ins,
)
from ..markup import Marked, html, plain
from ..statement import problem_html, sign_conditions
from ..tags import action, button, paragraphs, status, switch, tag
from . import forms_words as words
from .parts import Margin, annotated_problem, heading, point_fields, submit, titled

_LABELS = {
    Transformation.NEGATE: "Negate",
    Transformation.FLIP: "Flip",
    Transformation.SLACK: "Slack",
    Transformation.SPLIT_EQUATION: "Split",
}


@dataclass(frozen=True)
class FormsPage:
    """The rewritings so far, the form that is aimed at, and a point to map back."""

    history: Sequence[Rewriting]
    form: Form
    point: Mapping[str, Fraction] | None

    @property
    def now(self) -> Rewriting:
        """The latest rewriting."""
        return self.history[-1]

    def live(self) -> str:
        """Return the page with its controls."""
        done = not needed_changes(self.now.lp, self.form)
        told = [words.story(before.lp, after) for before, after in pairwise(self.history[-2:])]
        steps = _numbered(map(words.title, self.now.changes))
        return tag(
            "div",
            self._toolbar(done),
            tag("div", html(words.DEFINITIONS[self.form]), class_="sw-caption"),
            titled("Now", self._present()),
            status([*told, words.progress(self.now.lp, self.form)], "good" * done),
            tag(
                "div",
                steps and titled("As stated", problem_html(self.now.original)),
                steps and tag("div", heading("Steps"), steps),
                class_="sw-columns",
            ),
            self._mapping(),
            class_="sw-topic sw-forms",
        )

    def static(self) -> str:
        """Return the page for where nothing can be clicked."""
        steps = _numbered(self._stories())
        rewritten = steps and steps + problem_html(self.now.lp)
        return problem_html(self.now.original) + rewritten + paragraphs(self._ending())

    def text(self) -> str:
        """Return the same as plain text."""
        steps = "\n".join(f"{n}. {plain(story)}" for n, story in enumerate(self._stories(), 1))
        rewritten = [steps, repr(self.now.lp)] if steps else []
        ending = "\n".join(map(plain, self._ending()))
        return "\n\n".join([repr(self.now.original), *rewritten, ending])

    def _stories(self) -> list[Marked]:
        return [words.story(before.lp, after) for before, after in pairwise(self.history)]

    def _ending(self) -> list[Marked]:
        back = [] if self.point is None else words.way_back(self.now, self.point)
        return [words.progress(self.now.lp, self.form), *back]

    def _toolbar(self, done: bool) -> str:
        finished, untouched = (str(flag).lower() for flag in (done, not self.now.changes))
        return tag(
            "div",
            tag("span", "Aim at", class_="sw-caption"),
            *(switch(form.capitalize(), "aim", form is self.form, form) for form in Form),
            tag("span", class_="sw-spacer"),
            button("Step", "step", aria_disabled=finished, class_="sw-primary"),
            button("Finish", "finish", aria_disabled=finished),
            button("Undo", "undo", aria_disabled=untouched),
            button("Reset", "reset", aria_disabled=untouched),
            class_="sw-bar",
        )

    def _present(self) -> str:
        lp, before = self.now.lp, self.history[-2:][0].lp
        objective = _control(Change(Transformation.NEGATE))
        changed = lp.maximize != before.maximize or any(
            cost and x not in before.costs for x, cost in lp.costs.items()
        )
        margins = [Margin(objective, {"data_changed": changed})]
        old_rows = set(before.rows)
        for row in lp.rows:
            controls = (_control(Change(kind, row.name)) for kind in FOR_RELATION[row.relation])
            label = tag("span", html(f"({row.name})"))
            margins.append(Margin(label + "".join(controls), {"data_changed": row not in old_rows}))
        # Slacks come last, though s1 sorts before x.
        order = [part for parts in self.now.substitutions.values() for part in parts]
        columns = dict.fromkeys([*order, *lp.variables])
        return annotated_problem(lp, margins, columns) + self._signs()

    def _signs(self) -> str:
        lp, parts = self.now.lp, stand_ins(self.now.original)
        controls = (
            _control(Change(kind, x), words.substitution(x, parts[x]))
            for x, sign in lp.signs.items()
            for kind in FOR_SIGN[sign]
        )
        signs = tag("div", html(sign_conditions(lp)), class_="sw-signs")
        return tag("div", tag("div", signs, class_="sw-problem"), *controls, class_="sw-bar")

    def _mapping(self) -> str:
        form = tag(
            "form",
            point_fields("x", self.now.lp.variables, self.point),
            tag("div", submit("Map back"), button("Use the optimum", "map_back"), class_="sw-bar"),
            **action("point"),
        )
        back = ""
        if self.point is not None:
            lines = (tag("span", html(line)) for line in words.way_back(self.now, self.point))
            back = tag("div", *lines, class_="sw-way-back")
            back += paragraphs([words.feasibility(self.now, self.point)])
        result = tag("div", back, aria_live="polite")
        return tag("div", heading("Map a solution back"), form, result)


def _control(change: Change, label: Marked = "") -> str:
    return button(
        label or _LABELS[change.transformation],
        "apply",
        *change,
        aria_label=plain(words.title(change)),
        data_once=True,
    )


def _numbered(items: Iterable[Marked]) -> str:
    entries = "".join(tag("li", html(item)) for item in items)
    return entries and tag("ol", entries)
