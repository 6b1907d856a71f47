"""The picture beside a board, kept for as long as it fits the path."""

from collections.abc import Sequence

from ...engine.basis import Basis
from ..plots.picture import Picture, picture_of
from ..symbols import Symbols
from .moments import Moment


def path_of(moments: Sequence[Moment]) -> list[Basis]:
    """Return the bases of a history, back to the last change of the problem itself."""
    form = moments[-1].basis.form
    return [moment.basis for moment in moments if moment.basis.form is form]


class Canvas:
    """Draws the region again only when its problem or its labels change, or the path leaves."""

    def __init__(self) -> None:
        self._subject: object = None
        self._picture: Picture | None = None

    def picture(self, path: Sequence[Basis], s: Symbols) -> Picture:
        """Return a picture that holds a path: the same object as before, if that one still does."""
        subject = _subject(path, s)
        if self._picture is None or subject != self._subject:
            self._subject, self._picture = subject, picture_of(path[0], s.at(path[0]))
        if not self._picture.fits(path):
            self._picture = self._picture.widened(path)
        return self._picture

    def holds(self, path: Sequence[Basis], s: Symbols) -> bool:
        """Tell whether the last picture will do for a path."""
        return bool(
            self._picture and self._subject == _subject(path, s) and self._picture.fits(path)
        )


def _subject(path: Sequence[Basis], s: Symbols) -> object:
    return path[0].form, s.notation.slack_letter, s.notation.objective_symbol, s.decimals
