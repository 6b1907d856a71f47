"""A board and an exercise outside JupyterLab."""

from playwright.sync_api import expect

from tests.browser.hosts import Lab, press, serve, write_notebook
from tests.browser.test_board import at, pivot, says

BOARD = "sw.Board(sw.examples.product_mix)"
EXERCISE = "sw.Exercise(4, problem=sw.examples.product_mix)"
APP = f"""
import marimo

app = marimo.App()

@app.cell
def _():
    import marimo as mo
    import simplexwidgets as sw
    mo.vstack([{BOARD}, {EXERCISE}])
    return
"""


def click_both(page):
    widgets = page.locator(".sw-widget")
    expect(widgets).to_have_count(2, timeout=90_000)
    board, exercise = widgets.all()
    pivot(board, "Enter x1", "Leave x5")
    says(board, "x3 would fall to −2")
    press(board, "Leave x3")
    at(board, "x1 x4 x5")
    expect(board.locator("svg").first).to_be_visible()
    pivot(exercise, "Enter x1", "Leave x5")
    says(exercise, "Largest ratio")


def test_notebook_7(page, tmp_path):
    with serve("notebook", tmp_path) as server:
        Lab(server, page, route="notebooks").run(BOARD, EXERCISE)
        click_both(page)


def test_voila(page, tmp_path):
    name = write_notebook(tmp_path, BOARD, EXERCISE)
    with serve("voila", tmp_path) as server:
        page.goto(f"{server.url}/voila/render/{name}", timeout=90_000)
        click_both(page)


def test_marimo(page, tmp_path):
    (tmp_path / "app.py").write_text(APP, "utf-8")
    with serve("marimo", tmp_path) as server:
        page.goto(server.url)
        click_both(page)
