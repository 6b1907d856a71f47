"""The simplex method from the first basis to the last."""

from collections.abc import Callable, Iterable

from ..model.errors import SimplexError
from ..model.problem import LP
from .basis import REFACTOR_EVERY, Basis, Trail
from .progress import watching
from .rules import AnyRule, Move, OwnRule, Rule, as_rule, choose
from .solution import Method, Solution, Step, concluded
from .standard import StandardForm
from .starts import Start, first_stage
from .tasks import Task, found_again, handed_over, task


def solve(
    lp: LP,
    method: str = Method.TABLEAU,
    rule: str | OwnRule = Rule.DANTZIG,
    start: str = Start.TWO_PHASE,
    basis: Iterable[str] | None = None,
    *,
    refactor_every: int = REFACTOR_EVERY,
    progress: Callable[[Step], object] | None = None,
) -> Solution:
    """Solve a problem exactly, keeping every step. It always ends, with the true status.

    ``rule`` may be a function that is given the basis and names the entering variable. ``basis``
    need not be feasible. An eta file is written afresh once it has more than ``refactor_every``
    pivots. ``progress`` is called with each step; without it, a long solve in a notebook counts
    its pivots on the page.

    >>> s = sw.solve(sw.examples.product_mix)
    >>> s.objective, s.x, s.verify()
    (Fraction(36, 1), {'x1': Fraction(2, 1), 'x2': Fraction(6, 1)}, True)
    >>> [(step.entering, step.leaving) for step in s.steps]
    [('x2', 'x4'), ('x1', 'x5')]
    """
    method, chosen = Method(method), as_rule(rule)
    first = opening(lp, method, Start(start), basis, refactor_every)
    return solve_from(first, method, chosen, progress)


def opening(
    lp: LP,
    method: Method,
    start: Start,
    basis: Iterable[str] | None = None,
    refactor_every: int = REFACTOR_EVERY,
) -> Basis:
    """Return the basis from which a method sets out."""
    if not isinstance(refactor_every, int) or refactor_every < 1:
        raise SimplexError(f"refactor_every must be 1 or more, not {refactor_every!r:.40}.")
    stage, basic = first_stage(StandardForm(lp), start, basis, dual=method is Method.DUAL)
    first = method.keeper.at(stage, basic, Trail(basic, (), refactor_every))
    needs_start = method is Method.DUAL and task(first) in (Task.PRIMAL, Task.LOST)
    return found_again(first) if needs_start else first


def solve_from(
    first: Basis, method: Method, rule: AnyRule, progress: Callable[[Step], object] | None = None
) -> Solution:
    """Pivot from a basis to the end."""
    basis, steps, cycled, end = first, list[Step](), False, Move(None, None)
    seen = {frozenset(basis.basic)}
    with watching(progress) as report:
        while (todo := task(basis)) not in (Task.OPTIMAL, Task.INFEASIBLE):
            if todo in (Task.HAND_OVER, Task.LOST):
                basis = handed_over(basis) if todo is Task.HAND_OVER else found_again(basis)
                seen = {frozenset(basis.basic)}
                continue
            r, k = move = choose(basis, todo, rule, cycled=cycled)
            if r is None or k is None:
                end = move
                break
            after, repeats = basis.exchange(r, k), False
            # Only pivots that leave the objective as it was can lead back to a basis.
            if basis.prices[k] if todo is Task.DUAL else basis.value_at(r):
                seen.clear()
            if not cycled:
                cycled = repeats = (members := frozenset(after.basic)) in seen
                seen.add(members)
            steps.append(Step(basis, after, r, repeats))
            report(steps[-1])
            basis = after
    return concluded(first, tuple(steps), basis, end, method, rule)
