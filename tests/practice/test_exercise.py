"""What every kind promises."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplexwidgets as sw
from tests.oracles import problems

MIX = sw.examples.product_mix
VARIANTS = [(kind, variant) for kind in sw.ExerciseKind for variant in kind.variants]


def sent(exercise):
    """All that leaves the kernel, but for the scripts and styles."""
    data, _ = exercise._repr_mimebundle_()
    state = {
        key: value for key, value in exercise.get_state().items() if key not in ("_esm", "_css")
    }
    del state["layout"]
    return json.dumps([state, data["text/plain"], data["text/html"]], ensure_ascii=False)


def work_through(exercise):
    """Take every hint and answer, and return the answers."""
    answers = []
    while not exercise.finished:
        assert len({exercise.hint() for _ in range(3)}) == 3
        answers.append(exercise.reveal())
    return answers


@pytest.mark.parametrize(("place", "notation"), list(enumerate(sw.Notation.presets())))
def test_every_kind_can_be_worked_in_every_notation(place, notation):
    for kind in sw.ExerciseKind:
        options = {"notation": notation, "variant": kind.variants[place % len(kind.variants)]}
        exercise = sw.Exercise(kind, progress=False, **options)
        answers = work_through(exercise)
        assert not exercise.solved
        assert sw.judge(kind, *answers, **options).finished
        assert exercise.problem == sw.Exercise(kind, variant=options["variant"]).problem


@settings(max_examples=150)
@given(problems(rows=(1, 3)), st.sampled_from(VARIANTS), st.sampled_from(sw.Notation.presets()))
def test_any_own_problem_can_be_worked_or_is_refused(lp, choice, notation):
    kind, variant = choice
    options = {"problem": lp, "variant": variant, "notation": notation}
    try:
        exercise = sw.Exercise(kind, progress=False, **options)
    except sw.SimplexError as refusal:
        assert f"does not suit the {kind} exercise: " in str(refusal)
    else:
        assert sw.judge(kind, *work_through(exercise), **options).finished


@pytest.mark.parametrize(
    ("kind", "options", "reason"),
    [
        ("simplex", {}, "choose 1 standard-form, 2 vertex, .* 11 dual-simplex"),
        (12, {}, "Unknown kind of exercise 12"),
        (True, {}, "Unknown kind"),
        ("start", {"variant": "m"}, "choose two-phase, big-m, auxiliary"),
        ("start", {"problem": MIX}, "needs no start"),
        ("vertex", {"problem": sw.examples.slack_form}, "needs two variables"),
        ("standard-form", {"problem": sw.examples.eta_file}, "in that form already"),
        ("next-tableau", {"problem": MIX, "basis": "x3 x2 x1"}, "no pivot to make"),
        ("pivots", {"problem": MIX, "basis": "x3 x4 x1"}, "not feasible"),
        ("read-tableau", {"problem": MIX, "variant": "unbounded"}, "none of its tableaus"),
        ("eta", {"problem": "max x; x <= 1"}, "before its eta file has a factor"),
        (11, {"problem": sw.examples.unbounded, "variant": "rhs"}, "needs an optimum"),
        ("pivots", {"basis": ["x1"]}, "give problem= as well"),
        ("pivots", {"problem": sw.examples.klee_minty(21)}, "worked by hand"),
    ],
)
def test_what_cannot_be_set_is_refused_with_the_reason(kind, options, reason):
    with pytest.raises(sw.SimplexError, match=reason):
        sw.Exercise(kind, **options)


def test_a_kind_by_number_or_name():
    assert {sw.Exercise(kind).kind for kind in (5, "5", "Next tableau")} == {"next-tableau"}


@pytest.mark.parametrize(
    ("kind", "problem", "before", "secret"),
    [
        ("next-tableau", "max 97x; 2x <= 202", [], "9797"),
        ("dictionary", "max 97x; 2x <= 202", [], "9797"),
        ("vertex", "max 97x + y; 2x + y <= 202", [(101, 0)], "9797"),
        ("pivots", "max x; 3x <= 2331; x <= 900", ["x"], "777"),
        ("duality", "max 2331x; 3x <= 6", ["min 6y; 3y >= 2331"], "777"),
    ],
)
def test_an_answer_stays_in_the_kernel_until_it_is_asked_for(kind, problem, before, secret):
    exercise = sw.Exercise(kind, problem=problem)
    assert all(exercise.answer(answer) for answer in before)
    exercise.answer("nonsense")
    exercise.hint()
    assert secret not in sent(exercise)
    exercise.reveal()
    assert secret in sent(exercise)


def test_right_and_wrong_options_look_alike():
    page = sw.Exercise("pivots", problem=MIX)._scene["html"]
    buttons = re.findall(r"<button[^>]*Enter[^>]*>", page)
    assert len(buttons) == 5
    assert len({re.sub(r"x\d", "x", button) for button in buttons}) == 1


def test_showing_writes_nothing_and_does_not_depend_on_progress(default_file):
    def static():
        data, _ = sw.Exercise("pivots", problem=MIX)._repr_mimebundle_()
        return data["text/plain"], data["text/html"], repr(sw.ExerciseSet([4]))

    fresh = static()
    assert "18" in fresh[0]
    assert not default_file.parent.exists()
    work_through(sw.Exercise("pivots", problem=MIX))
    sw.ExerciseSet([4]).hint()
    assert default_file.exists()
    assert static() == fresh


def test_hints_go_to_the_box_that_is_wrong():
    exercise = sw.Exercise("next-tableau", problem=MIX, basis="x3 x4 x5")
    frame = sw.Tableau(MIX).pivot("x2").to_frame()
    frame.loc["x5", "rhs"] = 7
    exercise.answer(frame)
    idea, place, working = (exercise.hint() for _ in range(3))
    assert not re.search(r"\d", idea)
    assert "row x5, column rhs" in place
    assert "18 − 12·2 ÷ 2 = 6" in working
    assert exercise.answer(sw.Tableau(MIX).pivot("x2")).finished


@pytest.mark.parametrize(
    "answer", ["", "1/0", "x", None, [], [[1, 2]] * 50, {"no": 1}, "1e9999", 5, "=" * 9]
)
@pytest.mark.parametrize("kind", sw.ExerciseKind)
def test_what_cannot_be_read_is_no_mistake(kind, answer):
    verdict = sw.judge(kind, answer)
    assert (verdict.correct, verdict.errors) == (False, 0)
    assert verdict.message


def test_names_and_typed_text_stay_text():
    evil = "<img src=x onerror=alert(1)>"
    lp = sw.LP(
        {evil: 1, "optimal": 2}, [sw.Row({evil: 2, "optimal": 3}, "<=", 6, evil)], maximize=True
    )
    for kind in 1, 2, 3, 4, 5, 6, 8, 10, 11:
        exercise = sw.Exercise(kind, seed=evil, problem=lp, progress=False)
        while not exercise.finished:
            exercise._check(dict.fromkeys(["0", "problem"], f'"></textarea>{evil}'))
            assert len([exercise.hint() for _ in range(3)]) == 3
            page = exercise._scene["html"] + exercise._static_html()
            assert "<img" not in page
            exercise.reveal()


def test_a_new_problem_and_a_restart():
    exercise = sw.Exercise("pivots", 3)
    work_through(exercise)
    with pytest.raises(sw.SimplexError, match="is over"):
        exercise.hint()
    exercise.restart()
    assert (exercise.step, exercise.seed) == (1, 3)
    exercise.new_problem()
    assert exercise.problem == sw.Exercise("pivots", 4).problem


def test_sentences_fit_a_problem_of_one_row():
    problem = "max 3x + 2y; 4x + y <= 4"
    assert "row x, column" in sw.judge("revised", [0.25, 7], step=5, problem=problem).message
    exercise = sw.Exercise("pivots", problem=problem, progress=False)
    exercise.answer("x")
    assert [exercise.hint() for _ in range(3)][-1].startswith("The only ratio is 4 ÷ 4")
    with pytest.raises(sw.SimplexError, match="The eta exercise has no variant"):
        sw.Exercise("eta", variant="none")
