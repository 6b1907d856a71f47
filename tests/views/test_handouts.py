import os
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

import mistune
import pytest

import simplexwidgets as sw
from simplexwidgets.views.latex_text import math, text
from simplexwidgets.views.markup import name, symbol

AWKWARD = [
    "a_b%$",
    r"\input{x}",
    "a|b",
    "<img onerror=alert(1)>",
    "[1]*#&~^",
    "}{\\",
    "**b** `c` [d](e)",
    "- 1. http://x.y",
    "α1",
    "Ωμέγα",
    "х2",
    "Київ тс",
    "产品",
    "Größe ș ą Việt",
    "x²½ €£ 🙂",
    "a\u0304\u0301\u0489\u202e",
    "x٣",
    '"--?`',
]
MIX = sw.examples.product_mix


def awkward_problems():
    for first, second in zip(AWKWARD[::2], AWKWARD[1::2], strict=True):
        rows = [
            sw.Row({first: 2, second: 3}, ">=", 1, first),
            sw.Row({first: 1, second: 1}, "<=", 4, second),
        ]
        yield sw.LP({first: 1, second: 2}, rows, maximize=True, objective_name=f"{second}!")


@pytest.fixture
def compiled(tmp_path):
    """Paste fragments into a plain article, compile it, and return the log."""
    if not shutil.which("pdflatex") and not os.environ.get("CI"):
        pytest.skip("pdflatex is not installed")

    def run(*fragments, whole=False):
        body = "\n\n".join(fragments)
        start = r"\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}"
        source = body if whole else f"{start}\n{body}\n\\end{{document}}"
        (tmp_path / "handout.tex").write_text(source, "utf-8")
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape"]
        done = subprocess.run([*command, "handout.tex"], cwd=tmp_path, capture_output=True)
        log = (tmp_path / "handout.log").read_text("latin-1")
        assert done.returncode == 0, log[-1500:]
        assert "Missing character" not in log
        return log

    return run


def overflows(log):
    """Return by how many points each display is wider than the page."""
    return re.findall(r"Overfull \\hbox \(([\d.]+)pt too wide\) detected", log)


def test_a_tableau_has_the_textbooks_numbers():
    latex = sw.Tableau(MIX).pivot("x2").to_latex()
    assert r"x_{2} & 0 & 1 & 0 & \frac{1}{2} & 0 & 6 \\" in latex
    assert r"\hline z & -3 & 0 & 0 & \frac{5}{2} & 0 & 30" in latex


def test_a_solution_is_worked_in_full_with_each_pivot_marked():
    solution = sw.solve(MIX)
    assert re.findall(r"\\boxed\{(\d)\}", solution.to_latex()) == ["2", "3"]
    assert re.findall(r"\*\*\[(\d)\]\*\*", solution.to_markdown()) == ["2", "3"]
    assert "subject to" in solution.to_latex()
    assert r"\boxed{2}" in solution.steps[0].to_latex()
    short = solution.to_latex(steps=False)
    assert "36" in short
    assert "boxed" not in short


def test_every_view_and_notation_compiles_within_the_page(compiled):
    step = sw.solve(sw.examples.diet, start="big-m").steps[1]
    fragments = [
        step.to_latex(view, notation) for view in sw.View for notation in sw.Notation.presets()
    ]
    odd = sw.Notation(rhs_symbol="b^a^b%", objective_symbol="z1", z_row=True, slack_letter="\\")
    assert not overflows(compiled(*fragments, step.to_latex(notation=odd, decimals=True)))


def test_every_kind_of_solution_compiles_with_each_of_its_signs_known(compiled):
    names = ["general_form", "transport", "beale", "unbounded", "infeasible", "many_optima"]
    problems = [*(getattr(sw.examples, name) for name in names), sw.LP({"x": 1}), sw.LP({})]
    ways = [("tableau", "two-phase"), ("revised", "big-m"), ("eta", "auxiliary"), ("dual", "big-m")]
    solutions = [sw.solve(lp, method, start=start) for lp in problems for method, start in ways]
    fragments = [solution.to_latex() for solution in solutions]
    fragments += [sw.sensitivity(s).to_latex() for s in solutions[::4] if s.status == "optimal"]
    assert all(map(str.isascii, fragments))
    assert not overflows(compiled(*fragments))


def test_every_sign_in_the_sentences_has_a_latex_spelling():
    views = Path(sw.__file__).parent / "views"
    modules = ["sentences", "stages", "notation", "symbols", "layouts", "worked", "ranging"]
    for module in modules:
        assert text((views / f"{module}.py").read_text("utf-8").replace("\n", " ")).isascii()


def test_awkward_names_compile_and_run_no_command(compiled):
    solutions = list(map(sw.solve, awkward_problems()))
    fragments = [s.to_latex(view) for s in solutions for view in ("tableau", "dictionary")]
    fragments += [sw.sensitivity(solution).to_latex() for solution in solutions]
    assert not any(r"\input" in fragment for fragment in fragments)
    compiled(*fragments)


@pytest.mark.parametrize(
    ("marked", "latex"),
    [
        (name("x3''"), "x_{3}''"),
        (name("θ1"), r"\theta_{1}"),
        (name("a_b%$"), r"\text{a\_b\%\$}"),
        (symbol("B⁻¹_2"), "B^{-1}_{2}"),
        (symbol("Δ_j"), r"\Delta_{j}"),
        (symbol("u·A_j"), r"u\cdot A_{j}"),
        ("x̄", r"\bar{x}"),
        ("3 − 2M", "3 - 2M"),
        ("mill 1 2", r"\text{mill }1\,2"),
    ],
)
def test_symbols_are_typeset(marked, latex):
    assert math(marked) == latex


def test_a_large_tableau_comes_in_parts_that_fit_and_lose_nothing(compiled):
    size = range(40)
    lp = sw.LP.from_arrays([1] * 40, [[1000 + 40 * i + j for j in size] for i in size], [1] * 40)
    latex = sw.Tableau(lp).to_latex()
    assert sorted(map(int, re.findall(r"\d{4}", latex))) == list(range(1000, 2600))
    log = compiled(lp.to_latex(), latex, sw.Tableau(lp).to_latex("dictionary"))
    assert not overflows(log)
    assert r"Overfull \vbox" not in log


def test_standalone_is_a_whole_document(compiled):
    assert "Output written" in compiled(sw.solve(MIX).to_latex(standalone=True), whole=True)


def rendered(markdown):
    return mistune.create_markdown(escape=False, plugins=["table", "url", "math"])(markdown)


def cells(page):
    rows = re.findall(r"<tr>(.*?)</tr>", page, re.S)
    return [[unescape(cell) for cell in re.findall(r"<t[hd].*?>(.*)</t[hd]>", row)] for row in rows]


def test_markdown_renders_as_the_tableau():
    table = cells(rendered(sw.Tableau(MIX).pivot("x2").to_markdown()))
    assert table[0] == ["basis", "x1", "x2", "x3", "x4", "x5", "rhs"]
    assert table[-1] == ["z", "−3", "0", "0", "5/2", "0", "30"]


@pytest.mark.parametrize("view", sw.View)
def test_markdown_has_every_basis_in_every_view(view):
    page = rendered(sw.solve(MIX).to_markdown(view, "lecture-b"))
    assert "|" not in page
    assert page.count("<strong>[") == 2


@pytest.mark.parametrize("lp", list(awkward_problems()))
def test_awkward_names_stay_text_in_markdown(lp):
    solution = sw.solve(lp)
    page = rendered(f"{solution.to_markdown()}\n\n{sw.sensitivity(solution).to_markdown()}")
    ours = {"p", "em", "strong", "sub", "table", "thead", "tbody", "tr", "th", "td"}
    assert set(re.findall(r"<(\w+)", page)) <= ours
    assert cells(rendered(sw.Tableau(lp).to_markdown()))[0][1:3] == list(lp.variables)
