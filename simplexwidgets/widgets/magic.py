"""The ``%%lp`` cell magic."""

import shlex
from typing import TYPE_CHECKING, Any

from ..model.errors import SimplexError

if TYPE_CHECKING:
    from .board import Board

_SWITCHES = ("auto_leave", "decimals")
_OPTIONS = ("basis", "view", "notation", "method", "rule", "start", *_SWITCHES)


def lp(line: str, cell: str) -> "Board":
    """Open a board on the problem in the cell. The first line takes `Board`'s options.

    For example: ``%%lp view=dictionary start=auxiliary auto_leave``.
    """
    from .board import Board

    return Board(cell, **_options(line))


def _options(line: str) -> dict[str, Any]:
    words = shlex.shlex(line, posix=True)
    words.whitespace_split, words.quotes = True, '"'  # a single quote is a prime
    options: dict[str, Any] = {}
    try:
        given = list(words)
    except ValueError:
        raise SimplexError("A quotation mark after %%lp is not closed.") from None
    for word in given:
        name, _, value = word.lstrip("-").partition("=")
        name = name.replace("-", "_")
        if name not in _OPTIONS or not (value or name in _SWITCHES):
            raise SimplexError(
                f"%%lp does not understand {word!r}. Put the problem on the lines below it; this "
                f"line takes name=value, for {', '.join(_OPTIONS)}."
            )
        options[name] = value.lower() not in ("false", "no", "0") if name in _SWITCHES else value
    return options
