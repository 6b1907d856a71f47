"""Typed and pasted text. Expected problems are built without the parser."""

import warnings
from fractions import Fraction

import pytest

import simplexwidgets as sw
from simplexwidgets.formats.text import parse, parse_expression, parse_row
from simplexwidgets.model import limits
from tests.oracles import cases, highs

pytestmark = pytest.mark.filterwarnings("error")

ROWS = "x1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18"
MIX = sw.LP.from_arrays([3, 5], [[1, 0], [0, 2], [3, 2]], [4, 12, 18], maximize=True)
THREE = "max x1 + x2 + x3\nx1 + x2 + x3 <= 9\n"


def quietly(text):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return parse(text)


def rows_of(lp):
    return [(dict(row.coefficients), row.relation, row.rhs) for row in lp.rows]


@pytest.mark.parametrize("case", cases("spellings"), ids=lambda case: case["name"])
def test_the_given_spellings(case):
    if "error_line" in case:
        with pytest.raises(sw.ParseError) as caught:
            parse(case["text"])
        assert caught.value.line == case["error_line"]
    else:
        assert highs(parse(case["text"]))[1] == pytest.approx(float(Fraction(case["objective"])))


@pytest.mark.parametrize(
    "objective",
    [
        "MAXIMISE 3x1+5x2",
        "Max. Z = 3 x1 + 5 x2",
        "max: +3 x1 +5 x2;",
        "MAX = 3*x1 + 5*x2;",
        "Maximize\n obj: 3 x1 + 5 x2\nSubject To",
        "Maximize:\n z = 3x1 + 5x2",
        "Maximize z =\n 3x1 + 5x2",
        "Maximize the total profit P = 3x1 + 5x2",
        "max profit: z = 3x1 + 5x2",
        "Objective: max 3x1 + 5x2\nConstraints:",
        "Objective function:\nmax 3x1 + 5x2",
        "max j = 3 x1 + 5 x2",
        "max f(x) = 3x1 + 5x2",
        "max f(x1, x2) = 3x1 + 5x2",
        "max 3x1 + 5x2 = z",
        "(max) f = 3x1 + 5x2",
        "[max] z = 3x1 + 5x2",
        "Z (max) = 3x1 + 5x2",
        "(P) max 3x1 + 5x2",
        "sup {3x1 + 5x2}",
        "Zmax = 3x1 + 5x2",
        "MaxZ = 3x1 + 5x2",
        "Z_{max} = 3x1 + 5x2",
        "F(x) = 3x1 + 5x2 -> max",
        "z = 3x1 + 5x2 → max,",
        "3x1 + 5x2 => max",
        "z = 3x1 + 5x2 = Max!",
        "3x1 + 5x2 (max)",
        "max 3x1\n + 5x2",
        "max 3x1 +\n 5x2",
        "max 3x1 +\n + 5x2",
        "max 3·x1 + 5×x2",
        "max x1*3 + 10x2/2",
        "max 3(x1 + x2) + 2[x2]",
        "max 3x[1] + 5x(2)",
        "max 3𝑥₁ + 5𝑥₂",
        "ｍａｘ　３ｘ１＋５ｘ２",
        "\ufeffmax\xa03x1\u2009+\u200b5x2",
        "max $3 x1 + $5 x2",
        "max 0.3e1x1 + 50E-1 x2",
        "max 3x1 + 5*10^0x2",
        "max 3x1 - -5x2",
        "Maximiere 3x1 + 5x2\nu.d.N.",
        "Maximizar 3x1 + 5x2\nsujeto a:",
        "max 3x1 + 5x2 subject to the constraints:",
        "max 3x1 + 5x2 such that",
        "max 3x1 + 5x2, S.T.",
        "/* two\nlines */ max 3x1 + 5x2 // profit",
        "! LINDO\nTITLE Product mix\nMAX 3 x1 + 5 x2\nST",
        "\\ CPLEX\n% MATLAB\nmax 3x1 + 5x2 % profit",
        r"\max_{x_1, x_2} \; 3x_1 + 5x_2",
        r"\max_x 3x_1 + 5x_2",
        r"\max\limits_{x \ge 0} 3x_1 + 5x_2",
        r"\max_{x \in \mathbb{R}^2_+} 3x_1 + 5x_2",
        r"\underset{x}{\text{maximize}} \quad 3 \cdot x_1 + \dfrac{10}{2} x_2",
        r"$z = 3x_1 + \frac{10x_2}{2} \to \max$",
    ],
)
def test_objectives(objective):
    assert parse(f"{objective}\n{ROWS}") == MIX


@pytest.mark.parametrize(
    "rows",
    [
        "x1 ≤ 4, 2x2 ⩽ 12, 3x1 + 2x2 ≦ 18.",
        "x1 =< 4 and 2x2 < = 12 and 18 => 3x1 + 2x2",
        "x1 \uf0a3 4;\r\n2x2 <= 12;\r3x1 + 2x2 <= 18;",
        "x1 <= 4,\n2x2 <= 12,\n3x1 + 2x2 <= 18,\nx1,\nx2 >= 0",
        "0 <= x1 <= 4\n2x2 - 12 <= 0\n3x1 <= 18 – 2x2",
        "x1 ∈ [0, 4]\n2x2 <= 12\n3x1 + 2x2 <= 18",
        "x1 in [0,4]\n2x2 <= 12\n3x1 + 2x2 <= 18",
        "x1 <=\n4\n2x2\n<= 12\n3x1\n+ 2x2 <= 18",
        "x1 <= 4\n2x2 <= 12\n3x1 +\n2x2 <= 10\n+ 8",
        "(1) x1 <= 4\n(2) 2x2 <= 12\n(3) 3x1 + 2x2 <= 18",
        "1. x1 <= 4\n2. 2x2 <= 12\n3. 3x1 + 2x2 <= 18",
        "ST\n2) x1 <= 4\n3) 2 x2 <= 12\n4) 3 x1 + 2 x2 <= 18\nEND",
        "x1 <= 4 (1)\n2x2 <= 12 (2)\n3x1 + 2x2 <= 18 (3)",
        "x1 <= 4 (2.1)\n2x2 <= 12 (2.2)\n3x1 + 2x2 <= 18. (2.3)",
        "x1 <= 4 (plant 1)\n2x2 <= 12 [man-hours]\n3x1 + 2x2 <= 18 (limit on x1 and x2)",
        "• x1 <= 4\n• 2x2 <= 12\n• 3x1 + 2x2 <= 18",
        "* x1 <= 4\n* 2x2 <= 12\n* 3x1 + 2x2 <= 18",
        "- x1 <= 4\n- 2x2 <= 12\n- 3x1 + 2x2 <= 18\n- x1, x2 >= 0",
        "s.t. { x1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18",
        "⎧ x1 <= 4\n⎨ 2x2 <= 12\n⎩ 3x1 + 2x2 <= 18",
        "c1: x1 <= 4, c2: 2x2 <= 12\nc3:\n3x1 + 2x2 <= 18",
        ROWS + "\nand x1 >= 0, x2 >= 0",
        ROWS + "\nwhere x1 and x2 are non-negative",
        ROWS + "\nx1,x2>=0",
        ROWS + "\nx1>=0 x2>=0",
        ROWS + "\nx1, x2 positive",
        ROWS + "\nx_j >= 0, j ∈ J",
        "0<=x1<=4,0<=x2\n2x2 <= 12\n3x1 + 2x2 <= 18",
        "x1 ∈ [0; 4]; 2x2 <= 12; 3x1 + 2x2 <= 18",
        "x1 <= 4 ... (1)\n2x2 <= 12 …(2)\n3x1 + 2x2 <= 18 .... (3)",
        ROWS + "\n0 <= x1, x2",
        ROWS + "\n(x1, x2) >= 0",
        ROWS + "\nx1,2 >= 0",
        ROWS + "\nx_{1,2} >= 0",
        ROWS + "\nx >= 0",
        ROWS + "\nxj ≥ 0",
        ROWS + "\nall variables >= 0",
        ROWS + "\nAll variables are nonnegative.",
        ROWS + "\nx ∈ ℝ²₊",
        ROWS + "\nx1, x2 ∈ R, x1, x2 >= 0",
        ROWS + "\nNon-negativity: x1 >= 0, x2 >= 0",
        ROWS + " (x1, x2 >= 0)",
        ROWS + "\nx1 <= inf",
    ],
)
def test_rows(rows):
    assert parse(f"max 3x1 + 5x2\n{rows}") == MIX


@pytest.mark.parametrize(
    "text",
    [
        "max 3x1 + 5x2 st x1 <= 4, 2x2 <= 12, 3x1 + 2x2 <= 18",
        "max {3x1 + 5x2 : x1 <= 4, 2x2 <= 12, 3x1 + 2x2 <= 18, x >= 0}",
        r"\max \{ 3x_1 + 5x_2 \mid x_1 \le 4,\ 2x_2 \le 12,\ 3x_1 + 2x_2 \le 18 \}",
        ROWS + "\nz = 3x1 + 5x2 → max",
        "MODEL:\nMAX = 3*x1 + 5*x2;\n[c1] x1 <= 4;\n[c2] 2*x2 <= 12;\n3*x1 + 2*x2 <= 18;\nEND",
        r"""\[ \begin{array}{l@{\quad}rcrcl}
        \mbox{maximize}   & 3x_1 & + & 5x_2 \\[2pt] % profit
        \mbox{subject to} & x_1 & & \phantom{+} & \leqslant & 4 \label{a} \\
        & & & 2x_2 & \le & 12 \nonumber \\
        & 3x_1 & {}+{} & 2\,x_2 & \le & 18 \tag{3} \\
        & x_j \ge 0 & \forall j \in \{1, 2\}
        \end{array} \]""",
        r"""$$ F = 3x_1 + 5x_2 \rightarrow \max $$
        $$ \left\{ \begin{aligned} x_1 &\le 4, \\ 2x_2 &\le 12, \\
        \frac62 x_1 + 2\left(x_2\right) &\le 18, \end{aligned} \right. $$
        $x_j \geq 0,\ j = \overline{1,2}.$""",
    ],
)
def test_whole_problems(text):
    assert parse(text) == MIX


@pytest.mark.parametrize(
    "declaration",
    [
        "x2 free",
        "free x2;",
        "END\nFREE x2",
        "@FREE(x2);",
        "Free\n x2",
        "free: x2",
        "x2: free",
        "x2 urs",
        "x2 any sign",
        "x2 unrestricted sign",
        "x1 ≥ 0 x2 free",
        "x2 u.r.s.",
        "x2 is unrestricted in sign",
        "x2 is a free variable",
        "x2 has no sign restriction",
        "x2 can be negative",
        "x2 – free",
        "x2 (unrestricted)",
        "x2 real",
        "x2 in R",
        r"x_2 \in \mathbb{R}",
        r"x_2 \text{ free}",
        r"x_2 \gtrless 0",
        "x2 ∈ (-∞, +∞)",
        "-inf <= x2 <= inf",
        "-∞ < x2 < ∞",
        "x2 >= -infinity",
        "x2 >= -1e30",
        "x1, x3 >= 0, x2 free",
        "x1 >= 0, x2 free, x3 >= 0",
        "x1, x3 >= 0 and x2 unrestricted",
        "x_i >= 0 for all i\nx2 free",
        "x2 ∈ ℝ, all other variables >= 0",
        "x_i >= 0, i = 1, 3; x_i free, i = 2",
    ],
)
def test_ways_to_be_free(declaration):
    lp = parse(THREE + declaration)
    assert (list(lp.signs.values()), len(lp.rows)) == ([">=0", "free", ">=0"], 1)


@pytest.mark.parametrize(
    "declaration",
    [
        "x_i <= 0, i = 2, ..., 3",
        "x_i <= 0, i=2,3",
        "x_i <= 0 (i = 2, 3)",
        "xi <= 0 for i = 2..3",
        "x_j <= 0 for j in {2, 3}",
        "xⱼ ≤ 0 ∀j ∈ {2, …, 3}",
        "x_k <= 0, 2 <= k <= 3",
        "x_i <= 0, i = 2, ..., n",
        "x[i] <= 0\ni = 2:3",
        "for i = 2 to 3: x_i <= 0",
        "x2, ..., x3 <= 0",
        "x2..x3 <= 0",
        "x2, ..., xn <= 0",
        "0 >= x2, x3",
        "x2, x3 non-positive",
        "x2, x3 ∈ R_-",
    ],
)
def test_ranges(declaration):
    lp = parse(THREE + declaration)
    assert (list(lp.signs.values()), len(lp.rows)) == ([">=0", "<=0", "<=0"], 1)


@pytest.mark.parametrize("declaration", ["b, a free", "free a, b", "b and a are free variables"])
def test_a_name_is_not_taken_for_an_article(declaration):
    assert parse(f"max a + b; {declaration}").signs == {"a": "free", "b": "free"}


def test_ranges_and_lists_make_rows():
    bounds = [({f"x{j}": 1}, "<=", 4) for j in (1, 2, 3)]
    for text in "x_j <= 4, j = 1, 2, 3", "x1, x2, x3 <= 4", "0 <= x <= 4", "0 <= x1, x2, x3 <= 4":
        assert rows_of(quietly(THREE + text))[1:] == bounds
    lp = parse("max x1 + x2 + y1 + y2; link: x_i <= 2y_i for all i")
    assert rows_of(lp) == [({"x1": 1, "y1": -2}, "<=", 0), ({"x2": 1, "y2": -2}, "<=", 0)]
    assert [row.name for row in lp.rows] == ["link 1", "link 2"]


@pytest.mark.parametrize(
    "tail", ["x_{ij} <= 0, i = 1, 2; j = 1, 2", "xij <= 0 for all i, j", "x11, ..., x22 <= 0"]
)
def test_two_indices(tail):
    lp = parse(f"max x11 + x12 + x21 + x22\n{tail}")
    assert lp.signs == dict.fromkeys(["x11", "x12", "x21", "x22"], "<=0")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1,5", "3/2"),
        ("0,500", "1/2"),
        ("1234,567", "1234.567"),
        ("1.500", "3/2"),
        ("1,500,000", "1500000"),
        ("1,500.25", "1500.25"),
        ("1.500,25", "1500.25"),
        ("10 000", "10000"),
        ("12\u202f500", "12500"),
        ("1_000", "1000"),
        (r"1\,500 \\", "1500"),
        (r"0{,}5 \\", "1/2"),
        (".1", "1/10"),
        ("1e3", "1000"),
        ("2½", "5/2"),
        ("3⁄4", "3/4"),
        ("2·10⁻³", "1/500"),
        ("-2^2", "-4"),
        ("٤٢", "42"),
    ],
)
def test_numbers(text, value):
    assert parse(f"max x; x + y <= {text}").rows[0].rhs == Fraction(value)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("x_{12}", "x12"),
        ("x_{1,2}", "x_1_2"),
        ("x_{A}", "x_A"),
        ("plant_1", "plant_1"),
        ("x₃′", "x3'"),
        ("x₃″", "x3''"),
        ("x'_3", "x3'"),
        (r"x_3^{\prime}", "x3'"),
        ("x^+", "x⁺"),
        (r"\lambda_1", "λ1"),
        (r"\text{oak\_doors}", "oak_doors"),
        ("двери", "двери"),
        ("桌子", "桌子"),
        ("मेज़", "मेज़"),
        ("Tu\u0308ren", "Türen"),
        ('"oak # doors"', "oak # doors"),
        ("“oak doors”", "oak doors"),
        ("bin", "bin"),
        ("end", "end"),
        ("e1", "e1"),
    ],
)
def test_names(typed, name):
    lp = parse(f"max 2 {typed} + q; {typed} + q <= 4")
    assert lp.costs == {name: 2, "q": 1}
    assert rows_of(lp) == [({name: 1, "q": 1}, "<=", 4)]


@pytest.mark.parametrize(
    "label", ["plant 1", "max hours", "min demand", "labor constraint", "wood, oak (m²)", "no. #2"]
)
def test_row_names(label):
    assert parse(f"max x\n{label}: x = 4").rows[0].name == label


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1/2x <= 1", [({"x": Fraction(1, 2)}, "<=", 1)]),
        ("x + 0y >= 0", [({"x": 1}, ">=", 0)]),
        ("1 x >= 0", [({"x": 1}, ">=", 0)]),
        ("floor: x >= 0", [({"x": 1}, ">=", 0)]),
        ("x = 0", [({"x": 1}, "=", 0)]),
        ("x - y >= 0", [({"x": 1, "y": -1}, ">=", 0)]),
        ("x <= y", [({"x": 1, "y": -1}, "<=", 0)]),
        ("x <= 2 (y + 1)", [({"x": 1, "y": -2}, "<=", 2)]),
        ("(0.5) x <= 2", [({"x": Fraction(1, 2)}, "<=", 2)]),
        ("2 <= x + y <= 6", [({"x": 1, "y": 1}, ">=", 2), ({"x": 1, "y": 1}, "<=", 6)]),
        ("-x + y <= 1\n-y <= 2", [({"x": -1, "y": 1}, "<=", 1), ({"y": -1}, "<=", 2)]),
        ("x <= 1\n-x\n- y <= 2", [({"x": 1}, "<=", 1), ({"x": -1, "y": -1}, "<=", 2)]),
        ("END\nSUB x 4\nSLB y 1", [({"x": 1}, "<=", 4), ({"y": 1}, ">=", 1)]),
    ],
)
def test_what_is_a_row(text, rows):
    lp = parse(f"max x + y\n{text}\nx, y >= 0")
    assert (rows_of(lp), lp.costs) == (rows, {"x": 1, "y": 1})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x < 4", "read as <="),
        ("x >= -5", "x free"),
        ("-5 <= x <= 5", "x free"),
        ("cap: x <= 0", "x free"),
        ("x <= 0; x >= 0", "so it is 0"),
        ("X + y <= 4", "capitals"),
        ("х + y <= 4", "Cyrillic"),
        ("int x, y;", "relaxation"),
        ("x, y >= 0 and integer", "relaxation"),
        ("General x y", "relaxation"),
        ("x ∈ ℤ₊", "relaxation"),
        ("w free", "used nowhere"),
        ("x + y <= b", "only on the right"),
        ("x + 2e1 <= 30", "read as a number"),
        ("- x + y <= 1\n- y + x <= 1", "bullets"),
        ("+ w\n- x + y <= 1", "part of the objective"),
    ],
)
def test_warnings(text, words):
    with pytest.warns(sw.SimplexWarning, match=f"Line 2: .*{words}") as caught:
        parse(f"max x + y\n{text}")
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("text", ["bin x", "x ∈ {0, 1}", "END\nINT x"])
def test_a_binary_variable_is_at_most_one(text):
    assert rows_of(quietly(f"max x\n{text}")) == [({"x": 1}, "<=", 1)]


@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("x1*‸x2 <= 3", "nonlinear"),
        ("x1 ‸x2 <= 3", "nonlinear"),
        ("‸x1x2 <= 3", "nonlinear"),
        ("‸x1² <= 3", "nonlinear"),
        ("‸2^x1 <= 3", "nonlinear"),
        ("1/‸x1 <= 3", "nonlinear"),
        ("‸|x1| <= 3", "nonlinear"),
        ("‸sqrt(x1) <= 3", "nonlinear"),
        ("3 + ‸max(x1, x2) <= 3", "nonlinear"),
        (r"x_1 \cdot ‸x_2 \le 3", "nonlinear"),
        ("3 x ‸4 <= 5", "write x4"),
        ("1 ‸1/2 x1 <= 5", "3/2"),
        (r"2‸\frac{1}{2} x1 \le 5", "mixed number"),
        ("x1 <= ‸1,500", "1.5 or 1500"),
        ("0,5 x1 <= ‸1.500", "1,5 or 1500"),
        ("x1 <= ‸1,5,5", "too many"),
        ("x1 + ‸2e1 <= 5 + e1", "2 e1"),
        ("3d+‸2e+1f <= e", "could be a number"),
        ("x1 <= 4,2‸x2 <= 12", "run together"),
        ("x1 >= 1‸ x2 >= 0", "run together"),
        ("1<=x1<=4,2‸<=x2<=3", "run together"),
        ("x + ‸x(3) <= 1", "multiple of x"),
        ("1 <= x1 ‸>= 0", "both ways"),
        ("x1 <= 40 ‸hours", "unit"),
        ("x1 <= 12 (‸2)", "number the line"),
        ("(‸2) x1 <= 12", "number the line"),
        ("x1 <= 12 (‸x2)", "remark"),
        ("x1 <= 20‸%", "percentage"),
        ("x1 <= 4 -‸- wood", "minus signs"),
        ("x1 ‸!= 3", "differ"),
        ("x1 <=‸\n-x1 + x2 <= 3", "missing after"),
        ("x1 + x2‸\n-x1 + x2 <= 3", "no relation"),
        ("-x1 + x2‸\nx1 <= 3", "no relation"),
        ("x1 +‸ <= 3", "missing after"),
        ("x1 <= 1; ‸<= 3", "missing before"),
        ("2‸(x1 + x2 <= 3", "never closed"),
        ("x1/‸0 <= 3", "zero"),
        ("x1 free; ‸x1 >= 0", "both free and"),
        ("a: x1 <= 1; ‸a: x2 <= 1", "Two rows"),
        ("‸min x1", "objective already"),
        ("x_i >= 0, i = 1, ‸..., 5²", "dots"),
        ("x1 + ‸... + x5 <= 1", "written out"),
        (r"‸\sum_i x_i \le 1", "Sums"),
        (r"‸\hat{x} \le 1", "LaTeX command"),
        ("x1 <= ‸\x0crac{1}{2}", "raw string"),
        ("x1 ‸☃ 3", "snowman"),
        ("‸/* x1 <= 3", "never closed"),
        ("x1 <= ‸1e999999999", "limit"),
        ("x1 <= ‸9^999999999", "limit"),
        ("x_i >= 0, ‸i = 1, ..., 999999", "limit"),
        ("(" * 50 + "‸(" + "x1" + ")" * 51 + " <= 1", "limit"),
    ],
)
def test_mistakes_are_named_and_placed(marked, words):
    with pytest.raises(sw.ParseError, match=words) as caught:
        parse("max x1 + x2\n" + marked.replace("‸", ""))
    assert (caught.value.line, caught.value.column) == (2, marked.index("‸") + 1)


@pytest.mark.parametrize("text", ["", "# nothing", "x + y <= 4", "Maximize profit\nP = 3x\nx <= 4"])
def test_no_objective(text):
    with pytest.raises(sw.ParseError, match=r"no objective|title"):
        parse(text)


@pytest.mark.parametrize("heading", ["max", "max z ="])
def test_an_objective_without_terms(heading):
    with pytest.raises(sw.ParseError, match="objective are missing"):
        parse(f"{heading}\nx + y <= 4")


@pytest.mark.parametrize("name", ["x", "x_i"])
def test_a_bound_on_a_family_that_is_no_family(name):
    with pytest.warns(sw.SimplexWarning, match="variable of its own. To bound x1, x2, x3"):
        parse(f"{THREE}{name} <= 4")


@pytest.mark.parametrize(
    "text",
    [
        "max x\n" + "x <= 1\n" * (limits.MAX_ROWS + 1),
        "max " + "+".join(f"x{j}" for j in range(limits.MAX_VARIABLES + 1)),
        "max x" + " " * limits.MAX_TEXT_LENGTH,
        "max " + "1" * (limits.MAX_DIGITS + 1),
        "max " + "x" * (limits.MAX_NAME_LENGTH + 1),
    ],
    ids=["rows", "variables", "length", "digits", "name"],
)
def test_limits(text):
    with pytest.raises(sw.SimplexError, match="past the limit"):
        parse(text)


def test_rows_are_counted_before_they_are_worked_out():
    with pytest.raises(sw.ParseError, match="5,000 rows"):
        parse("max x\nx*x <= 1\n" + "1 <= x + y <= 2y\n" * (limits.MAX_ROWS // 2 + 1))


def test_what_is_not_text_is_refused():
    with pytest.raises(sw.SimplexError, match="as text"):
        parse(b"max x")


def test_one_row():
    assert parse_row("cut: 7 ≥ x₁ + x₂", MIX) == sw.Row({"x1": 1, "x2": 1}, "<=", 7, "cut")
    assert parse_row("x1 >= 0", MIX) == sw.Row({"x1": 1}, ">=", 0)
    for text, words in [("y <= 1", "no variable y"), ("1 <= x1 <= 2", "one"), (" ", "Type")]:
        with pytest.raises(sw.ParseError, match=words):
            parse_row(text, MIX)


def test_one_expression():
    assert parse_expression("27 + ¼x₂ − x3/2") == ({"x2": Fraction(1, 4), "x3": -0.5}, 27)
    for text in "", "x <= 1", "1,500":
        with pytest.raises(sw.ParseError):
            parse_expression(text)
