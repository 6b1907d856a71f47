"""The pivots that a student is likely to click next, whose scenes are worth sending ahead."""

from collections.abc import Iterator
from typing import Any, TypeAlias

from ..engine.faults import valid_pivots
from ..engine.rules import AnyRule, Move, Rule
from ..engine.solution import outcome
from ..engine.tasks import Task, task
from .play import Play

#: An action of the page, and its arguments.
Click: TypeAlias = tuple[str, list[Any]]

# A scene that is never clicked delays the one that is, so a larger table gets fewer.
_SMALL_TABLE, _LARGE_TABLE, _MOST_PIVOTS = 100, 1000, 4


def likely_pivots(play: Play, rule: AnyRule) -> Iterator[tuple[Move, list[Click]]]:
    """Yield right pivots, the likeliest first, each with the clicks that make it."""
    basis = play.basis
    cells = len(basis.basic) * len(basis.stage.columns)
    if cells > _LARGE_TABLE or outcome(basis) or task(basis) is Task.LOST:
        return
    # A user's own rule may count its calls or throw dice, so it is not asked ahead of time.
    own = not isinstance(rule, Rule)
    suggested = play.suggestion(Rule.DANTZIG if own else rule)
    small = cells <= _SMALL_TABLE
    moves = [suggested]
    if small or play.selected is not None:
        moves += (Move(*pivot) for pivot in valid_pivots(basis) if pivot != suggested)
    if play.selected is not None:
        moves = [move for move in moves if play.first_half(move) == play.selected]
    for move in moves[: _MOST_PIVOTS if small else 1]:
        half = play.begun(play.first_half(move))
        clicks: list[Click] = [("pivot", list(move))]
        if not own and play.completed(half, rule) == move:
            clicks.append(("pivot", list(half)))
        if not own and move == suggested:
            clicks.append(("step", []))
        yield move, clicks
