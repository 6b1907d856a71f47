"""What every kind of picture can do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from ...engine.basis import Basis
from ..markup import Marked, html
from ..symbols import Symbols
from ..tags import tag
from .marks import Mark
from .styles import STYLES
from .svg import canvas, packed, svg


class Picture(ABC):
    """A backdrop that is drawn once, and an overlay for each history of bases."""

    height: int
    #: What the picture shows, for someone who cannot see it.
    summary: Marked

    @property
    def scenery(self) -> list[Mark]:
        """The marks that no pivot changes."""
        return []

    @property
    def notes(self) -> list[Marked]:
        """What is said under the picture."""
        return []

    @abstractmethod
    def marks(self, path: Sequence[Basis], s: Symbols) -> list[Mark]:
        """Return the marks for a history of bases."""

    @abstractmethod
    def caption(self, path: Sequence[Basis], s: Symbols) -> Marked:
        """Say where the last basis is."""

    def flat(self, marks: list[Mark]) -> list[Mark]:
        """Return marks as they lie on the canvas."""
        return marks

    def backdrop(self) -> dict[str, Any]:
        """Return what the page is sent once."""
        return {
            "svg": canvas(self._layers(), STYLES, self.height, self.summary, "group"),
            "styles": {name: [s.shape.value, s.size, s.head] for name, s in STYLES.items()},
            "notes": list(map(html, self.notes)),
        }

    def _layers(self, shapes: str = "", labels: str = "") -> str:
        """Put the scenery between the empty layers that the page fills."""
        layer = '<g data-layer="{}"></g>'.format
        under, over = layer("shapes") + layer("pointed"), layer("labels") + layer("targets")
        return tag("g", shapes) + under + tag("g", labels) + over

    def overlay(self, path: Sequence[Basis], s: Symbols) -> dict[str, Any]:
        """Return what the page is sent for the last basis of a history."""
        return {"marks": packed(self.marks(path, s)), "caption": html(self.caption(path, s))}

    def fits(self, path: Sequence[Basis]) -> bool:
        """Tell whether a history lies within the picture."""
        return True

    def widened(self, path: Sequence[Basis]) -> Picture:
        """Return a picture that this history fits too."""
        return self

    def static(self, path: Sequence[Basis], s: Symbols) -> str:
        """Return the picture with a history on it, as HTML that needs no script."""
        return self.figure(self.flat(self.scenery + self.marks(path, s)), [self.caption(path, s)])

    def figure(self, marks: list[Mark], captions: Sequence[Marked] = ()) -> str:
        """Return flat marks, with captions and the notes under them, as HTML."""
        lines = (tag("div", html(line)) for line in (*captions, *self.notes))
        words = tag("div", *lines, style="font-size:.92em;text-align:center")
        drawing = svg(marks, self.height, self.summary)
        return tag("div", drawing, words, class_="sw-figure", style="width:26em;max-width:100%")
