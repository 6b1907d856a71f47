from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import simplexwidgets as sw
from simplexwidgets.engine.certificates import is_feasible
from simplexwidgets.model.forms import Rewriting, needed_changes, possible_changes
from tests.oracles import highs, problems

FORMS = ["standard", "canonical", "mixed"]


def test_the_lectures_example_comes_out_exactly():
    lp = sw.examples.general_form.in_form("standard")
    assert lp.variables == ("x1", "x2'", "x3'", "x3''", "x4", "x5", "x6")
    assert list(lp.costs.values()) == [2, 3, 1, -1, 5, 0, 0]
    assert [[*(row.coefficients.get(x, 0) for x in lp.variables), row.rhs] for row in lp.rows] == [
        [3, -2, -1, 1, -2, 1, 0, -3],
        [1, 3, 2, -2, -1, 0, 0, 2],
        [2, -1, -2, 2, 3, 0, -1, 5],
    ]
    assert sw.solve(lp).objective == Fraction(27, 4)


def assert_equivalent(rewriting):
    status, optimum = highs(rewriting.original)
    solution = sw.solve(rewriting.lp)
    assert solution.status == status
    if status != "infeasible":
        assert is_feasible(rewriting.original, rewriting.point_back(solution.x))
    if status == "optimal":
        value = rewriting.value_back(solution.objective)
        assert value == rewriting.original.value_at(rewriting.point_back(solution.x))
        assert float(value) == pytest.approx(optimum)


@given(problems(), st.sampled_from(FORMS))
def test_each_form_has_its_shape_and_the_same_optimum(lp, form):
    rewriting = Rewriting.of(lp).into(form)
    new, relations = rewriting.lp, {row.relation for row in rewriting.lp.rows}
    assert set(new.signs.values()) == {">=0"}
    assert new.maximize == (lp.maximize and form != "standard")
    if form != "mixed":
        assert relations <= {"=" if form == "standard" else "<=" if lp.maximize else ">="}
    assert_equivalent(rewriting)


@given(problems(), st.data())
def test_any_changes_in_any_order_keep_the_problem(lp, data):
    rewriting = Rewriting.of(lp)
    for _ in range(7):
        rewriting = rewriting.apply(*data.draw(st.sampled_from(possible_changes(rewriting.lp))))
    assert_equivalent(rewriting)


@pytest.mark.parametrize(
    "names", [("x1", "x2", "x3"), ("x", "x'", "s1"), ("x1", "x3", "x4"), ("doors", "z", "w2")]
)
def test_new_names_are_the_tableaus_in_whatever_order_they_are_made(names):
    terms = dict(zip(names, (1, 2, 3), strict=True))
    rows = [sw.Row(terms, relation, 4) for relation in ("<=", "=", ">=")]
    lp = sw.LP(terms, rows, signs={names[0]: "free", names[1]: "<=0"})
    backwards = Rewriting.of(lp)
    for change in reversed(needed_changes(lp, "standard")):
        backwards = backwards.apply(*change)
    assert backwards.lp == lp.in_form("standard")
    assert set(backwards.lp.variables) == set(sw.solve(lp).tableau.values)


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (("slack", "c2"), "row c2 is not one"),
        (("split-equation", "c1"), "for an equation"),
        (("reflect", "x3"), "≤ 0, and x3 is not"),
        (("split-variable", "x9"), "no variable 'x9'"),
        (("flip", "x1"), "no row 'x1'"),
        (("twist", "c1"), "Unknown transformation"),
    ],
)
def test_a_change_that_does_not_apply_is_refused(change, complaint):
    with pytest.raises(sw.SimplexError, match=complaint):
        Rewriting.of(sw.examples.general_form).apply(*change)


@pytest.mark.parametrize(
    ("point", "complaint"),
    [
        ([1], "needs 2 values"),
        ({"x1": 1}, "no value for x2"),
        ({"x1": 1, "x2": 1, "x7": 0}, "no variable x7"),
        ([1, "two"], "value of x2"),
        ("12", "a list or a dict"),
    ],
)
def test_a_bad_point_is_refused(point, complaint):
    with pytest.raises(sw.SimplexError, match=complaint):
        Rewriting.of(sw.examples.product_mix).point_back(point)
