"""Set up a private environment in .venv, then open the course or run the tests.

python run.py lab       open JupyterLab on the tour
python run.py test      run the tests
python run.py bench     run the benchmarks
python run.py refresh   run the notebooks, and store their outputs

Further arguments go to JupyterLab or to pytest, or choose among the benchmarks or the notebooks.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")

# Each command's extra, and what it runs. A notebook's cells must stay in one worker, in order.
COMMANDS = {
    "lab": ("lab", ["jupyterlab", "notebooks/00_tour.ipynb"]),
    "test": ("dev", ["pytest", "--nbval", "--numprocesses=2", "--dist=loadfile"]),
    "bench": ("dev", ["benchmarks"]),
    "refresh": ("dev", ["scripts.refresh_notebooks"]),
}


def install(extra: str) -> None:
    """Install the project with an extra, unless that is done and nothing has changed since."""
    recipe = (ROOT / "pyproject.toml").read_bytes() + f"{ROOT} {sys.version}".encode()
    digest, stamp = hashlib.sha256(recipe).hexdigest(), VENV / f"installed-{extra}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text("utf-8") == digest:
        return
    print("Setting up .venv. The first time takes a few minutes.", flush=True)
    venv.create(VENV, with_pip=True, clear=not PYTHON.exists(), symlinks=os.name != "nt")
    subprocess.run([PYTHON, "-m", "pip", "install", "-qe", f".[{extra}]"], cwd=ROOT, check=True)
    stamp.write_text(digest, "utf-8")


def main(arguments: list[str]) -> int | str:
    """Run a command, and return its exit status or what went wrong."""
    if sys.version_info < (3, 11):  # noqa: UP036
        return "simplexwidgets needs Python 3.11 or later."
    if not arguments or arguments[0] not in COMMANDS:
        return __doc__
    extra, command = COMMANDS[arguments[0]]
    try:
        install(extra)
    except (OSError, subprocess.CalledProcessError) as error:
        return f"The set-up failed: {error}\nMend the cause shown above, and run this again."
    path = os.pathsep.join([str(SCRIPTS), os.environ.get("PATH", "")])
    words = [str(PYTHON), "-m", *command, *arguments[1:]]
    with subprocess.Popen(words, cwd=ROOT, env={**os.environ, "PATH": path}) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                continue  # the command has had the same Ctrl-C, and ends in its own way


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
