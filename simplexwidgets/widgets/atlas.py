"""Everything that a board could show, worked out ahead for a page that has no Python."""

from collections import deque
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..engine.faults import fault, valid_pivots
from ..engine.rules import AnyRule, Move, Rule, choose
from ..engine.solution import outcome
from ..engine.tasks import Task, found_again, task
from ..views.notation import View
from ..views.plots.chart import Chart
from ..views.scenes.advice import refusal
from ..views.scenes.canvas import Canvas
from ..views.scenes.moments import Moment
from ..views.scenes.scene import PANELS, history_label, scene
from ..views.symbols import Symbols
from ..views.tags import paragraphs
from .play import Play

MAX_BASES = 200
# The plot shows the whole path on this many routes, shortest first, and the last pivot on others.
_MAX_ROUTES = 300


class Edge(NamedTuple):
    """A pivot, the moment that it leads to, and that moment's place among the bases."""

    moment: Moment
    target: int


class Atlas:
    """The bases that right pivots can reach, or past ``max_bases`` those on the rule's path."""

    def __init__(self, first: Moment, s: Symbols, rule: AnyRule, max_bases: int) -> None:
        if task(first.basis) is Task.LOST:
            first = Moment.at(*first.bases, found_again(first.basis))
        self.s, self.rule, self.notice = s, rule, ""
        if not self._explore(first, max_bases):
            cut = "" if self._follow(first, max_bases) else f" the first {max_bases} bases of"
            self.notice = (
                f"More than {max_bases} bases can be reached, so this page holds only{cut} the "
                "solution's path: Step and Hint follow it."
            )

    def _key(self, moment: Moment) -> object:
        # An eta file depends on the way to a basis too, but among optima the ways never end.
        basis = moment.basis
        by_way = self.s.view is View.ETA and not outcome(basis)
        return basis.stage.goal, basis.basic, basis.trail if by_way else None

    def _explore(self, first: Moment, most: int) -> bool:
        self.moments, self.edges = [first], list[dict[tuple[int, int], Edge]]()
        places = {self._key(first): 0}
        for moment in self.moments:
            self.edges.append({})
            for pivot in valid_pivots(moment.basis):
                after = moment.after(*pivot)
                place = places.setdefault(self._key(after), len(places))
                if place == most:
                    return False
                if place == len(self.moments):
                    self.moments.append(after)
                self.edges[-1][pivot] = Edge(after, place)
        return True

    def _follow(self, first: Moment, most: int) -> bool:
        play = Play(first.basis)
        play.moments = [first]
        while not outcome(play.basis) and len(play.moments) < most:
            play.step(self.rule)
        self.moments = play.moments
        self.edges = [
            {(after.step.row, after.step.column): Edge(after, place)}
            for place, after in enumerate(self.moments)
            if after.step
        ] + [{}]
        return outcome(play.basis) is not None

    def data(self) -> dict[str, Any]:
        """Return the scenes, the ways between them, and the plot's overlay for each route."""
        first = self.moments[0]
        self._picture = Canvas().picture([m.basis for m in self.moments], self.s.at(first.basis))
        return {
            "backdrop": self._picture.backdrop(),
            "first": self._arrival(Edge(first, 0), []),
            "bases": list(map(self._basis, range(len(self.moments)))),
            "routes": {route: self._overlay(path) for route, path in self._routes()},
        }

    def _overlay(self, path: list[Moment]) -> dict[str, Any]:
        return self._picture.overlay([m.basis for m in path], self.s.at(path[-1].basis))

    def _arrival(self, edge: Edge, before: list[Moment]) -> dict[str, Any]:
        s = self.s.at(edge.moment.basis)
        # A chart of one pivot would pass for the whole history.
        partial = not isinstance(self._picture, Chart)
        return {
            "target": edge.target,
            "label": history_label(edge.moment, s),
            "scene": scene(edge.moment, s, PANELS),
            "overlay": self._overlay([*before, edge.moment]) if partial else None,
        }

    def _basis(self, place: int) -> dict[str, Any]:
        moment, edges = self.moments[place], self.edges[place]
        basis, s = moment.basis, self.s.at(moment.basis)
        pivots = ((r, k) for r in range(len(basis.basic)) for k in basis.stage.columns)
        flaws = {pivot: flaw for pivot in pivots if (flaw := fault(basis, *pivot))}
        return {
            "members": f"{basis.stage.goal.name} {sorted(basis.basic)}",
            "moves": {_name(p): self._arrival(edge, [moment]) for p, edge in edges.items()},
            "refusals": {_name(p): paragraphs([refusal(basis, s, *p, flaws[p])]) for p in flaws},
            "advice": [self._advice(place, rule) for rule in (self.rule, Rule.BLAND)],
        }

    def _advice(self, place: int, rule: AnyRule) -> dict[str, Any]:
        """Return the rule's pivot, and the hint for each selection."""
        basis = self.moments[place].basis
        move = Move(None, None) if outcome(basis) else choose(basis, task(basis), rule)
        if self.notice and move not in self.edges[place]:
            rule = Rule.BLAND  # the path has come out of a cycle
            move = Move(*next(iter(self.edges[place]), move))
        play, hints = Play(basis), {}
        for choice in None, *(range(len(basis.basic)) if play.dual else basis.stage.columns):
            play.selected, play.hinted = choice, rule
            hints["null" if choice is None else choice] = paragraphs(
                [play.remark(self.s.at(basis))]
            )
        return {"move": move, "hints": hints}

    def _routes(self) -> Iterator[tuple[str, list[Moment]]]:
        waiting = deque([("", [0])])
        for _ in range(max(_MAX_ROUTES, len(self.moments))):
            if not waiting:
                return
            route, places = waiting.popleft()
            yield route, [self.moments[place] for place in places]
            for pivot, edge in self.edges[places[-1]].items():
                if edge.target not in places:
                    waiting.append((f"{route} {_name(pivot)}", [*places, edge.target]))


def _name(pivot: tuple[int, int]) -> str:
    return f"{pivot[0]},{pivot[1]}"
