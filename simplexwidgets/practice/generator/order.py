"""What is asked of a generated problem, and which requests cannot be met."""

from dataclasses import dataclass
from math import comb
from numbers import Integral

from ...engine.solution import Status
from ...model.errors import SimplexError
from ...model.names import counted

MAX_SIZE = 30


@dataclass(frozen=True)
class Order:
    """A request to `generate`."""

    variables: int
    constraints: int
    pivots: int
    outcome: Status
    degenerate: bool
    several_optima: bool
    phase1: bool
    max_denominator: int
    maximize: bool

    @property
    def size(self) -> str:
        """The size, in words."""
        return f"{counted(self.variables, 'variable')} and {counted(self.constraints, 'row')}"

    @property
    def longest_path(self) -> int:
        """No run from a feasible origin has more pivots than this."""
        n, m = self.variables, self.constraints
        # A ray, or a second optimal vertex, is one more place that the path never gets to.
        spare = self.outcome is Status.UNBOUNDED or self.several_optima
        return _most_vertices(n, n + m) - 1 - spare

    def check(self) -> None:
        """Refuse a request that cannot be met, with the reason."""
        if reason := self._contradiction() or self._too_long():
            raise SimplexError(reason)

    def _contradiction(self) -> str:
        if self.several_optima and self.outcome is not Status.OPTIMAL:
            return f"An {self.outcome} problem has no optimum, so it cannot have several."
        if self.outcome is Status.INFEASIBLE and not self.phase1:
            return "An infeasible problem needs a phase 1: without one, the origin is feasible."
        if self.phase1 and not self.pivots and self.outcome is not Status.INFEASIBLE:
            return "A phase 1 that finds a feasible point takes at least 1 pivot, not 0."
        return ""

    def _too_long(self) -> str:
        if not self.phase1 and self.pivots > self.longest_path:
            return (
                f"With {self.size} the region has too few vertices for {self.pivots} pivots: "
                f"such a run from the origin takes at most {self.longest_path}. "
                "Ask for fewer pivots, a larger problem or a phase 1."
            )
        # One artificial variable stays basic, and no variable takes the other row twice.
        swaps = self.variables * (self.constraints - 1)
        if self.outcome is Status.INFEASIBLE and self.constraints <= 2 and self.pivots > swaps:
            return (
                f"With {self.size}, phase 1 shows a problem infeasible within "
                f"{counted(swaps, 'pivot')}, so not in {self.pivots}. Ask for more rows."
            )
        if self.pivots > (reach := self.variables + 2 * self.constraints):
            return (
                f"With {self.size}, ask for at most {reach} pivots, not {self.pivots}: a longer "
                "run, where one exists at all, needs numbers like those of examples.klee_minty."
            )
        return ""


def whole(value: object, name: str, least: int, most: int | None = None) -> int:
    """Return an option that must be a whole number within limits."""
    if not isinstance(value, Integral) or isinstance(value, bool):
        raise SimplexError(f"{name} must be a whole number, not {value!r:.40}.")
    if int(value) < least or (most is not None and int(value) > most):
        limits = f"{least} or more" if most is None else f"from {least} to {most}"
        raise SimplexError(f"{name} must be {limits}, not {value!r:.40}.")
    return int(value)


def flag(value: object, name: str) -> bool:
    """Return an option that must be True or False."""
    if value not in (True, False):
        raise SimplexError(f"{name} must be True or False, not {value!r:.40}.")
    return bool(value)


def _most_vertices(dimension: int, facets: int) -> int:
    """McMullen's upper bound theorem."""
    down, up = dimension // 2, (dimension + 1) // 2
    return comb(facets - up, down) + comb(facets - down - 1, up - 1)
