"""Exercises in a real JupyterLab."""

from playwright.sync_api import expect

from tests.browser.hosts import press, serious_violations

NEXT = 'sw.Exercise("next-tableau", problem="max 97x; 2x <= 202", progress="restart.json")'


def type_into(widget, *texts):
    for box, text in zip(widget.locator("input").all(), texts, strict=True):
        box.fill(str(text))
    widget.locator("input").last.press("Enter")


def test_wrong_then_diagnosed_then_right_and_remembered_after_a_restart(lab):
    (exercise,) = lab.run(NEXT)
    status, boxes = exercise.get_by_role("status"), exercise.locator("input")
    assert "9797" not in exercise.inner_html()

    type_into(exercise, 2, 1, 202, 0, 97, 19594)
    expect(status).to_contain_text("Pivot row undivided")
    expect(status).to_contain_text("carried forward counts once")
    expect(exercise.locator('[data-mark="wrong"]')).to_have_text(["✗"] * 3)
    expect(boxes.first).to_be_focused()

    boxes.first.fill("2/2")
    press(exercise, "Hint 1 of 3")
    expect(exercise.locator(".sw-hints")).to_contain_text("Divide the pivot row")
    expect(boxes.first).to_have_value("2/2")
    expect(exercise.locator('[data-mark="wrong"]')).to_have_count(2)

    type_into(exercise, "2/2", "0,5", 101, 0, "48.5", 9797)
    expect(status).to_contain_text("Solved")

    lab.kernel("kernel.restart()")
    lab.command("notebook:clear-all-cell-outputs")
    expect(exercise).to_have_count(0)
    lab.run_all()
    expect(boxes).to_have_count(6, timeout=60_000)
    expect(exercise.locator(".sw-history")).to_have_text("✓ Solved · 1 wrong answer · 1 hint")
    assert not lab.errors


def test_picking_typing_and_moving_through_a_set(lab):
    vertex, week, fresh = lab.run(
        'sw.Exercise("vertex", problem=sw.examples.product_mix, progress=False)',
        'sw.ExerciseSet([{"kind": k, "problem": sw.examples.product_mix} for k in (10, 4, 6)])',
        'sw.Exercise("revised", progress=False)',
    )
    press(vertex, "Vertex (0, 0)")
    expect(vertex.get_by_role("status")).to_contain_text("other sense")
    vertex.get_by_role("button", name="Vertex (2, 6)").press("Enter")
    expect(vertex.locator("input")).to_be_focused()
    lab.page.keyboard.type("36\n")
    expect(vertex.get_by_role("status")).to_contain_text("Solved")

    dual = "min 4a + 12b + 18c\na + 3c <= 3\n2b + 2c >= 5"
    week.locator("textarea").fill(dual)
    press(week, "Exercise 2: Choose the pivots, not started")
    press(week, "Enter x1")
    press(week, "Leave x5")
    expect(week.get_by_role("status")).to_contain_text("Largest ratio")
    type_into(fresh, 0, 0, 0, 0, "x", "")
    expect(fresh.get_by_role("status")).to_contain_text("is not a number")
    assert not serious_violations(lab.page)

    press(week, "Exercise 1: The dual, not started")
    expect(week.locator("textarea")).to_have_value(dual)
    week.locator("textarea").press("Control+Enter")
    expect(week.get_by_role("status")).to_contain_text("Dual direction")
    lab.theme("Dark")
    try:
        assert not serious_violations(lab.page)
    finally:
        lab.theme("Light")

    press(fresh, "New problem")
    expect(fresh).to_contain_text("seed 1")
    expect(fresh.locator("input").first).to_have_value("")
    assert not lab.errors
