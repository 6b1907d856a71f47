"""Numbers as people write them: 1.5, 1,5, 1,500.5, 1.500,5, 1 500, 1½ and 1.5e3."""

import re
import unicodedata
from fractions import Fraction

from ..model.errors import SimplexError
from ..model.numbers import exact

_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?"),
}
_MANTISSA = re.compile(r"[\d.,]+")


def decimal_mark(text: str) -> str:
    """Return the decimal mark that a numeral gives away, or nothing if it could be either.

    >>> [decimal_mark(text) for text in ("0,5", "1,500", "1,500,000", "1.500,5", "7")]
    [',', '', '.', ',', '']
    """
    found = _MANTISSA.search(text)
    figures = found[0].rstrip(".") if found else ""
    marks = [letter for letter in figures if letter in ".,"]
    if not marks or _EITHER.fullmatch(figures):
        return ""
    if marks.count(marks[-1]) == 1:
        return marks[-1]
    return "." if marks[-1] == "," else ","


def numeral(text: str, place: str, *, commas: bool = False, certain: bool = False) -> Fraction:
    """Read a number, refusing one that could mean two things.

    ``commas`` says that others around it have a decimal comma, ``certain`` that it would too.

    >>> numeral("1,5", "It"), numeral("1,500.5", "It"), numeral("1½", "It")
    (Fraction(3, 2), Fraction(3001, 2), Fraction(3, 2))
    """
    if text and unicodedata.decomposition(text[-1]).startswith("<fraction>"):
        part = exact(unicodedata.normalize("NFKC", text[-1]).replace("⁄", "/"), place)
        return exact(text[:-1] or "0", place) + part
    if "," in text or (commas and "." in text) or text.count(".") > 1:
        text = _MANTISSA.sub(lambda found: _with_point(found[0], place, commas, certain), text)
    return exact(text, place)


def _with_point(figures: str, place: str, commas: bool, certain: bool) -> str:
    figures = figures.removesuffix(".")
    if _EITHER.fullmatch(figures) and not (commas and certain and "," in figures):
        whole, rest = re.split("[.,]", figures)
        small = f"{whole}{',' if commas else '.'}{rest.rstrip('0') or '0'}"
        raise SimplexError(
            f"{figures} could have a decimal mark or a thousands separator: "
            f"write {small}{'0' * (rest[-1] != '0')} or {whole}{rest}."
        )
    mark = decimal_mark(figures) or ","
    other = "," if mark == "." else "."
    if other in figures and not _GROUPED[mark].fullmatch(figures):
        raise SimplexError(f"{place} is {figures!r:.40}, which has too many points or commas.")
    return figures.replace(other, "").replace(mark, ".")
