"""Set-up shared by the tests and the doctests."""

import pytest
from hypothesis import HealthCheck, settings

import simplexwidgets

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _sw_in_doctests(doctest_namespace):
    doctest_namespace["sw"] = simplexwidgets
