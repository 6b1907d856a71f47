import gc
import weakref
from fractions import Fraction
from itertools import product

import ipywidgets
import matplotlib.figure
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplexwidgets as sw
from tests.oracles import highs, problems

MIX = sw.examples.product_mix


def click(board, action, *args, **message):
    board._receive(board, {"action": action, "args": args, **message})
    return board._scene["error"]


def finished(board):
    told = [board.explanation]
    while not board.status:
        board.step()
        told.append(board.explanation)
        assert len(told) < 60
    return "\n".join(told)


def test_a_pivot_is_told_with_its_numbers():
    board = sw.Board(MIX)
    board.pivot("x2")
    assert "x2 entered and x4 left" in board.explanation
    assert "12 ÷ 2 = 6" in board.explanation
    assert "z rose from 0 to 30" in board.explanation
    assert board.frame.equals(sw.Tableau(MIX).pivot("x2").to_frame())


def test_a_wrong_move_changes_nothing_until_it_is_forced():
    board = sw.Board(MIX)
    with pytest.raises(
        sw.SimplexError, match="x3 would fall to −2: its row allows x1 only up to 4"
    ):
        board.pivot("x1", "x5")
    assert (board.history, board.selected) == ((("x3", "x4", "x5"),), "x1")
    board.do_it_anyway()
    assert board.tableau.values["x3"] == -2
    assert "Outside the region" in board.explanation
    finished(board)
    assert board.tableau.objective == 36


@pytest.mark.parametrize(
    ("board", "pivot", "words"),
    [
        (lambda: sw.Board(MIX), ("x1", "x4"), "The entry is 0"),
        (lambda: sw.Board(MIX), ("x3",), "in the basis already"),
        (lambda: sw.Board(MIX, "x1 x4 x5"), ("x3",), "lowers z by 3: the wrong way"),
        (lambda: sw.Board(MIX, "x1 x4 x2"), ("x3", "x2"), "−3/2 is not positive"),
        (lambda: sw.Board("max x + 0y; x <= 1; y <= 1"), ("y",), "leaves z at 0"),
        (lambda: sw.Board("max x + y; y <= 1"), ("x",), "Unbounded"),
        (
            lambda: sw.Board(sw.examples.diet, method="dual"),
            ("rice", "s1"),
            "beans would turn to 3",
        ),
        (lambda: sw.Board(sw.examples.diet, start="auxiliary"), ("x0", "s2"), "left at −4"),
        (lambda: sw.Board(sw.examples.diet, start="auxiliary"), ("rice", "s1"), "x0 enters first"),
    ],
)
def test_each_wrong_move_has_its_own_words(board, pivot, words):
    board = board()
    with pytest.raises(sw.SimplexError, match=words):
        board.pivot(*pivot)
    assert len(board.history) == 1


@pytest.mark.parametrize(
    ("lp", "words"),
    [
        (MIX, "This optimum is unique"),
        (sw.examples.many_optima, "There are other optima"),
        ("max x1; 2x1 + x2 <= 0", "degenerate step"),
        ("max x1; x1 <= 2; 2x1 <= 4", "A tie between x2 and x3"),
        ("min x; x >= -3; x free", "This optimum is unique"),
        (sw.examples.unbounded, "(2, 0) + t·(1, 1)"),
        (sw.examples.infeasible, "no better than w = 4"),
        (sw.examples.diet, "Phase 1 is done"),
        (sw.examples.transport, "Redundant"),
        (sw.examples.general_form, "x2 = −x2' and x3 = x3' − x3''"),
    ],
)
def test_what_is_announced(lp, words):
    assert words in finished(sw.Board(lp))


@settings(max_examples=60)
@given(
    problems(variables=(1, 3), rows=(0, 3)),
    st.sampled_from(list(product(sw.Method, sw.Rule, sw.Start))),
    st.sampled_from(sw.View),
    st.sampled_from(sw.Notation.presets()),
)
def test_stepping_ends_where_highs_does(lp, way, view, notation):
    method, rule, start = way
    board = sw.Board(lp, None, view, notation, method=method, rule=rule, start=start)
    click(board, "panel", "basis", True)
    click(board, "panel", "pivot", True)
    finished(board)
    status, objective = highs(lp)
    assert board.status == status
    assert board.hint().startswith(status.capitalize())
    if status == "optimal":
        assert board.tableau.objective == pytest.approx(objective)
    board.close()


@settings(max_examples=40)
@given(problems(variables=(2, 3), rows=(1, 3)), st.sampled_from(sw.Start), st.randoms())
def test_no_clicks_break_a_board_or_its_verdict(lp, start, random):
    board = sw.Board(lp, start=start, view=random.choice(list(sw.View)))
    for _ in range(6):
        t = board.tableau
        r, k = random.randrange(len(t.basic)), random.choice(t.stage.columns)
        assert not click(board, "select", r if board._scene["dual"] else k)
        assert not click(board, "hint") + click(board, "hint") + click(board, "pivot", r, k)
        if board._scene["anyway"]:
            assert not click(board, "anyway")
    finished(board)
    assert board.status == highs(lp)[0]
    board.close()


@pytest.mark.parametrize("start", sw.Start)
@pytest.mark.parametrize("name", ["diet", "transport", "general_form", "unbounded"])
def test_the_steps_of_a_solve_can_be_replayed(name, start):
    lp = getattr(sw.examples, name)
    board, s = sw.Board(lp, start=start), sw.solve(lp, start=start)
    for step in s.steps:
        board.pivot(step.entering, step.leaving)
    assert (board.status, board.basis) == (s.status, s.basis)


def test_a_student_can_go_round_a_cycle():
    board = sw.Board(sw.examples.beale)
    for lap in range(2):
        for step in sw.solve(sw.examples.beale).steps[:6]:
            assert lap or "cycle" not in board.explanation
            board.pivot(step.entering, step.leaving)
        assert "A cycle. This basis repeats the one of 6 pivots ago" in board.explanation
    finished(board)
    assert board.tableau.objective == Fraction(-5, 4)


def test_history_survives_a_change_of_view_and_is_cut_by_a_new_move():
    board = sw.Board(MIX)
    finished(board)
    board.view, board.notation, board.decimals = "dictionary", "vanderbei", True
    board.jump(0)
    board.undo()
    board.redo()
    assert (len(board.history), list(board.frame.index)) == (3, ["ζ", "w1", "x2", "w3"])
    board.undo()
    board.pivot("x1", "w1")
    assert board.history == (("x3", "x4", "x5"), ("x1", "x4", "x5"))
    board.reset()
    assert board.history == (board.basis,)


def test_a_hint_comes_in_two_halves():
    board = sw.Board(MIX, rule="bland")
    assert board.hint().startswith("Try x1")
    assert board.hint() == "Let x1 enter and x3 leave: 4 ÷ 1 = 4 is the least ratio."


def test_a_click_meant_for_an_earlier_basis_is_dropped():
    board = sw.Board(MIX)
    position = board._scene["position"]
    click(board, "step", position=position)
    click(board, "step", position=position)
    assert len(board.history) == 2


def sent_ahead(board, action, *args):
    messages = []
    board.send = messages.append
    click(board, action, *args, quiet=action == "select")
    return messages


@settings(max_examples=25, deadline=None, derandomize=True)
@given(problems(), st.sampled_from(sw.View), st.sampled_from(["tableau", "dual"]))
def test_a_scene_sent_ahead_is_the_one_that_its_click_gives(lp, view, method):
    board = sw.Board(lp, view=view, method=method)
    ahead = sent_ahead(board, "reset")
    assert len(board.history) == 1
    for message in ahead:
        for action, args in message["clicks"]:
            twin = sw.Board(lp, view=view, method=method)
            click(twin, "reset")
            assert message["turn"] == twin._scene["turn"]
            click(twin, action, *args)
            assert twin._scene == {**message["scene"], "turn": message["turn"] + 1}
            twin.close()
    board.close()


def test_a_small_board_sends_every_right_pivot_ahead_and_a_larger_one_the_chosen_pivot():
    small = sent_ahead(sw.Board(MIX), "reset")
    assert [message["scene"]["basis"] for message in small] == ["x3 x2 x5", "x1 x4 x5"]
    larger = sw.Board(sw.examples.klee_minty(8))
    assert [message["clicks"][-1] for message in sent_ahead(larger, "reset")] == [("step", [])]
    assert [message["clicks"][0] for message in sent_ahead(larger, "select", 2)] == [
        ("pivot", [2, 2])
    ]
    assert not sent_ahead(larger, "select", 2)


def test_your_own_rule_is_not_asked_ahead_of_time():
    asked = []
    board = sw.Board(MIX, rule=lambda basis: asked.append(basis) or "x1")
    assert len(sent_ahead(board, "reset")) == 2
    assert not asked


def test_the_problem_can_grow_by_a_row_and_a_column():
    board = sw.Board(sw.solve(MIX).tableau)
    assert not click(board, "add_row", {"row": "x1 + x2 <= 7"})
    assert "dual pivot" in board.explanation
    board.pivot(leaving="x6")
    assert not click(board, "add_column", {"name": "y", "cost": "4", "column": "0, 1, 1, 0"})
    finished(board)
    assert board.tableau.objective == pytest.approx(highs(board.lp)[1])
    board.jump(0)
    assert board.lp == MIX


def test_refactorising_shortens_the_eta_file():
    board = sw.Board(sw.examples.eta_file, method="eta", rule="bland")
    finished(board)
    board.refactorise()
    assert (len(board.frame.columns), board.tableau.multipliers) == (3, (-11, 0, -6))


def test_a_bad_setting_is_refused_and_the_old_one_stays():
    board = sw.Board(MIX)
    for name in "view", "notation", "rule":
        with pytest.raises(sw.SimplexError, match=f"Unknown {name}"):
            setattr(board, name, "best")
    assert (board.view, board.notation, board.rule) == ("tableau", None, "dantzig")


def test_a_problem_past_the_limit_is_refused():
    with pytest.raises(sw.SimplexError, match="limit of 100 rows"):
        sw.Board(sw.LP({"x": 1}, [sw.Row({"x": 1}, "<=", 1)] * 101))


def test_the_static_form_has_the_numbers_and_is_the_same_every_time():
    first, second = (sw.Board(MIX, "x3 x2 x1")._repr_mimebundle_()[0] for _ in range(2))
    assert first["text/html"] == second["text/html"]
    assert all(part in first["text/html"] for part in ("<table", "<svg", ">36<"))
    assert "z = 36" in first["text/plain"]


def count(kind):
    gc.collect()
    return sum(issubclass(type(thing), kind) for thing in gc.get_objects())


def test_a_thousand_clicks_leave_nothing_behind_and_a_closed_board_is_freed():
    kinds = ipywidgets.Widget, matplotlib.figure.Figure
    before = list(map(count, kinds))
    board = sw.Board(MIX)
    opened = list(map(count, kinds))
    for action in ["step", "step", "undo", "reset"] * 250:
        click(board, action)
    assert list(map(count, kinds)) == opened
    board.close()
    ghost = weakref.ref(board)
    del board
    assert list(map(count, kinds)) == before
    assert ghost() is None


def test_growing_during_a_start_begins_it_again():
    board = sw.Board("max x + y; x + y = 4; x - y = 0")
    board.add_row("y <= 3")
    assert (board.basis, board.tableau.phase) == (("a1", "a2", "s1"), 1)
    assert "begins again" in board.explanation


def test_a_stand_in_right_hand_side_does_not_pass_for_the_real_one():
    board = sw.Board("max x - 2y; x - y <= -2; x <= 2", method="dual")
    assert (board.frame.index[-1], board.frame.columns[-1]) == ("w", "stand-in")
    board.step()
    assert "w rose from 0 to 2" in board.explanation
    assert "which gives z = −2" in board.explanation
    assert "degenerate" not in board.explanation


def test_a_forced_dual_pivot_says_what_is_lost():
    board = sw.Board("min 2x + 3y; x + y >= 2; x + 2y >= 3", method="dual")
    board.pivot("x", "s2", force=True)
    assert "Dual feasibility is lost: the z_j − c_j is now positive for y" in board.explanation
