"""The picture as a control, in real JupyterLab."""

import re

from playwright.sync_api import expect

from tests.browser.hosts import press, serious_violations


def centre(part):
    part.scroll_into_view_if_needed()
    box = part.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, right, down):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(start[0] + right, start[1] + down, steps=4)
    page.mouse.up()


def test_the_plane_is_a_control(lab):
    board, walk = lab.run(
        "sw.Board(sw.examples.product_mix)",
        "sw.FundamentalTheorem(sw.examples.product_mix, [1, 2])",
    )
    page, tip, reading = lab.page, board.locator(".sw-tip"), board.locator(".sw-reading")

    board.get_by_role("button", name="Enter x1", exact=True).hover()
    expect(board.locator("path.swp-lit")).to_have_count(1)
    expect(board.locator("path.swp-preview.swp-head")).to_have_count(1)
    page.mouse.move(*centre(board.locator('[data-wall="2"]')))
    expect(tip).to_contain_text("x3 = 0 here")
    expect(board.locator(".sw-lit").first).to_be_visible()
    board.get_by_role("img", name=re.compile(r"\(4, 3\)")).hover()
    expect(tip).to_contain_text("z = 27basis {x1, x2, x4}")

    board.get_by_role("button", name="Pivot to (0, 6)").dblclick()
    expect(board).to_have_attribute("data-basis", "x3 x2 x5")
    drag(page, centre(board.locator("[data-level]")), 0, -90)
    expect(reading).to_have_text(re.compile(r"z ≈ 4\d.* misses the region"))
    board.get_by_role("button", name="Pivot to (2, 6)").press("Enter")
    expect(board).to_have_attribute("data-basis", "x3 x2 x1")
    expect(reading).to_contain_text("z = 36")

    outside = board.get_by_role("img", name=re.compile("infeasible"))
    expect(outside).to_have_count(0)
    press(board, "All basic solutions")
    expect(outside).to_have_count(3)

    press(walk, "Move to λ = 3, where x3 = 0")
    expect(walk.locator(".sw-reading")).to_contain_text("(4, 2)")
    walk.get_by_role("textbox").fill("2, 6")
    press(walk, "Start here")
    expect(walk.get_by_role("status")).to_contain_text("an optimal basic feasible solution")
    expect(walk.locator("tr[aria-current]")).to_contain_text("optimal")

    assert serious_violations(page) == []
    lab.theme("Dark")
    try:
        assert serious_violations(page) == []
    finally:
        lab.theme("Light")
    assert lab.errors == []


def test_the_cube_turns_and_pivots(lab):
    (board,) = lab.run("sw.Board(sw.examples.klee_minty(3))")
    page, cube = lab.page, board.locator("svg.sw-plot")
    corner = board.get_by_role("button", name="Pivot to (5, 0, 0)")

    x, y = centre(cube)
    first = corner.get_attribute("cx")
    drag(page, (x + 30, y - 40), -70, 10)
    expect(corner).not_to_have_attribute("cx", first)
    assert page.evaluate("getSelection().toString()") == ""
    turned = corner.get_attribute("cx")
    page.keyboard.press("ArrowLeft")
    expect(corner).not_to_have_attribute("cx", turned)

    turned = corner.get_attribute("cx")
    corner.click()
    expect(board).to_have_attribute("data-basis", "x1 x5 x6")
    expect(board.locator("circle.swp-here")).to_have_attribute("cx", turned)
    assert serious_violations(page) == []
    assert lab.errors == []
