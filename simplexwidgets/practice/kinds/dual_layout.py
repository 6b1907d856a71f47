"""Duals whose numbers have stayed where the primal had them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

from ...model.numbers import ZERO
from ...model.problem import LP
from ..questions.essay import Twist
from ..verdicts import Finding, Mistake

_UNSWAPPED = Finding(
    Mistake.DUAL_UNSWAPPED,
    "The primal's right-hand sides are the dual's costs, and its costs are the dual's right-hand "
    "sides.",
)
_UNTRANSPOSED = Finding(
    Mistake.DUAL_UNTRANSPOSED,
    "Your rows are the primal's rows. Each row of the dual is read down a column of the primal.",
)


def layout_twists(primal: LP) -> Iterator[Twist]:
    """Yield the mistakes that leave a dual of the right size, as they do when A is square."""

    def unswapped(dual: LP) -> LP:
        rows = zip(dual.rows, primal.rows, strict=True)
        return replace(
            dual,
            costs=dict(zip(dual.costs, primal.costs.values(), strict=True)),
            rows=tuple(replace(row, rhs=own.rhs) for row, own in rows),
        )

    def untransposed(dual: LP) -> LP:
        names = dict(zip(primal.costs, dual.costs, strict=True))
        rows = (
            replace(row, coefficients={names[x]: a for x, a in own.coefficients.items()})
            for row, own in zip(dual.rows, primal.rows, strict=True)
        )
        return replace(dual, rows=tuple(rows))

    if len(primal.rows) == len(primal.costs):
        yield Twist(_UNSWAPPED, unswapped)
        yield Twist(_UNTRANSPOSED, untransposed)


def layout_telltales(primal: LP, given: LP) -> Iterator[Finding]:
    """Name each part of an answer that has the primal's numbers, where the dual has others."""
    dual = primal.dual()
    for finding, parts in (
        (_UNSWAPPED, (_costs, _right_hand_sides)),
        (_UNTRANSPOSED, (_rows, _matrix)),
    ):
        if any(part(given) == part(primal) != part(dual) for part in parts):
            yield finding


def _sizes(numbers: Iterable[Fraction]) -> list[Fraction]:
    return sorted(abs(number) for number in numbers if number)


def _costs(lp: LP) -> list[Fraction]:
    return _sizes(lp.costs.values())


def _right_hand_sides(lp: LP) -> list[Fraction]:
    return _sizes(row.rhs for row in lp.rows)


def _rows(lp: LP) -> list[list[Fraction]]:
    return sorted(_sizes(row.coefficients.values()) for row in lp.rows)


def _matrix(lp: LP) -> list[list[Fraction]]:
    return [[row.coefficients.get(x, ZERO) for x in lp.costs] for row in lp.rows]
