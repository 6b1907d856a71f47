"""The command, as a user runs it."""

import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import simplexwidgets as sw
from simplexwidgets import cli
from simplexwidgets.formats.files import FORMATS, to_bytes

ROOT = Path(__file__).parents[1]
WORKSHOP = ROOT / "tests" / "cases" / "workshop.csv"
COMMAND = [sys.executable, "-m", "simplexwidgets"]


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return cli.main(list(map(str, arguments))), *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    return run


def test_json_keeps_its_first_version(run):
    status, out, err = run("solve", WORKSHOP, "--json", "--steps")
    sample = json.loads((ROOT / "tests/formats/samples/version-1.json").read_text("utf-8"))
    assert (status, json.loads(out), err) == (0, sample, "")


@pytest.mark.parametrize("kind", FORMATS)
def test_standard_input_in_every_format(run, kind):
    status, out, _ = run(
        "solve", "--json", stdin=to_bytes(sw.parse("max x; 3x <= 2; x free"), kind)
    )
    assert (status, json.loads(out)["objective"]) == (0, "2/3")


@pytest.mark.parametrize(
    ("text", "outcome", "proof"),
    [(b"max x", "unbounded", "ray"), (b"max x; x <= 1; x >= 2", "infeasible", "farkas")],
)
def test_no_optimum_is_an_answer_too(run, text, outcome, proof):
    status, out, _ = run("solve", "-", "--json", stdin=text)
    answer = json.loads(out)
    assert (status, answer["status"], answer["objective"]) == (0, outcome, None)
    assert answer[proof] and answer["verified"]


def test_options_reach_the_solver_and_the_view(run):
    options = {"method": "revised", "rule": "bland", "start": "big-m"}
    flags = [f"--{name}={value}" for name, value in options.items()]
    _, out, _ = run("solve", WORKSHOP, "--steps", "--notation=lecture-b", *flags)
    solution = sw.solve(sw.read(WORKSHOP), **options)
    assert out == solution.to_text(steps=True, notation="lecture-b") + "\n"
    _, out, _ = run("solve", WORKSHOP, "--json", "--basis", "s1", "windows", "doors")
    assert json.loads(out)["pivots"] == 0


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["solve"], 1, "Line 2, column 3: The product of x and y"),
        (["solve", "absent.lp"], 1, "Cannot read absent.lp"),
        (["solve", "."], 1, "Cannot read"),
        (["solve", WORKSHOP, "--notation", "mine"], 1, "winston"),
        (["solve", WORKSHOP, "--basis", "doors"], 1, "error:"),
        (["solve", WORKSHOP, "--format", "mps"], 1, "MPS"),
        (["solve", WORKSHOP, "--encoding", "runes"], 1, "Unknown encoding"),
        (["solve", WORKSHOP, "--rule", "luck"], 2, "bland"),
        (["solve", WORKSHOP, "--fast"], 2, "--fast"),
        (["convert", WORKSHOP, "a.pdf"], 1, ".xlsx"),
        (["convert", WORKSHOP, "absent/a.lp"], 1, "Cannot write absent/a.lp"),
        (["export", "-"], 1, "Name the page"),
        ([], 2, "usage"),
    ],
)
def test_errors(run, arguments, status, words):
    result = run(*arguments, stdin=b"max x\nx*y <= 1")
    assert result[:2] == (status, "")
    assert words in result[2]


def test_warnings_are_plain_lines(run):
    _, _, err = run("solve", stdin=b"max x\nx < 4")
    assert err.startswith("simplexwidgets: warning: Line 2: <") and err.count("\n") == 1


def test_convert(run):
    assert run("convert", WORKSHOP, "a.mps.gz") == (0, "", "")
    assert sw.parse(run("convert", "a.mps.gz", "-")[1]) == sw.read(WORKSHOP)


def test_export_writes_beside_the_problem_and_never_over_it(run):
    Path("mix.txt").write_text("max x; x <= 4", "utf-8")
    assert run("export", "mix.txt", "--view", "dictionary")[0] == 0
    assert "<html" in Path("mix.html").read_text("utf-8")
    assert run("export", "mix.txt", "-o", "mix.txt")[0] == 1
    assert Path("mix.txt").read_text("utf-8") == "max x; x <= 4"


def test_closed_streams_give_no_traceback(monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    monkeypatch.setattr(sys, "stdout", None)
    assert cli.main(["solve"]) == 1
    assert cli.main(["solve", str(WORKSHOP)]) == 0


def test_output_survives_a_legacy_code_page():
    done = subprocess.run(
        [*COMMAND, "solve", "--steps"],
        input="max 桌子; 桌子 <= 4".encode(),
        capture_output=True,
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "桌子" in done.stdout.decode("utf-8")


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send an interrupt to one process")
def test_a_long_solve_shows_progress_and_stops_on_interrupt(tmp_path):
    sw.write(sw.examples.klee_minty(20), tmp_path / "cube.txt")
    with subprocess.Popen(
        [*COMMAND, "solve", tmp_path / "cube.txt"],
        stderr=subprocess.PIPE,
        cwd=ROOT,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        progress = process.stderr.readline()
        process.send_signal(signal.SIGINT)
        rest = process.stderr.read()
    assert b"pivots so far" in progress
    assert (process.returncode, rest) == (130, b"simplexwidgets: interrupted\n")
