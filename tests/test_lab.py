"""Handing out the notebooks."""

import json
import sys

import nbformat
import pytest

from simplexwidgets import cli, lab


@pytest.fixture
def course(tmp_path, monkeypatch):
    source = tmp_path / "source"
    (source / ".ipynb_checkpoints").mkdir(parents=True)
    (source / ".ipynb_checkpoints" / "old.ipynb").touch()
    (source / "data.csv").write_bytes(b"1,2")
    output = nbformat.v4.new_output("stream", text="36")
    cell = nbformat.v4.new_code_cell("print(36)", outputs=[output], execution_count=1)
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), source / lab.TOUR)
    monkeypatch.setattr(lab, "course", lambda: source)


def test_copies_have_no_outputs(course, tmp_path):
    assert cli.main(["lab", str(tmp_path / "mine"), "--copy-only"]) == 0
    assert sorted(path.name for path in (tmp_path / "mine").iterdir()) == [lab.TOUR, "data.csv"]
    notebook = json.loads((tmp_path / "mine" / lab.TOUR).read_bytes())
    nbformat.validate(notebook)
    [cell] = notebook["cells"]
    assert (cell["source"], cell["outputs"], cell["execution_count"]) == (["print(36)"], [], None)


def test_edits_stay_and_missing_files_return(course, tmp_path):
    (tmp_path / lab.TOUR).write_bytes(b"my work")
    cli.main(["lab", str(tmp_path), "--copy-only"])
    assert (tmp_path / lab.TOUR).read_bytes() == b"my work"
    assert (tmp_path / "data.csv").read_bytes() == b"1,2"


def test_jupyterlab_gets_the_tour_and_no_word_on_its_token(course, tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", lambda argv: calls.append(argv))
    assert cli.main(["lab", str(tmp_path), "--port", "8890", "--no-browser"]) == 0
    assert calls == [
        [
            f"--ServerApp.root_dir={tmp_path.resolve()}",
            "--LabApp.default_url=/lab/tree/00_tour.ipynb",
            "--port=8890",
            "--no-browser",
        ]
    ]


def test_without_jupyterlab_the_fix_is_named(course, tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "jupyterlab.labapp", None)
    assert cli.main(["lab", str(tmp_path)]) == 1
    assert "pip install jupyterlab" in capsys.readouterr().err
