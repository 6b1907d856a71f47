"""A problem's text reads well and parses back."""

import pytest
from hypothesis import given, settings

import simplexwidgets as sw
from simplexwidgets.model.keywords import KEYWORDS
from tests.formats.strategies import ODD_NAMES, problems

pytestmark = pytest.mark.filterwarnings("ignore::simplexwidgets.SimplexWarning")


@settings(max_examples=200)
@given(problems())
def test_the_text_parses_back(lp):
    again = sw.parse(str(lp))
    assert (again, again.objective_name) == (lp, lp.objective_name)


@pytest.mark.parametrize("name", [*ODD_NAMES, *KEYWORDS])
def test_a_name_survives_in_every_place(name):
    rows = [sw.Row({name: 1}, ">=", 0, name), sw.Row({name: 1}, "=", 1), sw.Row({name: 2}, "<=", 0)]
    for sign in ">=0", "<=0", "free":
        lp = sw.LP({name: 1}, rows, signs={name: sign}, objective_name=name)
        assert sw.parse(repr(lp)) == lp


def test_columns_line_up_and_every_sign_shows():
    lp = sw.LP.from_arrays(
        [1, 0, -0.5],
        [[1, 12, 0], [-3, -1, 1], [0, 0, 0]],
        [4, -10, 0],
        signs=["free", ">=0", "<=0"],
    )
    assert str(lp).splitlines() == [
        "min  z = x1 - 0.5x3",
        "s.t.   x1 + 12x2      <=   4",
        "     -3x1 -   x2 + x3 <= -10",
        "                    0 <=   0",
        "     x2 >= 0",
        "     x3 <= 0",
        "     x1 free",
    ]
