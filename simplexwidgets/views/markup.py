"""Text that is written once and shown as plain text, HTML or LaTeX.

Control characters, which no name may hold, mark what is to be typeset. Each output escapes
everything else, so users' text stays text.
"""

import re
from collections.abc import Iterable, Iterator
from enum import Enum
from functools import lru_cache
from html import escape
from typing import TypeAlias

from ..model.big_m import BigM, Cost
from ..model.numbers import digits

Marked: TypeAlias = str

_END = "\x01"
_PIECE = re.compile("([\x02-\x06])([^\x01]*)\x01|([^\x01-\x06]+)")
_SCRIPT = re.compile(r"([_^])(\w+)")
_INDEXED = re.compile(r"([^\W\d_]{1,2})_?(\d*)('*)")
_PLACES = 3


class Piece(Enum):
    """A kind of marked text."""

    PROSE = ""
    NAME = "\x02"
    FRACTION = "\x03"
    SUBSCRIPT = "\x04"
    SUPERSCRIPT = "\x05"
    STRONG = "\x06"

    def mark(self, text: str) -> Marked:
        """Mark text, which must hold no marks itself, as being of this kind."""
        return f"{self.value}{text}{_END}"


name = Piece.NAME.mark
strong = Piece.STRONG.mark


def symbol(text: str) -> Marked:
    """Mark a formula's subscripts and superscripts, written as in ``c_B`` and ``Y^k``."""
    return _SCRIPT.sub(
        lambda found: (Piece.SUBSCRIPT if found[1] == "_" else Piece.SUPERSCRIPT).mark(found[2]),
        text,
    )


def number(value: Cost | int, decimals: bool = False) -> Marked:
    """Write a number. A decimal that is cut short ends in "…", so what is shown stays true.

    >>> from fractions import Fraction
    >>> plain(number(Fraction(-2, 3))), number(Fraction(-2, 3), decimals=True)
    ('−2/3', '−0.666…')
    """
    if isinstance(value, BigM):
        return linear([(value.constant, ""), (value.m, "M")], decimals)
    top, bottom = value.numerator, value.denominator
    sign = "−" if top < 0 else ""
    if bottom == 1:
        return sign + digits(abs(top))
    if decimals:
        return sign + _decimal(abs(top), bottom)
    return f"{sign}\x03{digits(abs(top))}/{digits(bottom)}{_END}"


def bracketed(value: Cost | int, decimals: bool = False) -> Marked:
    """Write a number so that it can stand as a factor or a divisor."""
    text = number(value, decimals)
    return f"({text})" if value < 0 or " " in text or "/" in text else text


def term(coefficient: Cost | int, variable: Marked, decimals: bool = False) -> tuple[str, Marked]:
    """Return a term's sign, and the rest of it.

    >>> term(-1, "x")
    ('−', 'x')
    """
    sign, size = ("−", -coefficient) if coefficient < 0 else ("+", coefficient)
    text = "" if size == 1 and variable else number(size, decimals)
    if isinstance(size, BigM) and size.constant:
        return "+", f"({number(coefficient, decimals)}){variable}"
    # A space keeps "2 doors", "1/2 x" and "M x" apart, where "2x" needs none.
    snug = not text or not variable or (text.isdigit() and name_parts(plain(variable)))
    return sign, f"{text}{'' if snug else ' '}{variable}"


def linear(terms: Iterable[tuple[Cost | int, Marked]], decimals: bool = False) -> Marked:
    """Write a sum of terms, leaving out the zeros. A constant is a term with no variable.

    >>> linear([(-3, "x"), (0, "y"), (1, "z"), (-4, "")])
    '−3x + z − 4'
    """
    signed = [
        term(coefficient, variable, decimals) for coefficient, variable in terms if coefficient
    ]
    if not signed:
        return "0"
    (sign, first), *rest = signed
    return " ".join([sign.strip("+") + first, *(" ".join(later) for later in rest)])


def vector(values: Iterable[Cost | int], decimals: bool = False) -> Marked:
    """Write numbers as a tuple."""
    return f"({', '.join(number(value, decimals) for value in values)})"


def listed(items: Iterable[Marked], conjunction: str = "and") -> Marked:
    """Join words as a sentence would.

    >>> listed("abc")
    'a, b and c'
    """
    *first, last = items
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def pieces(text: Marked) -> Iterator[tuple[Piece, str]]:
    """Split marked text into its pieces."""
    for mark, content, prose in _PIECE.findall(text):
        yield Piece(mark), content or prose


def name_parts(text: str) -> tuple[str, str, int] | None:
    """Split a name such as ``x3''`` into its letters, index and primes. A word has no parts."""
    match = _INDEXED.fullmatch(text)
    if not match or (not match[2] and ("_" in text or len(match[1]) > 1)):
        return None
    return match[1], match[2], len(match[3])


def plain(text: Marked) -> str:
    """Return marked text as plain text.

    >>> plain(f"{name('x1')} costs {symbol('c_j')}")
    'x1 costs c_j'
    """
    return text.translate(_PLAIN)


_PLAIN = {1: "", 2: "", 3: "", 4: "_", 5: "^", 6: ""}


@lru_cache(maxsize=4096)
def html(text: Marked, stacked: bool = False) -> str:
    """Return marked text as HTML. In tables, fractions are ``stacked``.

    >>> html(f"{name('x1')} < {name('<b>')}")
    '<var>x<sub>1</sub></var> &lt; <var class="sw-word">&lt;b&gt;</var>'
    """
    return "".join(_piece_html(kind, content, stacked) for kind, content in pieces(text))


def _piece_html(kind: Piece, content: str, stacked: bool) -> str:
    if kind is Piece.NAME:
        if not (parts := name_parts(content)):
            return f'<var class="sw-word">{escape(content)}</var>'
        letters, index, primes = parts
        ticks = "″" * (primes // 2) + "′" * (primes % 2)
        return f"<var>{letters}{f'<sub>{index}</sub>' if index else ''}{ticks}</var>"
    if kind is Piece.FRACTION and stacked:
        top, _, bottom = escape(content).partition("/")
        return f'<span class="sw-frac">{top}<span>/</span>{bottom}</span>'
    tag = {Piece.SUBSCRIPT: "sub", Piece.SUPERSCRIPT: "sup", Piece.STRONG: "strong"}.get(kind)
    return f"<{tag}>{escape(content)}</{tag}>" if tag else escape(content)


def _decimal(top: int, bottom: int) -> str:
    places = _PLACES
    while top * 10**places < bottom * 10 ** (_PLACES - 1):
        places += 1
    if top * 10 ** (places + 3) % bottom == 0:
        places += 3
    kept, rest = divmod(top * 10**places, bottom)
    text = digits(kept).rjust(places + 1, "0")
    text = f"{text[:-places]}.{text[-places:]}"
    return f"{text}…" if rest else text.rstrip("0")
