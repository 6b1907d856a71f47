"""The wait for a generated problem."""

from collections.abc import Iterator
from functools import partial
from statistics import quantiles

import simplexwidgets as sw

from .measure import Figure, in_turn

REQUESTS = [
    (variables, rows, pivots, outcome)
    for variables, rows, pivots in [(2, 3, 2), (3, 3, 3), (4, 4, 4)]
    for outcome in sw.Status
]


def figures() -> Iterator[Figure]:
    """Measure classroom requests over many seeds."""
    jobs = (partial(sw.generate, seed, *request) for request in REQUESTS for seed in range(40))
    shares = quantiles(in_turn(*jobs, rounds=1), n=100)
    yield Figure("generate a problem, median", shares[49], "the budget", 100, 1)
    yield Figure("generate a problem, 95th percentile", shares[94], "the budget", 100)
