"""A board in one HTML file, which needs no Python and no network."""

import base64
import gzip
import json
import os
from collections.abc import Iterable
from html import escape

from ..engine.rules import OwnRule, Rule, as_rule
from ..engine.solution import Method
from ..engine.starts import Start
from ..formats.atomic import write_atomically
from ..model.errors import SimplexError
from ..model.problem import LP
from ..views.notation import Notation, own_view
from ..views.symbols import Symbols
from ..views.tags import tag
from .assets import script, styles
from .atlas import MAX_BASES, Atlas
from .board_page import Page
from .play import Play
from .shell import as_problem

_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>{styles}</style>
</head>
<body class="sw sw-offline">
<main>
<h1>{title}</h1>
{notice}
<div id="board"></div>
<noscript>{static}</noscript>
</main>
<script type="application/gzip" id="atlas">{atlas}</script>
<script type="module">{script}</script>
</body>
</html>
"""


def export_html(
    lp: LP | str,
    path: str | os.PathLike[str],
    basis: Iterable[str] | None = None,
    view: str | None = None,
    notation: str | Notation | None = None,
    *,
    method: str = Method.TABLEAU,
    rule: str | OwnRule = Rule.DANTZIG,
    start: str = Start.TWO_PHASE,
    decimals: bool = False,
    title: str = "The simplex method",
    max_bases: int = MAX_BASES,
) -> None:
    """Write a page on which every valid pivot can be clicked. The options are `Board`'s.

    If more than ``max_bases`` bases can be reached, the page keeps the rule's path, and says so.

    >>> page = getfixture("tmp_path") / "mix.html"
    >>> sw.export_html(sw.examples.product_mix, page)
    >>> page.stat().st_size < 200_000
    True
    """
    if not isinstance(max_bases, int) or max_bases < 1:
        raise SimplexError(f"max_bases must be 1 or more, not {max_bases!r:.40}.")
    play = Play.of(as_problem(lp), Method(method), Start(start), basis)
    s = Symbols(play.basis, notation, view or own_view(method), decimals)
    atlas = Atlas(play.moment, s, as_rule(rule), max_bases)
    # Packed, the scenes are a tenth of the size, and no user's text can end the script element.
    packed = gzip.compress(json.dumps(atlas.data(), separators=(",", ":")).encode(), mtime=0)
    page = _PAGE.format(
        title=escape(title),
        styles=styles("plot.css", "board.css", "offline.css"),
        notice=tag("p", escape(atlas.notice)) if atlas.notice else "",
        static=Page().static_html(play, s),
        atlas=base64.b64encode(packed).decode(),
        script=script("offline.js"),
    )
    try:
        write_atomically(path, page.encode())
    except OSError as error:
        raise SimplexError(f"Cannot write {path}: {error.strerror}.") from error
