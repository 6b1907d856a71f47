"""The revised and eta kinds, against products of whole matrices."""

from functools import reduce

import pytest

import simplexwidgets as sw
from tests.practice.student import (
    SEEDS,
    Sheet,
    eta_of,
    factor,
    named,
    spelled,
    subject,
    times,
    transposed,
)


def column(sheet, k):
    return [row[k] for row in sheet.rows[:-1]]


def basic_costs(lp, sheet):
    return [lp.costs.get(name, 0) for name in sheet.basis]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_revised_iteration(seed):
    lp, basis, judge = subject("revised", seed, ["min", "max"][seed % 2])
    first, sheet = Sheet.of(lp), Sheet.of(lp, basis)
    (r, k), inverse, costs = sheet.dantzig(), sheet.inverse(), basic_costs(lp, sheet)

    def priced(u):
        columns = [column(first, j) for j in sheet.nonbasic()]
        sums = zip(times([u], transposed(columns))[0], sheet.nonbasic(), strict=True)
        return [*u, *(z + first.rows[-1][j] for z, j in sums)]

    [u], y = times([costs], inverse), column(sheet, k)
    eta = eta_of(r, y)
    new = times(factor(r, eta), inverse)
    answers = spelled(priced(u), seed), sheet.names[k], spelled(y, seed), sheet.basis[r]
    assert judge(*answers, [eta, spelled(new, seed)]).finished
    assert judge(*answers, new).finished

    backwards = judge(priced(times([costs], transposed(inverse))[0]))
    assert (named(backwards), backwards.errors) == ({"inverse-transposed"}, 1)
    assert named(judge(priced(costs))) == {"inverse-forgotten"}
    assert named(judge(priced(u), notation="lecture-d")) == {"sign"}
    assert named(judge(column(first, k), step=3)) == {"inverse-forgotten"}
    for working in [y], []:
        confused = judge([*working, times(factor(r, y), inverse)], step=5)
        assert (named(confused), confused.errors) == ({"y-confused-with-eta"}, 1)
    order = judge([eta, times(inverse, factor(r, eta))], step=5)
    assert named(order) == {"factors-in-the-wrong-order"}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_two_solves(seed):
    lp, _, judge = subject("eta", seed, ["two-factors", "three-factors"][seed % 2])
    first = sheet = Sheet.of(lp)
    file = []
    for _ in range(2 + seed % 2):
        r, k = sheet.dantzig()
        file.append((r, column(sheet, k)))
        sheet = sheet.pivoted(r, k)
    r, k = sheet.dantzig()
    inverses = [factor(p, eta_of(p, y)) for p, y in file]

    def solves(matrices):
        inverse = reduce(times, matrices[::-1])
        [u] = times([basic_costs(lp, sheet)], inverse)
        return u, times([column(first, k)], transposed(inverse))[0]

    u, y = solves(inverses)
    assert judge(spelled(u, seed), spelled(y, seed), y).finished
    for mistake, matrices in {
        "factors-in-the-wrong-order": inverses[::-1],
        "y-confused-with-eta": [factor(p, entries) for p, entries in file],
    }.items():
        for step, vector in enumerate(solves(matrices), start=1):
            assert named(judge(vector, step=step)) == {mistake}
    assert named(judge(eta_of(r, y), step=3)) == {"y-confused-with-eta"}


def test_a_slip_in_the_middle_of_a_solve_counts_once():
    exercise = sw.Exercise("eta", problem=sw.examples.eta_file)
    # Column 1 of E2 is (4/3, 13, −5/3), and column 3 of E1 is (−1, 3, 3).
    assert "(−3, 0, −5)" in exercise.question
    verdict = exercise.answer([[-8, 0, -5], [-8, 0, "-13/3"]])
    assert verdict.errors == 1
    assert list(verdict.marks.values()).count("carried") == 2
    assert exercise.answer([[-8.5, 0, -5], [-8.5, 0, -4.5]])
