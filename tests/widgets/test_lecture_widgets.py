from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplexwidgets as sw
from tests.oracles import highs, problems

MIX = sw.examples.product_mix
WIDGETS = [sw.Forms, sw.Duality, sw.SensitivityBoard]


def click(widget, action, *args):
    """Call an action as the page does, and return the error that the page then shows."""
    widget._receive(widget, {"action": action, "args": args})
    return widget._scene["error"]


def test_forms_steps_the_lectures_example_and_maps_its_optimum_back():
    forms = sw.Forms(sw.examples.general_form)
    assert "x2 is ≤ 0, x3 is free, c1 is an inequality and c3 is an inequality" in repr(forms)
    for _ in range(4):
        assert not forms.done
        forms.step()
    assert forms.problem.variables == ("x1", "x2'", "x3'", "x3''", "x4", "x5", "x6")
    assert sw.examples.general_form.value_at(forms.map_back()) == Fraction(27, 4)
    for told in ("x2 = −x2'", "x3 = x3' − x3''", "adding x5", "subtracting x6", "z = 27/4"):
        assert told in repr(forms)
    with pytest.raises(sw.SimplexError, match="standard form already"):
        forms.step()


def test_forms_gives_a_maximum_its_sign_back():
    forms = sw.Forms(MIX)
    forms.finish()
    assert sw.solve(forms.problem).objective == -36
    assert forms.map_back() == {"x1": 2, "x2": 6}
    assert "z = −z' = 36" in repr(forms)


def test_forms_undoes_one_change_at_a_time():
    forms = sw.Forms("min x + y; x + 2y = 4", form="canonical")
    forms.finish()
    assert [(row.relation, row.rhs) for row in forms.problem.rows] == [(">=", -4), (">=", 4)]
    forms.undo()
    assert [row.relation for row in forms.problem.rows] == ["<=", ">="]
    forms.reset()
    assert [row.relation for row in forms.problem.rows] == ["="]
    assert "nothing to undo" in click(forms, "undo")
    forms.aim("mixed")
    assert forms.done


def test_forms_says_why_it_cannot_map_back():
    forms = sw.Forms(sw.examples.unbounded)
    assert "unbounded" in click(forms, "map_back")
    assert "Type a point" in click(forms, "point", {})
    assert not click(forms, "point", {"x-0": "9"})
    assert "not feasible here" in forms._scene["html"]


def test_duality_tells_a_gap_from_a_proof():
    duality = sw.Duality(MIX, x=[4, 3])
    assert duality.gap is None
    assert "no feasible dual point has an objective of less than 27" in repr(duality)
    duality.enter(y={"c1": 0, "c2": 1.5, "c3": 1})
    assert (duality.gap, duality.complementary) == (9, False)
    assert "between 27 and 36. Complementary slackness fails for y2" in repr(duality)
    duality.enter([0, 0], [0, 0, 0])
    assert (duality.gap, duality.complementary, duality.optimal) == (0, True, False)
    assert "the row of x1 reads 0 ≥ 3" in repr(duality)


def test_duality_keeps_both_points_when_one_is_mistyped():
    duality = sw.Duality(MIX, [1, 1], [3, 3, 3])
    assert "The value of y2" in click(duality, "points", {"x-0": "2", "y-1": "1/0"})
    assert duality.x == {"x1": 1, "x2": 1}
    duality.clear()
    assert duality.x is duality.y is None


@settings(max_examples=40)
@given(problems())
def test_duality_finds_the_optimum_or_says_why_there_is_none(lp):
    duality, (status, optimum) = sw.Duality(lp), highs(lp)
    if status == "optimal":
        duality.use_optimum()
        assert duality.optimal
        assert float(duality.dual.value_at(duality.y)) == pytest.approx(optimum)
    else:
        assert f"the primal is {status}" in click(duality, "use_optimum")
    duality.close()


def test_the_slider_is_exact_and_lands_on_every_breakpoint():
    board = sw.SensitivityBoard(sw.examples.diet, cost="beans")
    stops = board._page.sweep.stops
    for point in (0, Fraction(2, 3), 2, 6):
        click(board, "slide", str(stops.index(point)))
        assert board.value == point
        assert "A breakpoint" in repr(board)


def test_moves_add_up_until_a_reset():
    board = sw.SensitivityBoard(MIX, rhs="c2")
    board.move(13)
    assert "z = 18 + 3/2 b" in repr(board)
    board.select(cost="x1")
    board.move(1000)
    assert board.solution.objective == 4015
    assert "right-hand side of c2 is 13 instead of 12" in repr(board)
    assert "not a finite number" in click(board, "type", {"value": "many"})
    assert board.value == 1000
    board.reset()
    assert board.problem == MIX


def test_the_board_opens_on_a_number_that_is_worth_moving():
    assert "right-hand side of c2" in repr(sw.SensitivityBoard(MIX))
    assert "cost of x11" in repr(sw.SensitivityBoard(sw.examples.transport))


def test_an_infeasible_problem_can_be_moved_until_it_is_feasible():
    board = sw.SensitivityBoard(sw.examples.infeasible, rhs="c2")
    assert "infeasible.\nIt is so for 8 < b." in repr(board)
    board.move(8)
    assert board.solution.objective == 4


@settings(max_examples=30)
@given(problems(variables=(1, 3)), st.data())
def test_the_board_shows_what_highs_finds(lp, data):
    choices = [*({"rhs": row.name} for row in lp.rows), *({"cost": x} for x in lp.variables)]
    board = sw.SensitivityBoard(lp, **data.draw(st.sampled_from(choices)))
    for value in (*board.curve.breakpoints, -40, Fraction(1, 3)):
        board.move(value)
        status, optimum = highs(board.problem)
        assert board.solution.status == status
        assert board.solution.objective == pytest.approx(optimum)
    board.close()


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"rhs": "x1"}, "no row"),
        ({"cost": "c1"}, "no variable"),
        ({"rhs": "c1", "cost": "x1"}, "either"),
    ],
)
def test_the_board_refuses_a_number_that_is_not_there(options, complaint):
    with pytest.raises(sw.SimplexError, match=complaint):
        sw.SensitivityBoard(MIX, **options)


@pytest.mark.parametrize("kind", WIDGETS)
def test_static_forms_are_the_same_each_time_and_hold_the_numbers(kind):
    first, second = (kind(problem)._repr_mimebundle_()[0] for problem in (MIX, repr(MIX)))
    for form in ("text/plain", "text/html"):
        assert first[form] == second[form]
        assert "≤ 18" in first[form].replace("<=", "≤")


@pytest.mark.parametrize("kind", WIDGETS)
def test_names_stay_text(kind):
    x, y = '<img src=x onerror="alert(1)">', "{0}</script>"
    lp = sw.LP({x: 1, y: 2}, [sw.Row({x: 1, y: 1}, "=", 4, x)], maximize=True, signs={y: "<=0"})
    widget = kind(lp)
    moves = {sw.Forms: ["finish", "map_back"], sw.Duality: ["use_optimum"]}
    for action in moves.get(kind, []):
        assert not click(widget, action)
    for page in (widget._scene["html"], widget._static_html()):
        assert "&lt;img" in page
        assert "<img" not in page
        assert "</script" not in page
