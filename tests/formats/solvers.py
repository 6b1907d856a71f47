"""What HiGHS and GLPK make of a file."""

import shutil
import subprocess

import highspy
import pytest

needs_glpsol = pytest.mark.skipif(not shutil.which("glpsol"), reason="glpsol is not installed")


def highs_model(path):
    model = highspy.Highs()
    model.setOptionValue("output_flag", False)
    model.setOptionValue("solve_relaxation", True)
    assert model.readModel(str(path)) != highspy.HighsStatus.kError
    return model


def highs_optimum(path):
    model = highs_model(path)
    model.run()
    solved = model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return model.getObjectiveValue() if solved else None


def glpsol(*arguments):
    done = subprocess.run(["glpsol", *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def glpk_optimum(path, option):
    report = path.with_suffix(".sol")
    glpsol(option, path, "--nomip", "-w", report)
    [summary] = [line for line in report.read_text("utf-8").splitlines() if line.startswith("s ")]
    *_, primal, dual, value = summary.split()
    return float(value) if primal == dual == "f" else None
