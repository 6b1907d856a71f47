"""The fundamental theorem's walk, and the table of all choices of columns."""

from fractions import Fraction
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from hypothesis import assume, given, settings

import simplexwidgets as sw
from simplexwidgets.engine.fundamental import inner_point, lifted, line_through
from simplexwidgets.engine.standard import StandardForm
from tests.oracles import highs, problems

MIX = sw.examples.product_mix


def arrays(form):
    rows = range(len(form.rhs))
    matrix = [[float(form.matrix[j].get(i, 0)) for j in form.real] for i in rows]
    return np.array(matrix).reshape(len(rows), len(form.real)), np.array(form.rhs, float)


def rank(matrix):
    return np.linalg.matrix_rank(matrix) if matrix.size else 0


@given(problems())
def test_the_walk_stays_feasible_and_ends_on_independent_columns(lp):
    status, _ = highs(lp)
    assume(status != "infeasible")
    form = StandardForm(lp)
    (A, b), x = arrays(form), lifted(form, inner_point(form))
    while line := line_through(form, x):
        for end, beyond in ((line.low, -1), (line.high, 1)):
            if end is None:
                assert min(line.y) >= 0
                continue
            assert min(line.at(end)) == 0 > min(line.at(end + Fraction(beyond, 1000)))
            assert A @ np.array(line.at(end), float) == pytest.approx(b)
        step = line.ends[line.better_end(lp)]
        assert status == "unbounded" or step * line.slope * (1 if lp.maximize else -1) >= 0
        assert np.count_nonzero(line.at(step)) < np.count_nonzero(x)
        x = line.at(step)
    assert rank(A[:, np.flatnonzero(x)]) == np.count_nonzero(x)


@settings(max_examples=60)
@given(problems(rows=(1, 3)))
def test_basic_solutions_agree_with_numpy_and_highs(lp):
    (A, b), table, (_, optimum) = arrays(StandardForm(lp)), sw.basic_solutions(lp), highs(lp)
    m = rank(A) if rank(A) == rank(np.c_[A, b]) else len(b)
    for columns, row in zip(combinations(range(A.shape[1]), m), table.to_numpy(), strict=True):
        _, status, *values, objective = row
        assert (status == "singular") == (rank(A[:, columns]) < m)
        if status != "singular":
            assert A @ np.array(values, float) == pytest.approx(b)
            assert set(np.flatnonzero(values)) <= set(columns)
            assert (status == "infeasible") == (min(values) < 0)
            assert (status == "optimal") == (
                min(values) >= 0 and objective == pytest.approx(optimum)
            )


def test_too_many_choices_are_refused_but_the_walk_goes_on():
    lp = sw.examples.klee_minty(8)
    with pytest.raises(sw.SimplexError, match=r"C\(16, 8\) = 12,870 .* limit of 5,000"):
        sw.basic_solutions(lp)
    walk = sw.FundamentalTheorem(lp, [1] * 8)
    walk.move()
    assert "limit of 500" in repr(walk)


@pytest.mark.parametrize(
    "point",
    [
        "1, 3/2",
        "(1; 1.5)",
        "x2 = 3 / 2, x1 = 1",
        {"x1": 1, "x2": "3/2"},
        np.array([1, 1.5]),
        pd.Series({"x2": 1.5, "x1": 1}),
    ],
)
def test_a_point_in_any_spelling(point):
    assert sw.FundamentalTheorem(MIX, point).point == {"x1": 1, "x2": Fraction(3, 2)}


@pytest.mark.parametrize(
    ("point", "cause"),
    [
        ("4, 6", "row c3 comes to 24, but must be ≤ 18"),
        ("-1, 0", "x1 is -1, but must be ≥ 0"),
        ("", "needs 2 values"),
        ("1, two", "value of x2"),
        ({"x1": 1}, "no value for x2"),
        ("x1=1, y=2", "no variable y"),
    ],
)
def test_a_bad_point_is_explained_and_loses_nothing(point, cause):
    walk = sw.FundamentalTheorem(MIX, [1, 2])
    with pytest.raises(sw.SimplexError, match=cause):
        walk.start(point)
    assert walk.point == {"x1": 1, "x2": 2}


def test_moves_to_either_end_and_undo():
    walk = sw.FundamentalTheorem(MIX, [1, 2])
    assert "A(x1) − A(x3) − 3 A(x5) = 0" in repr(walk)
    assert "−1 ≤ λ ≤ 3" in repr(walk)
    walk.move("low")
    walk.move("high")
    assert (walk.point, walk.is_basic) == ({"x1": 0, "x2": 6}, True)
    with pytest.raises(sw.SimplexError, match="basic already"):
        walk.move()
    walk.undo()
    assert (walk.point, walk.is_basic) == ({"x1": 0, "x2": 2}, False)


def test_an_optimal_point_leads_to_an_optimal_basic_one():
    walk = sw.FundamentalTheorem(sw.examples.many_optima, [3, "9/2"])
    walk.move()
    assert "z stayed at 18" in repr(walk)
    assert "an optimal basic feasible solution" in repr(walk)


def test_a_range_with_no_high_end():
    walk = sw.FundamentalTheorem("max x; x >= 1", 3)
    assert "λ ≥ −2. z improves for ever" in repr(walk)
    with pytest.raises(sw.SimplexError, match="only a low end"):
        walk.move("high")


def test_an_infeasible_problem_has_no_start():
    with pytest.raises(sw.SimplexError, match="no feasible point"):
        sw.FundamentalTheorem(sw.examples.infeasible)
