"""What an optimum is worth at the margin, and how far the problem's numbers may move."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import cast

from ..model.display import Displayable
from ..model.errors import SimplexError
from ..model.frozen import Frozen
from .basis import Basis
from .curves import Curve, curve_of
from .optima import level_columns
from .parameters import Price, Range, RightHandSide
from .solution import Solution
from .tasks import handed_over, helper_rows


@dataclass(frozen=True, repr=False)
class Sensitivity(Displayable):
    """The report that `sensitivity` makes.

    ``rhs`` and ``cost`` hold, by name, the (low, high) within which that number may lie, the
    others staying as stated, for the basis to stay optimal. None means no limit.

    >>> report = sw.sensitivity(sw.solve(sw.examples.product_mix))
    >>> report.shadow_prices["c2"], report.reduced_costs["x1"], report.note
    (Fraction(3, 2), Fraction(0, 1), '')
    """

    solution: Solution
    rhs: Mapping[str, Range]
    cost: Mapping[str, Range]
    #: The change of the objective per unit more of a right-hand side, and of a variable.
    shadow_prices: Mapping[str, Fraction]
    reduced_costs: Mapping[str, Fraction]

    @property
    def degenerate(self) -> bool:
        """Whether a variable that must be ≥ 0 is basic at 0."""
        return bool(_basic_at_zero(self.solution.last))

    @property
    def note(self) -> str:
        """What limits the meaning of these numbers: empty if nothing does."""
        return " ".join(remarks(self.solution.last))

    def rhs_curve(self, row: str) -> Curve:
        """Return the optimum for every value of one right-hand side.

        >>> sw.sensitivity(sw.solve(sw.examples.product_mix)).rhs_curve("c2")(20)
        Fraction(45, 1)
        """
        return curve_of(self.solution, RightHandSide(row))

    def cost_curve(self, variable: str) -> Curve:
        """Return the optimum for every value of one cost.

        >>> sw.sensitivity(sw.solve(sw.examples.product_mix)).cost_curve("x1").breakpoints
        (Fraction(0, 1), Fraction(15, 2))
        """
        return curve_of(self.solution, Price(variable))


def sensitivity(solution: Solution) -> Sensitivity:
    """Return the shadow prices of an optimal solution, and the ranges that keep its basis.

    >>> report = sw.sensitivity(sw.solve(sw.examples.product_mix))
    >>> report.rhs["c1"], report.cost["x1"]
    ((Fraction(2, 1), None), (Fraction(0, 1), Fraction(15, 2)))
    """
    if not isinstance(solution, Solution):
        raise SimplexError(
            f"sensitivity takes a solution, as made by sw.solve, not {type(solution).__name__}."
        )
    if solution.duals is None:
        raise SimplexError(
            f"The problem is {solution.status}. Shadow prices and ranges need an optimal solution."
        )
    # This drops the artificial columns that a Big-M optimum still has.
    lp, basis = solution.lp, handed_over(solution.last)
    firsts = {name: parts[0] for name, parts in basis.form.parts.items()}
    return Sensitivity(
        solution,
        Frozen((row.name, RightHandSide(row.name).range(basis)) for row in lp.rows),
        Frozen((name, Price(name).range(basis)) for name in lp.variables),
        solution.duals,
        Frozen(
            (name, cast(Fraction, basis.prices[j]) * basis.form.variables[j].sign)
            for name, j in firsts.items()
        ),
    )


def remarks(basis: Basis, mark: Callable[[str], str] = str) -> list[str]:
    """Say what limits the meaning of an optimal basis's ranges. ``mark`` writes a variable."""
    zeros, level = (
        ", ".join(mark(basis.name(j)) for j in columns)
        for columns in (_basic_at_zero(basis), level_columns(basis))
    )
    implied = ", ".join(basis.form.variables[basis.basic[r]].owner for r in helper_rows(basis))
    notes = [
        zeros
        and f"The optimum is degenerate, with {zeros} basic at 0. Another basis of the same point "
        "may give other shadow prices and ranges: a price holds only within its range, which may "
        "end at the stated value, and the point may stay optimal beyond a cost's range.",
        implied
        and f"The equations are redundant: the others imply {implied}. Moving one of the dependent "
        "right-hand sides alone makes the problem infeasible, and their shadow prices mean "
        "something only for changes that keep the equations consistent.",
        level
        and f"The reduced cost is 0 outside the basis, for {level}, so another basis may be "
        "optimal too. These ranges belong to this one.",
    ]
    return [note for note in notes if note]


def _basic_at_zero(basis: Basis) -> list[int]:
    form, values = basis.form, zip(basis.basic, basis.basic_values, strict=True)
    return [j for j, value in values if not value and j in form.real and form.twin(j) is None]
