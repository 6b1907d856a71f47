from fractions import Fraction
from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplexwidgets as sw
from simplexwidgets.engine.curves import curve_of
from simplexwidgets.engine.parameters import parameters_of
from tests.oracles import highs, problems

WAYS = list(product(sw.Method, sw.Start))
NUDGE = Fraction(1, 100)


def test_the_product_mix_has_the_textbooks_ranges():
    report = sw.sensitivity(sw.solve(sw.examples.product_mix))
    assert report.rhs == {"c1": (2, None), "c2": (6, 18), "c3": (12, 24)}
    assert report.cost == {"x1": (0, Fraction(15, 2)), "x2": (2, None)}
    assert report.shadow_prices == {"c1": 0, "c2": Fraction(3, 2), "c3": 1}
    assert not report.degenerate


@pytest.mark.parametrize(("method", "start"), WAYS)
def test_every_method_and_start_gives_the_same_report(method, start):
    report = sw.sensitivity(sw.solve(sw.examples.diet, method, start=start))
    assert report.rhs == {"protein": (5, 13), "iron": (4, 9), "energy": (None, 11)}
    assert report.cost == {"beans": (2, 6), "rice": (1, 3)}


def test_a_basic_free_variable_sets_no_limit():
    lp = sw.LP({"x": 1}, [sw.Row({"x": 1}, ">=", -3)], signs={"x": "free"})
    report = sw.sensitivity(sw.solve(lp))
    assert (report.rhs["c1"], report.cost["x"]) == ((None, None), (0, None))
    assert report.rhs_curve("c1").breakpoints == ()


def test_a_variable_below_zero_is_reported_as_stated():
    lp = sw.LP({"x": -2, "y": 1}, [sw.Row({"x": -1, "y": 1}, ">=", 3)], signs={"x": "<=0"})
    report = sw.sensitivity(sw.solve(lp))
    assert (report.cost["x"], report.reduced_costs["x"]) == ((None, -1), -1)


@settings(max_examples=120)
@given(problems(rows=(1, 4)).filter(lambda lp: sw.solve(lp).x), st.sampled_from(WAYS))
def test_within_a_range_highs_agrees_and_past_it_the_basis_fails(lp, way):
    solution = sw.solve(lp, way[0], start=way[1])
    if solution.status != "optimal":
        with pytest.raises(sw.SimplexError, match="unbounded"):
            sw.sensitivity(solution)
        return
    report, form = sw.sensitivity(solution), solution.last.form
    basis = [
        form.variables[j].name if form.twin(j) is None else form.variables[j].owner
        for j in solution.last.basic
        if j in form.real
    ]
    for parameter in parameters_of(lp):
        stated, span = parameter.value_in(lp), getattr(report, parameter.kind)[parameter.name]
        slope = (report.shadow_prices if parameter.kind == "rhs" else solution.x)[parameter.name]
        for end, side in zip(span, (-1, 1), strict=True):
            value = stated + 1000 * side if end is None else end
            expected = float(solution.objective + slope * (value - stated))
            assert highs(parameter.set_in(lp, value)) == ("optimal", pytest.approx(expected))
            if end is not None:
                past = sw.solve(parameter.set_in(lp, end + side * NUDGE), basis=basis)
                assert past.steps or past.status != "optimal"


@settings(max_examples=150)
@given(problems(), st.data())
def test_the_curve_is_what_highs_finds_at_and_around_every_breakpoint(lp, data):
    parameter = data.draw(st.sampled_from(parameters_of(lp)))
    method, start = data.draw(st.sampled_from(WAYS))
    curve = curve_of(sw.solve(lp, method, start=start), parameter)
    assert curve.pieces[0].low is curve.pieces[-1].high is None
    assert all(left.high == right.low for left, right in pairwise(curve.pieces))
    near = [point + side * NUDGE for point in curve.breakpoints for side in (-1, 0, 1)]
    for value in [*near, Fraction(-500), Fraction(500)]:
        moved, piece = parameter.set_in(lp, value), curve.piece_at(value)
        status, optimum = highs(moved)
        assert piece.status == status
        if status == "optimal":
            assert float(curve(value)) == pytest.approx(optimum)
            assert not sw.solve(moved, basis=piece.basis).steps


def test_a_curve_passes_the_vertex_on_which_beales_problem_cycles():
    lp = sw.examples.beale
    for parameter in parameters_of(lp):
        curve = curve_of(sw.solve(lp), parameter)
        for value in (0, 1, 30):
            assert curve(value) == sw.solve(parameter.set_in(lp, Fraction(value))).objective


def test_notes_name_degeneracy_redundancy_and_other_optima():
    degenerate = sw.sensitivity(sw.solve(sw.examples.product_mix.with_row({"x1": 1}, "<=", 2)))
    assert degenerate.degenerate
    assert "degenerate" in degenerate.note in repr(degenerate)
    redundant = sw.sensitivity(sw.solve(sw.examples.transport))
    assert "redundant" in redundant.note
    assert redundant.rhs["mill 1"] == (30, 30)
    assert "another basis" in sw.sensitivity(sw.solve(sw.examples.many_optima)).note


def test_the_report_shows_itself():
    report = sw.sensitivity(sw.solve(sw.examples.product_mix))
    assert ["c1", "|", "2", "0", "4", "2", "∞"] in map(str.split, repr(report).splitlines())
    assert "shadow price" in report._repr_html_()
    assert list(report.to_frame().loc["rhs", "c1"]) == [4, 2, None, 0]


def test_what_has_no_sensitivity_is_refused():
    with pytest.raises(sw.SimplexError, match="infeasible"):
        sw.sensitivity(sw.solve(sw.examples.infeasible))
    with pytest.raises(sw.SimplexError, match=r"sw\.solve"):
        sw.sensitivity(sw.examples.diet)
    report = sw.sensitivity(sw.solve(sw.examples.diet))
    with pytest.raises(sw.SimplexError, match="The rows are protein"):
        report.rhs_curve("beans")
    with pytest.raises(sw.SimplexError, match="The variables are beans"):
        report.cost_curve("iron")
