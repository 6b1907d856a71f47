"""Pictures on matplotlib Axes, and rules compared."""

from io import BytesIO

import numpy as np
import pytest
from matplotlib.figure import Figure

import simplexwidgets as sw
from tests.oracles import cases

MIX = sw.examples.product_mix
SHAPES = cases("shapes")


def plotted(lp, solved=True, **axes):
    ax = Figure().add_subplot(**axes)
    assert sw.plot_region(lp, sw.solve(lp) if solved else None, ax) is ax
    ax.figure.savefig(BytesIO(), format="raw", dpi=30)
    return ax


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("shape", [name for name in SHAPES if not name.startswith("large")][::2])
def test_the_axes_hold_every_vertex(shape):
    lp = sw.parse(SHAPES[shape])
    ax = plotted(lp, projection="3d" if len(lp.variables) == 3 else None)
    assert ax.lines
    for vertex in sw.region(lp).vertices:
        for letter, value in zip("xyz", vertex, strict=False):
            low, high = getattr(ax, f"get_{letter}lim")()
            assert low < value < high


def test_the_region_is_in_the_problems_coordinates():
    ax = plotted(MIX, solved=False)
    corners = {tuple(corner) for corner in ax.patches[0].get_xy().round(9)}
    assert corners == {(0, 0), (4, 0), (4, 3), (2, 6), (0, 6)}
    assert {"3x₁ + 2x₂ ≤ 18", "(2, 6)", "max z"} <= {text.get_text() for text in ax.texts}


def test_three_variables_get_3d_axes_of_their_own():
    import matplotlib.pyplot as plt

    plt.switch_backend("agg")
    ax = sw.plot_region(sw.examples.slack_form)
    plt.close(ax.figure)
    assert (ax.name, ax.get_zlabel()) == ("3d", "x₃")


def test_a_large_problem_gets_its_objective_by_pivot():
    [line] = plotted(sw.examples.klee_minty(4), solved=False).lines
    pivots, values = line.get_data()
    assert (list(pivots), values[-1]) == (list(range(16)), 625)
    assert (np.diff(values) > 0).all()


def test_names_are_not_read_as_mathtext():
    name = r"$\frac{a$_%"
    assert (
        plotted(sw.LP({name: 1, "y": 1}, [sw.Row({name: 1, "y": 2}, "<=", 4)])).get_xlabel() == name
    )


@pytest.mark.parametrize(
    ("lp", "solution", "cause"),
    [
        (sw.examples.slack_form, None, 'projection="3d"'),
        (MIX, sw.solve(sw.examples.diet), "of this problem"),
        (sw.parse("max x + y; x + y <= 1e400"), None, "too large"),
    ],
)
def test_refusals(lp, solution, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.plot_region(lp, solution, Figure().add_subplot())


@pytest.mark.parametrize("n", [2, 3, 5])
def test_rules_compared_on_the_klee_minty_cube(n):
    def last(basis):
        return [name for name, gain in basis.reduced_costs.items() if gain > 0][-1]

    comparison = sw.compare_rules(sw.examples.klee_minty(n), ["dantzig", "greatest", last])
    frame = comparison.to_frame()
    assert frame["pivots"].to_dict() == {"dantzig": 2**n - 1, "greatest": 1, "last": 1}
    assert set(frame["objective"]) == {5**n}
    picture = comparison._repr_html_().partition("<table")[0]
    # The two rules that pivot alike share a line.
    assert [f'class="swp-rule{i}' in picture for i in range(3)] == [True, True, False]


@pytest.mark.parametrize(("rules", "cause"), [([], "at least one"), ("fastest", "Unknown rule")])
def test_bad_rules(rules, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.compare_rules(MIX, rules)
