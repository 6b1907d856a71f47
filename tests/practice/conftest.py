import pytest


@pytest.fixture(autouse=True)
def default_file(tmp_path, monkeypatch):
    """Keep the usual progress file out of the checkout."""
    path = tmp_path / "default" / "progress.json"
    monkeypatch.setenv("SIMPLEXWIDGETS_PROGRESS", str(path))
    return path
