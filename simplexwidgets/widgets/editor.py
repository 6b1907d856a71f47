"""The board's editor: a text box, a menu of examples and an upload."""

import base64
import warnings
from collections.abc import Callable, Mapping
from html import escape

from .. import examples
from ..model.errors import SimplexError, SimplexWarning
from ..model.limits import MAX_FILE_BYTES
from ..model.problem import LP
from ..views.markup import Marked, strong
from ..views.tags import button, menu, tag
from .shell import as_problem

EXAMPLES: Mapping[str, LP] = {
    "Product mix": examples.product_mix,
    "Diet": examples.diet,
    "Transport": examples.transport,
    "Three variables": examples.slack_form,
    "General form": examples.general_form,
    "Equations": examples.given_basis,
    "Eta file": examples.eta_file,
    "Many optima": examples.many_optima,
    "Unbounded": examples.unbounded,
    "Infeasible": examples.infeasible,
    "Beale's cycle": examples.beale,
    "Klee–Minty cube": examples.klee_minty(3),
}
_SAMPLE = "max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18"


def with_warnings(read: Callable[[], LP]) -> tuple[LP, list[Marked]]:
    """Read a problem, keeping the warnings for the page: from a click they would show nowhere."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", SimplexWarning)
        lp = read()
    ours = (str(warning.message) for warning in caught if warning.category is SimplexWarning)
    return lp, [f"{strong('Note:')} {text}" for text in ours]


class Editor:
    """What has been typed, and whether the box is open."""

    def __init__(self, is_open: bool) -> None:
        self.is_open, self.draft = is_open, ""
        self._fillings = 0
        self._typed: LP | None = None

    def fill(self, text: str) -> None:
        """Replace what is in the box."""
        self.draft = text
        self._fillings += 1

    def open_on(self, lp: LP) -> None:
        """Open the box on a problem, in the words in which it was typed if it was typed here."""
        self.is_open = True
        if self._typed is not lp:
            self.fill(str(lp))

    def choose_example(self, name: str) -> None:
        """Put an example in the box."""
        if name in EXAMPLES:
            self.fill(str(EXAMPLES[name]))

    def read_typed(self, text: str) -> tuple[LP, list[Marked]]:
        """Read the box. The text is kept whether or not it is a problem."""
        self.draft = text
        self._typed, notes = with_warnings(lambda: as_problem(text))
        return self._typed, notes

    def read_upload(self, name: str, content: str | None) -> tuple[LP, list[Marked]]:
        """Read a file, given in base64. The page sends None for one that is too large."""
        from ..formats.files import read_bytes

        if content is None:
            raise SimplexError(f"{name} is past the limit of {MAX_FILE_BYTES:,} bytes.")
        return with_warnings(lambda: read_bytes(base64.b64decode(content), name))

    def html(self, can_cancel: bool) -> str:
        """Draw the editor."""
        box = tag(
            "textarea",
            "\n" + escape(self.draft),  # HTML drops a first line break
            name="text",
            rows=8,
            spellcheck="false",
            placeholder=_SAMPLE,
            aria_label="The problem",
            data_key=self._fillings,
        )
        kinds = ".txt,.lp,.mps,.csv,.xlsx,.gz"
        upload = tag("input", type="file", accept=kinds, data_limit=MAX_FILE_BYTES)
        controls = tag(
            "div",
            tag("button", "Open the board", class_="sw-primary"),
            button("Cancel", "cancel") if can_cancel else "",
            menu("Examples", "example", {"": "choose…", **{name: name for name in EXAMPLES}}, ""),
            tag("label", tag("span", "File"), upload, class_="sw-field"),
            class_="sw-bar",
        )
        heading = tag("div", "Type a linear program as on the blackboard", class_="sw-heading")
        return tag("form", heading, box, controls, class_="sw-editor", data_action="load")
