"""Every notebook of the course opens cleanly in JupyterLab, and runs to its end."""

import shutil

import pytest
from playwright.sync_api import expect

from simplexwidgets.lab import course

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
TROUBLE = "model not found|Error displaying widget|Loading widget"


@pytest.mark.parametrize("path", sorted(course().glob("*.ipynb")), ids=lambda path: path.stem)
def test_a_notebook_runs_and_draws_every_widget(lab, path):
    shutil.copy(path, lab.server.folder)
    lab.open(path.name)
    page = lab.page
    expect(page.locator(".sw-static").first).to_be_attached()
    expect(page.locator(f"text=/{TROUBLE}/")).to_have_count(0)

    lab.command("notebook:clear-all-cell-outputs")
    lab.run_all()
    cells = page.evaluate("jupyterapp.shell.currentWidget.model.toJSON().cells")
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    outputs = [output for cell in code for output in cell["outputs"]]
    assert not [
        out for out in outputs if out["output_type"] == "error" or out.get("name") == "stderr"
    ]
    assert all(cell["execution_count"] for cell in code)

    widgets = sum(WIDGET_VIEW in output.get("data", ()) for output in outputs)
    assert widgets >= 4
    expect(page.locator(".sw-widget:has(button)")).to_have_count(widgets)
    expect(page.locator(f"text=/{TROUBLE}/")).to_have_count(0)
    expect(page.locator("mjx-container").first).to_be_attached()
    expect(page.locator("mjx-merror")).to_have_count(0)
