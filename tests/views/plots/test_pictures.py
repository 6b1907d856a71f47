"""What the pictures show, read back from their marks."""

import json
from fractions import Fraction
from itertools import combinations
from xml.etree.ElementTree import fromstring

import matplotlib
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.path import Path

import simplexwidgets as sw
from simplexwidgets.views.markup import plain
from simplexwidgets.views.plots.inline import plane_frame, plane_svg
from simplexwidgets.views.plots.layout import rooms
from simplexwidgets.views.plots.picture import history, picture_of
from simplexwidgets.views.plots.wording import brief
from simplexwidgets.views.symbols import Symbols
from tests.oracles import cases, problems

SHAPES = cases("shapes")
MIX = sw.examples.product_mix


class Solved:
    def __init__(self, problem, **options):
        lp = sw.parse(SHAPES.get(problem, problem)) if isinstance(problem, str) else problem
        self.path = history(sw.solve(lp, **options))
        self.s = Symbols(self.path[0])
        self.picture = picture_of(self.path[0], self.s)
        if not self.picture.fits(self.path):
            self.picture = self.picture.widened(self.path)
        self.marks = self.picture.scenery + self.picture.marks(self.path, self.s)
        self.notes = list(map(plain, self.picture.notes))

    def points(self, style):
        """Return the marks of a style, in the problem's coordinates."""
        point = self.picture.frame.point
        found = (mark.spots for mark in self.marks if mark.style == style)
        return [[tuple(round(v, 6) for v in point(spot)) for spot in spots] for spots in found]

    def check(self):
        picture, path = self.picture, self.path
        assert picture.fits(path)
        overlays = [picture.overlay(path[: i + 1], self.s) for i in range(len(path))]
        json.dumps([picture.backdrop(), overlays], allow_nan=False)
        assert not fromstring(picture.static(path, self.s)).findall(".//*[@id]")
        flat = picture.flat(self.marks)
        labels = [
            room for mark in flat if mark.text and mark.style != "side-tick" for room in rooms(mark)
        ]
        assert not any(a.overlaps(b) for a, b in combinations(labels, 2))


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_draws_small_with_no_labels_colliding(shape):
    solved = Solved(shape)
    solved.check()
    assert len(solved.picture.static(solved.path, solved.s).encode()) < 12_000


@pytest.mark.parametrize("case", cases("hard"), ids=lambda case: case["name"])
@pytest.mark.filterwarnings("ignore::simplexwidgets.SimplexWarning")
def test_hard_cases_draw(case):
    Solved(case["text"]).check()


@settings(max_examples=80)
@given(
    problems(variables=(1, 5)),
    st.sampled_from(["two-phase", "big-m", "auxiliary"]),
    st.sampled_from(["tableau", "eta", "dual"]),
)
def test_any_problem_draws_under_any_start(lp, start, method):
    Solved(lp, start=start, method=method).check()


@settings(max_examples=60)
@given(problems(variables=(2, 2)))
def test_the_shading_covers_just_the_feasible_points(lp):
    solved = Solved(lp)
    frame, areas = solved.picture.frame, [m for m in solved.marks if m.style in ("region", "haze")]
    for shares in np.random.default_rng(0).uniform(0, 1, (30, 2)):
        point = tuple(
            low + span * Fraction(t)
            for low, span, t in zip(frame.low, frame.spans, shares, strict=True)
        )
        x = dict(zip(lp.variables, point, strict=True))
        feasible = all(row.relation.holds(row.value_at(x), row.rhs) for row in lp.rows)
        feasible &= all(lp.signs[name].allows(x[name]) for name in x)
        assert any(Path(area.spots).contains_point(frame.spot(point)) for area in areas) == feasible


def test_the_path_and_the_level_line():
    solved = Solved("polygon")
    assert solved.points("step") == [[(0, 0), (0, 6)], [(0, 6), (2, 6)]]
    [level] = solved.points("level")
    assert [3 * x + 5 * y for x, y in level] == pytest.approx([36, 36], abs=1e-4)


def test_the_ray_and_the_optimal_edge_and_face():
    [[start, (x, y)]] = Solved("unbounded").points("ray")
    assert (start, x - y, y > 1) == ((2, 0), pytest.approx(2), True)
    assert Solved("optimal edge").points("best") == [[(2, 6), (4, 3)]]
    assert len(Solved("strip").points("open-best")) == 2
    assert [len(face) for face in Solved("optimal face").points("best-area")] == [6]
    assert not Solved("polygon").points("best")


@pytest.mark.parametrize("method", ["tableau", "dual"])
def test_a_start_and_dual_pivots_walk_in_from_outside(method):
    solved = Solved("open", method=method)
    assert solved.points("outside-step")[0][0] == (0, 0)
    assert solved.points("here-best") == [[(2, 3)]]


@pytest.mark.parametrize(
    ("shape", "notes"),
    [
        ("empty", ["No point meets x1 ≥ 0, c1 and c2 together."]),
        ("empty between parallels", ["No point meets c1 and c2 together."]),
        ("empty by a zero row", ["No point meets c2: 0 ≥ 3."]),
        ("redundant", ["True everywhere: c5.", "Beyond the picture: c6."]),
        ("far away", ["The region is too small to make out at this scale."]),
    ],
)
def test_notes(shape, notes):
    assert Solved(shape).notes == notes


def test_the_path_on_the_cube_keeps_to_its_twelve_edges():
    solved = Solved("cube")
    rims, steps = ({frozenset(ends) for ends in solved.points(style)} for style in ("rim", "step"))
    assert (len(solved.points("face")), len(rims), len(steps)) == (6, 12, 7)
    assert steps < rims


def test_equations_are_drawn_over_the_starting_nonbasic_variables():
    solved = Solved(sw.examples.given_basis, basis=["x1", "x2", "x3"])
    assert plain(solved.picture.caption(solved.path, solved.s)) == "(x4, x5) = (4/3, 0),  z = −16/3"
    start = Solved(sw.examples.given_basis)
    assert "shadow" in start.picture.caption(start.path[:1], start.s)


def test_the_overlay_has_each_pivots_landing_and_the_neighbours():
    solved = Solved("polygon")
    overlay, frame = solved.picture.overlay(solved.path[:1], solved.s), solved.picture.frame
    landings = {r: frame.point(spot) for r, spot in overlay["columns"]["0"]["rows"].items()}
    assert landings == {"0": pytest.approx((4, 0), abs=0.01), "2": pytest.approx((6, 0), abs=0.01)}
    assert [(n["place"], n["row"], n["column"]) for n in overlay["neighbours"]] == [
        ("(4, 0)", 0, 0),
        ("(0, 6)", 1, 1),
    ]


def test_a_degenerate_vertex_lists_its_bases():
    points = Solved("max x1 + x2; x1 <= 1; x2 <= 1; x1 + x2 <= 2").picture.backdrop()["points"]
    [label] = [point["label"] for point in points if point["place"] == "(1, 1)"]
    assert label.endswith(
        "z = 2; degenerate, with 3 bases:; {x1, x2, x5}; {x1, x2, x4}; {x1, x2, x3}"
    )


def test_a_dragged_level_knows_where_the_region_ends():
    for shape, endless in (("polygon", False), ("unbounded", True)):
        level = Solved(shape).picture.backdrop()["level"]
        low, high = np.interp(level["meets"], level["ends"], level["values"], right=np.inf)
        assert (low, high) == pytest.approx((0, np.inf if endless else 36), abs=1e-6)


def test_a_forced_pivot_far_outside_widens_the_frame():
    solved = Solved("redundant")
    path = [solved.path[0], solved.path[0].pivot("x", "s6", force=True)]
    assert not solved.picture.fits(path)
    assert solved.picture.widened(path).frame.high[0] > 100


def test_a_long_history_keeps_its_overlay_small():
    for solved, times in ((Solved("polygon"), 400), (Solved(sw.examples.klee_minty(10)), 1)):
        assert len(json.dumps(solved.picture.overlay(solved.path * times, solved.s))) < 4_000


def test_a_large_problem_charts_each_phase():
    solved = Solved("large with a start")
    assert [plain(m.text) for m in solved.marks if m.style == "title"] == ["phase 1: w", "z"]
    assert plain(solved.picture.caption(solved.path, solved.s)) == "z = 391/18 after 4 pivots"


def test_numbers_past_the_range_of_floats():
    solved = Solved("max x + y; x <= 1e400; y <= 1e-400")
    solved.check()
    assert "(10^400, 10^−400)" in plain(solved.picture.caption(solved.path, solved.s))


@given(st.fractions(-(10**12), 10**12, max_denominator=10**12))
def test_a_brief_number_is_exact_or_says_that_it_is_cut(value):
    text = plain(brief(value)).replace("−", "-").replace("×10^", "e").replace("10^", "1e")
    shown = Fraction(text.replace("…", ""))
    assert (shown != value) == ("…" in text)
    assert abs(shown) <= abs(value) and abs(value - shown) <= abs(value) / 10**4


def test_names_stay_text():
    name = '<img src="x">&$_'
    solved = Solved(
        sw.LP({name: 1, "y": 1}, [sw.Row({name: 1, "y": 2}, "<=", 4, "<b>")], maximize=True)
    )
    backdrop = solved.picture.backdrop()
    for drawing in (backdrop["svg"], solved.picture.static(solved.path, solved.s)):
        assert name in "".join(fromstring(drawing).itertext())
    assert not any(
        "<img" in t["tip"] or "<b>" in t["tip"] for t in backdrop["walls"] + backdrop["points"]
    )


def test_the_backdrop_does_not_depend_on_matplotlibs_settings():
    usual = Solved("open").picture.backdrop()
    settings = {
        "savefig.bbox": "tight",
        "figure.dpi": 300,
        "path.sketch": (1, 100, 2),
        "lines.marker": "x",
    }
    with matplotlib.rc_context(settings):
        assert Solved("open").picture.backdrop() == usual


def test_an_inline_picture_tells_the_optimum_only_when_asked():
    other = sw.LP({"x1": 5, "x2": 1}, MIX.rows, maximize=True)
    assert plane_svg(MIX, arrow=False) == plane_svg(other, arrow=False)
    assert "= 36" in plane_svg(MIX, point=sw.solve(MIX).x, optimal=True)


def test_an_inline_picture_keeps_a_fixed_frame():
    wider = sw.parse("max 3x1 + 5x2; x1 <= 9; 2x2 <= 12; 3x1 + 2x2 <= 40")
    frame = plane_frame(MIX, wider)
    drawings = [fromstring(plane_svg(lp, frame=frame, vertex=lambda p: {})) for lp in (MIX, wider)]
    first, second = (d.find(".//*[@aria-label='Vertex (0, 6)']").attrib for d in drawings)
    assert first == second
