import pytest
from playwright.sync_api import expect

from tests.browser.hosts import press, serious_violations

MIX = "sw.Board(sw.examples.product_mix{})"


def at(board, basis):
    expect(board).to_have_attribute("data-basis", basis)


def says(board, words):
    expect(board.get_by_role("status")).to_contain_text(words)


def pivot(board, *buttons):
    for name in buttons:
        press(board, name)


def cell(board, row, column):
    return board.locator(f'.sw-tables [data-row="{row}"] > td[data-column="{column}"]').first


def test_from_the_first_tableau_to_the_optimum_with_a_wrong_move_and_an_undo(lab):
    board, other, keyed = lab.run(MIX.format(""), MIX.format(", auto_leave=True"), MIX.format(""))
    at(board, "x3 x4 x5")
    board.get_by_role("button", name="Enter x2").hover()
    expect(board.locator(".sw-least")).to_have_text("12 ÷ 2 = 6")

    pivot(board, "Enter x1", "Leave x5")
    says(board, "x3 would fall to −2: its row allows x1 only up to 4")
    at(board, "x3 x4 x5")
    press(board, "Do it anyway")
    at(board, "x3 x4 x1")
    says(board, "Outside the region")
    press(board, "Undo")
    at(board, "x3 x4 x5")

    pivot(board, "Enter x1", "Leave x4")
    says(board, "The entry is 0")
    press(board, "Leave x3")
    at(board, "x1 x4 x5")
    cell(board, 2, "rhs").hover()
    expect(board.locator(".sw-sum")).to_have_text("18 − 4 × 3 ÷ 1 = 6")
    cell(board, 2, 1).click()
    at(board, "x1 x4 x2")
    board.get_by_role("button", name="Step").dblclick(delay=60)
    at(board, "x1 x3 x2")
    says(board, "maximum is z = 36")
    board.get_by_role("button", name="1 x1 x4 x5").click()
    at(board, "x1 x4 x5")
    press(board, "Redo")
    at(board, "x1 x4 x2")

    at(other, "x3 x4 x5")
    other.get_by_role("button", name="Step").dblclick(delay=60)
    press(other, "Hint")
    says(other, "Try x1")
    at(other, "x3 x2 x5")
    press(other, "Enter x1")
    at(other, "x3 x2 x1")

    keyed.get_by_role("button", name="Enter x1").focus()
    for key in "ArrowRight", "Enter", "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowLeft", "Space":
        lab.page.keyboard.press(key)
    at(keyed, "x3 x2 x5")
    for key in "ArrowDown", "ArrowRight", "Enter":
        lab.page.keyboard.press(key)
    at(keyed, "x3 x2 x1")
    expect(cell(keyed, 2, 0)).to_be_focused()
    assert not [error for error in lab.errors if "blob:" in error]


def test_every_view_takes_primal_and_dual_pivots(lab):
    primal, dual, start = lab.run(
        "sw.Board(sw.examples.slack_form)",
        "sw.Board(sw.examples.diet, method='dual', notation='lecture-d')",
        "sw.Board(sw.examples.diet, start='big-m', notation='cj-zj')",
    )
    for view in "Dictionary", "Revised", "Eta file", "Tableau":
        for board, buttons, first, second in [
            (primal, ["Enter x1", "Leave x6"], "x4 x5 x6", "x4 x5 x1"),
            (dual, ["Leave s1", "Enter beans"], "s1 s2 s3", "beans s2 s3"),
        ]:
            press(board, view)
            expect(board.get_by_role("button", name=view)).to_have_attribute("aria-pressed", "true")
            pivot(board, *buttons)
            at(board, second)
            press(board, "Undo")
            at(board, first)
    pivot(start, "Enter beans", "Leave a1")
    at(start, "beans a2 a3")
    start.get_by_text("The basis: B").click()
    expect(start.locator(".sw-matrix").nth(2)).to_have_text("E1(η) = 1/300−1/310−1/301")
    press(start, "Decimals")
    expect(cell(start, 0, 1)).to_have_text("0.333…")

    primal.get_by_text("Add a row").click()
    primal.get_by_label("Constraint").fill("x1 + x2 <= 5")
    press(primal, "Add the row")
    at(primal, "x4 x5 x6 x7")
    press(dual, "Leave s1")
    for theme in "Dark", "Light":
        lab.theme(theme)
        assert serious_violations(lab.page) == []


def test_the_editor_and_the_magic(lab, tmp_path):
    board, typed = lab.run("sw.Board()", "%%lp view=dictionary\nmax x\nx <= 3")
    at(typed, "s1")
    box = board.get_by_label("The problem")
    box.fill("max x1 + x2\nx1 + x2 4")
    press(board, "Open the board")
    expect(board.get_by_role("alert")).to_contain_text("Line 2")
    expect(box).to_have_value("max x1 + x2\nx1 + x2 4")
    assert serious_violations(lab.page) == []
    board.get_by_label("Examples").select_option("Diet")
    expect(box).to_contain_text("beans")
    press(board, "Open the board")
    at(board, "a1 a2 a3")

    press(board, "Edit the problem")
    (tmp_path / "plan.csv").write_text("name,<b>,sense,rhs\nz,3,max,\nplant,1,<=,4\n", "utf-8")
    board.get_by_label("File").set_input_files(tmp_path / "plan.csv")
    pivot(board, "Enter <b>", "Leave s1")
    says(board, "<b> = 4")


@pytest.mark.parametrize(
    ("trouble", "sent_ahead"), [("busy", False), ("busy", True), ("dead", True)]
)
def test_a_click_says_when_python_does_not_answer(lab, trouble, sent_ahead):
    (board,) = lab.run(MIX.format(""))
    at(board, "x3 x4 x5")
    if sent_ahead:
        press(board, "Hint")
        says(board, "Try x2")
        lab.kernel("kernel.requestKernelInfo()")
    sleep = "void kernel.requestExecute({code: 'import time; time.sleep(5)'})"
    lab.kernel(sleep if trouble == "busy" else "kernel.shutdown()")
    press(board, "Enter x2")
    says(board, "each unit of it raises z by 5")
    leave = board.get_by_role("button", name="Leave x4")
    at_once = leave.evaluate(
        "b => { const r = b.closest('.sw'); b.click(); return r.dataset.basis }"
    )
    if trouble == "busy":
        assert at_once == ("x3 x2 x5" if sent_ahead else "x3 x4 x5")
    expect(board.get_by_role("alert")).to_contain_text("Python has not answered")
    assert board.get_attribute("data-basis") == "x3 x4 x5"
    at(board, "x3 x2 x5" if trouble == "busy" else "x3 x4 x5")
