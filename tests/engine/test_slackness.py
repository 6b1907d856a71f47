from hypothesis import given
from hypothesis import strategies as st

import simplexwidgets as sw
from simplexwidgets.engine.slackness import slackness
from tests.oracles import problems


def test_feasible_points_that_are_not_optimal_show_the_pairs_at_fault():
    both = slackness(sw.examples.product_mix, {"x1": 1, "x2": 6}, [3, "5/2", 0])
    assert (both.primal.objective, both.dual.objective, both.gap) == (33, 42, 9)
    assert both.row_pairs[0] == ("c1", 3, "y1", 3)
    assert [pair.holds for pair in both.row_pairs + both.column_pairs] == [False] + [True] * 4
    assert both.feasible
    assert not both.optimal


def test_no_gap_proves_nothing_without_feasibility():
    both = slackness(sw.examples.product_mix, [0, 0], [0, 0, 0])
    assert both.complementary
    assert both.gap == 0
    assert not both.optimal
    assert [row.name for row in both.dual.broken_rows] == ["c1", "c2"]
    assert slackness(sw.examples.product_mix, [-1, 0], [0, 0, 0]).primal.broken_signs == ["x1"]


@given(problems().filter(lambda lp: sw.solve(lp).status == "optimal"))
def test_a_solution_and_its_duals_prove_each_other(lp):
    solution = sw.solve(lp)
    both = slackness(lp, solution.x, solution.duals)
    assert both.optimal
    assert both.complementary


@given(problems().filter(lambda lp: sw.solve(lp).status == "optimal"), st.data())
def test_the_gap_of_feasible_points_is_the_sum_of_the_pairs_products(lp, data):
    def some_vertex(problem):
        costs = {x: data.draw(st.integers(-2, 2)) for x in problem.variables}
        return sw.solve(sw.LP(costs, problem.rows, signs=problem.signs)).x

    both = slackness(lp, some_vertex(lp), some_vertex(lp.dual()))
    assert both.feasible
    assert both.gap == sum(p.slack * abs(p.value) for p in both.row_pairs + both.column_pairs)
