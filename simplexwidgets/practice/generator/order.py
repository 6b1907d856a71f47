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

    @property
    def is_long(self) -> bool:
        """Whether the run is so long for the size that a search from scratch seldom finds one."""
        n, m = self.variables, self.constraints
        return self.pivots > min(n + m, 3 * n, 3 * m)

    @property
    def is_large(self) -> bool:
        """Whether the order is past what is solved by hand, where a search grows slow."""
        return self.variables * self.constraints > 64 or self.pivots > 8

    @property
    def obstacle(self) -> str:
        """Why the request cannot be met, if that can be told without a search."""
        return self._contradiction() or self._too_narrow() or self._too_long()

    def check(self) -> None:
        """Refuse a request that cannot be met, with the reason."""
        if reason := self.obstacle:
            raise SimplexError(reason)

    def _contradiction(self) -> str:
        if self.several_optima and self.outcome is not Status.OPTIMAL:
            return f"An {self.outcome} problem has no optimum, so it cannot have several."
        if self.outcome is Status.INFEASIBLE and not self.phase1:
            return "An infeasible problem needs a phase 1: without one, the origin is feasible."
        if self.phase1 and not self.pivots and self.outcome is not Status.INFEASIBLE:
            return "A phase 1 that finds a feasible point takes at least 1 pivot, not 0."
        return ""

    def _too_narrow(self) -> str:
        """Bound a phase 1 and what follows it, where there is one row or one variable."""
        n, m = self.variables, self.constraints
        if self.phase1 and m == 1 and self.degenerate:
            return (
                "A single row that needs a phase 1 has a right-hand side other than 0, so its "
                "basic variable is never 0. Ask for more rows."
            )
        if self.phase1 and m == 1 and self.pivots > n and self.outcome is not Status.INFEASIBLE:
            return (
                f"With {self.size} a phase 1 can lead to only {counted(n, 'basis', 'bases')}, "
                f"too few for {self.pivots} pivots. Ask for a larger problem."
            )
        # The variable only grows, and one row of an infeasible problem is never met.
        stops = m - (self.outcome is Status.INFEASIBLE)
        if self.phase1 and n == 1 and not self.degenerate and self.pivots > stops:
            return (
                f"With {self.size}, each pivot stops at another row, so such a run takes at most "
                f"{counted(stops, 'pivot')}, not {self.pivots}. Ask for a larger problem."
            )
        return ""

    def _too_long(self) -> str:
        if not self.phase1 and self.pivots > self.longest_path:
            return (
                f"With {self.size} the region has too few vertices for "
                f"{counted(self.pivots, 'pivot')}: "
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
