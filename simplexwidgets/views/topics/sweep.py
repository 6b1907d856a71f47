"""One number of a problem on a slider: where the slider stops, and what stays still meanwhile."""

from contextlib import suppress
from fractions import Fraction

from ...engine.curves import curve_of
from ...engine.parameters import Parameter, RightHandSide
from ...engine.solution import Solution, Status
from ...engine.solve import solve
from ...model.errors import SimplexError
from ...model.names import fresh
from ...model.problem import LP
from .. import markup
from ..markup import Marked
from ..plots.frame import Frame, ticks
from ..plots.inline import plane_frame

_ROUND_STOPS = 100


def title_of(parameter: Parameter) -> Marked:
    """Name a parameter in a sentence."""
    if isinstance(parameter, RightHandSide):
        return f"right-hand side of {parameter.name}"
    return f"cost of {markup.name(parameter.name)}"


class Sweep:
    """The values on show for a parameter: its breakpoints, ``stated``, and the one in ``lp``."""

    def __init__(self, lp: LP, parameter: Parameter, stated: Fraction) -> None:
        self.lp, self.parameter = lp, parameter
        self.curve = curve_of(solve(lp), parameter)
        letter = "b" if isinstance(parameter, RightHandSide) else "c"
        self.symbol = markup.name(fresh(letter, {*lp.variables, lp.objective_name}))
        marked = {*self.curve.breakpoints, stated, parameter.value_in(lp)}
        margin = (max(marked) - min(marked)) / 4 or abs(stated) or Fraction(5)
        rounds = ticks(min(marked) - margin, max(marked) + margin, _ROUND_STOPS)
        #: The slider counts these, so that every value that it gives is exact.
        self.stops = sorted(marked.union(rounds))
        self.low, self.high = self.stops[0], self.stops[-1]
        #: Holds the region at every stop, if the problem has a plane picture.
        self.frame: Frame | None = None
        with suppress(SimplexError):
            values = sorted({*marked, self.high, self.low})
            self.frame = plane_frame(*(parameter.set_in(lp, value) for value in values))

    def nearest_stop(self, value: Fraction) -> int:
        """Return where the slider stands for a value."""
        return min(range(len(self.stops)), key=lambda i: abs(self.stops[i] - value))

    def solution(self, value: Fraction) -> Solution:
        """Solve at a value, with the basis that the curve has there."""
        piece = self.curve.piece_at(value)
        basis = piece.basis if piece.status is Status.OPTIMAL else None
        return solve(self.parameter.set_in(self.lp, value), basis=basis)
