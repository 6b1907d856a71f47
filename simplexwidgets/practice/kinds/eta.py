"""The two solves through an eta file, and the factor that the pivot adds."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import cast

from ...engine.factors import Eta, dense, sparse
from ...engine.rules import Rule
from ...engine.solution import Method, Step
from ...engine.solve import solve
from ...views.layouts import table_of
from ...views.markup import Marked, linear, name, symbol, vector
from ...views.notation import View
from ...views.symbols import Symbols
from ..dice import Dice
from ..questions.blanks import Blanks, Slip
from ..questions.exhibits import Grid, numbered
from ..questions.question import Questions
from ..verdicts import Box, Mistake
from .products import Vector, basic_costs, stated_column
from .recipe import Plan, Recipe, Setting, Subject, Unsuitable, problems

_FILE = symbol("B = E_1·E_2·…, each the identity but for one column")


def _from_the_left(factor: Eta, known: Vector) -> Vector:
    return cast(Vector, factor.solve_left(known))


def _from_the_right(factor: Eta, known: Vector) -> Vector:
    return dense(factor.solve(sparse(known)), len(known))


@dataclass(frozen=True)
class _Solve:
    """One of the two solves: the factors in the order met, by their numbers, and a step."""

    known: Vector
    factors: Mapping[int, Eta]
    through: Callable[[Eta, Vector], Vector]

    def chain(self, factors: Iterable[Eta]) -> list[Vector]:
        """Return the vector after each factor."""
        vectors = [self.known]
        for factor in factors:
            vectors.append(self.through(factor, vectors[-1]))
        return vectors[1:]

    def chains(self) -> list[list[Vector]]:
        """Return the right chain, that of the wrong order, and that of y taken for η."""
        factors = list(self.factors.values())
        return [*map(self.chain, (factors, factors[::-1], map(Eta.inverse, factors)))]


def _solves(step: Step) -> tuple[_Solve, _Solve]:
    basis = step.before
    factors = dict(enumerate(basis.factors, start=1))
    return (
        _Solve(basic_costs(basis), dict(reversed(factors.items())), _from_the_left),
        _Solve(stated_column(basis, step.column), factors, _from_the_right),
    )


def _is_telling(step: Step) -> bool:
    """Tell whether each misconception would end each solve somewhere else."""
    y = step.before.column_at(step.column)
    return (
        len(step.before.factors) > 1
        and Eta(step.row, y).inverse().column != y
        and all(len({tuple(chain[-1]) for chain in one.chains()}) == 3 for one in _solves(step))
    )


def _invent(dice: Dice, variant: str) -> Subject:
    factors = 3 if variant == "three-factors" else 2
    made = problems(dice, factors + 1, 3, factors + 1, maximize=False)
    return Subject(next(lp for lp in made if _is_telling(solve(lp).steps[-1])))


def _step(setting: Setting) -> Step:
    """Return the first pivot from a named basis, or else a late one with a telling file."""
    runs = (setting.steps(method=Method.ETA, rule=rule) for rule in (Rule.DANTZIG, Rule.BLAND))
    steps = [step for run in runs for step in reversed(run) if step.before.factors]
    if not steps:
        raise Unsuitable("it is solved before its eta file has a factor to solve through")
    if setting.basis is not None:
        return min(steps, key=lambda step: len(step.before.trail.pivots))
    return next(filter(_is_telling, steps), steps[0])


def _plan(setting: Setting) -> Plan:
    step = _step(setting)
    s = setting.symbols(step.before, View.ETA)
    file, u, entering = (
        Grid(table_of(step.before, s), _FILE),
        s.symbol("multiplier"),
        s.name(step.column),
    )
    (left, right), y = _solves(step), s.column_symbol
    first = f"{u}B = {symbol('c_B')} = {vector(left.known)}"
    second = f"B{y} = {vector(right.known)}, the column of {entering}"
    leaving = s.name(step.before.basic[step.row])
    third = f"{entering} replaces {leaving}. Give column {step.row + 1} of the new factor."

    def questions() -> Questions:
        yield _solve_question(left, s, file, u, f"Solve {first}, one factor at a time.")
        yield _solve_question(right, s, file, y, f"Solve {second}, one factor at a time.")
        yield _factor_question(step, file, y, third)
        return None

    return Plan(
        f"One factor at a time, solve {first}, and then {second}. {third}", [file], questions()
    )


def _solve_question(one: _Solve, s: Symbols, file: Grid, unknown: Marked, prompt: Marked) -> Blanks:
    right, backwards, inverted = one.chains()
    m, order, leftwards = len(one.known), list(one.factors), one.through is _from_the_left
    labels = [*(f"after {p} of {len(order)}" for p in range(1, len(order))), unknown]
    asked = Grid.rows(numbered(m), *zip(labels, right, strict=True), caption="The solve").asking()
    first = symbol(f"E_{order[0]}")
    rule = f"{unknown} stands on the {'left' if leftwards else 'right'} of B"

    def spread(chain: Iterable[Vector]) -> dict[Box, Fraction]:
        return asked.filled(entry for line in chain for entry in line)

    def follows(given: Mapping[Box, Fraction]) -> dict[Box, Fraction]:
        entries = [*one.known, *(given[box] for box in asked.boxes)]
        factors = enumerate(one.factors.values())
        return spread(one.through(factor, entries[p * m : p * m + m]) for p, factor in factors)

    def explain(box: Box) -> tuple[Marked, Marked]:
        p = asked.boxes.index(box) // m
        factor, known = one.factors[order[p]], [one.known, *right][p]
        matrix = symbol(f"E_{order[p]}")
        equation = f"v{matrix}" if leftwards else f"{matrix}v"
        return (
            f"For the row “{labels[p]}”, solve {equation} = {vector(known)}.",
            f"{_key_equation(factor, known, leftwards, s)}, so v = {vector(right[p])}.",
        )

    return Blanks(
        prompt=prompt + " Only the last row has to be filled in." * (len(order) > 1),
        exhibits=[file, asked],
        idea=f"{rule}, so take the factors off from the other end, starting with {first}.",
        explain=explain,
        praise=f"{unknown} = {vector(right[-1])}, and B⁻¹ was never formed.",
        follows=follows,
        optional=asked.boxes[:-m],
        slips=[
            Slip(
                Mistake.FACTOR_ORDER, spread(backwards), f"{rule}, so the solve starts at {first}."
            ),
            Slip(
                Mistake.Y_FOR_ETA,
                spread(inverted),
                "You multiplied by the factors, as if they held η and made up B⁻¹. They hold "
                f"{s.column_symbol} and make up B itself, so each gives a small system to solve.",
            ),
        ],
    )


def _key_equation(factor: Eta, known: Sequence[Fraction], leftwards: bool, s: Symbols) -> Marked:
    r, y = factor
    terms = sorted(y.items()) if leftwards else [(r, y[r])]
    equation = f"{linear((a, name(f'v{i + 1}')) for i, a in terms)} = {s.number(known[r])}"
    if leftwards:
        return f"Only entry {r + 1} changes, by {equation}"
    return f"Row {r + 1} reads {equation}" + ", and the rest follows from it" * (len(known) > 1)


def _factor_question(step: Step, file: Grid, letter: Marked, prompt: Marked) -> Blanks:
    basis, r = step.before, step.row
    y, label = basis.column(step.entering), symbol(f"E_{len(basis.factors) + 1}")
    caption = "The new factor"
    asked = Grid.rows(numbered(len(y)), (label, y), caption=caption).asking()
    eta = dense(Eta(r, sparse(y)).inverse().column, len(y))
    return Blanks(
        prompt=f"Now {letter} = {vector(y)}, and {prompt}",
        exhibits=[file, asked],
        idea=f"The new B is the old B times {label}.",
        explain=lambda box: (
            f"B times column {r + 1} of {label} must be the entering column of A.",
            f"B{letter} is that column, so {label} holds {letter} = {vector(y)} as it is.",
        ),
        praise=f"The file stores {letter} unchanged, with its position.",
        slips=[
            Slip(
                Mistake.Y_FOR_ETA,
                asked.filled(eta),
                "That is η, which belongs to the factors of B⁻¹. These are the factors of B.",
            )
        ],
    )


RECIPE = Recipe("Solve through an eta file", ("two-factors", "three-factors"), _invent, _plan)
