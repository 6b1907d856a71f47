"""Pasted text as plain text of the same length, so that every place in it is still the user's."""

import re
import unicodedata

from ..remarks import LINE_BREAK, Mistake
from .latex import is_latex, without_latex

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_SAME_AS = {
    "-": "−–—‐‑‒―﹣➖\xad\uf02d",
    "+": "➕\uf02b",
    "*": "×·⋅∙∗✕⨯\uf0b4\uf0d7",
    "/": "÷⁄∕",
    "≤": "⩽≦\uf0a3",  # The private-use characters are the Symbol font's, out of Word and PDFs.
    "≥": "⩾≧\uf0b3",
    "=": "\uf03d",
    "'": "′’´",
    '"': "″",
    ",": "、،",
    ".": "。٫",
    "…": "⋯…",
    "→": "⟶⇒⟹➔↦⟼\uf0ae",
    "∈": "∊\uf0ce",
    "≷": "≶⋛⋚",
    " ": "\u200b\u200e\u200f\u2060\u2061\u2062\ufeff`&⎧⎨⎩⎪⎫⎬⎭•◦▪●\uf0b7",
}
_PLAIN = {ord(fancy): plain for plain, family in _SAME_AS.items() for fancy in family}

_QUOTED = r"""(?P<quoted>(?<![\w'])"(?:[^"\n]|"")*+"|“[^“”\n]*+”)"""
# "plant #1:" is a label, "!=" a relation, and "20%" no comment.
_COMMENT = (
    r"/\*(?s:.*?)(?:\*/|(?P<unclosed>\Z))"
    # LINGO's comment ends at a semicolon, and a statement may follow it.
    r"|(?<![\\\d])!(?!=)[^;\n]*+;(?=[^;\n!<>=@]*+[<>=@][^;\n!]*+;)"
    r"|(?:\#(?!\d+\s*:)|//|(?<![\\\d])!(?!=)|```\w*$).*"
)
_LATEX_COMMENT = r"(?<![\\\d])%.*"
_PLAIN_COMMENT = r"^[ \t]*+(?:[%\\]|TITLE +(?!free$)[^\W\d]).*|(?<=[ \t])%[ \t]*+[^\W\d]{3}.*"
_LATEX_ASIDES = re.compile(f"{_QUOTED}|{_COMMENT}|{_LATEX_COMMENT}", re.MULTILINE)
_PLAIN_ASIDES = re.compile(f"{_QUOTED}|{_COMMENT}|{_PLAIN_COMMENT}", re.MULTILINE)
# A plain space groups thousands only where no second number could be meant.
_THOUSANDS = re.compile(
    r"(?<![\w.,])[0-9]{1,3}(?:(?:[\xa0\u2009\u202f]|\\,| (?=0|[0-9 ,]{3,30}(?:;|$)))[0-9]{3})+"
    r"(?![0-9])",
    re.MULTILINE,
)
# A circled digit numbers a line, and must not pass for a plain one.
_CIRCLED = re.compile(r"(?<![-—–.…])[-—–.…]++ *+[①-⑳]|(?<![^\W\d])[①-⑳]")
# Markdown's bold type, unlike the power in x**2.
_BOLD = re.compile(r"(?<![\w)*])\*\*(?=[^\W\d])([^*\n]++)(?<! )\*\*(?![\w(])")
_AMPERSAND = re.compile(r"(?<=\w)( *+)&(?= *+[^\W\d]\w*+ *+(?:≥|>=) *+0)")
# An epsilon or a euro sign, for want of ∈.
_ELEMENT = re.compile(r"(?<=\w )[εϵ€](?= [Rℝ]\b)")
_LOST_BACKSLASH = re.compile(r"\x08egin|\x0crac|\x0corall|\text(?:rm|bf)?\{|\times\b|\right\b")


def cleaned(text: str) -> str:
    r"""Blank out comments and markup, and spell each sign one way. Quoted names become quotes.

    >>> cleaned(r"2𝑥₁ − y \le 3 # wood")
    '2x1 - y ≤   3       '
    """
    if lost := _LOST_BACKSLASH.search(text):
        raise Mistake(
            'Python has swallowed a backslash here: write LaTeX in a raw string, r"""…""".',
            lost.start(),
        )
    text = LINE_BREAK.sub(lambda found: "\n".rjust(len(found[0])), text)
    latex = is_latex(text)
    text = (_LATEX_ASIDES if latex else _PLAIN_ASIDES).sub(_blanked, text)
    text = _THOUSANDS.sub(lambda found: re.sub(r"\D", "_", found[0]), text)
    text = _CIRCLED.sub(lambda found: " " * len(found[0]), text)
    text = _ELEMENT.sub("∈", _BOLD.sub(r"  \1  ", text))
    text = without_latex(text) if latex else _AMPERSAND.sub(r"\1,", text)
    return text.translate({ord(letter): _plain(letter) for letter in set(text)})


def _blanked(found: re.Match[str]) -> str:
    if found["unclosed"] is not None:
        raise Mistake("This comment is never closed with */.", found.start())
    if found["quoted"]:
        return "“" + " " * (len(found[0]) - 2) + "”"
    return " " * len(found[0])


def _plain(letter: str) -> str:
    if ord(letter) in _PLAIN:
        return _PLAIN[ord(letter)]
    if letter.isspace():
        return letter if letter == "\n" else " "
    if unicodedata.category(letter) == "Sc":  # A currency sign.
        return " "
    if letter.isdecimal():
        return str(unicodedata.decimal(letter))
    usual = unicodedata.normalize("NFKC", letter)
    if len(usual) > 1 or is_raised(letter):
        return letter
    return _PLAIN.get(ord(usual), usual)


def is_raised(letter: str) -> bool:
    """Tell whether a character is a superscript, which must not pass for part of a name."""
    return unicodedata.decomposition(letter).startswith("<super>")
