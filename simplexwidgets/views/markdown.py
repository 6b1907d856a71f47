"""Marked text, tables, problems and passages as Markdown with pipe tables."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from ..model.problem import LP
from .markup import Marked, Piece, pieces
from .statement import sign_conditions, statements
from .table import Table, is_pivot
from .worked import Passage

# Emphasis, code, links, cells and mathematics, and what would turn an address into a link.
_SPECIAL = re.compile(r"[\\`*_\[\]|~^$#@]|:(?=//)|(?<=www)\.")
_LIST_MARKER = re.compile(r"^(\d*)([-+.)])(?= |$)")
_WRAPPERS = {
    Piece.SUBSCRIPT: "<sub>{}</sub>",
    Piece.SUPERSCRIPT: "<sup>{}</sup>",
    Piece.STRONG: "**{}**",
}


def text(marked: Marked) -> str:
    r"""Return marked text in which nothing of the user's is Markdown or HTML.

    >>> print(text("<b>a_b|$"))
    &lt;b&gt;a\_b\|\$
    """
    return "".join(
        _WRAPPERS.get(kind, "{}").format(_SPECIAL.sub(r"\\\g<0>", escape(content, quote=False)))
        for kind, content in pieces(marked)
    )


def paragraph(marked: Marked) -> str:
    """Return a paragraph, which a name at its start cannot turn into a list or into code."""
    return _LIST_MARKER.sub(r"\1\\\2", text(marked).lstrip())


def passages_markdown(passages: Iterable[Passage]) -> str:
    """Write passages."""
    blocks = (
        block
        for title, tables, pivot, sentences in passages
        for block in (
            f"*{text(title)}*" if title else "",
            *(table_markdown(table, pivot) for table in tables),
            *map(paragraph, sentences),
        )
    )
    return "\n\n".join(filter(None, blocks))


def table_markdown(table: Table, pivot: tuple[int, int] | None = None) -> str:
    """Draw a table, with its pivot bold and in brackets."""
    lines = [
        [
            text(row.label) + " =" * table.equations,
            *(
                f"**[{text(cell)}]**" if is_pivot(row, column, pivot) else text(cell)
                for column, cell in zip(table.columns, cells, strict=True)
            ),
        ]
        for row, cells in zip(table.rows, table.texts, strict=True)
    ]
    headings = [table.corner, *(column.label for column in table.columns)]
    return _pipes([["" if table.equations else text(heading) for heading in headings], *lines])


def problem_markdown(lp: LP, objective: Marked = "") -> str:
    """Write a problem as a table that its objective heads, and then the signs."""
    lines = [
        [*map(text, [line.lead, *line.terms, line.tail, f"({line.name})" if line.name else ""])]
        for line in statements(lp, objective)
    ]
    return f"{_pipes(lines)}\n\n{paragraph(sign_conditions(lp))}".rstrip()


def _pipes(lines: Sequence[Sequence[str]]) -> str:
    """Pad the cells, so that the source reads as a table too."""
    first, *others = (max(3, *map(len, column)) for column in zip(*lines, strict=True))
    rule = [":".ljust(first, "-"), *(":".rjust(width, "-") for width in others)]
    padded = (
        [label.ljust(first), *map(str.rjust, cells, others)]
        for label, *cells in [lines[0], rule, *lines[1:]]
    )
    return "\n".join(f"| {' | '.join(cells)} |" for cells in padded)
