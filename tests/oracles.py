"""Answers from outside our code, and problems to ask about."""

import json
from fractions import Fraction
from pathlib import Path

import numpy as np
from hypothesis import strategies as st
from scipy.optimize import linprog

import simplexwidgets as sw

BOUNDS = {">=0": (0, None), "<=0": (None, 0), "free": (None, None)}


def cases(name):
    return json.loads((Path(__file__).parent / "cases" / f"{name}.json").read_text("utf-8"))


def fractions(texts):
    return tuple(fractions(text) if isinstance(text, list) else Fraction(text) for text in texts)


def highs(lp):
    """Return HiGHS's status and optimum."""
    sense = -1 if lp.maximize else 1
    matrix = np.array(
        [[float(row.coefficients.get(x, 0)) for x in lp.variables] for row in lp.rows]
    ).reshape(len(lp.rows), len(lp.variables))
    rhs = np.array([float(row.rhs) for row in lp.rows])
    side = np.array([{"<=": 1, ">=": -1, "=": 0}[row.relation] for row in lp.rows])

    def run(costs):
        return linprog(
            costs,
            (matrix * side[:, None])[side != 0],
            (rhs * side)[side != 0],
            matrix[side == 0],
            rhs[side == 0],
            [BOUNDS[sign] for sign in lp.signs.values()],
        )

    result = run([sense * float(cost) for cost in lp.costs.values()])
    if result.status == 0:
        return "optimal", sense * result.fun + float(lp.constant)
    # HiGHS may not tell infeasible from unbounded, so ask about feasibility alone.
    return ("unbounded" if run([0] * len(lp.variables)).status == 0 else "infeasible"), None


@st.composite
def problems(draw, variables=(1, 4), rows=(0, 4)):
    """Small problems that are often degenerate, redundant, unbounded or infeasible."""
    n, m = draw(st.integers(*variables)), draw(st.integers(*rows))
    entry = st.sampled_from([1, 0, 2, -1, 0, 1, 3, -2, Fraction(1, 2)])
    vector = st.lists(entry, min_size=n, max_size=n)
    A, b, senses = [], [], []
    for _ in range(m):
        if A and draw(st.integers(0, 4)) == 4:
            i, k = draw(st.integers(0, len(A) - 1)), draw(st.integers(0, len(A) - 1))
            A.append([p + q for p, q in zip(A[i], A[k], strict=True)])
            b.append(b[i] + b[k])
            senses.append(senses[i])
        else:
            A.append(draw(vector))
            b.append(draw(st.sampled_from([4, 0, 2, 6, 0, 1, -1, -3])))
            senses.append(draw(st.sampled_from(["<=", "<=", ">=", "="])))
    sign = st.sampled_from([">=0"] * 4 + ["<=0", "free"])
    return sw.LP.from_arrays(
        draw(vector),
        A,
        b,
        senses,
        draw(st.booleans()),
        constant=draw(st.sampled_from([0, 0, 7])),
        signs=draw(st.lists(sign, min_size=n, max_size=n)),
    )
