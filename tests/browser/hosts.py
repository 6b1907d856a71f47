"""Starting notebook hosts on loopback, and driving them."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import nbformat
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

expect.set_options(timeout=30_000)

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
JUPYTER = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--port={port}",
    "--IdentityProvider.token={token}",
    "--LabApp.expose_app_in_browser=True",
    "--JupyterNotebookApp.expose_app_in_browser=True",
    "--LabApp.news_url=",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]
COMMANDS = {
    "lab": ["jupyterlab", *JUPYTER],
    "notebook": ["notebook", *JUPYTER],
    "voila": ["voila", "--no-browser", "--Voila.ip=127.0.0.1", "--port={port}"],
    "marimo": ["marimo", "run", "app.py", "--headless", "--host=127.0.0.1", "--port={port}"],
}
SETTINGS = {
    "notebook-extension/tracker": '{"windowingMode": "none"}',
    "apputils-extension/notification": '{"fetchNews": "false"}',
}


class Server(NamedTuple):
    url: str
    token: str
    folder: Path


def find_chromium():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find_chromium(), args=QUIET)


@contextmanager
def serve(host, folder):
    """Run a host in a folder, with settings of its own, until the block ends."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token, home = secrets.token_hex(16), folder / ".jupyter"
    for plugin, text in SETTINGS.items():
        file = home / "lab/user-settings/@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, "utf-8")
    places = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    environment = os.environ | dict.fromkeys(places, str(home)) | {"MARIMO_SKIP_UPDATE_CHECK": "1"}
    words = [word.format(port=port, token=token) for word in COMMANDS[host]]
    with (home / "log").open("w", encoding="utf-8") as log:
        process = subprocess.Popen(
            [sys.executable, "-m", *words], cwd=folder, env=environment, stdout=log, stderr=log
        )
        try:
            _await_port(port, process, home / "log")
            yield Server(f"http://127.0.0.1:{port}", token, folder)
        finally:
            process.terminate()
            try:
                process.wait(15)
            except subprocess.TimeoutExpired:
                process.kill()


def _await_port(port, process, log):
    for _ in range(900):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        if process.poll() is not None:
            break
        time.sleep(0.1)
    raise RuntimeError(f"The host did not start:\n{log.read_text('utf-8')}")


def write_notebook(folder, *cells):
    """Write a notebook that imports the package and then has these cells. Return its name."""
    name = f"{secrets.token_hex(4)}.ipynb"
    sources = ["import simplexwidgets as sw", *cells]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(s) for s in sources])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, folder / name)
    return name


class Lab:
    """One notebook, open in JupyterLab or, with ``route="notebooks"``, in Notebook 7."""

    def __init__(self, server, page, route="lab/tree"):
        self.server, self.page, self.route = server, page, route
        self.errors = []
        page.on("pageerror", lambda error: self.errors.append(error.stack or str(error)))

    def run(self, *cells, widgets=None):
        """Run cells on a fresh kernel, and return the widgets, by default one for each cell."""
        self.open(write_notebook(self.server.folder, *cells))
        self.run_all()
        found = self.page.locator(".sw-widget")
        count = len(cells) if widgets is None else widgets
        expect(found).to_have_count(count, timeout=60_000)
        return [found.nth(i) for i in range(count)]

    def open(self, name):
        self.page.goto(f"{self.server.url}/{self.route}/{name}?token={self.server.token}&reset")
        self.page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status"
            " === 'idle'",
            timeout=90_000,
        )
        self.page.evaluate("jupyterapp.shell.collapseLeft()")

    def run_all(self):
        self.command("notebook:run-all-cells")

    def command(self, name, **args):
        self.page.evaluate(
            "async ([name, args]) => void (await jupyterapp.commands.execute(name, args))",
            [name, args],
        )

    def kernel(self, expression):
        """Evaluate JavaScript on the notebook's ``kernel``, such as ``kernel.restart()``."""
        return self.page.evaluate(
            "async () => { const {kernel} = jupyterapp.shell.currentWidget.sessionContext.session;"
            f" await {expression}; }}"
        )

    def theme(self, name):
        """Switch to "Light" or "Dark". The server remembers it, so switch back."""
        self.command("apputils:change-theme", theme=f"JupyterLab {name}")
        self.page.wait_for_selector(
            f'body[data-jp-theme-name="JupyterLab {name}"]', state="attached"
        )
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")

    def shut_down(self):
        """End this server's kernels, so that they do not pile up."""
        for kernel in json.load(self._request("api/sessions")):
            self._request(f"api/sessions/{kernel['id']}", "DELETE")

    def _request(self, path, method="GET"):
        headers = {"Authorization": f"token {self.server.token}"}
        request = urllib.request.Request(f"{self.server.url}/{path}", None, headers, method=method)
        return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)


def press(widget, name):
    """Click the button with this accessible name."""
    widget.get_by_role("button", name=name, exact=True).click()


def serious_violations(page):
    """Return what axe-core finds serious or critical inside our widgets."""
    found = Axe().run(page, context=".sw-widget").response["violations"]
    return [
        (violation["id"], [node["html"][:150] for node in violation["nodes"][:3]])
        for violation in found
        if violation["impact"] in ("serious", "critical")
    ]
