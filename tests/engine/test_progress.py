import itertools
import types

import IPython
import pytest

import simplexwidgets as sw
from simplexwidgets.engine import progress


@pytest.mark.parametrize("shell", [None, types.SimpleNamespace(kernel=object())])
def test_a_long_solve_counts_its_pivots_only_in_a_notebook(shell, monkeypatch, capsys):
    monkeypatch.setattr(IPython, "get_ipython", lambda: shell)
    monkeypatch.setattr(progress, "monotonic_ns", itertools.count(step=400_000_000).__next__)
    sw.solve(sw.examples.klee_minty(3))
    shown = capsys.readouterr().out
    if shell:
        assert shown.startswith("\rSolving: phase 2, 3 pivots so far")
        assert shown.endswith(" \r")
    else:
        assert not shown
