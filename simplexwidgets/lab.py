"""Handing out the course's notebooks, and opening them in JupyterLab."""

import json
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from .formats.atomic import write_atomically
from .model.errors import SimplexError

TOUR = "00_tour.ipynb"


def course() -> Path:
    """Find the notebooks: inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).parent
    for folder in package / "notebooks", package.parent / "notebooks":
        if (folder / TOUR).is_file():
            return folder
    raise SimplexError("The notebooks are missing from this installation: install it again.")


def hand_out(source: Path, folder: Path) -> list[Path]:
    """Copy the files that ``folder`` lacks, and return the copies. No file there is touched."""
    copies = []
    for original in sorted(source.rglob("*")):
        place = original.relative_to(source)
        hidden = any(part.startswith((".", "__")) for part in place.parts)
        if original.is_file() and not hidden and not (copy := folder / place).exists():
            data = original.read_bytes()
            copy.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(copy, _without_outputs(data) if copy.suffix == ".ipynb" else data)
            copies.append(copy)
    return copies


def _without_outputs(data: bytes) -> bytes:
    """Strip a notebook, since a stored widget has no kernel behind it and shows an error."""
    notebook = json.loads(data)
    notebook["metadata"].pop("widgets", None)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
            cell["metadata"].pop("execution", None)
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode("utf-8")


def launch(folder: Path, options: Sequence[str] = ()) -> None:
    """Run JupyterLab on the tour until it is shut down. ``options`` are JupyterLab's own."""
    try:
        application = import_module("jupyterlab.labapp").LabApp
    except ImportError:
        raise SimplexError(
            f"JupyterLab is not installed. The notebooks are in {folder}; to open them, first run: "
            f'"{sys.executable}" -m pip install jupyterlab'
        ) from None
    start = [f"--ServerApp.root_dir={folder.resolve()}", f"--LabApp.default_url=/lab/tree/{TOUR}"]
    application.launch_instance(argv=[*start, *options])
