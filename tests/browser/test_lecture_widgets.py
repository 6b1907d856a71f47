from playwright.sync_api import expect

from tests.browser.hosts import press, serious_violations


def said(widget):
    return expect(widget.get_by_role("status"))


def step_into_standard_form(forms):
    expect(forms).to_contain_text("CLRS")
    forms.get_by_role("button", name="Split the variable x3").press("Enter")
    said(forms).to_contain_text("x3 = x3′ − x3″")
    expect(forms.get_by_role("button", name="Step", exact=True)).to_be_focused()
    forms.get_by_role("button", name="Give c3 a slack").dblclick()
    said(forms).to_contain_text("subtracting x6")
    press(forms, "Undo")
    said(forms).to_contain_text("x3 = x3′ − x3″")
    press(forms, "Finish")
    said(forms).to_contain_text("This is standard form.")
    press(forms, "Use the optimum")
    expect(forms).to_contain_text("z = 27/4")
    press(forms, "Canonical")
    said(forms).to_contain_text("Not yet canonical form")


def close_the_gap(duality):
    duality.get_by_text("≤ 12").hover()
    expect(duality.locator(".sw-signs .sw-lit")).to_have_text("y2 ≥ 0")
    expect(duality.locator(".sw-term.sw-lit")).to_have_text(["+ 12y2", "2y2"])
    expect(duality.get_by_text("A ≤ row of a maximum goes with y2")).to_be_visible()
    for name, value in {"x1": "4", "x2": "3", "y2": "3/2", "y3": "one"}.items():
        duality.get_by_label(f"Value of {name}").fill(value)
    press(duality, "Check")
    expect(duality.get_by_role("alert")).to_contain_text("The value of y3")
    duality.get_by_label("Value of y3").fill("1")
    duality.get_by_label("Value of y3").press("Enter")
    said(duality).to_contain_text("The gap is w − z = 9")
    expect(duality.get_by_text("✗ fails")).to_have_count(1)
    duality.get_by_label("Value of y3").fill("77")
    press(duality, "Use the optimum")
    said(duality).to_contain_text("Both are optimal.")
    expect(duality.get_by_label("Value of y3")).to_have_value("1")


def move_through_the_breakpoints(board):
    said(board).to_contain_text("max z = 36")
    press(board, "Breakpoint 18")
    said(board).to_contain_text("x4 takes the place of x1")
    expect(board.locator("svg").first).to_contain_text("(0, 9)")
    board.get_by_role("slider").press("Home")
    said(board).to_contain_text("infeasible")
    press(board, "Reset")
    said(board).to_contain_text("b = 12")
    board.get_by_label("Move the").select_option(label="cost of x1")
    said(board).to_contain_text("For 0 ≤ c ≤ 15/2")
    board.get_by_label("Value", exact=True).fill("22/3")
    press(board, "Set")
    said(board).to_contain_text("max z = 134/3")


def test_each_widget_is_worked_through_and_is_accessible_in_both_themes(lab):
    forms, duality, board = lab.run(
        "sw.Forms(sw.examples.general_form)",
        "sw.Duality(sw.examples.product_mix)",
        "sw.SensitivityBoard(sw.examples.product_mix)",
    )
    step_into_standard_form(forms)
    close_the_gap(duality)
    move_through_the_breakpoints(board)
    assert serious_violations(lab.page) == []
    lab.theme("Dark")
    try:
        assert serious_violations(lab.page) == []
    finally:
        lab.theme("Light")
    assert lab.errors == []
