"""The optimum as a function of one right-hand side or one cost: exact, and piecewise linear."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple, cast

from ..model.names import fresh
from ..model.numbers import ZERO, Numeric, exact
from ..model.problem import LP
from ..model.relations import Sign
from .basis import Basis
from .parameters import Parameter, Range, RightHandSide
from .solution import Solution, Status
from .solve import solve
from .tasks import handed_over


class Piece(NamedTuple):
    """The values from ``low`` to ``high``, None for no limit, that share an outcome and a basis.

    On an optimal piece the optimum is ``intercept + slope·value``. Its ``basis`` names a free
    variable whole, and leaves out the placeholders of redundant rows.
    """

    low: Fraction | None
    high: Fraction | None
    status: Status
    slope: Fraction = ZERO
    intercept: Fraction = ZERO
    basis: tuple[str, ...] = ()

    def holds(self, value: Fraction) -> bool:
        """Tell whether a value lies between the ends, or on one."""
        above = self.low is None or self.low <= value
        return above and (self.high is None or value <= self.high)

    def objective(self, value: Fraction) -> Fraction | None:
        """Return the optimum at a value, if there is one."""
        return self.intercept + self.slope * value if self.status is Status.OPTIMAL else None


@dataclass(frozen=True)
class Curve:
    """Pieces that cover every value, from left to right. Call it for the optimum at a value.

    >>> curve = sw.sensitivity(sw.solve(sw.examples.product_mix)).rhs_curve("c3")
    >>> [int(value) for value in curve.breakpoints]
    [0, 12, 24]
    >>> curve(20), curve(-1), str(curve.piece_at(-1).status)
    (Fraction(38, 1), None, 'infeasible')
    """

    pieces: tuple[Piece, ...]

    @property
    def breakpoints(self) -> tuple[Fraction, ...]:
        """The values at which the basis or the outcome changes."""
        return tuple(sorted({piece.high for piece in self.pieces if piece.high is not None}))

    def piece_at(self, value: Numeric) -> Piece:
        """Return the piece of a value. A breakpoint counts as optimal, or else as feasible."""
        number = exact(value, "The value")
        holding = (piece for piece in self.pieces if piece.holds(number))
        return min(holding, key=lambda piece: list(Status).index(piece.status))

    def __call__(self, value: Numeric) -> Fraction | None:
        """Return the optimum at a value, or None if the problem has none there."""
        return self.piece_at(value).objective(exact(value))


def curve_of(solution: Solution, parameter: Parameter) -> Curve:
    """Follow the optimum through every value of a parameter, whatever the solution's status."""
    lp = solution.lp
    parameter.value_in(lp)
    beyond = Status.INFEASIBLE if isinstance(parameter, RightHandSide) else Status.UNBOUNDED
    if solution.status is not Status.OPTIMAL:
        if beyond is Status.UNBOUNDED and solution.status is Status.INFEASIBLE:
            return Curve((Piece(None, None, Status.INFEASIBLE),))
        if (span := _promising(lp, parameter)) is None:
            return Curve((Piece(None, None, beyond),))
        inside = next((end for end in span if end is not None), ZERO)
        solution = solve(parameter.set_in(lp, inside))
        if solution.status is Status.UNBOUNDED:
            return _framed([Piece(*span, Status.UNBOUNDED)], beyond)
    basis = handed_over(solution.last)
    below, above = (list(_onwards(basis, parameter, direction)) for direction in (-1, 1))
    pieces = [*reversed(below), _piece(basis, parameter, parameter.range(basis)), *above]
    wide = [piece for piece in pieces if piece.low is None or piece.low != piece.high]
    return _framed(wide or [pieces[len(below)]], beyond)


def _onwards(basis: Basis, parameter: Parameter, direction: int) -> Iterator[Piece]:
    """Pivot at each limit in turn. Bland's rule sees to it that a degenerate one is passed."""
    limit = parameter.limit(basis, direction)
    while limit and (following := parameter.past(basis, limit)):
        basis, near = following, limit.value
        limit = parameter.limit(basis, direction)
        far = limit.value if limit else None
        yield _piece(basis, parameter, (near, far) if direction > 0 else (far, near))


def _piece(basis: Basis, parameter: Parameter, span: Range) -> Piece:
    form, slope = basis.form, parameter.slope(basis)
    intercept = cast(Fraction, basis.objective) - slope * parameter.value_in(basis.lp)
    names = (
        basis.name(j) if form.twin(j) is None else form.variables[j].owner
        for j in basis.basic
        if j in form.real
    )
    return Piece(*span, Status.OPTIMAL, slope, intercept, tuple(names))


def _framed(pieces: list[Piece], beyond: Status) -> Curve:
    low, high = pieces[0].low, pieces[-1].high
    left = [Piece(None, low, beyond)] * (low is not None)
    right = [Piece(high, None, beyond)] * (high is not None)
    return Curve((*left, *pieces, *right))


def _promising(lp: LP, parameter: Parameter) -> Range | None:
    """Return the right-hand sides that are feasible, or the costs at which the dual is."""
    if isinstance(parameter, RightHandSide):
        return _feasible_range(lp, parameter.place(lp))
    return _feasible_range(lp.dual(), lp.variables.index(parameter.name))


def _feasible_range(lp: LP, i: int) -> Range | None:
    """Make b_i a free variable, and find its least and greatest values."""
    b, rows = fresh("b", lp.costs), list(lp.rows)
    rows[i] = replace(rows[i], coefficients={**rows[i].coefficients, b: Fraction(-1)}, rhs=ZERO)
    signs = {**lp.signs, b: Sign.FREE}
    low, high = (solve(LP({b: 1}, rows, maximize=up, signs=signs)) for up in (False, True))
    return None if low.status is Status.INFEASIBLE else (low.objective, high.objective)
