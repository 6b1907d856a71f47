import pytest

import simplexwidgets as sw
from tests.oracles import highs
from tests.practice.student import SEEDS, named, spelled, subject

SLACKS = {"<=": 1, ">=": -1, "=": 0}


def coefficients(lp):
    slacks = [SLACKS[row.relation] for row in lp.rows]
    return slacks, [int(slack < 1) for slack in slacks]


def summed_rows(lp):
    """Add up the rows that have an artificial variable: that is z − c of phase 1."""
    short = [row for row in lp.rows if row.relation != "<="]
    under_x = [sum(row.coefficients.get(x, 0) for row in short) for x in lp.variables]
    under_slacks = [min(SLACKS[row.relation], 0) for row in lp.rows if row.relation != "="]
    return [*under_x, *under_slacks, *[0] * len(short), sum(row.rhs for row in short)], len(short)


@pytest.mark.parametrize("seed", SEEDS)
def test_setting_up_two_phases(seed):
    lp, _, judge = subject("start", seed)
    slacks, artificials = coefficients(lp)
    row, added = summed_rows(lp)
    assert judge({"slack": slacks, "artificial": artificials}, spelled(row, seed))
    assert named(judge([[*map(abs, slacks)], artificials])) == {"surplus-sign"}
    assert named(judge([slacks, [0] * 3])) == {"artificials-misplaced"}
    raw = [*[0] * (len(row) - added - 1), *[-1] * added, 0]
    assert named(judge(raw, step=2)) == {"objective-not-priced-out"}


@pytest.mark.parametrize("seed", SEEDS)
def test_setting_up_big_m(seed):
    lp, _, judge = subject("start", seed, "big-m")
    multiples, _ = summed_rows(lp)
    costs = [*lp.costs.values(), *[0] * len(multiples)]

    def row(sign):
        return [f"{sign * m}M - ({cost})" for m, cost in zip(multiples, costs, strict=False)]

    penalty = -1 if lp.maximize else 1
    assert judge(row(penalty), step=2)
    assert judge([cell.replace("M", " * m") for cell in row(penalty)], step=2)
    assert named(judge(row(-penalty), step=2)) == {"penalty-sign"}


@pytest.mark.parametrize("seed", SEEDS)
def test_setting_up_the_auxiliary_problem(seed):
    lp, _, judge = subject("start", seed, "auxiliary")
    values = {f"x{i + 3}": SLACKS[row.relation] * row.rhs for i, row in enumerate(lp.rows)}
    assert judge([-1, 1, 1, 1], min(values, key=values.get), notation="clrs")
    assert judge("-1 -1 -1 1")
    assert named(judge([1, 1, 1, 1], notation="clrs")) == {"penalty-sign"}
    assert named(judge([-1, -1, -1, -1], notation="clrs")) == {"sign"}
    if len(set(values.values())) > 1:
        assert named(judge(max(values, key=values.get), step=2)) == {"wrong-leaving-row"}


@pytest.mark.parametrize("variant", ["two-phase", "big-m", "auxiliary"])
def test_a_start_ends_as_highs_says(variant):
    endings = set()
    for seed in (0, 1, 2, 7, 12, 18):
        exercise = sw.Exercise("start", seed, variant=variant, progress=False)
        answers = [exercise.reveal() for _ in range(20) if not exercise.finished]
        feasible = highs(exercise.problem)[0] != "infeasible"
        ending, other = ("feasible", "infeasible") if feasible else ("infeasible", "feasible")
        step = answers.index(ending) + 1
        assert named(sw.judge(7, other, seed=seed, variant=variant, step=step)) == {"wrong-ending"}
        endings.add(ending)
    assert len(endings) == 2


def test_a_whole_start_by_hand():
    exercise = sw.Exercise("start", problem="min 3x1 + 2x2; 2x1 + x2 >= 4; x1 + x2 <= 5")
    assert exercise.answer([[-1, 1], [1, 0]], [2, 1, -1, 0, 0, 4])
    assert not exercise.answer("feasible")
    assert exercise.answer(("x1", "a1"), "feasible")
    assert named(exercise.answer([-3, -2, 0, 0, 0])) == {"objective-not-priced-out"}
    assert exercise.answer([0, "-1/2", "-1,5", 0, 6]).finished


ZERO_ROW = "max 2x + 3y; x + y <= 4; x - y >= 0; 2x >= 2"
UNIT_COLUMNS = "min x + y + u + v; 2x + y + u >= 4; x + 3y + v = 6; 2x + 2y >= 1"
NEGATIVE_SIDES = "min x + y; -2x - y <= -4; x - 3y >= -6; x - 2y = -1"


@pytest.mark.parametrize("variant", ["two-phase", "big-m"])
@pytest.mark.parametrize(
    ("problem", "slacks", "artificials", "said"),
    [
        (ZERO_ROW, [1, -1, -1], [0, 0, 1], "s1, s2 and a3"),
        (ZERO_ROW, [1, -1, -1], [0, 1, 1], "s1, a2 and a3"),
        (ZERO_ROW, [1, 1, -1], [0, 0, 1], "multiplied c2 by −1"),
        (UNIT_COLUMNS, [-1, 0, -1], [0, 0, 1], "u, v and a3"),
        (UNIT_COLUMNS, [-1, 0, -1], [1, 0, 1], "a1, v and a3"),
        (UNIT_COLUMNS, [-1, 0, -1], [1, 1, 1], "a1, a2 and a3"),
        (NEGATIVE_SIDES, [1, -1, 0], [-1, 0, -1], "a1, s2 and a3"),
        (NEGATIVE_SIDES, [-1, 1, 0], [1, 0, 1], "multiplied c1, c2 and c3 by −1"),
        (NEGATIVE_SIDES, [-1, -1, 0], [1, 0, 1], "multiplied c1 and c3 by −1"),
    ],
)
def test_any_books_set_up_is_right_and_is_followed(problem, slacks, artificials, said, variant):
    exercise = sw.Exercise("start", problem=problem, variant=variant, progress=False)
    verdict = exercise.answer([slacks, artificials])
    assert verdict
    assert said in verdict.message
    on_show = {column for _, column in exercise.reveal() if column.startswith("a")}
    assert on_show == {f"a{i}" for i, added in enumerate(artificials, start=1) if added}
    assert "feasible" in [exercise.reveal() for _ in range(20) if not exercise.finished]
    assert exercise.finished


def test_the_objective_row_is_that_of_the_students_own_set_up():
    # The sum of the rows x − y − s2 + a2 = 0 and 2x − s3 + a3 = 2.
    assert sw.judge(
        "start", [[1, -1, -1], [0, 1, 1]], [3, -1, 0, -1, -1, 0, 0, 2], problem=ZERO_ROW
    )


@pytest.mark.parametrize(
    ("problem", "slacks", "artificials", "mistake"),
    [
        (ZERO_ROW, [1, 1, -1], [0, 1, 1], "surplus-sign"),
        (ZERO_ROW, [1, 1, 1], [0, 0, 1], "surplus-sign"),
        (ZERO_ROW, [-1, -1, -1], [0, 1, 1], "slack-sign"),
        (ZERO_ROW, [1, -1, 0], [0, 1, 1], "slack-missing"),
        (ZERO_ROW, [1, -1, -1], [1, 1, 1], "artificials-misplaced"),
        (NEGATIVE_SIDES, [1, -1, 0], [1, 0, 1], "artificials-misplaced"),
        (NEGATIVE_SIDES, [1, -1, 0], [0, 0, 1], "artificials-misplaced"),
        (NEGATIVE_SIDES, [-1, -1, 0], [1, 1, 1], "artificials-misplaced"),
    ],
)
def test_a_set_up_that_no_book_has_is_one_mistake(problem, slacks, artificials, mistake):
    verdict = sw.judge("start", [slacks, artificials], problem=problem)
    assert (named(verdict), verdict.errors) == ({mistake}, 1)
