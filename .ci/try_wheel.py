"""Use the installed wheel where nothing else is installed, not even jinja2 or JupyterLab."""

import importlib.util
import subprocess
from importlib.resources import files
from pathlib import Path

import simplexwidgets as sw

assert importlib.util.find_spec("jinja2") is None, "the environment is not bare"
assert "site-packages" in sw.__file__, "this is the checkout, not the wheel"
for name in sw.__all__:
    getattr(sw, name)

lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
solution = sw.solve(lp)
assert (solution.objective, solution.verify()) == (36, True)
for shown in solution.to_html(), solution.to_latex(), solution.to_markdown():
    assert "36" in shown
assert "<svg" in sw.Board(lp)._repr_mimebundle_()[0]["text/html"]
assert "text/html" in sw.Exercise(4, seed=1)._repr_mimebundle_()[0]

sw.write(lp, "mix.xlsx")
assert "36" in subprocess.check_output(["simplexwidgets", "solve", "mix.xlsx"], text=True)
subprocess.run(["simplexwidgets", "export", "mix.xlsx", "mix.html"], check=True)
assert "sw-board" in Path("mix.html").read_text("utf-8")
assert files("simplexwidgets").joinpath("notebooks", "00_tour.ipynb").is_file()
print("The wheel works.")
