"""The course has the shape that it promises, and its stored outputs hold real numbers."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import simplexwidgets as sw

ROOT = Path(__file__).parent.parent
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
each_lesson = pytest.mark.parametrize("path", NOTEBOOKS[1:], ids=lambda path: path.stem)


def read(path):
    return json.loads(path.read_text("utf-8"))


def sources(path, kind=None):
    cells = read(path)["cells"]
    return ["".join(cell["source"]) for cell in cells if kind in (None, cell["cell_type"])]


def is_check(cell):
    return "check" in cell["metadata"].get("tags", ())


def test_the_tour_leads_to_twelve_lessons_in_order():
    assert [path.name[:2] for path in NOTEBOOKS] == [f"{n:02}" for n in range(13)]
    tour, *lessons = (re.findall(r"\((\w+\.ipynb)\)", "".join(sources(p))) for p in NOTEBOOKS)
    names = [path.name for path in NOTEBOOKS]
    assert tour == names[1:]
    assert lessons == [[name] for name in (*names[2:], names[0])]


@each_lesson
def test_a_lesson_has_all_its_parts(path):
    text = "\n".join(sources(path))
    assert re.search(r"\?\*\*$", sources(path)[0]), "the opening ends in a question"
    headings = re.findall(r"^## (.*)", text, re.MULTILINE)
    assert headings[0] == "Goals" and "Break it" in headings
    assert headings[-2:] == ["Exercises", "Recap"]
    assert "**Theorem" in text and text.count("**Proof.**") == text.count("∎") > 0
    assert text.count("**Predict.**") == text.count("<summary>Answer</summary>") >= 3
    assert text.partition("## Exercises")[2].count("sw.Exercise(") >= 3
    assert any(map(is_check, read(path)["cells"]))


@each_notebook
def test_every_cell_has_slide_metadata_and_none_is_exempt(path):
    cells = read(path)["cells"]
    kinds = [cell["metadata"]["slideshow"]["slide_type"] for cell in cells]
    assert kinds[0] == "slide" and set(kinds) <= {"slide", "subslide", "fragment", "skip", "-"}
    assert {tag for cell in cells for tag in cell["metadata"].get("tags", ())} <= {"check"}
    assert not re.search("NBVAL|PYTEST_VALIDATE", "".join(sources(path)))


@each_notebook
def test_code_is_short_and_uses_the_public_interface(path):
    for source in sources(path, "code"):
        assert sum(bool(line.strip()) for line in source.splitlines()) <= 10, source
        assert set(re.findall(r"\bsw\.(\w+)", source)) <= set(sw.__all__)
        assert not re.search(r"\._|simplexwidgets\.|from simplexwidgets", source), source


@each_notebook
def test_checks_do_not_depend_on_what_the_reader_has_clicked(path):
    shown = set()
    for cell in read(path)["cells"]:
        source = "".join(cell["source"])
        if is_check(cell):
            nodes = ast.walk(ast.parse(source))
            assert not shown & {node.id for node in nodes if isinstance(node, ast.Name)}
        elif cell["cell_type"] == "code":
            shown.update(
                re.findall(r"(\w+) = sw\.(?:\w*Board|Duality|Forms|FundamentalTheorem)\(", source)
            )


@each_notebook
def test_stored_outputs_need_no_kernel(path):
    notebook = read(path)
    assert set(notebook["metadata"]) == {"kernelspec", "language_info"}
    assert path.stat().st_size < 160_000
    for cell in (cell for cell in notebook["cells"] if cell["cell_type"] == "code"):
        assert cell["execution_count"] and "execution" not in cell["metadata"]
        for output in cell["outputs"]:
            assert output["output_type"] != "error" and output.get("name") != "stderr"
            assert set(output.get("data", ())) <= {"text/plain", "text/html", "image/png"}


def test_refreshing_is_repeatable_and_a_failure_loses_nothing(tmp_path, capsys):
    pytest.importorskip("nbclient", reason="needs the dev extra, which made the stored outputs")
    import nbformat

    from scripts.refresh_notebooks import main

    good, bad = tmp_path / "good.ipynb", tmp_path / "bad.ipynb"
    board = "import simplexwidgets as sw\nsw.Board('max x; x <= 417')"
    for path, source in (good, board), (bad, "assert 1 == 2"):
        nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)]), path)
    before = bad.read_bytes()

    assert main([str(bad), str(good), str(good)]) == 1
    assert capsys.readouterr().out.splitlines() == [
        "good.ipynb: refreshed",
        "good.ipynb: unchanged",
    ]
    assert bad.read_bytes() == before
    data = read(good)["cells"][0]["outputs"][0]["data"]
    assert set(data) == {"text/html", "text/plain"} and "417" in "".join(data["text/html"])


def test_a_flipped_sign_in_the_engine_fails_on_stored_outputs(tmp_path):
    pytest.importorskip("nbclient", reason="needs the dev extra, which made the stored outputs")
    engine = shutil.copytree(ROOT / "simplexwidgets", tmp_path / "simplexwidgets") / "engine"
    # Without its checks, only the comparison of outputs can fail the notebook.
    notebook = read(ROOT / "notebooks/04_tableau.ipynb")
    notebook["cells"] = [cell for cell in notebook["cells"] if not is_check(cell)]
    (tmp_path / "lesson.ipynb").write_text(json.dumps(notebook), "utf-8")

    def nbval():
        command = [sys.executable, "-m", "pytest", "--nbval", "-qx", "lesson.ipynb"]
        environment = os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONIOENCODING": "utf-8"}
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )

    sound = nbval()
    assert sound.returncode == 0, sound.stdout

    right, wrong = "(j, -self._in_objective_row(j))", "(j, self._in_objective_row(j))"
    source = (engine / "tableau.py").read_text("utf-8")
    assert source.count(right) == 1
    (engine / "tableau.py").write_text(source.replace(right, wrong), "utf-8")
    flipped = nbval()
    assert flipped.returncode == 1 and "Cell outputs differ" in flipped.stdout, flipped.stdout
