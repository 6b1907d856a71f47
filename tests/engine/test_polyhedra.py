"""Regions, spaces and edges, against brute force in SymPy's exact matrices and against HiGHS."""

from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given, settings
from sympy import QQ
from sympy.polys.matrices import DomainMatrix

import simplexwidgets as sw
from simplexwidgets.engine.choices import choices
from simplexwidgets.engine.edges import edges
from simplexwidgets.engine.polyhedra import conflict, stated_walls
from simplexwidgets.engine.space import space_of
from simplexwidgets.engine.standard import StandardForm
from tests.oracles import cases, highs, problems

SHAPES = cases("shapes")


def constraints(lp):
    rows = [([r.coefficients.get(x, 0) for x in lp.variables], r.relation, r.rhs) for r in lp.rows]
    for name, sign in lp.signs.items():
        if sign != "free":
            rows.append(([int(x == name) for x in lp.variables], sign[:2], 0))
    return rows


def meets(rows, point, scale=1):
    gaps = [(sum(map(Fraction.__mul__, point, a)) - scale * b, sign) for a, sign, b in rows]
    return all({"<=": gap <= 0, ">=": gap >= 0, "=": gap == 0}[sign] for gap, sign in gaps)


def null_space(rows, width):
    matrix = DomainMatrix(
        [[QQ(a.numerator, a.denominator) for a in row] for row in rows], (len(rows), width), QQ
    )
    vectors = matrix.to_sparse().nullspace().to_list()
    return [[Fraction(int(a.numerator), int(a.denominator)) for a in vector] for vector in vectors]


def brute_vertices(lp):
    rows, n, found = constraints(lp), len(lp.variables), set()
    for tight in combinations(rows, n):
        solutions = null_space([[*a, -b] for a, _, b in tight], n + 1)
        if len(solutions) == 1 and solutions[0][-1]:
            found.add(tuple(v / solutions[0][-1] for v in solutions[0][:-1]))
    return {point for point in found if meets(rows, point)}


def scaled(ray):
    return tuple(v / max(map(abs, ray)) for v in ray)


def brute_rays(lp):
    rows, n, found = constraints(lp), len(lp.variables), set()
    for tight in combinations(rows, n - 1):
        if len(lines := null_space([a for a, _, _ in tight], n)) == 1:
            found |= {scaled([side * v for v in lines[0]]) for side in (1, -1)}
    return {ray for ray in found if meets(rows, ray, 0)}


@settings(max_examples=200)
@given(problems(rows=(0, 5)))
def test_vertices_and_rays_agree_with_brute_force(lp):
    region = sw.region(lp)
    assert region.vertices == tuple(sorted(brute_vertices(lp)))
    if region.vertices:
        assert sorted(map(scaled, region.rays)) == sorted(brute_rays(lp))


@given(problems())
def test_the_region_alone_gives_the_answer_of_highs(lp):
    region, (status, optimum) = sw.region(lp), highs(lp)
    sense = 1 if lp.maximize else -1
    value = lambda point: lp.value_at(dict(zip(lp.variables, point, strict=True)))  # noqa: E731
    assert region.empty == (status == "infeasible")
    assert any(sense * (value(ray) - lp.constant) > 0 for ray in region.rays) == (
        status == "unbounded"
    )
    assert all(meets(constraints(lp), ray, 0) for ray in region.rays)
    if status == "optimal":
        assert sense * max(sense * value(p) for p in region.anchors) == pytest.approx(optimum)


@pytest.mark.parametrize(
    ("shape", "vertices", "rays"),
    [
        ("open", [(0, 9), (2, 3), (4, 1), (7, 0)], [(0, 1), (1, 0)]),
        ("half-plane", [], [(-1, -1), (-1, 1), (1, -1)]),
        ("strip", [], [(-1, -1), (1, 1)]),
        ("line", [], [(-2, 1), (2, -1)]),
        ("ray", [(1, 0)], [(1, 1)]),
        ("segment", [(0, 3), (3, 0)], []),
        ("point", [(3, 1)], []),
        ("whole plane", [], [(-1, 0), (0, -1), (0, 1), (1, 0)]),
        ("redundant", [(0, 0), (0, 4), (3, 0), (3, 1)], []),
        ("half-line", [(2,)], [(1,)]),
    ],
)
def test_each_shape(shape, vertices, rays):
    region = sw.region(sw.parse(SHAPES[shape]))
    assert (list(region.vertices), list(region.rays)) == (vertices, rays)
    assert (region.empty, region.bounded) == (False, not rays)


def test_a_cube_in_eight_dimensions_has_256_vertices():
    assert len(sw.region(sw.examples.klee_minty(8)).vertices) == 256


@pytest.mark.parametrize(("n", "cause"), [(13, "5,000 vertices"), (21, "at most 20")])
def test_a_region_past_the_limits_is_refused(n, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.region(sw.examples.klee_minty(n))


@given(problems(variables=(1, 3), rows=(2, 5)).filter(lambda lp: sw.region(lp).empty))
@settings(max_examples=25)
def test_a_conflict_is_infeasible_and_needs_all_its_members(lp):
    def status(walls):
        rows = (
            sw.Row(
                dict(zip(lp.variables, w.value.normal, strict=True)),
                "=" if w.equation else ">=",
                -w.value.offset,
            )
            for w in walls
        )
        return highs(sw.LP({}, rows, signs=dict.fromkeys(lp.variables, "free")))[0]

    core = conflict(stated_walls(StandardForm(lp)), len(lp.variables))
    assert status(core) == "infeasible"
    assert all(status(rest) == "optimal" for rest in combinations(core, len(core) - 1))


@given(problems(variables=(1, 5)))
def test_a_space_has_every_basis_at_its_point(lp):
    form = StandardForm(lp)
    if (space := space_of(sw.Tableau(lp))) is None:
        assert len(lp.variables) > 3
        return
    points = {}
    for choice in (choice for choice in choices(form) if choice.values is not None):
        point = space.place(form.stated(dict(enumerate(choice.values))))
        assert space.objective.at(point) == choice.objective
        # The wrong half of a free variable is negative, at a point that may well be feasible.
        if all(v >= 0 or form.twin(j) is None for j, v in enumerate(choice.values)):
            assert space.allows(point) == (choice.verdict != "infeasible")
            points.setdefault(point, set()).add(choice.columns)
    assert space.basic_points(10_000) == sorted(points)
    assert {point: set(space.bases_at(point)) for point in points} == points


@given(problems())
def test_each_edge_leads_where_its_pivot_does(lp):
    for method in ("tableau", "dual"):
        basis = sw.solve(lp, method).first
        for k, direction, steps, _ in edges(basis):
            for r, step in steps.items():
                assert basis.exchange(r, k).x == {
                    x: v + step * direction[x] for x, v in basis.x.items()
                }
