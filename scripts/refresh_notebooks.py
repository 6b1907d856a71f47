"""Run the course's notebooks, and store their outputs in the same way every time.

python run.py refresh [NOTEBOOK ...]     by default, all of them
"""

# nbformat has no annotations.
# mypy: allow-untyped-calls

import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

COURSE = Path(__file__).resolve().parent.parent / "notebooks"

# A stored view has no kernel behind it, and would hide the static HTML with "model not found".
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
CELL_METADATA = ("jupyter", "slideshow", "tags")


def execute(notebook: NotebookNode) -> None:
    """Run a notebook on a fresh kernel, in a folder that is thrown away."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        client = NotebookClient(notebook, kernel_name="python3", coalesce_streams=True)
        client.execute(cwd=folder)


def settle(notebook: NotebookNode) -> None:
    """Take out whatever differs from run to run or from machine to machine."""
    notebook.metadata = nbformat.from_dict(METADATA)
    for number, cell in enumerate(notebook.cells, start=1):
        cell.id = f"cell-{number}"
        cell.metadata = {key: cell.metadata[key] for key in CELL_METADATA if key in cell.metadata}
        for output in cell.get("outputs", ()):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def refresh(path: Path) -> bool:
    """Store a notebook's outputs, and say whether its file changed. A failure changes nothing."""
    old = path.read_text("utf-8")
    notebook = nbformat.reads(old, as_version=4)
    execute(notebook)
    settle(notebook)
    new: str = nbformat.writes(notebook) + "\n"
    if new != old:
        path.write_text(new, "utf-8", newline="\n")
    return new != old


def main(arguments: Sequence[str]) -> int:
    """Refresh each notebook, going on past those that fail, and return the exit status."""
    status = 0
    for path in map(Path, arguments) if arguments else sorted(COURSE.glob("*.ipynb")):
        try:
            print(f"{path.name}: {'refreshed' if refresh(path) else 'unchanged'}", flush=True)
        except (CellExecutionError, OSError, ValueError) as failure:
            print(f"{path.name}: failed, and left as it was.\n{failure}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
