"""LP and MPS files, against HiGHS, GLPK and PuLP."""

import json
from fractions import Fraction
from pathlib import Path

import pulp
import pytest
from hypothesis import given, settings

import simplexwidgets as sw
from simplexwidgets.formats.files import read_bytes, to_bytes
from tests import oracles
from tests.formats.solvers import glpk_optimum, glpsol, highs_model, highs_optimum, needs_glpsol
from tests.formats.strategies import ODD_NAMES

pytestmark = pytest.mark.filterwarnings("ignore")

NETLIB = Path(__file__).parents[3] / "shared" / "netlib"
EVERYTHING = """\
* Every kind of bound and range
NAME          ALL
ROWS
 N  cost
 L  less
 G  more
 E  up
 E  down
 N  spare
COLUMNS
    a         cost                 1   less                 1
    b         cost               -.1   more                 1
    c         cost                -1   up                   1
    d         cost                 1   down                 1
    d         spare                9
    e         cost               2.5
    f         cost                -1
    M1        'MARKER'                 'INTORG'
    g         cost                -3
    h         cost                 1
    M2        'MARKER'                 'INTEND'
RHS
    RHS       less                 4   more                 1
    RHS       up                   2   down                 2
RANGES
    RNG       less                 7   more              -2.5
    RNG       up                   3   down                -6
BOUNDS
 FR BND       a
 PL BND       b
 LO BND       c                   -1
 MI BND       d
 UP BND       d                    0
 FX BND       e                   -2
 UP BND       f                 1E+1
 BV BND       g
 LI BND       h                    2
 UI BND       h                    5
ENDATA
"""
OPTIMUM = -3 - 0.35 - 5 - 4 - 5 - 10 - 3 + 2


def optimum(path):
    return oracles.highs(sw.read(path))[1]


@pytest.fixture
def everything(tmp_path):
    path = tmp_path / "all.mps"
    path.write_text(EVERYTHING, "ascii")
    return path


def test_every_bound_and_range(everything):
    with pytest.warns(sw.SimplexWarning, match="g, h integer"):
        lp = sw.read(everything)
    assert oracles.highs(lp)[1] == pytest.approx(OPTIMUM) == highs_optimum(everything)
    assert (lp.costs["b"], lp.signs["d"]) == (Fraction(-1, 10), "<=0")


@pytest.mark.parametrize(
    "change",
    [
        lambda text: (
            text.replace("RHS       ", " " * 10).replace("BND", "   ").replace("RNG", "   ")
        ),
        lambda text: (
            text.replace("less", "l ss").replace("    a  ", "    a a").replace("  a\n", "  a a\n")
        ),
        lambda text: text.replace("    d         spare", "              spare"),
        lambda text: "\n".join(" ".join(line.split()) for line in text.splitlines()),
        lambda text: text.replace("   ", "\t").replace("1E+1", "1D+1").replace("ROWS", "rows"),
        lambda text: text.replace("2.5\n    f", "2.5   $ a remark\n\n* another\n    f"),
        lambda text: text.replace("RANGES", "    OTHER     less                99\nRANGES"),
        lambda text: text.replace("PL BND       b", "UP BND       b                 1e30"),
    ],
    ids=["blank", "spaces", "continued", "free", "tabs", "comments", "two-sets", "1e30"],
)
def test_ways_to_write_mps(change):
    assert change(EVERYTHING) != EVERYTHING
    lp = read_bytes(change(EVERYTHING).encode(), "a.mps")
    assert (len(lp.variables), oracles.highs(lp)[1]) == (8, pytest.approx(OPTIMUM))


@pytest.mark.parametrize("sense", ["OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE", "*SENSE:Maximize"])
def test_the_sense(sense):
    assert read_bytes(EVERYTHING.replace("ROWS", f"{sense}\nROWS").encode(), "a.mps").maximize


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
def test_as_highs_writes(everything, suffix):
    model, path = highs_model(everything), everything.with_name("highs" + suffix)
    model.changeObjectiveOffset(7)
    model.addRow(-1, 1, 0, [], [])
    model.writeModel(str(path))
    assert optimum(path) == pytest.approx(OPTIMUM + 7)


@needs_glpsol
@pytest.mark.parametrize("option", ["--wlp", "--wmps", "--wfreemps"])
def test_as_glpk_writes(everything, option):
    everything.write_text(
        EVERYTHING.replace("RANGES", "    RHS       cost                 7\nRANGES")
    )
    path = everything.with_name("glpk.lp" if option == "--wlp" else "glpk.mps")
    glpsol("--mps", everything, "--check", option, path)
    assert optimum(path) == pytest.approx(glpk_optimum(everything, "--mps"))


@pytest.mark.parametrize("name", ["a.lp", "a.mps", "sense.mps"])
def test_as_pulp_writes(tmp_path, name):
    model = pulp.LpProblem("mix", pulp.LpMaximize)
    x, y = pulp.LpVariable("x(1,'a')", -5, 7), pulp.LpVariable("y")
    k, w = pulp.LpVariable("k", 0, cat="Integer"), pulp.LpVariable("a_long_name", None, -1)
    model += 3 * x + 2 * y + w + 3 * k
    model += x + y + k <= 6, "my row"
    model += 2 * k <= 3
    if name == "a.lp":
        model.writeLP(tmp_path / name)
    else:
        model.writeMPS(tmp_path / name, with_objsense=name == "sense.mps")
    assert optimum(tmp_path / name) == pytest.approx(21 - 5 - 1 + 4.5)


def awkward(lp):
    """Give a problem thirds, and names that no solver takes."""
    names = dict(zip(lp.variables, ["<img onerror=…>", "e1", "free", "inflow"], strict=False))
    rows = [
        sw.Row({names[x]: a / 3 for x, a in row.coefficients.items()}, row.relation, row.rhs, name)
        for row, name in zip(lp.rows, ["z", "plant 1", "RHS", "st"], strict=False)
    ]
    costs, signs = ({names[x]: v for x, v in by.items()} for by in (lp.costs, lp.signs))
    return sw.LP(costs, rows, maximize=lp.maximize, constant=lp.constant, signs=signs)


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
@settings(max_examples=40)
@given(lp=oracles.problems().map(awkward))
def test_highs_reads_what_we_write(tmp_path, suffix, lp):
    sw.write(lp, path := tmp_path / f"a{suffix}")
    assert highs_optimum(path) == pytest.approx(oracles.highs(lp)[1])


@needs_glpsol
@pytest.mark.parametrize("option", ["--lp", "--freemps"])
@settings(max_examples=40)
@given(lp=oracles.problems().map(awkward))
def test_glpk_reads_what_we_write(tmp_path, option, lp):
    if option == "--freemps":  # GLPK knows no OBJSENSE.
        lp = sw.LP(lp.costs, lp.rows, constant=lp.constant, signs=lp.signs)
    sw.write(lp, path := tmp_path / ("a.lp" if option == "--lp" else "a.mps"))
    assert glpk_optimum(path, option) == pytest.approx(oracles.highs(lp)[1])


@needs_glpsol
@pytest.mark.parametrize(("name", "option"), [("a.lp", "--lp"), ("a.mps", "--freemps")])
def test_solvers_take_every_odd_name(tmp_path, name, option):
    rows = [sw.Row({x: 1}, ">=", -1, x) for x in ODD_NAMES]
    lp = sw.LP(dict.fromkeys(ODD_NAMES, 1), rows, signs=dict.fromkeys(ODD_NAMES, "free"))
    sw.write(lp, tmp_path / name)
    assert glpk_optimum(tmp_path / name, option) == highs_optimum(tmp_path / name) == -len(rows)


@needs_glpsol
def test_short_names_make_fixed_mps_too(tmp_path):
    sw.write(sw.parse("min x - y + 2; x + y <= 4; x >= -1; x free"), tmp_path / "a.mps")
    assert glpk_optimum(tmp_path / "a.mps", "--mps") == -4


def test_rounding_is_warned_of():
    with pytest.warns(sw.SimplexWarning, match="1/3 rounded"):
        to_bytes(sw.parse("max x/3; x <= 1"), "mps")


def test_lp_files_written_by_hand():
    text = (
        "MINIMIZE cost: 2x + 3 y\n - 0.5 x + 4 \\ a remark\nsuch that\n first: x + y\n > 1\n"
        " 1 <= x - y + 1 <= 3\n bin: y =< 1e1\n none: x >= -inf\nBOUNDS\n 3 >= x >= -Infinity\nEND"
    )
    assert read_bytes(text.encode(), "a.lp") == sw.LP(
        {"x": 1.5, "y": 3},
        [
            sw.Row({"x": 1, "y": 1}, ">=", 1, "first"),
            sw.Row({"x": 1, "y": -1}, "<=", 2),
            sw.Row({"x": 1, "y": -1}, ">=", 0),
            sw.Row({"y": 1}, "<=", 10, "bin"),
            sw.Row({"x": 1}, "<=", 3, "x_max"),
        ],
        constant=4,
        signs={"x": "free"},
    )


@pytest.mark.parametrize(
    "text", ["/* lp_solve */ max: 3x;\nc1: 2x <= 4;", "max z = 3x\nst\n2x <= 4"]
)
def test_other_text_saved_as_lp(text):
    assert read_bytes(text.encode(), "a.lp") == sw.LP(
        {"x": 3}, [sw.Row({"x": 2}, "<=", 4)], maximize=True
    )


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        ("min\n x + [ x^2 ]/2\nst\n x >= 1\nend", "quadratic", 2),
        ("min\n x\nst\n x * y >= 1\nend", "quadratic", 4),
        ("min\n x\nst\n x >= 2 y\n + z >= 1\nend", "Only a number", 4),
        ("min\n x\nst\n x y >= 1\nend", "relation", 4),
        ("min\n x\nst\n a: x >= 1\n a: x >= 2\nend", "Two rows", 5),
        ("min\n x\nst\n x >= 1\nsemi-continuous\n x\nend", "semi-continuous", 6),
        ("min\n x\nst\n x >= 1e999999999\nend", "limit", 4),
    ],
)
def test_mistakes_in_lp_files(text, words, line):
    with pytest.raises(sw.ParseError, match=words) as caught:
        read_bytes(text.encode(), "a.lp")
    assert caught.value.line == line


@pytest.mark.parametrize(
    ("old", "new", "words", "line"),
    [
        ("ENDATA", "QUADOBJ\n    a  a  1\nENDATA", "QUADOBJ section is quadratic", 39),
        ("ENDATA", "", "ENDATA", 38),
        ("spare                9", "spore                9", "no row spore", 15),
        ("spare                9", "cost                 9", "two entries", 15),
        ("1E+1", " nan", "not a finite number", 35),
        ("FR BND       a", "FR BND       q", "no variable q", 29),
        ("PL BND       b", "SC BND       b  4", "semi-continuous", 30),
    ],
)
def test_mistakes_in_mps_files(old, new, words, line):
    with pytest.raises(sw.ParseError, match=words) as caught:
        read_bytes(EVERYTHING.replace(old, new).encode(), "a.mps")
    assert caught.value.line == line


@pytest.mark.parametrize(
    "end", ["less                 1234", "less                 1\n" + " " * 72 + "a b"]
)
def test_what_overruns_the_fixed_columns_is_not_cut_off(end):
    text = EVERYTHING.replace("less                 1", end).replace("more", "m re")
    with pytest.raises(sw.ParseError):
        read_bytes(text.encode(), "a.mps")


def test_a_negative_upper_bound_is_warned_of():
    with pytest.warns(sw.SimplexWarning, match="negative upper bound on f"):
        assert read_bytes(EVERYTHING.replace("1E+1", "  -2").encode(), "a.mps").signs["f"] == "<=0"


@pytest.mark.skipif(not NETLIB.is_dir(), reason="the Netlib problems are not beside the checkout")
@pytest.mark.parametrize("name", [path.name for path in sorted(NETLIB.glob("*.mps"))])
def test_netlib(name):
    expected = json.loads((NETLIB / "expected.json").read_text("utf-8"))[name]
    solution = sw.solve(sw.read(NETLIB / name))
    assert solution.status == expected["status"]
    assert solution.verify()
    if expected["objective"] is not None:
        assert float(solution.objective) == pytest.approx(expected["objective"], rel=1e-9)
