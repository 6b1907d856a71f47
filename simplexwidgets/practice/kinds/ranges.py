"""Asking how far one number of a problem may move."""

from dataclasses import dataclass
from fractions import Fraction

from ...engine.basis import Basis
from ...engine.parameters import Parameter, Price, RightHandSide
from ...views.markup import Marked, linear, listed, name, number
from ...views.symbols import Symbols
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import ENDS, VALUE, Grid, Problem
from ..questions.numbers import Value
from ..verdicts import Box, Mistake

_BELOW, _ABOVE = "−∞", "∞"
_NO_LIMIT = {"inf", "infinity", "infinite", "oo", "∞", "none", "no limit", "unlimited"}


@dataclass(frozen=True, kw_only=True, eq=False)
class _Range(Blanks):
    """Two ends, of which either may be no limit. Only a minus sign says which way."""

    def _read(self, box: Box, given: object) -> Value:
        text = str(given).strip().lower().replace("−", "-")
        if text.lstrip("+- ") not in _NO_LIMIT:
            return super()._read(box, given)
        is_low = box == next(iter(self.grids))
        return _BELOW if text.startswith("-") or (is_low and not text.startswith("+")) else _ABOVE


def parameters(basis: Basis, kind: str) -> list[Parameter]:
    """Return the problem's right-hand sides, or its costs."""
    if kind == RightHandSide.kind:
        return [RightHandSide(row.name) for row in basis.lp.rows]
    return [Price(variable) for variable in basis.lp.variables]


def described(parameter: Parameter) -> Marked:
    """Name a parameter in a sentence."""
    if isinstance(parameter, Price):
        return f"the cost of {name(parameter.name)}"
    return f"the right-hand side of {parameter.name}"


def range_question(basis: Basis, s: Symbols, parameter: Parameter, problem: Problem) -> Blanks:
    """Ask for the values of a parameter at which an optimal basis stays so."""
    now, (low, high) = parameter.value_in(basis.lp), parameter.range(basis)

    def ends(low: Fraction | None, high: Fraction | None, by: Fraction) -> list[Value]:
        return [_BELOW if low is None else low + by, _ABOVE if high is None else high + by]

    truth = ends(low, high, Fraction(0))
    asked = Grid.rows(ENDS, (VALUE, truth), caption="Write inf for no limit").asking()
    margins = (margin for margin in parameter.margins(basis) if margin.rate)
    conditions = [f"{linear([(size, ''), (rate, 'δ')])} ≥ 0" for _, size, rate in margins]
    lowest, highest = (end if isinstance(end, str) else number(end) for end in truth)
    idea, place = _advice(basis, s, parameter)
    working = f"The basis stays while {listed(conditions)}." if conditions else "Nothing moves."
    return _Range(
        prompt=f"Between which values may {described(parameter)} lie, for the optimal basis to "
        "stay optimal?",
        exhibits=[problem, Grid(Grid.of(basis, s).table, "The optimum"), asked],
        idea=f"Let it be {number(now)} + δ. {idea}",
        explain=lambda box: (place, f"{working} Add {number(now)} to the limits of δ."),
        praise=f"From {lowest} to {highest} the same variables stay basic.",
        slips=[
            Slip(
                Mistake.CHANGE_FOR_RANGE,
                asked.filled(ends(low, high, -now)),
                f"That is how far it may change. Add its present value, {number(now)}.",
            ),
            Slip(
                Mistake.RANGE_MIRRORED,
                asked.filled(ends(high and -high, low and -low, 2 * now)),
                "The room upwards and the room downwards have changed places: check the sign of δ.",
            ),
        ],
    )


def _advice(basis: Basis, s: Symbols, parameter: Parameter) -> tuple[Marked, Marked]:
    if isinstance(parameter, RightHandSide):
        i = parameter.place(basis.lp)
        slack = basis.form.slacks.get(i)
        where = "" if slack is None else f", which you can read from the column of {s.name(slack)}"
        return (
            "Only the basic values move, and they must stay ≥ 0.",
            f"They move by δ times column {i + 1} of B⁻¹{where}.",
        )
    is_basic = any(j in basis.basic for j in basis.form.parts[parameter.name])
    return (
        f"Only the objective's {s.row_word} moves, and no {s.price_symbol} may turn "
        f"{s.improving_sign}.",
        f"{name(parameter.name)} is basic, so δ times its {s.row_word} goes into the objective's."
        if is_basic
        else f"{name(parameter.name)} is nonbasic, so only its own entry moves.",
    )
