"""Text with two readings is read rightly, refused or warned of: never misread in silence."""

from fractions import Fraction

import pytest

import simplexwidgets as sw
from simplexwidgets.formats.files import read_bytes
from simplexwidgets.model.limits import MAX_STRAY_SYMBOLS, MAX_VARIABLES

pytestmark = pytest.mark.filterwarnings("error")

GOAL = "max 3x + 2y\n"
ROWS = [sw.Row({"x": 1, "y": 1}, "<=", 4), sw.Row({"x": 1, "y": 3}, "<=", 6)]
PLAN = sw.LP({"x": 3, "y": 2}, ROWS, maximize=True)
TYPED_ROWS = "\nx + y <= 4\nx + 3y <= 6"


@pytest.mark.parametrize(
    ("terms", "costs"),
    [
        ("1e-3 a + 1.5e+3 b", {"a": "1/1000", "b": 1500}),
        ("2e3a + 5E+4*I", {"a": 2000, "I": 50000}),
        ("1.5e-3x1 + 2.5E+3x2", {"x1": "3/2000", "x2": 2500}),
        ("1e-3x + y", {"x": "1/1000", "y": 1}),
        ("1e-05a", {"a": "1/100000"}),
        ("5E + 4I", {"E": 5, "I": 4}),
    ],
)
def test_exponents_that_are_clear(terms, costs):
    assert sw.parse(f"max {terms}").costs == {x: Fraction(c) for x, c in costs.items()}


@pytest.mark.parametrize(
    "gap", [" — ", "-", " – ", " --- ", "...", "…", " . . . ", " ---> ", " ____ ", ", ", " "]
)
@pytest.mark.parametrize("labels", [("(1)", "(2)"), ("[3.1]", "[3.2]"), ("(i)", "(ii)")])
def test_closing_labels(gap, labels):
    assert sw.parse(f"{GOAL}x+y<=4{gap}{labels[0]}\nx+3y<=6{gap}{labels[1]}") == PLAN


@pytest.mark.parametrize(
    "rows",
    [
        "x+y<=4 — (1)\nx+3y<=6",
        "x+y<=4 ... (7)\nx+3y<=6 --- (2)",
        "x+y<=4 (1), x+3y<=6 (2),\nx, y >= 0 (3).",
        "x+y<=4 — (wood)\nx+3y<=6 - (Eq. 2)",
        "x+y<=4 (2 hours * 2)\nx+3y<=6",
        "① x+y<=4\n② x+3y<=6",
        "x+y<=4…①\nx+3y<=6 — ②",
        "(1) x+y<=4\n(2) x+3y<=6",
        "(1) x+y<=4, (2) x+3y<=6",
        # The brackets of these are arithmetic.
        "x <= 4 - (y)\nx+3y <= 6.5 - (0.5)",
        "x+y <= 2 - (-2)\nx+3y <= 3(2)",
        "x+y <= 10 - (2*3)\nx <= 3 (2 - y)",
    ],
)
def test_labels_are_told_from_arithmetic(rows):
    assert sw.parse(GOAL + rows) == PLAN


def test_factors_in_brackets_are_kept():
    lp = sw.parse("max v + w\n(1)w + (2)v <= 4\n(2)w + (3)v <= 6")
    assert [row.coefficients for row in lp.rows] == [{"w": 1, "v": 2}, {"w": 2, "v": 3}]


@pytest.mark.parametrize(
    ("objective", "name"),
    [
        ("min -z = -3x - 2y", "z'"),
        ("min (-z) = -3x - 2y", "z'"),
        ("min -(z) = -3x - 2y", "z'"),
        ("Minimize\n−Z = −3x − 2y", "Z'"),
        ("min -f(x, y) = -3x - 2y", "f'"),
        ("min z' = -z = -3x - 2y", "z'"),
        ("min -3x - 2y = -z", "z'"),
        ("-z = -3x - 2y → min", "z'"),
        ("min z* = -3x - 2y", "z"),
        ("-max 3x + 2y", "z"),
        ("Minimize cost:\n-3x - 2y\nsubject to", "cost"),
    ],
)
def test_the_left_side_is_only_a_name(objective, name):
    lp = sw.parse(objective + TYPED_ROWS)
    assert (lp, lp.objective_name) == (sw.LP({"x": -3, "y": -2}, ROWS, maximize=False), name)


@pytest.mark.parametrize(
    "objective",
    [
        "-min(-3x - 2y)",
        "- min (-3x - 2y)",
        r"-\min -3x - 2y",
        "-inf {-3x - 2y}",
        "-min -z = -3x - 2y",
        "-min z' = -3x - 2y",
        "z = -min(-3x - 2y)",
        "-min\n-3x - 2y",
    ],
)
def test_a_negated_minimum_is_a_maximum(objective):
    lp = sw.parse(objective + TYPED_ROWS)
    assert (lp, lp.objective_name) == (PLAN, "z")


def test_the_constant_is_negated_too():
    assert sw.parse("-min(5 - x)") == sw.LP({"x": 1}, [], maximize=True, constant=-5)


def test_a_bullet_negates_nothing():
    assert sw.parse("- max 3x + 2y\n- x + y <= 4\n- x + 3y <= 6\n- x, y >= 0") == PLAN


@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("max ‸5E+4I; 6E+4I<=24", r"write 5E \+ 4"),
        ("max 3d+‸2e-4f", "write 2e - 4"),
        ("max ‸3E+1/2I", "one term or two"),
        ("max 0.5E+0‸.25I", "If E is a variable"),
        ("max x; x <= ‸0.(3)", "write 1/3"),
        ("max ‸2.(27)x", "write 25/11"),
        ("max x; x <= 2400 (‸40*60)", "remark or a factor"),
        ("max x; x <= 2400 (‸40x60)", "remark or a factor"),
        ("max x; x <= 40 (‸8 hrs)", "remark or a factor"),
        ("max x; x <= 4 - (‸1)", "label or be subtracted"),
        ("max x; x <= 4 — (‸1); 2x <= 6 — (3)", "label or be subtracted"),
        ("max x; x <= 4 - (‸wood)", "label or be subtracted"),
        ("max x; x <= 4 — (‸1a)", "label or be subtracted"),
        ("max x; x <= 4(‸1); 2x <= 6(2)", "number the line"),
        ("max x; x <= 4 (‸2), 2x <= 6", "number the line"),
        ("max v+w; (1) w+v <= 4; (‸2)v+w <= 6", "number the line"),
        ("max v+w; (1) 2w+v <= 4; (‸2)v+w <= 6", "number the line"),
        ("max v+w; (1)w+v <= 4; (‸2)v+w <= 6", "number the line"),
        ("max v+w; (1) w + (2) v <= 4; (‸2) w + (3) v <= 6", "number the line"),
        ("Minimize ‸cost\n-3x+2y\nsubject to x+y <= 4", "title"),
        ("Maximize ‸output\n+3x+2y\nx+y <= 4; all variables >= 0", "title"),
        ("‸- Maximize 3x\nx <= 4", "bullet"),
        ("max x; -‸max(x, y) <= 3", "nonlinear"),
    ],
)
def test_refusals(marked, words):
    with pytest.raises(sw.ParseError, match=words) as caught:
        sw.parse(marked.replace("‸", ""))
    assert (caught.value.line, caught.value.column) == (1, marked.index("‸") + 1)


DOUBTFUL = [
    ("max 5e+4x", "one number"),
    ("max 2e-3doors", "one number"),
    ("max 5E+4(I + J)", "one number"),
    ("max 0.1(6)x", "write 1/6"),
    ("max profit = 3x+2y; x+y<=4; profit>=20", "profit names the objective"),
    ("max Profit: 3x+2y; x+y<=4; profit>=20", "profit names the objective"),
    ("max z = 3x+2y; x+y<=4; 0<=z<=5", "z names the objective"),
    ("min -z = -3x; z<=5; all variables >= 0", "z names the objective"),
    ("Minimize C\n-3x+2y\nsubject to x+y <= 4", "title"),
    ("Minimize cost -3x+2y; x+y <= 4", "title"),
    ("max v+w; (2) w+v <= 4; (3) v+w <= 6", "number of its line"),
    ("max v+w; (1) w+v <= 4; (2) v+w <= 6; 3v+w <= 9", "number of its line"),
    ("- min -3x; x <= 4", "negating"),
    ("max chairs + y; chair + y <= 4; chairs <= 3", "chair is used only once: is chairs"),
    ("max box + y; boxes + y <= 4", "boxes is used only once: is box"),
    ("max x1 + x2; xl + x2 <= 4", "xl is used only once: is x1"),
    ("max x1O + y; x10 + y <= 4; x10 <= 1", "x1O is used only once: is x10"),
    ("max windows + y; windwos + y <= 4", "is windows meant"),
    ("max tables + y; tabls + y <= 4", "is tables meant"),
]


@pytest.mark.parametrize(("text", "words"), DOUBTFUL)
def test_one_warning_and_none_on_the_way_back(text, words):
    with pytest.warns(sw.SimplexWarning, match=words) as caught:
        lp = sw.parse(text)
    assert len(caught) == 1
    assert sw.parse(str(lp)) == lp


@pytest.mark.parametrize(
    ("text", "variables"),
    [
        ("max z = 3x + 2y + z; x + y + z <= 4", "x y z"),
        ("max Z = 3x + 2y; x + y + z = 4", "x y z"),
        ("max z = 3x; x + z <= 4; x, z >= 0", "x z"),
        ("max doors\n+ x\nst doors + x <= 4", "doors x"),
        ("max table + tables", "table tables"),
        ("max 2 chairs; chairs <= 9; chair <= 4; chair >= 0", "chair chairs"),
        ("max 2 wheat; heat <= 4", "heat wheat"),
        ("max 2 plantA; plantB <= 4", "plantA plantB"),
        ("max x12; x21 + x1 <= 4", "x1 x12 x21"),
        ("max x; xs <= 4", "x xs"),
    ],
)
def test_names_that_are_meant(text, variables):
    assert sw.parse(text).variables == tuple(variables.split())


@pytest.mark.parametrize(
    ("ranges", "words"),
    [
        ("x_i >= 0, i = 1..5000\n" * 3, "40,000 symbols"),
        ("x_i <= 4, i = 1..3000\n" * 2, "5,000 rows"),
        ("x_i + y_i <= 4, i = 1..3000", "5,000 variables"),
        ("y1, ..., y5000 >= 0", "5,000 variables"),
    ],
    ids=["symbols", "rows", "variables", "list"],
)
def test_ranges_are_counted_before_they_are_read(ranges, words):
    # Reading would stop at the division.
    first = "" if "..." in ranges else "x1/0 <= 1\n"
    with pytest.raises(sw.ParseError, match=f"past the limit of {words}"):
        sw.parse(f"max x1\n{first}{ranges}")


@pytest.mark.parametrize(
    ("kind", "head", "junk"),
    [
        *(("txt", "max x\n", junk) for junk in ("@", "x\n", "+x", "lorem ipsum. ")),
        ("lp", "max\nx\nst\n", "+"),
        ("lp", "max\nx\nst\n", "+x"),
        ("lp", "max\nx\nGeneral\n", "x "),
        ("mps", "", "ROWS\n"),
        ("mps", "ROWS\n N z\nCOLUMNS\n x z 1\nBOUNDS\n", " FR B x\n"),
    ],
)
def test_junk_is_not_read_to_its_end(kind, head, junk):
    with pytest.raises(sw.ParseError, match="add no term and no row"):
        read_bytes((head + junk * 2 * MAX_STRAY_SYMBOLS).encode(), f"a.{kind}")


def test_a_long_row_is_no_junk():
    terms = " + ".join(f"(1/3)*x{j}" for j in range(MAX_VARIABLES))
    assert len(sw.parse(f"max {terms}").variables) == MAX_VARIABLES
