import os
import shutil
import subprocess

import pytest

import simplexwidgets as sw

MIX = sw.examples.product_mix
EVERY_VARIANT = [{"kind": kind, "variant": v} for kind in sw.ExerciseKind for v in kind.variants]


def test_entries_in_every_form():
    entries = [4, "pivots", ("eta", 7), {"kind": 5, "problem": MIX}, sw.Exercise("vertex", 9)]
    week = sw.ExerciseSet(entries, notation="taha")
    assert week.seeds == (0, 1, 7, 0, 9)
    week.go_to(4)
    assert (week.kind, week.problem) == ("next-tableau", MIX)
    assert "solution" in repr(week)


@pytest.mark.parametrize(
    ("entries", "reason"),
    [
        ([], "at least one"),
        ("pivots", "a list of exercises"),
        ([4, "pivot"], "Exercise 2: Unknown kind"),
        ([{"kind": 4, "sead": 1}], "Exercise 1: .* may hold only kind, seed"),
        ([{"kind": "start", "problem": MIX}], "Exercise 1: .* needs no start"),
    ],
)
def test_a_bad_entry_is_named(entries, reason):
    with pytest.raises(sw.SimplexError, match=reason):
        sw.ExerciseSet(entries)


def test_each_student_has_her_own_problems_and_results():
    week = sw.ExerciseSet(["vertex", "vertex"])
    ada, emmy = week.for_student("Ada Lovelace"), week.for_student("Emmy")
    assert len({*week.seeds, *ada.seeds, *emmy.seeds}) == 6
    assert ada.problem == sw.Exercise("vertex", ada.seeds[0]).problem != emmy.problem
    ada.go_to(2)
    ada.reveal()
    ada.go_to(1)
    ada.go_to(2)
    assert ada.step == 2
    again = emmy.for_student("  ada  LOVELACE")
    assert again.seeds == ada.seeds
    assert list(again.to_frame().status) == ["not started", "started"]
    assert list(emmy.to_frame().status) == ["not started"] * 2


def test_the_answers_are_in_the_key_alone(tmp_path):
    week = sw.ExerciseSet(
        [{"kind": k, "problem": "max 97x + y; 2x + y <= 202"} for k in (2, 4, 5, 6)]
    )
    for suffix in ".tex", ".md":
        sheet, key = week.worksheet().write(tmp_path / f"week{suffix}")
        assert (sheet.name, key.name) == (f"week{suffix}", f"week-key{suffix}")
        assert "202" in sheet.read_text("utf-8")
        assert "9797" not in sheet.read_text("utf-8")
        assert all("9797" in part for part in key.read_text("utf-8").split("Step 1.")[1:])
    with pytest.raises(sw.SimplexError, match=r"\.tex or \.md"):
        week.worksheet().write(tmp_path / "week.pdf")


def test_a_variant_for_each_student():
    week = sw.ExerciseSet(["duality"], "Week <1>")
    copies = week.worksheet(["Ada", "Emmy"]).to_markdown().split("# Week &lt;1&gt;: ")[1:]
    for name, copy in zip(["Ada", "Emmy"], copies, strict=True):
        assert copy.startswith(name)
        assert week.for_student(name).problem.to_markdown() in copy
    assert week.worksheet(5).to_latex(key=True).count("answer key") == 5


@pytest.mark.parametrize("notation", ["lecture-b", "vanderbei"])
def test_the_worksheet_and_its_key_compile(tmp_path, notation):
    if not shutil.which("pdflatex") and not os.environ.get("CI"):
        pytest.skip("pdflatex is not installed")
    odd = sw.LP({"a_b%$": 1, "y": 2}, [sw.Row({"a_b%$": 2, "y": 3}, "<=", 6, "}#&")], maximize=True)
    entries = [*EVERY_VARIANT, *({"kind": kind, "problem": odd} for kind in (1, 4, 6, 8, 10, 11))]
    week = sw.ExerciseSet(entries, r"100% \LaTeX_{", notation=notation)
    for path in week.worksheet(["Zoë & Ada"]).write(tmp_path / "week.tex"):
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "-no-shell-escape"]
        done = subprocess.run([*command, path.name], cwd=tmp_path, capture_output=True)
        log = path.with_suffix(".log").read_text("latin-1")
        assert done.returncode == 0, log[-1500:]
        assert "Missing character" not in log
