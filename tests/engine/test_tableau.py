from fractions import Fraction
from itertools import permutations

import pytest
import sympy
from hypothesis import given, settings

import simplexwidgets as sw
from simplexwidgets.engine.factors import dense
from tests.oracles import problems

MIX = sw.examples.product_mix


@settings(max_examples=25)
@given(problems(variables=(2, 3), rows=(2, 3)))
def test_any_columns_give_sympys_inverse_or_a_clear_error(lp):
    form = sw.Tableau(lp).form
    m = len(lp.rows)
    for basic in list(permutations(form.real, m))[:30]:
        B = sympy.Matrix([dense(form.matrix[j], m) for j in basic]).T
        names = [form.variables[j].name for j in basic]
        if B.det() == 0:
            with pytest.raises(sw.SimplexError, match="singular"):
                sw.Tableau(lp, names)
            continue
        t = sw.Tableau(lp, names)
        assert sympy.Matrix(t.inverse) == B.inv()
        assert sympy.Matrix(t.basic_values) == B.inv() * sympy.Matrix(form.rhs)
        assert sympy.Matrix([t.multipliers]) == sympy.Matrix([t.basic_costs]) * B.inv()


@pytest.mark.parametrize(
    ("basis", "cause"),
    [
        (["x1", "x2"], "needs 3 variables.* 2 were given"),
        (["x1", "x2", "x3", "x4"], "needs 3 variables.* 4 were given"),
        (["x1", "x1", "x2"], "x1 twice"),
        (["x1", "x2", "q"], "'q'"),
        (["x1", "x3", "x5"], "singular: the column of x5"),
        ([0, 1, 2], "names 0"),
        (7, "list of names"),
    ],
)
def test_a_bad_basis_is_explained(basis, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.Tableau(MIX, basis)


def test_a_basis_may_leave_out_a_redundant_row():
    t = sw.Tableau(sw.examples.transport, ["x11", "x13", "x22", "x23"])
    assert (t.objective, t.phase) == (4 * 20 + 9 * 10 + 3 * 25 + 7 * 15, 2)


@pytest.mark.parametrize("start", sw.Start)
def test_the_basis_of_any_step_can_be_named_again(start):
    for step in sw.solve(sw.examples.diet, start=start).steps:
        assert sw.Tableau(sw.examples.diet, step.tableau.basis, start=start).x == step.tableau.x


def test_a_free_variable_can_be_named_whole():
    t = sw.Tableau(sw.parse("min x; x >= -3; x free"), ["x"])
    assert (t.basis, t.x) == (("x''",), {"x": -3})


@pytest.mark.parametrize(
    ("text", "basis"),
    [
        ("max x1 + x2; x1 <= 4; x2 <= 3", ("x3", "x4")),
        ("max x1 + x2; x1 + x3 = 4; x2 + x4 = 3", ("x3", "x4")),
        ("max x + y; x + y >= -1; x + y <= 3", ("s1", "s2")),
        ("max s1 + a1; s1 + a1 >= 1; s1 + a1 <= 3", ("r1", "w2")),
    ],
)
def test_the_starting_basis(text, basis):
    assert sw.Tableau(sw.parse(text)).basis == basis


@pytest.mark.parametrize(
    ("pivot", "cause"),
    [
        (("x1", "x5"), "x3 would fall to -2"),
        (("x1", "x4"), "pivot is 0"),
        (("x3",), "in the basis already"),
        (("x1", "x2"), "not in the basis"),
        (("x9",), "no column 'x9'"),
        ((), "Name the entering"),
    ],
)
def test_a_bad_pivot_is_explained(pivot, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.Tableau(MIX).pivot(*pivot)


def test_force_cannot_make_a_zero_pivot():
    with pytest.raises(sw.SimplexError, match="singular"):
        sw.Tableau(MIX).pivot("x1", "x4", force=True)


def test_any_tied_row_is_right_and_the_lowest_index_is_the_default():
    t = sw.Tableau(sw.parse("max x1; x1 <= 2; 2x1 <= 4"), ["x3", "x2"])
    assert t.pivot("x1").basis == ("x3", "x1")
    assert t.pivot("x1", "x3").basis == ("x1", "x2")


def test_a_dual_pivot_finds_its_own_column():
    t = sw.Tableau(sw.examples.diet, ["s1", "s2", "s3"])
    assert t.pivot(leaving="s1").basis == ("beans", "s2", "s3")
    with pytest.raises(sw.SimplexError, match="dual ratio"):
        t.pivot("rice", "s1")


def test_a_tableau_never_changes():
    t = sw.Tableau(MIX)
    t.values["x3"] = t.reduced_costs["x1"] = 99
    t.pivot("x1")
    assert (t.values["x3"], t.reduced_costs["x1"], t.basis) == (4, 3, ("x3", "x4", "x5"))
    with pytest.raises(AttributeError):
        t.basic = ()


def test_the_eta_file_of_the_lecture():
    last = sw.solve(sw.examples.eta_file, "eta", "bland").last
    assert [(e.position + 1, dense(e.column, 3)) for e in last.factors] == [
        (1, (1, 5, -1)),
        (3, (-1, 6, 1)),
        (1, (1, 5, -2)),
    ]


def test_refactorisation_keeps_the_eta_file_short():
    s = sw.solve(sw.examples.klee_minty(5), "eta", refactor_every=3)
    assert max(len(step.after.factors) for step in s.steps) <= 5 + 3
    assert s.objective == Fraction(5**5)


def test_a_triangular_basis_is_factorised_with_no_fill_in():
    chain = [[int(j in (i, i + 1)) for j in range(8)] for i in range(8)]
    lp = sw.LP.from_arrays([1] * 8, chain, [2] * 8, "=")
    factors = sw.Tableau(lp, lp.variables).factors
    assert sum(len(factor.column) for factor in factors) == 2 * 7
