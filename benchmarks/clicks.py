"""From a click to the updated page in real JupyterLab, beside a bare ipywidgets Button."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Locator, sync_playwright

import simplexwidgets as sw
from tests.browser.hosts import Lab, launch, serve

from .measure import Figure, dense

BARE = """
import ipywidgets
button, text = ipywidgets.Button(description="bare"), ipywidgets.HTML("0")
button.on_click(lambda _: setattr(text, "value", str(int(text.value) + 1)))
ipywidgets.VBox([button, text]).add_class("bare")
"""
BOARDS = {
    "plane plot": (sw.examples.product_mix, 1.5),
    "10×20 tableau": (sw.LP.from_arrays(*dense(10, 10, 0), maximize=True), 2.5),
    "3-D": (sw.examples.slack_form, 2.5),
}
# A click is done when the page has changed and has been laid out. The kinds take turns.
# No scene is sent ahead for Undo, so it shows what a click costs that waits for Python.
RACE = """async (board, pivots) => {
    const rest = () => new Promise((done) => setTimeout(done, 120));
    async function timed(control, watched, changes) {
        await rest();
        const began = performance.now();
        await new Promise((done) => {
            const observer = new MutationObserver(() => (observer.disconnect(), done()));
            observer.observe(watched, changes);
            control.click();
        });
        watched.getBoundingClientRect();
        return performance.now() - began;
    }
    const bare = document.querySelector(".bare");
    const [basis, text] = [{attributeFilter: ["data-basis"]}, {childList: true, subtree: true}];
    const [ours, waiting, theirs] = [[], [], []];
    while (ours.length < 60) {
        for (const [r, k] of pivots) {
            const cell = board.querySelector(`[data-row="${r}"] > [data-column="${k}"]`);
            ours.push(await timed(cell, board, basis));
            theirs.push(await timed(bare.querySelector("button"), bare, text));
        }
        for (const _ of pivots) {
            waiting.push(await timed(board.querySelector('[data-action="undo"]'), board, basis));
        }
    }
    return [ours, waiting, theirs];
}"""
# The ratio test must be on the page when the click returns, before any message could come back.
SELECT = """async (board) => {
    const times = [];
    for (let i = 0; i < 40; i++) {
        await new Promise((done) => setTimeout(done, 60));
        const began = performance.now();
        board.querySelector(`[data-enter="${i % 2}"]`).click();
        if (!board.querySelector(`.sw-best[data-column="${i % 2}"]`)) throw Error("it waited");
        board.getBoundingClientRect();
        times.push(performance.now() - began);
    }
    return times;
}"""


def figures() -> Iterator[Figure]:
    """Measure each board's pivots along its solution, and then choosing a column."""
    with (
        tempfile.TemporaryDirectory() as folder,
        sync_playwright() as playwright,
        serve("lab", Path(folder)) as server,
    ):
        lab = Lab(server, launch(playwright).new_page(viewport={"width": 1300, "height": 1100}))
        for what, (lp, limit) in BOARDS.items():
            (board,) = lab.run(BARE, f"sw.Board({str(lp)!r})", widgets=1)
            ours, waiting, bare = _race(board, lp)
            yield Figure(f"pivot click, {what}", ours, "a bare Button", bare, limit)
            yield Figure(f"a click that waits for Python, {what}", waiting, "a bare Button", bare)
        yield Figure("choosing a column", median(board.evaluate(SELECT)), "a bare Button", bare, 1)


def _race(board: Locator, lp: sw.LP) -> list[float]:
    board.scroll_into_view_if_needed()
    pivots = [[step.row, step.column] for step in sw.solve(lp).steps]
    return list(map(median, board.evaluate(RACE, pivots)))
