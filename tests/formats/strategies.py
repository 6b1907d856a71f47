"""Problems with awkward names and numbers, for the round trips."""

from fractions import Fraction

from hypothesis import strategies as st

import simplexwidgets as sw
from simplexwidgets.model.keywords import KEYWORDS

ODD_NAMES = [
    *("<img onerror=…>", "a_b%$", "</script>", "=1+1", "+x", "-x", "@x", "'x", "x y", " x", "x "),
    *("e1", "E", "e", "2e1", "1", "1.5", ".x", "x_1", "x_i", "xi", "i", "j", "xy", "x1x2", "X1"),
    *("x3'", "x3''", '"', 'a"b', "“a”", "x²", "ℝ", "х", "桌子", "\\le", "#", "/*", "!", "a:b"),
    *("c1", "c2", "z", "obj", "name", "sense", "rhs", "RHS", "sign", "MARKER", "'MARKER'", "*"),
    *("Zmax", "maxZ", "subject", "to", "s", "t", "TITLE", "SUB", "variables", "nonneg 1", "a,b;c"),
]
names = st.one_of(
    st.sampled_from(["x", "y", "x1", "x2", "doors"]),
    st.sampled_from(ODD_NAMES),
    st.sampled_from(sorted(KEYWORDS)),
    st.text(st.characters(categories=["L", "M", "N", "P", "S", "Zs"]), max_size=4).filter(
        str.strip
    ),
)
decimals = st.one_of(
    st.sampled_from([0, 1, -1, 2]),
    st.builds(
        lambda n, places: Fraction(n, 10**places), st.integers(-9999, 9999), st.integers(0, 4)
    ),
)
fractions = st.one_of(decimals, st.fractions(-9, 9, max_denominator=12))


@st.composite
def problems(draw, names=names, numbers=fractions, least=0):
    variables = draw(st.lists(names, unique=True, min_size=least, max_size=4))
    terms = st.dictionaries(st.sampled_from(variables), numbers) if variables else st.just({})
    labels = draw(st.lists(names, unique=True, min_size=least, max_size=4))
    relations, signs = st.sampled_from(["<=", ">=", "="]), st.sampled_from([">=0", "<=0", "free"])
    return sw.LP(
        draw(terms),
        [
            sw.Row(draw(terms), draw(relations), draw(numbers), draw(st.sampled_from([label, ""])))
            for label in labels
        ],
        maximize=draw(st.booleans()),
        constant=draw(numbers),
        signs={name: draw(signs) for name in variables},
        objective_name=draw(st.one_of(st.just("z"), names)),
    )
