"""Tables, problems and passages as LaTeX that needs only amsmath and amssymb."""

from collections.abc import Iterable, Iterator, Sequence

from ..model.problem import LP
from .latex_text import math, text
from .markup import Marked, Piece, pieces
from .statement import sign_conditions, statements
from .table import Table, breaks, is_pivot
from .worked import Passage

# Estimates in points, for a 10 pt article. LaTeX never breaks an array, so we must.
_PAGE_WIDTH = 345
_LETTER, _COLUMN_GAP = 5, 10
_PAGE_ROWS = 25

_PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{\medskipamount}
\setlength{\emergencystretch}{3em}
\begin{document}"""


def document(body: str) -> str:
    """Wrap a fragment in a whole document."""
    return f"{_PREAMBLE}\n{body}\n\\end{{document}}\n"


def passages_latex(passages: Iterable[Passage]) -> str:
    """Write passages. A title stays on the page of its table."""
    blocks = (
        [
            f"\\emph{{{text(title)}}}" if title else "",
            *(table_latex(table, pivot) for table in tables),
            *map(text, sentences),
        ]
        for title, tables, pivot, sentences in passages
    )
    return "\n\n".join("\n".join(filter(None, block)) for block in blocks if any(block))


def table_latex(table: Table, pivot: tuple[int, int] | None = None) -> str:
    """Draw a table with its pivot boxed. One too large for a page comes in labelled parts."""
    header = [] if table.equations else [[column.label for column in table.columns]]
    labels = [table.corner, *(row.label for row in table.rows)]
    widths = _widths([*header, *table.texts]) or [0] * len(table.columns)
    margin = max(map(_width, labels)) + _COLUMN_GAP * (3 if table.equations else 1)
    small = margin + sum(widths) > _PAGE_WIDTH
    if small:
        margin, *widths = map(_in_small_type, [margin, *widths])
    return "\n".join(
        _display(_part(table, rows, columns, pivot), snug=small or table.equations, small=small)
        for columns in _even_runs(widths, _PAGE_WIDTH - margin)
        for rows in _even_runs([1] * len(table.rows), _PAGE_ROWS)
    )


def _part(table: Table, rows: range, columns: range, pivot: tuple[int, int] | None) -> str:
    def cell(i: int, j: int) -> str:
        written = math(table.texts[i][j])
        boxed = is_pivot(table.rows[i], table.columns[j], pivot)
        return f"\\boxed{{{written}}}" if boxed else written

    ruled_rows, ruled_columns = breaks(table.rows), breaks(table.columns)
    if table.equations:
        sign = r"\cdots" if columns.start else "="
        lines, equals, layout = [], [sign], "lc" + "r" * len(columns)
    else:
        headings = [table.corner, *(table.columns[j].label for j in columns)]
        lines, equals = [" & ".join(map(math, headings))], []
        layout = "l" + "".join(
            "|r" if j in ruled_columns or j == columns.start else "r" for j in columns
        )
    for i in rows:
        rule = r"\hline " if lines and (i in ruled_rows or i == rows.start) else ""
        cells = [math(table.rows[i].label), *equals, *(cell(i, j) for j in columns)]
        lines.append(rule + " & ".join(cells))
    return _array(layout, lines)


def problem_latex(lp: LP, objective: Marked = "") -> str:
    """Write a problem with its terms in columns or, if they would not fit, running on."""
    grid = [
        [line.lead, *line.terms, line.tail, f"({line.name})" if line.name else ""]
        for line in statements(lp, objective)
    ]
    signs, widths = sign_conditions(lp), _widths(grid)
    width = max(sum(widths), widths[0] + _width(signs))
    if width > _PAGE_WIDTH + 2 * len(widths) or len(grid) > _PAGE_ROWS:
        lines = [
            text(" ".join(filter(None, cells))) + (name and rf"\quad {text(name)}")
            for *cells, name in [*grid, [signs, ""]]
        ]
        return "\\begin{flushleft}\n" + "\\par\n".join(lines) + "\n\\end{flushleft}"
    rows = [
        " & ".join([math(lead) + r"\;", *map(math, cells), name and rf"\quad {math(name)}"])
        for lead, *cells, name in grid
    ]
    rows.append(f"& \\multicolumn{{{len(widths) - 1}}}{{l}}{{{math(signs)}}}")
    return _display(_array("l" + "r" * (len(widths) - 3) + "ll", rows), snug=True)


def _array(layout: str, lines: Iterable[str]) -> str:
    body = " \\\\\n".join(lines)
    return f"\\begin{{array}}{{{layout}}}\n{body}\n\\end{{array}}"


def _display(array: str, snug: bool, small: bool = False) -> str:
    spacing = r"\renewcommand{\arraystretch}{1.35}" + r"\setlength{\arraycolsep}{3pt}" * snug
    sized = f"\\mbox{{\\footnotesize${array}$}}" if small else array
    return f"\\[{spacing}\n{sized}\\]"


def _in_small_type(width: int) -> int:
    return (width - _COLUMN_GAP) * 7 // 8 + 6


def _even_runs(sizes: Sequence[int], room: int) -> list[range]:
    """Split places into as few runs as will fit, with no stray column left for the last."""
    fewest = list(_fitting(sizes, room))
    tighter = (list(_fitting(sizes, less)) for less in range(sum(sizes) // len(fewest), room))
    return next((runs for runs in tighter if len(runs) == len(fewest)), fewest)


def _fitting(sizes: Sequence[int], room: int) -> Iterator[range]:
    """Split places into runs that each fit the room, or else hold one place only."""
    start, used = 0, 0
    for place, size in enumerate(sizes):
        if used + size > room and place > start:
            yield range(start, place)
            start, used = place, 0
        used += size
    yield range(start, len(sizes))


def _widths(grid: Iterable[Sequence[Marked]]) -> list[int]:
    return [max(map(_width, column)) + _COLUMN_GAP for column in zip(*grid, strict=True)]


def _width(marked: Marked) -> int:
    letters = (
        max(content.split("/"), key=len) if kind is Piece.FRACTION else content
        for kind, content in pieces(marked)
    )
    return sum(map(_letter_width, "".join(letters)))


def _letter_width(letter: str) -> int:
    if letter > "\u2e7f":  # From the CJK blocks on, a letter is printed as its code point.
        return 9 * _LETTER
    if letter == " ":
        return 3
    return 2 * _LETTER - 1 if letter.isupper() or letter in "+−=≤≥mw" else _LETTER
