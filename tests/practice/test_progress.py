import errno
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import simplexwidgets as sw

SAMPLE = Path(__file__).parent / "samples" / "progress-1.json"
SOLUTION = ("x2", "x4"), ("x1", "x5"), "optimal"


def exercise(progress=True):
    return sw.Exercise("pivots", problem=sw.examples.product_mix, progress=progress)


def rows(frame, *columns):
    return frame[list(columns)].to_numpy().tolist()


def test_results_add_up_over_attempts():
    first = exercise()
    first.answer("x1", "x5")
    first.answer("x5")  # The same mistake, checked again.
    first.hint()
    assert rows(sw.Progress().to_frame(), "status", "step", "wrong", "hints", "mistakes") == [
        ["started", 2, 1, 1, "largest-ratio"]
    ]
    exercise().answer(*SOLUTION)
    exercise().reveal()
    assert rows(sw.Progress().to_frame(), "status", "wrong", "reveals") == [["solved", 1, 1]]
    assert "Solved" in exercise()._scene["html"]
    assert "Solved" not in sw.Exercise("pivots", problem=sw.examples.diet)._scene["html"]


def test_an_exercise_that_was_shown_is_not_solved():
    shown = exercise()
    shown.answer(*SOLUTION[:2])
    shown.reveal()
    assert rows(sw.Progress().to_frame(), "status") == [["revealed"]]


def test_no_file_is_kept_when_none_is_wanted(default_file):
    assert exercise(progress=False).answer(*SOLUTION)
    assert sw.judge("pivots", "x1") is not None
    assert not default_file.parent.exists()


def test_the_first_format_stays_readable(tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    assert rows(sw.Progress(path).to_frame(), "student", "kind", "status", "mistakes") == [
        ["", "pivots", "started", "largest-ratio"],
        ["Ada", "vertex", "revealed", ""],
    ]
    exercise(path).answer(*SOLUTION)
    assert rows(sw.Progress(path).to_frame(), "status", "wrong")[0] == ["solved", 1]
    assert json.loads(path.read_text("utf-8"))["version"] == 1


def test_notebooks_that_write_at_once_lose_nothing(tmp_path):
    path = tmp_path / "shared.json"
    code = (
        "import sys\n"
        "from simplexwidgets.practice.progress import Progress, Record\n"
        "progress = Progress(sys.argv[1]); print(flush=True); input()\n"
        "for _ in range(40): progress.add(Record('pivots', 'any', 0, hints=1))"
    )
    pipes = {
        "stdin": subprocess.PIPE,
        "stdout": subprocess.PIPE,
        "cwd": Path(sw.__file__).parents[1],
    }
    writers = [subprocess.Popen([sys.executable, "-c", code, path], **pipes) for _ in range(3)]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
        writer.stdin.flush()
    for writer in writers:
        writer.communicate(timeout=60)
    assert rows(sw.Progress(path).to_frame(), "hints") == [[120]]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (SAMPLE.read_bytes()[:90], "is damaged"),
        (b"\xff\xfe\x00", "is damaged"),
        (b"[" * 100_000, "is damaged"),
        (SAMPLE.read_bytes().replace(b'"wrong": 1', b'"wrong": "1"'), "is damaged"),
        (SAMPLE.read_bytes().replace(b'"started"', b'"begun"'), "is damaged"),
        (SAMPLE.read_bytes().replace(b'"version": 1', b'"version": 2'), "from a newer release"),
        (b'{"cells": []}', "is not a progress file"),
    ],
    ids=range(7),
)
def test_a_file_that_cannot_be_read_is_kept_and_reported(tmp_path, content, said):
    path = tmp_path / "mine.json"
    path.write_bytes(content)
    assert said in exercise(path)._scene["html"]
    with pytest.warns(sw.SimplexWarning, match=said):
        assert exercise(path).answer(*SOLUTION)
    assert path.read_bytes() == content
    assert rows(sw.Progress(tmp_path / "mine.continued1.json").to_frame(), "status") == [["solved"]]


def test_a_failed_write_costs_only_the_saving(tmp_path, monkeypatch):
    path = tmp_path / "mine.json"
    exercise(path).hint()
    saved = path.read_bytes()

    def refuse(*args):
        raise OSError(errno.EROFS, "Read-only file system")

    with monkeypatch.context() as patch, pytest.warns(sw.SimplexWarning, match="Read-only"):
        patch.setattr(Path, "replace", refuse)
        assert exercise(path).answer(*SOLUTION).finished
        assert rows(sw.Progress(path).to_frame(), "status") == [["solved"]]
    assert path.read_bytes() == saved
    exercise(path).hint()
    [record] = json.loads(path.read_text("utf-8"))["records"]
    assert (record["status"], record["hints"], sw.Progress(path).trouble) == ("solved", 2, "")


def test_a_folder_that_cannot_be_made_costs_only_the_saving(tmp_path):
    (tmp_path / "file").touch()
    stuck = exercise(tmp_path / "file" / "mine.json")
    with pytest.warns(sw.SimplexWarning, match="cannot be saved"):
        assert stuck.answer(*SOLUTION)
    assert "cannot be saved" in stuck._scene["html"]


def test_who_is_stuck_on_what(tmp_path):
    exercise(tmp_path / "ada.json").answer(*SOLUTION)
    exercise(tmp_path / "emmy" / "simplexwidgets-progress.json").answer("x1", "x5")
    sw.ExerciseSet(["eta"], student="Sofia", progress=tmp_path / "upload (3).json").hint()
    shutil.copytree(tmp_path / "emmy", tmp_path / ".ipynb_checkpoints")
    (tmp_path / "broken.json").write_text("{", "utf-8")
    (tmp_path / "settings.json").write_text("{}", "utf-8")
    assert sorted(rows(sw.class_progress(tmp_path), "student", "kind", "status", "stuck on")) == [
        ["Sofia", "eta", "started", "step 1"],
        ["ada", "pivots", "solved", ""],
        ["broken", "", "unreadable", "broken.json is damaged"],
        ["emmy", "pivots", "started", "largest-ratio"],
    ]
    with pytest.raises(sw.SimplexError, match="no folder"):
        sw.class_progress(tmp_path / "missing")
