"""A plain sentence for each way in which an expression can go wrong."""

import re
import unicodedata
from collections.abc import Sequence

from ..remarks import Mistake
from .tokens import SENSES, Token

NONLINEAR = "is nonlinear, and the simplex method takes only linear terms"

_SUM = "Sums over an index are not read: write the terms out, as in x1 + x2 + x3."
_BY_TEXT = {
    "|": f"An absolute value {NONLINEAR}.",
    "√": f"A root {NONLINEAR}.",
    "∑": _SUM,
    "%": "Write a percentage as a decimal, such as 0.2 for 20%. A comment starts with #.",
    '"': "This quotation mark has no partner.",
    **{rf"\{name}": f"The function {name} {NONLINEAR}." for name in ("log", "ln", "exp", "sin")},
}
_BY_KIND = {
    "UNEQUAL": "A linear program cannot say that two things differ: use <=, >= or =.",
    "DOTS": "The terms that the dots stand for must be written out.",
    "INFINITY": "Infinity can only be a bound, as in x >= -inf.",
    "COMMA": "A comma cannot stand inside an expression. Is a + or - meant?",
    "CLOSE": "This bracket closes nothing, or an expression is missing before it.",
}


def complaint(tokens: Sequence[Token], position: int) -> Mistake:
    """Explain why the expression cannot go on with the token at ``position``, or end there."""
    if position < len(tokens):
        token = tokens[position]
        return Mistake(_unexpected(token, tokens[position - 1] if position else None), token.start)
    last, unclosed = tokens[-1], []
    for token in tokens:
        if token.kind == "OPEN":
            unclosed.append(token)
        elif token.kind == "CLOSE":
            unclosed.pop()
    if unclosed:
        return Mistake("This bracket is never closed.", unclosed[-1].start)
    return Mistake(f"A number or a variable is missing after {last.text}.", last.end)


def _unexpected(token: Token, before: Token | None) -> str:
    text = token.text[:40]
    if reason := _BY_TEXT.get(text) or _BY_KIND.get(token.kind):
        return reason
    if token.kind == "NUMBER" and before:
        return _stray_number(text, before)
    if token.kind in SENSES:
        return f"Inside an expression, {text} {NONLINEAR}. As a name, it goes in double quotes."
    if token.kind == "ODD" and len(text) > 1:
        return f"The LaTeX command {text} is not read here."
    if token.kind == "ODD":
        shown = text if text.isprintable() else f"U+{ord(text):04X}"
        called = "" if text.isascii() else f" ({unicodedata.name(text, 'unnamed').lower()})"
        return f"The character {shown}{called} has no meaning here. Odd names go in double quotes."
    if text[0].isalpha():
        return f'The word "{text}" does not belong here. As a name, it goes in double quotes.'
    return f"A number or a variable should stand here, not {text}."


def _stray_number(text: str, before: Token) -> str:
    missing = f"A sign or a relation (<=, >= or =) is missing before {text}."
    if before.kind == "NAME" and text.isdigit() and not before.text[-1].isdigit():
        return f"{missing} If it is an index, write {before.text}{text}; a product takes a *."
    if before.kind == "NUMBER" and (letter := re.search("[eE](?=[-+])", before.text)):
        fix = f"If {letter[0]} is a variable, put a space after it."
        return f"{before.text:.40} is read as a number. {fix}"
    if before.kind == "NUMBER":
        return f"{missing} Write one number without spaces, and 1 1/2 as 3/2."
    return missing
