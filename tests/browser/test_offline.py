import re
from fractions import Fraction

import pytest
from playwright.sync_api import expect

import simplexwidgets as sw
from tests.browser.hosts import press, serious_violations
from tests.browser.test_board import at, pivot, says


@pytest.fixture
def exported(page, tmp_path):
    requests, errors = [], []
    page.context.set_offline(True)
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))

    def open_page(lp, **options):
        sw.export_html(lp, tmp_path / "page.html", **options)
        page.goto((tmp_path / "page.html").as_uri())
        return page.locator(".sw-board")

    yield open_page
    assert [url for url in requests if not url.startswith("file:")] == errors == []


def test_both_ways_to_the_optimum_with_no_network(exported, page):
    board = exported(sw.examples.product_mix)
    pivot(board, "Enter x1", "Leave x5")
    says(board, "x3 would fall to −2")
    pivot(board, "Leave x3", "Enter x2", "Leave x5", "Enter x3", "Leave x4")
    at(board, "x1 x3 x2")
    says(board, "z = 36")
    pivot(board, "Undo", "Redo", "Reset", "Hint", "Hint")
    says(board, "Let x2 enter and x4 leave")
    pivot(board, "Step", "Step")
    at(board, "x3 x2 x1")
    expect(board.locator("svg").first).to_be_visible()
    for scheme in "light", "dark":
        page.emulate_media(color_scheme=scheme)
        assert serious_violations(page) == []


@pytest.mark.parametrize("max_bases", [200, 20])
def test_step_gets_out_of_a_cycle(exported, page, max_bases):
    board = exported(sw.examples.beale, max_bases=max_bases)
    pivot(board, *["Step"] * 6)
    says(board, "repeats")
    pivot(board, *["Step"] * 7)
    says(board, "Optimal")


def test_past_the_limit_the_page_keeps_the_path_and_says_so(exported, page):
    board = exported(sw.examples.slack_form, max_bases=4, title="</title><b>")
    expect(page.get_by_text("More than 4 bases")).to_be_visible()
    expect(page.get_by_role("heading")).to_have_text("</title><b>")
    pivot(board, "Enter x3", "Leave x5")
    says(board, "does not hold")
    pivot(board, *["Step"] * 3)
    says(board, "z = 28")


def test_names_stay_text(exported, page):
    name = "</script><img src=x onerror=alert(1)>"
    board = exported(
        sw.LP({name: 1, "y": 0}, [sw.Row({name: 1, "y": 1}, "<=", 2, name)], maximize=True)
    )
    press(board, "Step")
    says(board, f"{name} = 2")
    expect(page.locator("img")).to_have_count(0)


def worth(text):
    """Work out the arithmetic that the page shows, with M = 1000."""
    text = re.sub(r"(\d+)/(\d+)", r"(\1/\2)", text).translate(str.maketrans("−×÷", "-*/"))
    text = re.sub(r"(?<=[\d)]) ?M", "*M", text)
    return eval(re.sub(r"\d+", r"F(\g<0>)", text), {"F": Fraction, "M": 1000})


@pytest.mark.parametrize("view", ["tableau", "revised"])
@pytest.mark.parametrize("notation", ["lecture-b", "lecture-d", "bertsimas-tsitsiklis", "cj-zj"])
def test_the_rectangle_rules_arithmetic_is_true_in_every_notation(exported, view, notation):
    board = exported(sw.examples.diet, view=view, notation=notation, start="big-m", max_bases=3)
    pivot(board, "Step", "Step")
    sums = board.evaluate(
        """board => [...board.querySelectorAll("td[data-column]")].flatMap((cell) => {
            cell.dispatchEvent(new PointerEvent("pointermove", {bubbles: true}));
            return board.querySelector(".sw-sum")?.textContent ?? [];
        })"""
    )
    assert len(sums) >= 15
    for line in sums:
        left, right = line.split("=")
        assert worth(left) == worth(right), line
