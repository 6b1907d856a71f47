import hashlib
import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest

import simplexwidgets as sw
from simplexwidgets.practice.dice import Dice
from simplexwidgets.practice.generator.drafts import Drafter
from simplexwidgets.practice.generator.looks import flaws
from simplexwidgets.practice.generator.order import Order
from simplexwidgets.practice.generator.specimens import catalogue, enlarged, read
from tests.oracles import highs

PINNED = json.loads((Path(__file__).parent / "samples" / "seeds.json").read_text("utf-8"))
ENDINGS = ["optimal", "several", "unbounded", "infeasible"]


def numbers(lp):
    """Write a problem in a way that no change to its display can alter."""
    rows = [
        " ".join(map(str, [*(row.coefficients.get(x, 0) for x in lp.costs), row.relation, row.rhs]))
        for row in lp.rows
    ]
    head = ["max" if lp.maximize else "min", *lp.costs.values(), *lp.signs.values()]
    return "; ".join([" ".join(map(str, head)), *rows])


def tableaus(solution):
    steps = solution.steps
    return [solution.first, *(s.before for s in steps), *(s.after for s in steps), solution.last]


def largest_denominator(solution):
    return max(
        cell.denominator for t in tableaus(solution) for cell in t.to_frame().to_numpy().flat
    )


def requests():
    """A spread over the sizes, the path lengths and every combination of options."""
    dice = Dice("requests")
    for ending, degenerate, phase1, maximize in product(ENDINGS, *[(False, True)] * 3):
        for _ in range(3 if phase1 or ending != "infeasible" else 0):
            n, m = dice.between(2, 6), dice.between(3, 6)
            pivots = dice.between(int(phase1 and ending != "infeasible"), min(m, n + 1))
            yield dice.below(1000), n, m, pivots, ending, degenerate, phase1, maximize


@pytest.mark.parametrize("order", list(requests()), ids=str)
def test_a_problem_is_what_was_ordered(order):
    check_order(*order)


def check_order(seed, n, m, pivots, ending, degenerate, phase1, maximize):
    outcome, several = ending.replace("several", "optimal"), ending == "several"
    options = {"degenerate": degenerate, "several_optima": several, "phase1": phase1}
    lp = sw.generate(seed, n, m, pivots, outcome, maximize=maximize, **options)
    solution = sw.solve(lp)
    assert (len(lp.variables), len(lp.rows), lp.maximize) == (n, m, maximize)
    assert (len(solution.steps), solution.status, highs(lp)[0]) == (pivots, outcome, outcome)
    assert solution.other_optima == several
    assert (solution.first.phase == 1) == phase1
    assert any(0 in t.basic_values for t in tableaus(solution)) == degenerate
    assert largest_denominator(solution) <= 12


@pytest.mark.parametrize(
    "size",
    [(2, 2, 3), (2, 3, 4), (2, 3, 5), (2, 6, 6), (6, 2, 5), (6, 6, 6), (3, 3, 6), (1, 1, 1)]
    + [(2, 2, 0, outcome) for outcome in sw.Status]
    + [(2, 2, 2, outcome) for outcome in sw.Status]
    + [(2, 5, 5, "unbounded"), (6, 4, 6, "infeasible")],
    ids=str,
)
def test_the_corners_of_the_range_are_reached(size):
    solution = sw.solve(sw.generate(1, *size))
    assert (len(solution.steps), solution.status) == (size[2], (*size, "optimal")[3])


@pytest.mark.parametrize(
    "order",
    [
        (2, 3, 7, "optimal", False, True),
        (4, 2, 6, "unbounded", True, True),
        (4, 3, 8, "infeasible", False, True),
        (6, 2, 8, "several", False, False),
        (6, 1, 4, "optimal", True, False),
        (1, 6, 4, "several", True, True),
        (2, 9, 8, "unbounded", False, True),
    ],
    ids=str,
)
def test_a_long_run_is_met_for_every_seed(order):
    for seed in range(3):
        check_order(seed, *order, maximize=seed != 1)


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("size", [(8, 8, 12), (20, 12, 10), (30, 30, 30)], ids=str)
def test_a_large_order_is_met(size, ending):
    phase1 = ending == "infeasible" or size[0] == 20
    check_order(1, *size, ending, degenerate=size[0] == 30, phase1=phase1, maximize=True)


def test_long_runs_are_varied_and_take_a_phase_1_if_they_need_it():
    assert len({sw.generate(seed, 2, 3, 6) for seed in range(10)}) == 10


@pytest.mark.parametrize("run", catalogue())
def test_specimens_have_their_run_at_any_size(run):
    ending, pivots, *options = run.split()
    outcome, several = sw.Status(ending.replace("several", "optimal")), ending == "several"
    flags = "degenerate" in options, several, "phase1" in options
    for specimen in map(read, catalogue()[run]):
        n, m = len(specimen.costs), len(specimen.rows)
        assert not Order(n, m, int(pivots), outcome, *flags, 12, True).obstacle
        larger = Order(n + 1, m + 2, int(pivots), outcome, *flags, 12, True)
        for draft in specimen, enlarged(specimen, larger, Dice(run)):
            solution = sw.solve(draft.stated(maximize=True))
            degenerate = any(0 in t.basic_values for t in tableaus(solution))
            assert (len(solution.steps), solution.status) == (int(pivots), outcome)
            assert (degenerate, solution.other_optima, solution.first.phase == 1) == flags
            assert not flaws(draft.rows)


def test_a_hopeless_request_tries_no_draft(monkeypatch):
    monkeypatch.delattr(Drafter, "first")
    with pytest.raises(sw.SimplexError, match="was found"):
        sw.generate(0, 3, 2, 7, phase1=True)


@pytest.mark.parametrize("limit", [1, 2, 5])
def test_the_largest_denominator_can_be_lowered(limit):
    for seed in range(5):
        lp = sw.generate(seed, 3, 3, 3, max_denominator=limit)
        assert largest_denominator(sw.solve(lp)) <= limit


def test_problems_are_varied_and_well_shaped():
    problems = [sw.generate(seed) for seed in range(60)]
    assert len(set(problems)) == 60
    assert {sw.solve(lp).steps[0].entering for lp in problems} == {"x1", "x2"}
    for lp in problems:
        vertices = sw.region(lp).vertices
        width, height = (max(axis) for axis in zip(*vertices, strict=True))
        assert max(width, height) <= 3 * min(width, height)
        points = [dict(zip(lp.variables, vertex, strict=True)) for vertex in vertices]
        assert all(any(row.value_at(point) == row.rhs for point in points) for row in lp.rows)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"pivots": 50}, "too few vertices for 50 pivots"),
        ({"pivots": 5, "phase1": False}, "takes at most 4"),
        ({"pivots": 50, "phase1": True}, "at most 8 pivots"),
        ({"pivots": 0, "phase1": True}, "at least 1 pivot"),
        ({"outcome": "infeasible", "phase1": False}, "needs a phase 1"),
        ({"outcome": "infeasible", "constraints": 2, "pivots": 3}, "within 2 pivots"),
        ({"outcome": "unbounded", "several_optima": True}, "has no optimum"),
        ({"outcome": "best"}, "choose optimal, unbounded, infeasible"),
        ({"variables": 0}, "variables must be from 1 to 30"),
        ({"pivots": 1.5}, "pivots must be a whole number"),
        ({"max_denominator": 0}, "must be 1 or more"),
        ({"degenerate": "no"}, "True or False"),
        ({"seed": 0.5}, "A seed is a whole number or some text"),
        ({"constraints": 1, "pivots": 3, "phase1": True}, "only 2 bases"),
        ({"constraints": 1, "phase1": True, "degenerate": True}, "is never 0"),
        ({"variables": 1, "pivots": 4, "phase1": True}, "at most 3 pivots, not 4"),
        ({"variables": 1, "pivots": 3, "outcome": "infeasible"}, "at most 2 pivots, not 3"),
        ({"constraints": 2, "pivots": 5, "phase1": True}, "was found.* one more variable"),
        ({"constraints": 1, "max_denominator": 1}, "was found.* max_denominator=12"),
        ({"variables": 7, "constraints": 1, "max_denominator": 1, "pivots": 6}, "was found"),
    ],
)
def test_an_impossible_request_is_refused_with_its_reason(options, reason):
    with pytest.raises(sw.SimplexError, match=reason):
        sw.generate(**options)


def test_the_dice_read_sha256():
    digest = hashlib.sha256(b"0\nsome\n7").digest()
    assert Dice("some", 7).below(10**6) == int.from_bytes(digest[:4]) % 10**6


def test_a_numpy_seed_is_the_same_seed():
    assert sw.generate(np.int64(5), np.int64(2)) == sw.generate(5)


@pytest.mark.parametrize(("options", "expected"), PINNED["problems"], ids=str)
def test_a_seed_gives_the_same_problem_for_good(options, expected):
    assert numbers(sw.generate(**options)) == expected


def fingerprint(kind, variant):
    """Digest the problems of several seeds, and the answers to every question about them."""
    facts = []
    for seed in (0, 1, 2, "Ada"):
        exercise = sw.Exercise(kind, seed, variant=variant, progress=False)
        facts += [numbers(exercise.problem), exercise.basis]
        while not exercise.finished:
            answer = exercise.reveal()
            if isinstance(answer, dict):
                answer = list(answer.values())
            facts.append(numbers(answer) if isinstance(answer, sw.LP) else answer)
    return hashlib.sha256(json.dumps(facts, default=str).encode()).hexdigest()[:12]


@pytest.mark.parametrize("kind", sw.ExerciseKind)
def test_a_seed_gives_the_same_exercise_for_good(kind):
    assert {v: fingerprint(kind, v) for v in kind.variants} == PINNED["exercises"][kind]


def test_a_name_gives_the_same_seeds_for_good():
    seeds = sw.ExerciseSet([4, 4, "eta"], student="Ada Lovelace").seeds
    assert list(seeds) == PINNED["Ada Lovelace"]
