"""Answers as students write them: each misconception is named rightly, and counted once."""

import pytest

import simplexwidgets as sw
from tests.practice.student import named

MIX = sw.examples.product_mix
FREE = "max 2x1 + 3x2; x1 + x2 <= 4; x2 free"
PIVOT = {"problem": "max 7x1 + x2 + 5x3; 3x1 + 2x2 + x3 <= 28; -2x1 + 2x2 + 2x3 <= 16"}
PIVOT["basis"] = ["x4", "x5"]
BODY = "1 2/3 1/3 1/3 0 28/3  0 10/3 8/3 2/3 1 104/3 "


def once(verdict):
    """Return the name of the only error."""
    assert verdict.errors == 1, verdict
    [mistake] = named(verdict)
    return mistake


@pytest.mark.parametrize(
    "answer",
    [
        "-min(-2x1 - 3a + 3b); x1 + a - b + s = 4",
        "z = − min -2x1 - 3a + 3b; x1 + a - b + s = 4",
        "min -2x1 - 3x2+ + 3x2-\nx1 + x2+ - x2- + s = 4\nx1, x2+, x2-, s >= 0",
        "min -2x1-3(x2+-x2-); s+x1+x2+-x2-=4",
        "min -2x1+-3a+3b; x1+a+-b+s=4",
    ],
)
def test_spellings_of_a_standard_form(answer):
    assert sw.judge("standard-form", answer, problem=FREE)


def test_a_minus_before_min_does_not_stand_in_for_negating_the_costs():
    verdict = sw.judge("standard-form", "-min 2x1 + 3a - 3b; x1 + a - b + s = 4", problem=FREE)
    assert once(verdict) == "objective-sense"


def test_a_rounding_in_a_written_problem_is_no_error():
    problem = "max 1/2 x; 1/3 x <= 2/3"
    verdict = sw.judge("standard-form", "min -0.5x; 0,33x + s = .67", problem=problem)
    assert (named(verdict), verdict.errors) == ({"rounding"}, 0)
    assert sw.judge("standard-form", "min -0.5x; 0.35x + s = .67", problem=problem).errors


def test_one_wrong_rule_for_a_whole_dual_counts_once():
    dual = "min 4a + 12b + 18c; a + 3c >= 3; 2b + 2c >= 5"
    assert once(sw.judge("duality", f"{dual}; a, b, c free", problem=MIX)) == "dual-sign"
    assert once(sw.judge("duality", dual.replace(">=", "="), problem=MIX)) == "dual-direction"


def test_a_dual_without_the_rows_of_the_slacks_has_lost_its_signs():
    problem = "min 2x1 + x2; x1 + x2 + x3 = 4; x1 - x2 - x4 = 1"
    verdict = sw.judge("duality", "max 4a + b; a + b <= 2; a - b <= 1; a, b free", problem=problem)
    assert once(verdict) == "dual-sign"
    assert "x3 and x4" in verdict.message


@pytest.mark.parametrize("corner", ["196/3", "-196/3"])
def test_another_books_objective_row_is_one_mistake(corner):
    verdict = sw.judge("next-tableau", f"{BODY} 0 -11/3 8/3 -7/3 0 {corner}", **PIVOT)
    assert once(verdict) == "sign"
    assert "z_j − c_j" in verdict.message


def test_a_first_objective_row_with_every_sign_turned_is_one_mistake():
    problem = "min x1 + x2; 3x1 + 2x2 >= 4"
    assert once(sw.judge("start", [-3, -2, 1, 0, -4], step=2, problem=problem)) == "sign"


def test_a_negated_row_is_one_mistake():
    answer = "1 2/3 1/3 1/3 0 28/3  0 -10/3 -8/3 -2/3 -1 -104/3  0 11/3 -8/3 7/3 0 196/3"
    verdict = sw.judge("next-tableau", answer, **PIVOT)
    assert once(verdict) == "sign"
    assert "Every sign is the wrong way round in the row “x5”" in verdict.message


def test_a_slip_in_z_is_carried_into_its_reduced_cost():
    answer = f"{BODY} 7 13/3 7/3 7/3 0 196/3  0 -10/3 8/3 -7/3 0"
    assert once(sw.judge("next-tableau", answer, notation="cj-zj", **PIVOT)) == "arithmetic"
    options = {"step": 2, "problem": "min x1 + x2; 3x1 + 2x2 >= 4", "notation": "cj-zj"}
    assert sw.judge("start", "3 2 -1 1 4  -3 -2 1 0", **options)
    assert once(sw.judge("start", "3 5 -1 1 4  -3 -5 1 0", **options)) == "arithmetic"


def test_an_objective_copied_with_the_leaving_variable_in_it_was_forgotten():
    answer = "x1 = 2 - x2/2 - x3/2; z = 3x3 + x2"
    verdict = sw.judge("dictionary", answer, problem="max 3x1 + x2; 2x1 + x2 <= 4", basis=["x3"])
    assert once(verdict) == "objective-row-forgotten"


def test_a_dual_pivot_in_a_dictionary_tells_a_sign_from_a_division():
    def values(row, x, z):
        answer = {"x1": [x], "z": [z]}
        return sw.judge(11, "x2", "x1", answer, problem=f"min 2x1; {row}", notation="chvatal")

    assert once(values("x1 >= 6", -6, -12)) == "sign"
    assert once(values("3x1 >= 6", 6, 12)) == "pivot-row-undivided"


def test_an_eta_without_its_minus_signs_is_one_mistake():
    inverse = "4/15 1/5 0  -1/5 3/5 0  -1/15 11/5 1"
    for answer in inverse, f"1/5 3/5 11/5 {inverse}":
        assert once(sw.judge("revised", answer, seed=41, step=5)) == "sign"


@pytest.mark.parametrize(("notation", "letter"), [("default", "y"), ("chvatal", "d")])
def test_the_column_and_the_multipliers_have_different_letters(notation, letter):
    revised, eta = (sw.Exercise(kind, notation=notation, progress=False) for kind in (8, 9))
    for exercise in revised, revised, eta:
        exercise.reveal()
    assert f"its column {letter} " in revised.question
    assert f"Solve B{letter} = " in eta.question


def test_a_value_is_named_in_plain_words():
    assert "the value of z again" in sw.judge("vertex", 35, step=2, problem=MIX).message
    assert "the lowest value again" in sw.judge(11, [77, 99], variant="rhs", problem=MIX).message


def last_hint(exercise):
    return [exercise.hint() for _ in range(3)][-1]


def test_a_hint_for_the_z_row_works_out_z():
    problem = "max x1 + x2; 3x1 + 2x2 >= 4"
    exercise = sw.Exercise(7, problem=problem, variant="big-m", notation="cj-zj", progress=False)
    exercise.reveal()
    assert last_hint(exercise) == "That is (−M)·3 = −3M."


def test_a_hint_passes_over_an_entry_that_the_pivot_leaves_alone():
    problem = "max 3x1; 5x2 <= 7; 2x1 <= 8"
    assert "8 ÷ 2 = 4" in last_hint(
        sw.Exercise("dictionary", problem=problem, basis=["x3", "x4"], progress=False)
    )
