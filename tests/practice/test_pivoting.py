"""The kinds that read and pivot a tableau, against a student who works by hand."""

from collections import Counter
from fractions import Fraction

import pytest

import simplexwidgets as sw
from tests.practice.student import SEEDS, Sheet, named, spelled, subject

MIX = sw.examples.product_mix


@pytest.mark.parametrize("variant", ["optimal", "unbounded", "degenerate", "go-on"])
def test_reading_a_tableau(variant):
    for seed in SEEDS[:6]:
        lp, basis, judge = subject("read-tableau", seed, variant)
        sheet = Sheet.of(lp, basis)
        values = {name: row[-1] for name, row in zip(basis, sheet.rows, strict=False)}
        solution = [*(values.get(name, 0) for name in sheet.names), sheet.rows[-1][-1]]
        endless = any(not sheet.ratios(k) for k in sheet.improving())
        state = "unbounded" if endless else "Go on" if sheet.improving() else "optimal"
        degenerate = 0 in values.values()
        assert degenerate if variant == "degenerate" else variant[-2:] == state[-2:]
        assert judge(spelled(solution, seed), state, degenerate).finished
        assert judge(dict(zip([*sheet.names, "z"], solution, strict=True)))
        for other in {"optimal", "unbounded", "Go on"} - {state}:
            assert named(judge(other, step=2)) <= {"other-sense", "wrong-ending"}
        assert named(judge(not degenerate, step=3)) == {"degeneracy-misjudged"}
        prices = [value + price for value, price in zip(solution, sheet.rows[-1], strict=True)]
        assert named(judge([*prices[:-1], solution[-1]])) == {"tableau-misread"}
        corner = judge([*solution[:-1], -solution[-1]], notation="bertsimas-tsitsiklis")
        assert corner.mistakes == (("tableau-misread",) if solution[-1] else ())


def expected_row_mistake(sheet, r, k):
    ratios = sheet.ratios(k)
    if r not in ratios:
        return "ratio-over-a-negative-entry" if sheet.rows[r][k] else "ratio-over-zero"
    if sorted(set(ratios.values()))[:2] == [0, ratios[r]]:
        return "zero-ratio-skipped"
    return "largest-ratio" if ratios[r] == max(ratios.values()) else "not-the-least-ratio"


def test_every_valid_pivot_counts_and_every_other_is_named():
    seen = Counter()
    for seed, variant in zip(SEEDS, ["optimal", "unbounded", "degenerate"] * 4, strict=True):
        exercise = sw.Exercise("pivots", seed, variant=variant, progress=False)
        sheet = Sheet.of(exercise.problem)
        while not exercise.finished:
            for k, name in enumerate(sheet.names):
                if sheet.gain(k) <= 0:
                    mistake = "other-sense" if sheet.gain(k) else "no-gain"
                    mistake = "already-basic" if name in sheet.basis else mistake
                    assert named(exercise.answer(name)) == {mistake}
                    seen[mistake] += 1
            if not sheet.improving():
                assert exercise.answer("Optimal")
                break
            assert not exercise.answer("optimal")
            # Mostly not the column that solve would take.
            k = (max if variant == "degenerate" else min)(sheet.improving(), key=sheet.gain)
            assert exercise.answer(sheet.names[k].replace("x", "X_"))
            ratios = sheet.ratios(k)
            rows = [r for r in ratios if ratios[r] == min(ratios.values())]
            for r in set(range(len(sheet.basis))).difference(rows):
                mistake = expected_row_mistake(sheet, r, k)
                assert named(exercise.answer(sheet.basis[r])) == {mistake}
                seen[mistake] += 1
            assert bool(exercise.answer("unbounded")) == (not rows)
            if rows:
                assert exercise.answer(sheet.basis[rows[-1]])
                sheet = sheet.pivoted(rows[-1], k)
        assert exercise.solved
    wanted = {"largest-ratio", "ratio-over-zero", "ratio-over-a-negative-entry", "other-sense"}
    assert set(seen) >= {*wanted, "zero-ratio-skipped", "not-the-least-ratio"}


def test_stopping_by_the_other_senses_rule_is_named():
    assert named(sw.judge("pivots", "optimal", problem=MIX)) == {"other-sense"}
    assert named(sw.judge("pivots", "x2", "x4", "optimal", problem=MIX)) == {"wrong-ending"}


def test_shown_answers_never_cycle():
    exercise = sw.Exercise("pivots", problem=sw.examples.beale)
    *names, ending = [exercise.reveal() for _ in range(60) if not exercise.finished]
    bases = [frozenset(sw.Tableau(sw.examples.beale).basis)]
    for entering, leaving in zip(names[::2], names[1::2], strict=True):
        bases.append(bases[-1] - {leaving} | {entering})
    assert ending == "optimal"
    assert len(set(bases)) == len(bases) <= 7
    key = sw.ExerciseSet([{"kind": "pivots", "problem": sw.examples.beale}]).worksheet(1)
    assert "Bland" in key.to_markdown(key=True)


def test_a_student_may_go_round_the_cycle_and_be_shown_the_way_out():
    exercise = sw.Exercise("pivots", problem=sw.examples.beale)
    assert exercise.answer(
        *((s.entering, s.leaving) for s in sw.solve(sw.examples.beale).steps[:6])
    )
    assert [exercise.reveal() for _ in range(13) if not exercise.finished][-1] == "optimal"


@pytest.mark.parametrize(
    ("kind", "answer", "part"),
    [
        (5, "1 0 1 0 0 4; 0 1 0 1/2 0 12; 3 0 0 -1 1 6; -3 0 0 5/2 0 30", "its right-hand side"),
        (5, "1 0 1 0 0 4; 0 1 0 1/2 0 12; 3 0 0 -1 1 -6; -3 0 0 5/2 0 60", "its right-hand side"),
        (5, "1 0 1 0 0 4; 0 1 0 1 0 6; 3 0 0 -1 1 6; -3 0 0 5/2 0 30", "whole pivot row"),
        (6, "z = 30 + 3x1 - 2.5x4; x3 = 4 - x1; x2 = 12 - 0.5x4; x5 = 6 - 3x1 + x4", "constant"),
    ],
)
def test_one_number_of_the_pivot_row_left_undivided(kind, answer, part):
    verdict = sw.judge(kind, answer, problem=sw.examples.product_mix, basis=["x3", "x4", "x5"])
    assert (named(verdict), verdict.errors) == ({"pivot-row-undivided"}, 1)
    assert part in verdict.message


@pytest.mark.parametrize("seed", SEEDS)
def test_the_next_tableau(seed):
    lp, basis, judge = subject("next-tableau", seed)
    sheet = Sheet.of(lp, basis)
    r, k = sheet.dantzig()
    new = sheet.pivoted(r, k).rows
    assert judge(spelled(new, seed)).finished
    assert judge([new[-1], *new[:-1]], notation="winston")
    assert judge([[row[-1], *row[:-1]] for row in new], notation="lecture-b")

    undivided = judge(sheet.pivoted(r, k, divide=False).rows)
    assert (named(undivided), undivided.errors) == ({"pivot-row-undivided"}, 1)
    assert "carried" in undivided.marks.values()
    assert named(judge([*new[:r], sheet.rows[r], *new[r + 1 :]])) == {"pivot-row-undivided"}
    added = judge(sheet.pivoted(r, k, sign=1).rows)
    assert (named(added), added.errors) == ({"rectangle-sign"}, 1)
    assert named(judge([*new[:-1], sheet.rows[-1]])) == {"objective-row-forgotten"}
    rows = sheet.pivoted(r, k, divide=False).rows
    assert named(judge([*rows[:r], new[r], *rows[r + 1 :]])) == {"rectangle-undivided"}


@pytest.mark.parametrize("seed", SEEDS[:6])
def test_the_next_revised_tableau(seed):
    lp, basis, judge = subject("next-tableau", seed, "revised")
    sheet = Sheet.of(lp, basis)
    right, added = (sheet.pivoted(*sheet.dantzig(), sign).rows for sign in (-1, 1))
    assert judge([row[-4:] for row in right])
    assert named(judge([row[-4:] for row in added])) == {"rectangle-sign"}


def test_an_error_carried_forward_counts_once():
    # The pivot row's 6 is miscopied as 7, and the other rows are worked rightly from that.
    rows = [[1, 0, 1, 0, 0, 4], [0, 1, 0, "1/2", 0, 7], [3, 0, 0, -1, 1, 4], [-3, 0, 0, 2.5, 0, 35]]
    verdict = sw.judge("next-tableau", rows, problem=MIX, basis="x3 x4 x5")
    assert (named(verdict), verdict.errors) == ({"arithmetic"}, 1)
    assert [verdict.marks[row, "rhs"] for row in ("x2", "x5", "z")] == ["wrong", *["carried"] * 2]


def test_a_corner_with_the_other_sign_is_not_blamed_on_the_rectangle():
    frame = sw.Tableau(MIX).pivot("x2").to_frame(notation="lecture-d")
    options = {"problem": MIX, "basis": "x3 x4 x5", "notation": "lecture-d"}
    assert sw.judge("next-tableau", frame, **options)
    frame.iloc[-1, -1] = -30
    assert "is added" in sw.judge("next-tableau", frame, **options).message


@pytest.mark.parametrize("rounded", ["0.33", "0,333", 0.3, 1 / 3, "0.333…"])
def test_a_rounding_is_not_a_blunder(rounded):
    verdict = sw.judge("next-tableau", [1, rounded, 1, 0, "1/3", 1], problem="max x; 3x <= 3")
    assert (named(verdict), verdict.errors) == ({"rounding"}, 0)


@pytest.mark.parametrize("near", ["0.35", "0.30", 0, "1/4"])
def test_a_near_miss_is_no_rounding(near):
    assert sw.judge("next-tableau", [1, near, 1, 0, "1/3", 1], problem="max x; 3x <= 3").errors == 1


def dictionary(sheet, columns):
    """Read a tableau as a dictionary, with these columns on the right."""
    return [[row[-1], *(-row[k] for k in columns)] for row in sheet.rows]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_next_dictionary(seed):
    lp, basis, judge = subject("dictionary", seed, ["max", "min"][seed % 2])
    sheet = Sheet.of(lp, basis)
    r, k = sheet.dantzig()
    after = sheet.pivoted(r, k)
    columns = after.nonbasic()
    new = dictionary(after, columns)
    assert judge(spelled(new, seed)).finished
    text = "\n".join(
        f"{name} = {'+'.join(f'({-row[j]}){after.names[j]}' for j in columns[::-1])} + ({row[-1]})"
        for name, row in reversed([*zip([*after.basis, "z"], after.rows, strict=True)])
    )
    assert judge(text, notation="clrs")

    undivided = judge(dictionary(sheet.pivoted(r, k, divide=False), columns))
    assert (named(undivided), undivided.errors) == ({"pivot-row-undivided"}, 1)
    assert named(judge(dictionary(sheet.pivoted(r, k, sign=1), columns))) == {"rectangle-sign"}
    forgotten = [*new[:-1], dictionary(sheet, columns)[-1]]
    assert named(judge(forgotten)) == {"objective-row-forgotten"}


def test_the_lectures_dictionary_is_accepted_as_printed():
    text = """z = 27 + x2/4 + x3/2 - 3x6/4
              x1 = 9 - x2/4 - x3/2 - x6/4
              x4 = 21 - 3x2/4 - 5x3/2 + x6/4
              x5 = 6 - 1,5x2 - 4x3 + 0.5x6"""
    options = {"problem": sw.examples.slack_form, "basis": "x4 x5 x6"}
    assert sw.judge("dictionary", text, **options).finished
    assert "only nonbasic" in sw.judge("dictionary", text + " + x1", **options).message


def test_a_dual_pivot():
    seen = set()
    for seed in SEEDS:
        lp, _, judge = subject("dual-simplex", seed, "pivot")
        sheet, r = Sheet.of(lp), seed % 2
        row, leaving = sheet.rows[r], sheet.basis[r]
        ratios = {k: sheet.rows[-1][k] / row[k] for k in sheet.nonbasic() if row[k] < 0}
        for k in sheet.nonbasic():
            verdict = judge(leaving, sheet.names[k])
            if ratios.get(k) == min(ratios.values()):
                values = [line[-1] for line in sheet.pivoted(r, k).rows]
                assert judge(leaving, sheet.names[k], spelled(values, seed)).finished
            elif k in ratios:
                largest = ratios[k] == max(ratios.values())
                assert named(verdict) == {"largest-ratio" if largest else "not-the-least-ratio"}
            else:
                assert named(verdict) == {"dual-pivot-sign" if row[k] else "ratio-over-zero"}
            seen.update(verdict.mistakes)
        assert named(judge(leaving, "infeasible")) == {"wrong-ending"}
    assert seen >= {"largest-ratio", "dual-pivot-sign"}


def test_a_dual_pivot_takes_out_only_a_negative_variable():
    problem = "min x + y; x + y <= 1; x + 2y >= 4"
    assert named(sw.judge(11, "s1", problem=problem)) == {"wrong-leaving-row"}
    assert sw.judge(11, "s2", "y", [-1, 2, 2], problem=problem).finished


def limits(now, margins):
    """The values at which each size + rate·(value − now) stays ≥ 0."""
    lows = [now - size / rate for size, rate in margins if rate > 0]
    highs = [now - size / rate for size, rate in margins if rate < 0]
    return max(lows, default=None), min(highs, default=None)


@pytest.mark.parametrize("variant", ["rhs", "cost"])
@pytest.mark.parametrize("seed", SEEDS[:8])
def test_a_range(variant, seed):
    exercise = sw.Exercise("dual-simplex", seed, variant=variant)
    lp = exercise.problem
    sheet = Sheet.of(lp)
    while sheet.improving():
        sheet = sheet.pivoted(*sheet.dantzig())
    if variant == "rhs":
        i = next(i for i, row in enumerate(lp.rows) if row.name in exercise.question)
        now, margins = lp.rows[i].rhs, [(row[-1], row[2 + i]) for row in sheet.rows[:-1]]
    else:
        x = next(x for x in lp.variables if x in exercise.question)
        own = [-Fraction(name == x) for name in sheet.names]
        own = sheet.rows[sheet.basis.index(x)] if x in sheet.basis else own
        now, margins = lp.costs[x], [(sheet.rows[-1][k], own[k]) for k in sheet.nonbasic()]
    low, high = limits(now, margins)
    changes = [None if end is None else end - now for end in (low, high)]
    assert named(exercise.answer(changes)) == {"change-given-for-range"}
    mirrored = [None if change is None else now - change for change in changes[::-1]]
    if mirrored not in ([low, high], changes):
        assert named(exercise.answer(mirrored)) == {"range-mirrored"}
    assert exercise.answer(["-inf" if low is None else low, "∞" if high is None else high]).finished
