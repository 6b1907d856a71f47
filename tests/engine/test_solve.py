import copy
import pickle
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings

import simplexwidgets as sw
from simplexwidgets.engine.faults import fault
from simplexwidgets.engine.tableau import Tableau
from tests.oracles import cases, fractions, highs, problems

WAYS = list(product(sw.Method, sw.Rule, sw.Start))


def by_name(case):
    return case["name"]


@pytest.mark.parametrize("case", cases("hard"), ids=by_name)
@pytest.mark.filterwarnings("ignore::simplexwidgets.SimplexWarning")
def test_hard_cases_in_every_way(case):
    lp = sw.parse(case["text"])
    for way in WAYS:
        s = sw.solve(lp, *way)
        assert s.status == case["status"], way
        assert s.objective == (case["objective"] and Fraction(case["objective"])), way
        assert s.verify(), way


@settings(max_examples=150)
@given(problems(rows=(0, 5)))
def test_every_method_rule_and_start_agrees_with_highs(lp):
    status, objective = highs(lp)
    for way in WAYS:
        s = sw.solve(lp, *way, refactor_every=2)
        assert s.status == status, way
        assert s.objective == (None if objective is None else pytest.approx(objective)), way
        assert s.verify(), way


@given(problems(rows=(1, 4)))
def test_the_three_keepers_take_the_same_valid_steps(lp):
    for start in sw.Start:
        runs = [sw.solve(lp, method, start=start) for method in ("tableau", "revised", "eta")]
        for steps in zip(*(run.steps for run in runs), strict=True):
            assert fault(steps[0].before, steps[0].row, steps[0].column) is None
            for member in "basis", "values", "reduced_costs", "objective", "multipliers", "inverse":
                first, *others = (getattr(step.after, member) for step in steps)
                assert others == [first, first]


@pytest.mark.parametrize("method", ["tableau", "revised", "eta"])
@pytest.mark.parametrize("case", cases("lectures"), ids=by_name)
def test_every_number_of_the_lectures(case, method):
    s = sw.solve(sw.parse(case["text"]), method, case["rule"], basis=case["tableaus"][0]["basis"])
    bases = [s.first, *(step.after for step in s.steps)]
    for basis, expected in zip(bases, case["tableaus"], strict=True):
        assert basis.basis == tuple(expected["basis"])
        assert basis.basic_values == fractions(expected["basic_values"])
        assert basis.objective == Fraction(expected["objective"])
        assert basis.multipliers == fractions(expected["multipliers"])
        assert tuple(basis.reduced_costs.values()) == fractions(expected["c_minus_z"])
        assert basis.inverse == fractions(expected["inverse"])
        rows = zip(*map(basis.column, basis.values), strict=True)
        assert tuple(rows) == fractions(expected["rows"])


@pytest.mark.parametrize("case", cases("lectures"), ids=by_name)
def test_the_examples_are_the_lectures(case):
    assert getattr(sw.examples, case["name"].replace("-", "_")) == sw.parse(case["text"])


def test_the_general_form_example_has_the_lectures_optimum():
    assert {sw.solve(sw.examples.general_form, *way).objective for way in WAYS} == {Fraction(27, 4)}


@pytest.mark.parametrize("method", ["revised", "eta"])
@pytest.mark.parametrize("start", sw.Start)
def test_revised_and_eta_never_build_a_tableau(monkeypatch, method, start):
    monkeypatch.setattr(Tableau, "_blank", lambda *args: pytest.fail("built a tableau"))
    for name in "transport", "general_form", "infeasible", "unbounded":
        assert sw.solve(getattr(sw.examples, name), method, start=start).verify()
    with pytest.raises(pytest.fail.Exception):
        sw.solve(sw.examples.transport, "tableau")


@pytest.mark.parametrize("n", [1, 2, 3, 6, 9])
def test_klee_minty_visits_every_vertex(n):
    s = sw.solve(sw.examples.klee_minty(n))
    assert (len(s.steps), s.objective) == (2**n - 1, 5**n)


def test_beale_cycles_once_and_is_then_solved():
    s = sw.solve(sw.examples.beale)
    assert [i for i, step in enumerate(s.steps, 1) if step.repeats] == [6]
    assert set(s.steps[5].tableau.basis) == set(s.first.basis)
    assert s.objective == Fraction(-5, 4)


@pytest.mark.parametrize("rule", ["bland", "lexicographic"])
def test_the_safe_rules_do_not_cycle(rule):
    assert not any(step.repeats for step in sw.solve(sw.examples.beale, rule=rule).steps)
    dual = sw.solve(sw.examples.beale.dual(), "dual", rule)
    assert dual.objective == Fraction(-5, 4)
    assert not any(step.repeats for step in dual.steps)


def test_each_rule_has_its_own_first_choice():
    # Gains 2, 10, 3, 4; improvements 2, 1, 30, 4; slopes² 2, 100/10001, 9/2, 8.
    lp = sw.parse("max 2x1 + 10x2 + 3x3 + 4x4; x1 <= 1; 100x2 <= 10; x3 <= 10; x4 <= 1")
    firsts = {rule: sw.solve(lp, rule=rule).steps[0].entering for rule in sw.Rule}
    assert firsts == {
        "dantzig": "x2",
        "bland": "x1",
        "greatest": "x3",
        "steepest": "x4",
        "lexicographic": "x2",
    }


def test_the_users_own_rule():
    def timid(t):
        return min((gain, name) for name, gain in t.reduced_costs.items() if gain > 0)[1]

    s = sw.solve(sw.examples.product_mix, rule=timid)
    assert [step.entering for step in s.steps] == ["x1", "x2", "x3"]


@pytest.mark.parametrize(
    ("answer", "cause"),
    [("x3", "does not improve"), (("x1", "x5"), "ratio test"), (None, "must name"), ("q", "'q'")],
)
def test_a_bad_rule_is_named(answer, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.solve(sw.examples.product_mix, rule=lambda t: answer)


@pytest.mark.parametrize("rule", sw.Rule)
@pytest.mark.parametrize(("rhs", "status"), [(1, "unbounded"), (3, "infeasible")])
def test_big_m_is_not_fooled_by_a_ray(rule, rhs, status):
    lp = sw.parse(f"max x1; 2x2 >= {2 * rhs}; x2 <= 2")
    s = sw.solve(lp, rule=rule, start="big-m")
    assert (s.status, s.verify()) == (status, True)


def test_big_m_is_symbolic():
    lp = sw.parse(f"max {10**60} x1; x1 + 2x2 = 1; x1 + 3x2 = 3/2")
    assert sw.solve(lp, start="big-m").x == {"x1": 0, "x2": Fraction(1, 2)}
    assert str(sw.Tableau(sw.examples.diet, start="big-m").reduced_costs["beans"]) == "3 - 5M"


def test_x0_enters_first_on_the_most_negative_row():
    lp = sw.parse("max 2x1 - x2; 2x1 - x2 <= 2; x1 - 5x2 <= -4")
    s = sw.solve(lp, start="auxiliary")
    assert s.first.column("x0") == (-1, -1)
    assert [(step.entering, step.leaving, step.phase) for step in s.steps] == [
        ("x0", "x4", 1),
        ("x2", "x0", 1),
        ("x1", "x3", 2),
    ]


@given(problems(rows=(1, 4)))
def test_the_dual_method_keeps_dual_feasibility_once_it_has_it(lp):
    s = sw.solve(lp, "dual")
    if s.status == "optimal":
        assert not any(step.before.gains() for step in s.steps if step.phase == 2)


def test_an_infeasible_basis_is_a_start_too():
    s = sw.solve(sw.examples.product_mix, basis=["x3", "x4", "x1"])
    assert (s.first.values["x3"], s.objective) == (-2, 36)


@pytest.mark.parametrize(
    ("name", "forgery"),
    [
        ("product_mix", {"objective": Fraction(37)}),
        ("product_mix", {"x": {"x1": 0, "x2": 6}, "objective": Fraction(30)}),
        ("product_mix", {"x": {"x1": 12, "x2": 0}}),
        ("product_mix", {"duals": {"c1": 0, "c2": 3, "c3": 0}}),
        ("product_mix", {"duals": {"c1": -3, "c2": 1, "c3": 2}}),
        ("product_mix", {"status": sw.Status.INFEASIBLE}),
        ("unbounded", {"ray": {"x1": 1, "x2": 0}}),
        ("unbounded", {"ray": {"x1": 0, "x2": 0}}),
        ("unbounded", {"x": {"x1": 9, "x2": 0}}),
        ("infeasible", {"farkas": {"c1": 0, "c2": -1}}),
        ("infeasible", {"farkas": {"c1": 1, "c2": 0}}),
    ],
)
def test_verify_sees_through_a_forgery(name, forgery):
    assert not replace(sw.solve(getattr(sw.examples, name)), **forgery).verify()


@given(problems())
def test_other_optima_agrees_with_the_width_of_the_optimal_face(lp):
    s = sw.solve(lp)
    if s.status == "optimal":
        face = lp.with_row(lp.costs, "=", s.objective - lp.constant)
        ends = (
            (highs(replace(face, costs={name: 1}, constant=0, maximize=side)), value)
            for (name, value), side in product(s.x.items(), [True, False])
        )
        wide = any(end != ("optimal", pytest.approx(value, abs=1e-6)) for end, value in ends)
        assert s.other_optima == wide


@given(problems(rows=(1, 4)))
def test_the_dual_problem_has_the_duals_as_its_optimum(lp):
    s, dual = sw.solve(lp), lp.dual()
    assert dual.dual() == lp
    if s.status == "optimal":
        y = dict(zip(dual.variables, s.duals.values(), strict=True))
        assert dual.value_at(y) == s.objective == pytest.approx(highs(dual)[1])
        assert all(row.relation.holds(row.value_at(y), row.rhs) for row in dual.rows)
        assert all(sign.allows(y[name]) for name, sign in dual.signs.items())


def test_a_solution_can_be_copied_and_pickled():
    s = sw.solve(sw.examples.diet)
    assert pickle.loads(pickle.dumps(s)).x == copy.deepcopy(s).x == {"beans": 2, "rice": 3}


@pytest.mark.parametrize("option", ["method", "rule", "start"])
def test_an_unknown_option_lists_the_choices(option):
    with pytest.raises(sw.SimplexError, match=f"Unknown {option} 'best': choose "):
        sw.solve(sw.examples.diet, **{option: "best"})
