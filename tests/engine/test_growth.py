from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import simplexwidgets as sw
from tests.oracles import highs, problems

entries = st.lists(st.integers(-2, 3), min_size=5, max_size=5)


def agrees(s):
    status, objective = highs(s.lp)
    return s.verify() and (s.status, s.objective) == (status, pytest.approx(objective))


@given(problems(), entries, st.sampled_from(["<=", ">=", "="]), st.sampled_from(sw.Method))
def test_adding_a_row(lp, numbers, relation, method):
    row = dict(zip(lp.variables, numbers, strict=False))
    assert agrees(sw.solve(lp, method).add_row(row, relation, numbers[-1]))


@given(problems(), entries, st.sampled_from(sw.Method))
def test_adding_a_column_that_takes_a_slacks_name(lp, numbers, method):
    name = f"x{len(lp.variables) + 1}"
    assert agrees(sw.solve(lp, method).add_column(name, numbers[-1], numbers[: len(lp.rows)]))


def test_a_change_that_does_not_matter_takes_no_pivot():
    s = sw.solve(sw.examples.product_mix)
    assert s.add_row({"x1": 1}, "<=", 3).steps == s.add_column("x3", 1, [1, 1, 1]).steps == ()


def test_column_generation_reaches_the_optimum_over_all_patterns():
    widths, demands = (3, 5, 7), (25, 20, 15)
    patterns = [p for p in product(range(6), repeat=3) if sum(map(int.__mul__, p, widths)) <= 16]

    def master(columns):
        return sw.LP.from_arrays(
            [1] * len(columns), list(zip(*columns, strict=True)), demands, ">="
        )

    def price(duals):
        best = max(
            patterns, key=lambda p: sum(n * y for n, y in zip(p, duals.values(), strict=True))
        )
        return f"cut {best}", 1, best

    rounds = sw.column_generation(master([(5, 0, 0), (0, 3, 0), (0, 0, 2)]), price)
    assert 1 < len(rounds) < 6
    assert rounds[-1].objective == pytest.approx(highs(master(patterns))[1])


@pytest.mark.parametrize(
    ("column", "cause"),
    [(("x1", 1, [1, 1, 1]), "already"), (("y", 1, [1]), "needs 3"), (("y", 1, {"c9": 1}), "c9")],
)
def test_a_bad_column_is_explained(column, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.solve(sw.examples.product_mix).add_column(*column)


@given(problems(), entries)
def test_a_new_equation_keeps_dual_feasibility(lp, numbers):
    s = sw.solve(lp)
    if s.status == "optimal":
        grown = s.add_row(dict(zip(lp.variables, numbers, strict=False)), "=", numbers[-1])
        assert not grown.first.gains()
