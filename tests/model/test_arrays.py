"""Problems from lists, numpy and pandas."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import simplexwidgets as sw

C, A, B = [3, 5], [[1, 0], [0, 2], [3, 2]], [4, 12, 18]
ROWS = [{"x1": 1}, {"x2": 2}, {"x1": 3, "x2": 2}]
MIX = sw.LP({"x1": 3, "x2": 5}, [sw.Row(row, "<=", b) for row, b in zip(ROWS, B, strict=True)])
FRAME = pd.DataFrame(A, columns=["windows", "doors"], index=["p", "q", "r"])


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
@pytest.mark.parametrize(
    "matrix", [list, tuple, np.array, np.float32, np.matrix, sparse.csr_array, pd.DataFrame]
)
@pytest.mark.parametrize("vector", [list, tuple, np.array, np.int8, np.float16, pd.Series])
def test_containers(matrix, vector):
    assert sw.LP.from_arrays(vector(C), matrix(A), vector(B)) == MIX


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (0.1, "1/10"),
        (np.float32(0.1), "1/10"),
        (1e-7, "1/10000000"),
        (Decimal("2.50"), "5/2"),
        ("−1/3", "-1/3"),
        (np.uint64(2**64 - 1), 2**64 - 1),
        (np.True_, 1),
    ],
)
def test_numbers_are_exact(given, value):
    lp = sw.LP.from_arrays([given], np.array([[given]]), pd.Series([given]))
    numbers = [lp.costs["x1"], lp.rows[0].coefficients["x1"], lp.rows[0].rhs]
    assert numbers == [Fraction(value)] * 3
    assert {type(number.numerator) for number in numbers} == {int}


def test_a_large_integer_beside_a_float_keeps_its_digits():
    frame = pd.DataFrame({"a": [2**53 + 1], "b": [0.5]})
    assert sw.LP.from_arrays([1, 1], frame, [1]).rows[0].coefficients["a"] == 2**53 + 1


def test_labels_are_matched_not_positions():
    lp = sw.LP.from_arrays(
        pd.Series({"doors": 5, "windows": 3}),
        FRAME,
        {"r": 18, "q": 12, "p": 4},
        pd.Series({"q": "≥", "r": "==", "p": "<="}),
        signs=pd.Series({"doors": "free", "windows": ">=0"}),
    )
    assert (lp.costs, lp.signs["doors"]) == ({"doors": 5, "windows": 3}, "free")
    assert lp.rows[1] == sw.Row({"doors": 2}, ">=", 12, "q")
    assert lp.rows[2] == sw.Row({"doors": 2, "windows": 3}, "=", 18, "r")


def test_lists_follow_the_frame_not_the_alphabet():
    lp = sw.LP.from_arrays(C, FRAME, B, signs=["<=0", ">=0"])
    assert (lp.costs["windows"], lp.signs["windows"]) == (3, "<=0")


def test_rows_with_labels_of_their_own_are_matched_too():
    lp = sw.LP.from_arrays(
        {"a": 1, "b": 2}, [{"b": 4, "a": 3}, pd.Series({"b": 6, "a": 5})], [1, 1]
    )
    assert [row.coefficients for row in lp.rows] == [{"a": 3, "b": 4}, {"a": 5, "b": 6}]


def test_a_column_vector_is_a_vector():
    assert sw.LP.from_arrays(np.array([C]), A, np.array(B).reshape(3, 1)) == MIX


def test_no_rows_and_no_variables():
    for nothing in [], np.zeros((0, 2)), pd.DataFrame():
        assert sw.LP.from_arrays(C, nothing, []) == sw.LP({"x1": 3, "x2": 5})
    assert sw.LP.from_arrays([], [[]], [1]).rows == (sw.Row({}, "<=", 1, "c1"),)


def test_options():
    lp = sw.LP.from_arrays(C, A, B, ">=", True, constant=0.5, signs={"x2": "free"})
    assert (lp.maximize, lp.constant, lp.signs) == (True, 0.5, {"x1": ">=0", "x2": "free"})
    assert {row.relation for row in lp.rows} == {">="}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"c": [3, np.nan]}, r"c\[1\] is 'nan'"),
        ({"A": [[1, 0], [0, np.inf], [3, 2]]}, r"A\[1\]\[1\] is 'inf'"),
        ({"b": pd.Series([4, None, 18], dtype="Int64")}, r"b\[1\]"),
        ({"b": np.ma.array(B, mask=[0, 1, 0])}, r"b\[1\]"),
        ({"c": [3, 1j]}, "not a number"),
        ({"c": [3, "1/0"]}, "zero"),
        ({"c": [3, "1e999999999"]}, "limit"),
        ({"c": [3, 10**5000]}, "limit"),
        ({"c": [3, [10**5000]]}, "not a number"),
        ({"c": [3]}, "Row 1 of A has 2 entries, but c has 1 cost"),
        ({"c": 3}, "c must be"),
        ({"c": "35"}, "c must be"),
        ({"c": {3, 5}}, "c must be"),
        ({"A": None}, "A must be"),
        ({"A": [1, 2, 3]}, "Row 1 of A must be"),
        ({"A": [[1, 0], [0], [3, 2]]}, "Row 2 of A has 1 entry"),
        ({"A": np.zeros((3, 2, 2))}, "Row 1 of A must be"),
        ({"A": {(1, 0), (0, 2), (3, 2)}}, "A must be"),
        ({"A": np.broadcast_to(0, (10**6, 10**6))}, "limit"),
        ({"A": sparse.csr_array((3, 10**9))}, "limit"),
        ({"b": np.broadcast_to(0, 10**10)}, "b has"),
        ({"b": [4, 12]}, "b has 2 entries, but A has 3 rows"),
        ({"senses": ["<="]}, "senses has 1 entry"),
        ({"senses": "<>"}, "Unknown relation"),
        ({"senses": None}, "senses must be"),
        ({"signs": "positive"}, "Unknown sign"),
        ({"signs": {"y": "free"}}, "not a variable"),
        ({"maximize": "min"}, "True or False"),
        ({"A": FRAME, "c": pd.Series({"doors": 1, "gates": 2})}, "labelled"),
        ({"A": FRAME.set_axis(["a", "a"], axis=1)}, "Two variables"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(sw.SimplexError, match=words):
        sw.LP.from_arrays(**{"c": C, "A": A, "b": B} | changes)
