from fractions import Fraction
from html.parser import HTMLParser

import pytest

import simplexwidgets as sw
from simplexwidgets.views.layouts import column_chain, multiplier_chain
from simplexwidgets.views.markup import number, plain
from simplexwidgets.views.symbols import Symbols
from tests.oracles import cases, fractions

LECTURES = [(case["text"], t) for case in cases("lectures") for t in case["tableaus"]]
AFTER_X2 = sw.Tableau(sw.examples.product_mix).pivot("x2")


def cells(frame):
    return tuple(map(tuple, frame.to_numpy()))


@pytest.mark.parametrize(("text", "expected"), LECTURES)
def test_every_view_holds_the_lectures_numbers(text, expected):
    t = sw.Tableau(sw.parse(text), expected["basis"])
    basis, names = expected["basis"], list(t.values)
    values, prices = fractions(expected["basic_values"]), fractions(expected["c_minus_z"])
    z = Fraction(expected["objective"])

    tableau = t.to_frame()
    assert cells(tableau.loc[basis, names]) == fractions(expected["rows"])
    assert tuple(tableau.loc["z"]) == (*(-price for price in prices), z)

    dictionary = t.to_frame("dictionary")
    assert tuple(dictionary["constant"]) == (*values, z)
    for name in set(names) - set(basis):
        j = names.index(name)
        column = [-Fraction(row[j]) for row in expected["rows"]]
        assert list(dictionary[name]) == [*column, prices[j]]

    revised = t.to_frame("revised")
    assert cells(revised.iloc[:3, :3]) == fractions(expected["inverse"])
    assert tuple(revised.iloc[3]) == (*fractions(expected["multipliers"]), z)

    for view in sw.View:
        assert {type(cell) for row in cells(t.to_frame(view)) for cell in row} == {Fraction}


@pytest.mark.parametrize(
    ("notation", "place", "objective_row"),
    [
        ("lecture-b", -1, ["", 30, -3, 0, 0, 2.5, 0]),
        ("lecture-d", -1, [3, 0, 0, -2.5, 0, 30]),
        ("hillier-lieberman", 0, [-3, 0, 0, 2.5, 0, 30]),
        ("taha", 0, [-3, 0, 0, 2.5, 0, 30]),
        ("winston", 0, [-3, 0, 0, 2.5, 0, 30]),
        ("bertsimas-tsitsiklis", 0, [-30, 3, 0, 0, -2.5, 0]),
        ("cj-zj", -1, ["", 3, 0, 0, -2.5, 0, ""]),
        ("cj-zj", -2, ["", 0, 5, 0, 2.5, 0, 30]),
        ("clrs", 0, [30, 3, -2.5]),
        ("vanderbei", 0, [30, 3, -2.5]),
        ("chvatal", -1, [30, 3, -2.5]),
    ],
)
def test_each_preset_has_its_books_objective_row(notation, place, objective_row):
    assert list(AFTER_X2.to_frame(notation=notation).iloc[place]) == objective_row


def test_the_sentences_use_the_notations_signs():
    step = sw.solve(sw.examples.product_mix).steps[0]
    assert "The Δ_j of x2 was 5" in step.to_text(notation="lecture-d")
    assert "The z_j − c_j of x2 was −5" in step.to_text(notation="lecture-b")
    assert "coefficient in ζ of x2 was 5, and w2" in step.to_text(notation="vanderbei")


def test_the_two_solves_of_the_eta_lecture():
    s = sw.solve(sw.examples.eta_file, "eta", "bland")
    assert cells(multiplier_chain(s.last, Symbols(s.last)).frame) == (
        (-3, 0, -1),
        (-5, 0, -1),
        (-5, 0, -6),
        (-11, 0, -6),
    )
    before = s.steps[-1].before
    chain = cells(column_chain(before, Symbols(before), before.index("x4")).frame)
    assert (chain[0], chain[-1]) == ((3, 8, -5), (1, 5, -2))


def test_variables_named_like_our_labels_keep_their_names():
    frame = sw.Tableau(sw.LP({"z": 1, "rhs": 2}, [sw.Row({"z": 1, "rhs": 3}, "=", 4)])).to_frame()
    assert frame.index.is_unique and frame.columns.is_unique
    assert frame.loc["z", "rhs"] == 3


def test_a_solve_that_cycles_says_so():
    assert "repeats an earlier one" in str(sw.solve(sw.examples.beale).steps[5])


@pytest.mark.parametrize(
    ("value", "text"),
    [("1/8", "0.125"), ("1/64", "0.015625"), ("-100/3", "−33.333…"), ("1/30000", "0.0000333…")],
)
def test_decimals_are_exact_or_visibly_cut(value, text):
    assert plain(number(Fraction(value), decimals=True)) == text


@pytest.mark.parametrize(
    ("change", "cause"), [({"rhs": "up"}, "left or right"), ({"colour": "red"}, "no colour")]
)
def test_a_bad_notation_is_explained(change, cause):
    with pytest.raises(sw.SimplexError, match=cause):
        sw.Notation().but(**change)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags |= {tag, *dict(attributes)}

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("name", ["<img onerror=alert(1)>", "</script>", '" onerror="', "a_b%$"])
@pytest.mark.parametrize("view", sw.View)
def test_names_stay_text(name, view):
    lp = sw.LP({name: 1, "y": 2}, [sw.Row({name: 2, "y": 3}, ">=", 6, name)], objective_name=name)
    s, board = sw.solve(lp), sw.Board(lp, view=view, notation=sw.Notation(rhs_symbol=name))
    shown = [lp.to_html(), s.first.to_html(view), s.to_html(view, steps=True)]
    shown += board._scene["html"], board._scene["tables"]
    for html in *shown, board._repr_mimebundle_()[0]["text/html"]:
        page = Page(html)
        assert name in page.text
        assert not page.tags & {"img", "script", "onerror"}


def test_the_entering_column_is_not_called_y_where_the_multipliers_are():
    text = sw.solve(sw.examples.eta_file).to_text("eta", notation="chvatal", steps=True)
    assert "yB = c_B" in text
    assert "Bd = A_k" in text
