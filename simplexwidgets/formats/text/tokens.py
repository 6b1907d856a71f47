"""The words, numbers and signs of a typed problem."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...model.keywords import KEYWORDS
from ...model.limits import MAX_NESTING
from ..remarks import Mistake
from .cleaning import SUPERSCRIPTS, is_raised
from .latex import FRACTION

VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
SENSES = ("MAX", "MIN")
PROPERTIES = ("FREE", "REAL", "NONNEGATIVE", "NONPOSITIVE", "INTEGER", "BINARY")


class Token(NamedTuple):
    """One symbol, with its place in the text. A name's ``text`` is its usual spelling."""

    kind: str
    text: str
    start: int
    end: int
    quoted: bool = False
    bracketed: bool = False  # As x(2) is.


_SYMBOLS = f"≤≥≠≷→…∈∀∞∑√“”⁺⁻{SUPERSCRIPTS}{VULGAR}{FRACTION}"
_LETTER = rf"[^\x00-@\[-`{{-\x7f{_SYMBOLS}]"
_SUBSCRIPT = r"(?:_?\{ *+\w[\w, ]*+\}|_\( *+\w[\w, ]*+\)|\[ *+\w[\w, ]*+\]|\((?:\d++|[ijk])\))"
_RAISED_SIGN = r"(?:[⁺⁻](?![⁰¹²³⁴-⁹])|\^[-+](?![\d(])|\^\{[-+]\})"
_PRIMES = r"""['"]*+"""
_NAME = (
    rf"{_LETTER}(?:{_LETTER}|\d|_(?![{{(]))*+{_RAISED_SIGN}?(?:{_PRIMES}(?:{_SUBSCRIPT}|_\w++)"
    rf"|'++\d++)?{_RAISED_SIGN}?{_PRIMES}"
)
_THE = r"(?: +the)?(?: +following)?"
_CONSTRAINTS = r" +(?:constraints?|restrictions|conditions)"
_PHRASES = {
    "SUBJECT_TO": r"s\. *t(?:\.c\.|o?\b\.?)|s/t(?= )|such +that|so +that|s\.[acn]\b\.?"
    rf"|sub(?:j(?:ect(?:ed)?)?)?\.? +to{_THE}(?:{_CONSTRAINTS})?"
    rf"|(?:under|with){_THE}{_CONSTRAINTS}"
    r"|u\. ?d\. ?n\b\.?|sujeto +a|sujeito +a|soggetto +a|sous +(?:les +)?contraintes"
    r"|unter +den +nebenbedingungen|при +(?:ограничениях|условиях)",
    "FREE": r"u\.r\.s\b\.?|(?:unrestricted|unconstrained|free|not +restricted) +in +sign"
    r"|sign[- ]unrestricted|sign-free|(?:no|without) +(?:sign +)?(?:restriction|constraint)s?"
    r"(?: +(?:in|on) +sign| +on)?|(?:any|either|arbitrary) +sign|not +restricted"
    r"|un-restricted(?: +in +sign)?|(?:любого|произвольного) +знака|de +signe +quelconque"
    r"|sin +restricci[oó]n +de +signo|libre +de +signo"
    r"|(?:can|may) +be +(?:positive +or +)?negative"
    r"|(?:can|may) +(?:be|take|have)(?: +o[fn])? +any(?: +sign)?",
    "NONNEGATIVE": r"non[- ]negative",
    "NONPOSITIVE": r"non[- ]positive",
}
_PATTERNS = {
    "SPACE": r" ++",  # Or every pattern would be tried at every space.
    "NUMBER": rf"(?:\d++ ?)?[{VULGAR}]"
    r"|(?:\d++(?:(?:[.,]|_++,?_?)\d++)*+(?:\.(?!\.))?|\.\d++)(?:[eE][-+]?\d++)?",
    "ARROW": r"→|-{1,3}>(?!=)|==>",
    "PLUS": r"\+",
    "MINUS": r"-",
    "NEWLINE": r"\n[ \n]*+",
    "FREE_SIGN": r"(?:≷|><|>=<|<=>) *+0(?![\d.]\d)",
    "UNEQUAL": r"≠|!=|<>|/=",
    "RELATION": r"< ?=|> ?=|=<|=>|==|:=|[<>=≤≥]",
    **{kind: rf"(?i:{phrase})(?!\w)" for kind, phrase in _PHRASES.items()},
    # What stands under "max" is read later: it may name the variables or bound them.
    "SENSE": r"(?i:max|min|sup|inf)(?i:imi[sz]e)?(?= *+_(?:\{|\w(?!\w)))",
    "NAME": _NAME,
    "QUOTED": r"“ *+”",
    "POWER": r"\^|\*\*",
    "RAISED": rf"⁻?[{SUPERSCRIPTS}]++",
    "TIMES": r"\*",
    "DIVIDE": r"/",
    "OPEN": r"[(\[{]",
    "CLOSE": r"[)\]}]",
    "COMMA": r",",
    "COLON": r":",
    "SEMICOLON": r";",
    "DOTS": r"…|\.(?: ?\.)++",
    "DOT": r"\.",
    "FRACTION": FRACTION,
    "IN": r"∈",
    "FOR": r"∀",
    "INFINITY": r"∞",
    "ODD": r"\\[a-zA-Z]++|[^ ]",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()))
_RELATIONS = {"≤": "<=", "=<": "<=", "≥": ">=", "=>": ">=", "==": "=", ":=": "="}
_NAME_PARTS = re.compile(r"([^\[{(]*?)_?[\[{(]([\w, ]*)[\]})]")
_SIMPLE_INDEX = re.compile(r"^(\w)_(?=[0-9]+$)")


def tokenize(text: str, clean: str) -> Iterator[Token]:
    """Split a text, given with its cleaned twin. What has no meaning is ODD: a label may hold it.

    >>> [token.text for token in tokenize(*["2x_{1} =< y'"] * 2)]
    ['2', 'x1', '<=', "y'"]
    """
    depth = 0
    for found in _TOKEN.finditer(clean):
        kind, word, (start, end) = found.lastgroup or "", found[0], found.span()
        if kind == "SPACE":
            continue
        if kind == "QUOTED":
            yield Token("NAME", text[start + 1 : end - 1].replace('""', '"'), start, end, True)
            continue
        if kind in ("NAME", "SENSE"):
            kind, word = _word(word)
        elif kind == "RELATION":
            word = _RELATIONS.get(word, word.replace(" ", ""))
        elif kind == "FREE_SIGN":
            kind = "FREE"
        elif kind in ("OPEN", "CLOSE"):
            depth = max(0, depth + (1 if kind == "OPEN" else -1))
            if depth > MAX_NESTING:
                raise Mistake(f"Brackets are nested past the limit of {MAX_NESTING}.", start)
        yield Token(kind, word, start, end, False, clean[end - 1] == ")")


@lru_cache(maxsize=1024)
def _word(word: str) -> tuple[str, str]:
    """Return the kind of a word and its usual spelling: x_1, x_{1}, x[1] and x(1) are all x1."""
    if word.casefold() in KEYWORDS:
        return KEYWORDS[word.casefold()], word
    if odd := next((letter for letter in word if not _fits_a_name(letter)), None):
        return "ODD", odd
    name = re.sub(r"\^\{?([-+])\}?", lambda found: "⁺⁻"[found[1] == "-"], word.replace('"', "''"))
    marks = "".join(letter for letter in name if letter in "⁺⁻") + "'" * name.count("'")
    name = unicodedata.normalize("NFKC", re.sub("[⁺⁻']", "", name))
    if parts := _NAME_PARTS.fullmatch(name):
        index = "_".join(parts[2].replace(" ", "").split(","))
        name = parts[1] + ("" if index.isdigit() else "_") + index
    return "NAME", _SIMPLE_INDEX.sub(r"\1", name) + marks


def _fits_a_name(letter: str) -> bool:
    if letter.isascii() or letter in "⁺⁻\u200c\u200d":
        return True
    return unicodedata.category(letter)[0] in "LM" and not is_raised(letter)


def kinds(tokens: Sequence[Token]) -> list[str]:
    """List the kinds of some tokens."""
    return [token.kind for token in tokens]


def has(tokens: Sequence[Token], *wanted: str) -> bool:
    """Tell whether any token is of one of these kinds."""
    return any(token.kind in wanted for token in tokens)


def names_in(tokens: Sequence[Token]) -> set[str]:
    """Collect the names among some tokens."""
    return {token.text for token in tokens if token.kind == "NAME"}


def split(tokens: Sequence[Token], *separators: str) -> list[list[Token]]:
    """Cut at the separators that stand outside brackets."""
    parts: list[list[Token]] = [[]]
    depth = 0
    for token in tokens:
        depth += (token.kind == "OPEN") - (token.kind == "CLOSE")
        if token.kind in separators and depth <= 0:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts
