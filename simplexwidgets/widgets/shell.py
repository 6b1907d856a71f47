"""What every widget does: send a scene, take a click, and have a static form."""

from collections.abc import Callable, Mapping
from typing import Any

import anywidget
import traitlets

from ..model.errors import SimplexError
from ..model.problem import LP
from ..views.tags import static
from .assets import script, styles


def as_problem(problem: LP | str) -> LP:
    """Return a problem, parsing it if it is text."""
    if isinstance(problem, LP):
        return problem
    if not isinstance(problem, str):
        raise SimplexError(f"Expected a problem or its text, not {problem!r:.40}.")
    from ..formats.text import parse

    return parse(problem)


class Shell(anywidget.AnyWidget):
    """A widget whose page is HTML made in Python.

    A subclass gives ``_draw``, ``_actions`` and its static forms, and calls ``_refresh`` after each
    change. Its actions are public methods that raise; when the page calls one, the error is shown
    there, since an exception in a callback would show nowhere.
    """

    _esm = script("plain.js")
    _css = styles()

    _scene: Any = traitlets.Dict().tag(sync=True)

    # ipywidgets 7 would display through this, and leave out the static forms.
    _ipython_display_ = None

    def __init__(self) -> None:
        self._turn, self._answering = 0, False
        super().__init__()
        self.on_msg(self._receive)

    def _draw(self) -> dict[str, Any]:
        """Return the scene: ``html``, and whatever else the widget's own script reads."""
        raise NotImplementedError

    def _actions(self) -> Mapping[str, Callable[..., object]]:
        """Return what the page may call, by name."""
        raise NotImplementedError

    def _static_html(self) -> str:
        """Return what to show where no widget can run."""
        raise NotImplementedError

    def _static_text(self) -> str:
        """Return the same as plain text."""
        raise NotImplementedError

    def _position(self) -> int:
        """Return a number that changes whenever a click on the old scene should not count."""
        return self._turn

    def _refresh(self, error: str = "") -> None:
        if not self._answering:
            self._turn += 1
            marks = {"turn": self._turn, "position": self._position(), "error": error}
            self._scene = {**self._draw(), **marks}

    def _receive(self, _widget: object, message: Any, _buffers: object = None) -> None:
        if not isinstance(message, dict) or "action" not in message:
            return
        error, self._answering = "", True
        try:
            # A click that was aimed at an earlier scene, as the second of a double click is.
            if message.get("position", self._position()) == self._position():
                self._actions()[message["action"]](*message.get("args", ()))
        except SimplexError as refusal:
            error = str(refusal)
        except Exception as failure:
            self.log.exception("A simplexwidgets action failed")
            error = f"That did not work. {type(failure).__name__}: {failure}"
        finally:
            self._answering = False
        if not message.get("quiet"):
            self._refresh(error)
        self._answered()

    def _answered(self) -> None:
        """Use the time until the next click."""

    def close(self) -> None:
        """Take the widget off the page and let go of it."""
        layout = self._trait_values.get("layout")
        super().close()
        if layout is not None:
            layout.close()

    def __repr__(self) -> str:
        return self._static_text()

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**options) or ({}, {})
        forms = {"text/plain": self._static_text(), "text/html": static(self._static_html())}
        return {**data, **forms}, metadata
