"""The habits of classrooms and books: each is read as meant, refused in place, or warned of."""

import pytest

import simplexwidgets as sw

pytestmark = pytest.mark.filterwarnings("error")

GOAL = "max 3x + 2y\n"
ROWS = "x + y <= 4\nx + 3y <= 6\n"
THREE = "max x1 + x2 + x3\nx1 + x2 + x3 <= 9\n"


def mathematics(text):
    """What a text says, apart from the names of its rows and its objective."""
    lp = sw.parse(text)
    rows = [(row.coefficients, row.relation, row.rhs) for row in lp.rows]
    return lp.maximize, lp.costs, lp.constant, lp.signs, rows


@pytest.mark.parametrize(
    "objective",
    [
        "z = max 3x + 2y",
        "z* = max {3x + 2y}",
        "Z max = 3x + 2y",
        "Máx Z = 3x + 2y",
        "Maximization 3x + 2y",
        "Find the maximum value of z = 3x + 2y",
        "Maximize (total profit) Z = 3x + 2y",
        "(LP): max 3x + 2y",
        "f(x; y) = 3x + 2y ↦ max",
        "z = 3x + 2y → max (1)",
        "**Maximize** ₹3x + ₹2y",
        "Maximize:-\n3x + 2y",
    ],
)
def test_objectives(objective):
    assert mathematics(f"{objective}\n{ROWS}") == mathematics(GOAL + ROWS)


@pytest.mark.parametrize(
    "words",
    [
        "Sub. to",
        "s.to",
        "S.T.C.",
        "under the constraints",
        "with constraints",
        "Subject to :-\n",
        "Subject to -\n",
        "Constraints:-\n",
        r"\\ \mathrm{s.\,t.}",
        r"\\ \intertext{subject to}",
    ],
)
def test_words_before_the_rows(words):
    assert mathematics(f"{GOAL}{words} {ROWS}") == mathematics(GOAL + ROWS)


@pytest.mark.parametrize(
    "rows",
    [
        "a. x + y <= 4\nb. x + 3y <= 6",
        "I. x + y <= 4\nII. x + 3y <= 6",
        "(Plant 1) x + y <= 4\n(Plant 2) x + 3y <= 6",
        "- wood: x + y <= 4\n- oil: x + 3y <= 6\n- x >= 0",
        "· x + y <= 4\n· x + 3y <= 6\nx & y >= 0",
        "x + y <= 4 (1a)\nx + 3y <= 6 (1b)\nx, y >= 0 (1c)",
        "x + y <= 4 (*)\nx + 3y <= 6 (**)",
        "x + y <= 8/2 = 4\nx + 3y <= 6",
        "! wood; x + y <= 4;\nx + 3y <= 6; ! oil; or so",
        ROWS + "(x, y >= 0)",
        ROWS + "x, y >= 0 (x and y in tons)",
        ROWS + r"\\ \multicolumn{3}{r}{x, y} \ge 0",
    ],
)
def test_rows(rows):
    assert mathematics(GOAL + rows) == mathematics(GOAL + ROWS)


@pytest.mark.parametrize(
    "signs",
    [
        "x >= 0 (y is unrestricted in sign)",
        "x >= 0 (y is a free variable)",
        "x >= 0 (y ∈ R)",
        "x >= 0 (y любого знака)",
        "x >= 0, but y is free",
        "x is nonnegative (y is unrestricted)",
        "(y free)",
        "y IS FREE",
        "y = urs",
        "y ϵ R",
        "y can take any value",
        "no sign restriction on y",
        "Free variable: y",
    ],
)
def test_free_variables(signs):
    assert mathematics(GOAL + ROWS + signs) == mathematics(GOAL + ROWS + "y free")


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("x_j <= 1, j = 1-3", "x1, x2, x3 <= 1"),
        ("x_j <= 1 for j = 1, 2 and 3", "x1, x2, x3 <= 1"),
        ("x_j <= 1 for j = 1, 2 and 2 x3 <= 5", "x1, x2 <= 1; 2x3 <= 5"),
        ("x_j <= 1, j = 1, 3", "x1, x3 <= 1"),
        ("x_j >= 0, j = 1,3", ""),
        ("x1 ∈ [0,2.5]", "x1 <= 2.5"),
        ("x1 <= 1.250; x2 <= 0.125", "x1 <= 5/4; x2 <= 1/8"),
        ("Stock - x1 = 0", "Stock = x1"),
    ],
)
def test_ranges_and_bounds(typed, plain):
    assert sw.parse(THREE + typed) == sw.parse(THREE + plain)


@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("Maximize:‸- 3x + 2y", "colon or be a minus"),
        (GOAL + "wood:‸- x + y <= 4", "colon or be a minus"),
        (GOAL + "‸1- x + y <= 4\n2- x + 3y <= 6", "number the line"),
        (GOAL + "2x + 2y >= 8 ‸=> x + y >= 4", "arrow"),
        ("max a + b\n(‸a) -2a + b <= 4", "name the row"),
        (GOAL + "x <= 8*60 = ‸400", "not equal"),
        (GOAL + "x <= 4\n17‸\n-2x + y <= 4", "no relation"),
        ("Example 3.1‸\n" + GOAL, "comment starts with #"),
        (GOAL + "t = ‸max(x, y)", "nonlinear"),
    ],
)
def test_refusals(marked, words):
    before = marked.partition("‸")[0].split("\n")
    with pytest.raises(sw.ParseError, match=words) as caught:
        sw.parse(marked.replace("‸", ""))
    assert (caught.value.line, caught.value.column) == (len(before), len(before[-1]) + 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (GOAL + "x >= 0 (y любой)", 'add "y free"'),
        (GOAL + "x >= 0 (note that y is free)", 'add "y free"'),
        (GOAL + "Wood - x + y <= 4", "Wood is read as a variable"),
        (GOAL + "C1 = x - y <= 4", "C1 is read as a variable"),
        (GOAL + "1 - x + y <= 4\n2 - x + 3y <= 6", "read as a term"),
        (GOAL + "x + y <= 12.000", "write 12 or 12000"),
        (GOAL + "x, y = 0,1", "binary"),
        (THREE + "x_j <= 1, j = 1,3", "two indices"),
        ("min x + MA1\nx + A1 = 4", "M times A1"),
    ],
)
def test_warnings(text, words):
    with pytest.warns(sw.SimplexWarning, match=words):
        sw.parse(text)
