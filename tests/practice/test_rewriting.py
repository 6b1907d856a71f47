"""The kinds that are answered with a whole problem, and the vertex."""

from dataclasses import replace
from itertools import combinations

import pytest

import simplexwidgets as sw
from tests.oracles import highs
from tests.practice.student import SEEDS, named, spelled, subject


def text(sense, costs, rows, signs=()):
    def side(terms):
        return " ".join(f"{int(a):+} {name}" for name, a in terms.items() if a)

    lines = (f"{side(terms)} {relation} {b}" for terms, relation, b in rows)
    return "\n".join([f"{sense} {side(costs)}", *lines, *signs])


def standard(lp, surplus=-1, slack=1, split=True, reflect=-1, negate=-1, scale=1, own=True):
    """Write the standard form as a student would, under new names and with the rows reversed."""

    def substituted(terms, factor):
        new = {}
        for x, a in terms.items():
            new[f"p{x[1:]}"] = factor * a * (reflect if lp.signs[x] == "<=0" else 1)
            new[f"q{x[1:]}"] = -factor * a * (split and lp.signs[x] == "free")
        return new

    added = {">=": surplus, "<=": slack, "=": 0}
    rows = [
        (
            {
                **substituted(row.coefficients, scale),
                f"s{i * own}": added[row.relation] * (scale // abs(scale)),
            },
            "=",
            scale * row.rhs,
        )
        for i, row in enumerate(lp.rows)
    ]
    return text("min", substituted(lp.costs, negate if lp.maximize else 1), rows[::-1])


@pytest.mark.parametrize("seed", SEEDS)
def test_standard_form(seed):
    lp, _, judge = subject("standard-form", seed)
    assert judge(standard(lp)).finished
    assert judge(sw.parse(standard(lp, scale=-2)))
    assert named(judge(standard(lp, surplus=1))) == {"surplus-sign"}
    assert named(judge(standard(lp, slack=-1))) == {"slack-sign"}
    assert named(judge(standard(lp, slack=0))) == {"slack-missing"}
    assert named(judge(standard(lp, split=False))) == {"free-variable-unsplit"}
    assert named(judge(standard(lp, reflect=1))) == {"nonpositive-variable-kept"}
    assert named(judge(standard(lp, own=False))) == {"slack-shared"}
    both = judge(standard(lp, surplus=1, split=False))
    assert named(both) == {"surplus-sign", "free-variable-unsplit"}
    if lp.maximize:
        assert named(judge(standard(lp, negate=1))) == {"objective-sense"}
    assert named(judge(lp)) >= {"slack-missing", "free-variable-unsplit"}


LECTURE = """min 2x1 + 3x2' + x3' - x3'' + 5x4
    3x1 - 2x2' - x3' + x3'' - 2x4 + x5 = -3
    x1 + 3x2' + 2x3' - 2x3'' - x4 = 2
    2x1 - x2' - 2x3' + 2x3'' + 3x4 - x6 = 5"""


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("", "", "Right."),
        ("= 2", "= 3", "your row 2"),
        ("- 2x4", "+ 2x4", "sign of x4 in your row 1"),
        ("5x4", "6x4", "your objective"),
        ("= 5", "= 5\n x1 + x4 = 1", "has 4 rows, and should have 3"),
        ("= 5", "=", "Line 4"),
    ],
)
def test_a_slip_in_a_written_problem_is_located(old, new, said):
    verdict = sw.judge(1, LECTURE.replace(old, new), problem=sw.examples.general_form)
    assert said in verdict.message
    assert verdict.correct == (old == new)


def test_the_other_forms():
    problem = "max x - y; x + y >= 2; x + 3y = 6; y <= 0"

    def judge(answer, variant):
        return sw.judge(1, answer, problem=problem, variant=variant)

    assert judge("max x + v; -x + v <= -2; x - 3v <= 6; 3v - x <= -6", "canonical")
    assert judge("min -x - v; x - v >= 2; x - 3v >= 6; 3v - x >= -6", "canonical")
    turned = judge("max x + v; x - v <= 2; x - 3v <= 6; 3v - x <= -6", "canonical")
    assert named(turned) == {"row-direction"}
    assert judge("max x + v; x - v - s = 2; x - 3v = 6", "equations")
    assert named(judge("max x + v; x - v - s = 2; x - 3v = 6", "standard")) == {"objective-sense"}


def dual(lp, signs=1, directions=1, same_sense=False, flipped=False):
    """Write the dual from the table of rules. ``flipped`` negates each variable that is ≤ 0."""
    sense, rows = 1 if lp.maximize else -1, dict(zip("wvut", lp.rows, strict=False))
    sign = {y: signs * sense * {"<=": 1, ">=": -1, "=": 0}[row.relation] for y, row in rows.items()}
    turn = {y: -1 if flipped and sign[y] < 0 else 1 for y in rows}
    columns = [
        (
            {y: turn[y] * row.coefficients.get(x, 0) for y, row in rows.items()},
            ["=", ">=", "<="][directions * sense * {">=0": 1, "<=0": -1, "free": 0}[lp.signs[x]]],
            cost,
        )
        for x, cost in lp.costs.items()
    ]
    return text(
        "max" if lp.maximize == same_sense else "min",
        {y: turn[y] * row.rhs for y, row in rows.items()},
        columns[::-1],
        [f"{y} {['free', '>= 0', '<= 0'][sign[y] * turn[y]]}" for y in rows],
    )


@pytest.mark.parametrize("variant", ["general", "canonical", "standard"])
@pytest.mark.parametrize("seed", SEEDS[:6])
def test_the_dual(variant, seed):
    lp, _, judge = subject("duality", seed, variant)
    assert judge(dual(lp))
    assert judge(dual(lp, flipped=True))
    assert named(judge(dual(lp, same_sense=True))) == {"objective-sense"}
    assert named(judge(dual(lp, directions=-1))) == {"dual-direction"}
    if variant != "standard":
        assert named(judge(dual(lp, signs=-1))) == {"dual-sign"}

    solution = sw.solve(lp)
    y = list(solution.duals.values())
    assert sum(u * row.rhs for u, row in zip(y, lp.rows, strict=True)) == pytest.approx(
        highs(lp)[1]
    )
    assert judge(dual(lp), spelled(y, seed)).finished
    assert named(judge([-u for u in y], step=2)) == {"dual-sign"}
    if any(row.value_at(solution.x) != row.rhs for row in lp.rows):
        assert named(judge([u + 1 for u in y], step=2)) == {"slackness-broken"}


@pytest.mark.parametrize("variant", ["general", "canonical"])
@pytest.mark.parametrize("seed", SEEDS[:6])
def test_a_dual_with_the_primals_numbers_in_place(variant, seed):
    lp, _, judge = subject("duality", seed, variant)
    unswapped, untransposed = "costs-and-rhs-not-swapped", "matrix-not-transposed"
    assert named(judge(replace(lp, maximize=not lp.maximize))) >= {unswapped, untransposed}
    if len(lp.rows) == len(lp.costs):
        rows = [replace(row, rhs=c) for row, c in zip(lp.rows, lp.costs.values(), strict=True)]
        costs = {x: row.rhs for x, row in zip(lp.costs, lp.rows, strict=True)}
        assert named(judge(dual(replace(lp, costs=costs, rows=rows)))) == {unswapped}
        columns = (
            {y: row.coefficients.get(x, 0) for y, row in zip(lp.costs, lp.rows, strict=True)}
            for x in lp.costs
        )
        rows = [replace(row, coefficients=c) for row, c in zip(lp.rows, columns, strict=True)]
        assert named(judge(dual(replace(lp, rows=rows)))) == {untransposed}


@pytest.mark.parametrize(
    ("answer", "mistake"),
    [
        ("min 3u + 5v; u + 3w >= 4; 2v + 2w >= 12", "costs-and-rhs-not-swapped"),
        ("min 4u + 12v; u >= 3; 2v >= 5; 3u + 2v >= 0", "matrix-not-transposed"),
        ("min 4u + 12v + 18w; u + 3w >= 3; 2v + 2w >= 4", "arithmetic"),
    ],
)
def test_a_misplaced_dual_of_a_problem_that_is_not_square(answer, mistake):
    assert named(sw.judge("duality", answer, problem=sw.examples.product_mix)) == {mistake}


@pytest.mark.parametrize(
    ("problem", "answer", "mistake"),
    [
        ("min x; x + y <= 4; x + 2y <= 6", "min x; x + y + s = 4; x + 2y + s = 6", "slack-shared"),
        ("min x; x + y <= 4; x - y <= 6", "min x; x + y + s = 4; x - y + s = 6", "slack-shared"),
        ("min x; x + y <= 4; x - y <= 6", "min x; x + y + s = 4; x - y = 7", "arithmetic"),
    ],
)
def test_a_shared_slack_is_told_from_a_variable_with_no_cost(problem, answer, mistake):
    assert named(sw.judge("standard-form", answer, problem=problem)) == {mistake}


def test_any_optimal_dual_point_counts():
    problem = "max x + y; x <= 1; y <= 1; x + y <= 2"
    for y in [1, 1, 0], [0, 0, 1], ["1/2", 0.5, "0,5"]:
        assert sw.judge("duality", y, step=2, problem=problem)
    assert not sw.judge("duality", [2, 0, 0], step=2, problem=problem)


def corners(lp):
    """Find the vertices by trying every two lines."""
    lines = [(*(row.coefficients.get(x, 0) for x in lp.costs), row.rhs) for row in lp.rows]
    for (a, b, e), (c, d, f) in combinations([*lines, (1, 0, 0), (0, 1, 0)], 2):
        if det := a * d - b * c + 0 * lp.constant:
            point = {"x1": (e * d - b * f) / det, "x2": (a * f - e * c) / det}
            holds = (row.relation.holds(row.value_at(point), row.rhs) for row in lp.rows)
            if min(point.values()) >= 0 and all(holds):
                yield point


@pytest.mark.parametrize("variant", ["max", "min", "several", "unbounded"])
def test_the_optimal_vertex(variant):
    for seed in SEEDS[:4]:
        lp, _, judge = subject("vertex", seed, variant)
        status, optimum = highs(lp)
        values = {tuple(point.values()): lp.value_at(point) for point in corners(lp)}
        best = [point for point, value in values.items() if float(value) == pytest.approx(optimum)]
        assert len(best) == {"several": 2, "unbounded": 0}.get(variant, 1)
        assert bool(judge("unbounded")) == (status == "unbounded")
        worst = (min if lp.maximize else max)(values.values())
        for point, value in values.items():
            if point in best:
                assert judge(spelled(point, seed), value).finished
            else:
                mistake = "other-sense" if value == worst else "not-the-best-vertex"
                assert named(judge(point)) == {mistake}


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("(2, 6)", "Right."),
        ("2,6", "Right."),
        ({"x2": 6, "x1": "4/2"}, "Right."),
        ("x1 = 2; x2 = 6", "Right."),
        ((1, 1), "in the region, but not a vertex"),
        ((4, 6), "outside the region"),
        ((1, 2, 3), "needs 2 numbers"),
    ],
)
def test_a_vertex_in_any_spelling(answer, said):
    assert said in sw.judge("vertex", answer, problem=sw.examples.product_mix).message


def test_a_rounded_vertex():
    assert named(sw.judge(2, (0.33, 0), problem="max x - y; 3x + y <= 1")) == {"rounding"}
