"""What the text of a spreadsheet cell means."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction

from ..model.errors import SimplexError
from ..model.keywords import KEYWORDS
from ..model.numbers import ZERO, exact
from ..model.relations import Sign
from .numerals import decimal_mark, numeral

Cell = str | Fraction

_RELATIONS = {
    "<=": "<= =< ≤ ⩽ ≦ < le leq l",
    ">=": ">= => ≥ ⩾ ≧ > ge geq g",
    "=": "= == eq e",
}
_SENSES = {word: relation for relation, words in _RELATIONS.items() for word in words.split()}
_SENSES |= {word: kind.lower() for word, kind in KEYWORDS.items() if kind in ("MAX", "MIN")}
_SIGN_WORDS = {
    "FREE": Sign.FREE,
    "REAL": Sign.FREE,
    "NONNEGATIVE": Sign.NONNEGATIVE,
    "NONPOSITIVE": Sign.NONPOSITIVE,
}
_SIGNS = {word: _SIGN_WORDS[kind] for word, kind in KEYWORDS.items() if kind in _SIGN_WORDS}
_SIGNS |= {f"{word}0": Sign(f"{way}0") for way in ("<=", ">=") for word in _RELATIONS[way].split()}

_FULL_WIDTH = {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_PLAIN = (
    _FULL_WIDTH | dict.fromkeys(map(ord, "−–—"), "-") | dict.fromkeys(map(ord, "$€£¥\u200b"), "")
)
_GROUPED = re.compile(r"[-+]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?")
_MIXED = re.compile(r"(-?)(\d+) +(\d+/\d+)")
_DATE = re.compile(r"\d{1,4}[-./]\d\d?[-./]\d\d+(?: .*)?|\d\d?[-. ]+[^\W\d]{3,}.*|[^\W\d]{3}-\d\d")


def squeezed(cell: Cell) -> str:
    """Return a cell's text without case, spaces or the apostrophe that marks it as text."""
    return "".join(unicodedata.normalize("NFKC", str(cell)).casefold().split()).lstrip("'")


def sense_in(cell: Cell) -> str:
    """Return "<=", ">=", "=", "max", "min" or nothing."""
    return _SENSES.get(squeezed(cell).rstrip(".:"), "") if isinstance(cell, str) and cell else ""


def sign_in(cell: Cell) -> Sign | None:
    """Return the sign that a cell declares, if any."""
    return _SIGNS.get(squeezed(cell).replace("-", ""))


def name_in(cell: Cell) -> str:
    """Return a name. After a leading apostrophe it is taken letter for letter."""
    text = str(cell).lstrip()
    return text[1:] if text.startswith("'") else " ".join(text.split())


class Numbers:
    """Reads the numbers of one sheet, whose cells together show which decimal mark it uses."""

    def __init__(self, cells: Iterable[Cell], semicolons: bool) -> None:
        marks = {decimal_mark(cell) for cell in set(cells) if isinstance(cell, str)}
        self.commas = "," in marks or (semicolons and "." not in marks)
        self.certain = semicolons and "." not in marks

    def read(self, cell: Cell, place: str) -> Fraction:
        """Read a number as a spreadsheet may show it. A blank or a dash is zero."""
        if not isinstance(cell, str):
            return cell
        text = " ".join(cell.translate(_PLAIN).split()).lstrip("'")
        if text in ("", "-"):
            return ZERO
        if _DATE.fullmatch(text) and not _GROUPED.fullmatch(text.replace(".", " ")):
            raise SimplexError(
                f"{place} holds the date {text:.30}. A spreadsheet turns 1/3 into a date: "
                "type '1/3, with the apostrophe."
            )
        if text.startswith("(") and text.endswith(")"):
            return -self._plain(text[1:-1], place)
        if text.endswith("%"):
            return self._plain(text[:-1], place) / 100
        if mixed := _MIXED.fullmatch(text):
            return exact(mixed[1] + mixed[2], place) + exact(mixed[1] + mixed[3], place)
        return self._plain(text.removeprefix("="), place)

    def _plain(self, text: str, place: str) -> Fraction:
        text = re.sub(r"^([-+]) ", r"\1", text.strip())
        text = re.sub("[ '’]", "", text) if _GROUPED.fullmatch(text) else text
        return numeral(text, place, commas=self.commas, certain=self.certain)
