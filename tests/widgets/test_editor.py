import base64

import pandas as pd
import pytest
from IPython.core.interactiveshell import InteractiveShell

import simplexwidgets as sw
from simplexwidgets.widgets import magic
from tests.widgets.test_board import MIX, click

HOMEWORK = [[1, 0, 1, 0, 0, 4], [0, 1, 0, "1/2", 0, 6], [3, 0, 0, -1, 1, 6], [-3, 0, 0, 2.5, 0, 30]]


def test_an_error_shows_in_place_and_keeps_what_was_typed():
    board = sw.Board()
    assert click(board, "load", {"text": "max x\nx + y 4"}).startswith("Line 2")
    assert "x + y 4</textarea>" in board._scene["html"]
    with pytest.raises(sw.SimplexError, match="no problem yet"):
        board.step()
    assert not click(board, "load", {"text": "max x  # mine\nx < 4"})
    assert "Note:" in board.explanation
    click(board, "edit")
    assert "# mine" in board._scene["html"]


def test_an_upload_opens_and_a_bad_one_loses_nothing():
    board = sw.Board()
    sheet = b"name,doors,sense,rhs\nprofit,3,max,\nplant,1,<=,4\n"
    assert not click(board, "upload", "plan.csv", base64.b64encode(sheet).decode())
    assert "past the limit" in click(board, "upload", "huge.mps", None)
    assert board.lp.variables == ("doors",)


def test_the_cell_magic():
    shell = InteractiveShell()
    sw.load_ipython_extension(shell)
    board = shell.run_cell_magic("lp", "view=dictionary basis=x1,x4,x5 auto_leave", str(MIX))
    assert (board.view, board.basis, board.auto_leave) == ("dictionary", ("x1", "x4", "x5"), True)
    with pytest.raises(sw.SimplexError, match="lines below"):
        magic.lp("max x", "x <= 4")


def test_rows_copied_from_homework():
    board = sw.Board(HOMEWORK)
    assert board.frame.equals(sw.Tableau(MIX).pivot("x2").to_frame())
    assert "read as a maximum" in board.explanation


@pytest.mark.parametrize("notation", sw.Notation.presets())
def test_a_frame_in_any_notation_reads_back(notation):
    t = sw.Tableau(sw.examples.given_basis, "x1 x2 x3")
    frame = t.to_frame("tableau", notation)
    copy = sw.Board.from_tableau(frame, maximize=False, notation=notation).tableau
    assert copy.to_frame().equals(t.to_frame())


def test_labels_say_where_things_are():
    frame = pd.DataFrame(
        [["z", 1, 0, -3, 0], ["s", 0, 6, 2, 1]], columns=["Basis", "z", "RHS", "x", "s"]
    )
    assert sw.Board(frame).lp == sw.parse("max 3x; 2x + s = 6")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[1, 2, 3], [1, 2]], "Row 2 of the tableau has 2"),
        ([[2, 3, 6], [-1, -1, 0]], "row 1 has no basic variable"),
        ([[1, "two", 6], [0, -1, 0]], "row 1, column 2"),
        ([[1, 2, 3]], "objective row and at least one more"),
        ([1, 2, 3], "list of rows"),
    ],
)
def test_a_bad_copy_is_explained(rows, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.Board.from_tableau(rows)


def test_an_unlabelled_column_for_z_is_not_a_variable():
    rows = [[1, -3, -5, 0, 0], [0, 3, 2, 1, 18]]
    board = sw.Board.from_tableau(rows, notation="winston")
    assert board.lp == sw.parse("max 3x1 + 5x2; 3x1 + 2x2 + x3 = 18")
