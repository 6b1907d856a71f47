"""The ways of saying what values a variable may take, other than by a relation."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from ..remarks import Mistake
from .tokens import PROPERTIES, Token, has, kinds

# Only the article minds its case, since A is a usual name.
_FILLER = re.compile(
    r"an?|(?i:is|are|be|being|must|takes|has|have|of|sign|(?:value|number|variable)[sd]?)"
)
_PREFACE = re.compile(r"(?i)but|both|variables?")
_PUNCTUATION = ("MINUS", "OPEN", "CLOSE", "COLON", "ARROW")
_SETS = {"R": ["REAL"], "Q": ["REAL"], "Z": ["REAL", "INTEGER"], "N": ["INTEGER"], "B": ["BINARY"]}
_SIZE = r"(?:\^?(?:\d+|[nm]))?"
_SET = re.compile(
    rf"(?:I|reals?)?([RQZNB]|reals?){_SIZE}(?:[_^]?(\+|>=0|0\^?\+|\+_?0)|[_^]?(-|<=0))?{_SIZE}_?0?"
)


class Declaration(NamedTuple):
    """Some variables, as written, and kinds out of PROPERTIES. No subject means "the same"."""

    subject: list[Token]
    properties: list[str]


def as_relation(tokens: list[Token]) -> list[Token]:
    """Rewrite "x in [0, 4]" and LINDO's "SUB x 4" and "SLB x 1" with relations."""
    shape = kinds(tokens)
    below = tokens[0]._replace(kind="RELATION", text="<=")
    if shape[:2] == ["NAME", "NAME"] and shape[-1] == "NUMBER" and "RELATION" not in shape:
        if tokens[0].text.upper() == "SUB":
            return [tokens[1], below, *tokens[2:]]
        if tokens[0].text.upper() == "SLB":
            return [*tokens[2:], below, tokens[1]]
    at = shape.index("IN") if "IN" in shape else 0
    if not at or len(tokens) < at + 4 or tokens[at + 1].text not in ("(", "[", "]"):
        return tokens
    opener, *inside, closer = tokens[at + 1 :]
    low, high = _ends(inside)
    first = below._replace(text="<=" if opener.text == "[" else "<")
    second = below._replace(text="<=" if closer.text == "]" else "<")
    return [*low, first, *tokens[:at], second, *high]


def _ends(inside: list[Token]) -> tuple[list[Token], list[Token]]:
    commas = [i for i, token in enumerate(inside) if token.kind == "COMMA"]
    # Without a space, the comma of [0,4] went into a number.
    commas = commas or [i for i, token in enumerate(inside) if token.text.count(",") == 1]
    if len(commas) != 1:
        raise Mistake("An interval needs two ends, as in [0, 4].", inside[0].start)
    comma = inside[commas[0]]
    left, right = ([comma._replace(text=half)] if half else [] for half in comma.text.split(","))
    return inside[: commas[0]] + left, right + inside[commas[0] + 1 :]


def declaration(tokens: list[Token]) -> Declaration | None:
    """Read "x free", "free x", "@FREE(x)", "x is non-negative" or "x ∈ ℝ", if it is one."""
    shape = kinds(tokens)
    if shape[-2:] == ["RELATION", "FREE"] and tokens[-2].text == "=":
        return declaration([*tokens[:-2], tokens[-1]])
    if "IN" in shape[1:] and "RELATION" not in shape[: shape.index("IN")]:
        at = shape.index("IN")
        return Declaration(tokens[:at], _set(tokens[at:]))
    if "RELATION" in shape or not has(tokens, *PROPERTIES):
        return None
    properties = [kind for kind in shape if kind in PROPERTIES]
    first = shape.index(properties[0])
    subject = [token for token in tokens[:first] if token[:2] != ("ODD", "@")]
    while subject and (subject[-1].kind in _PUNCTUATION or _ends_in_filler(subject)):
        subject.pop()
    rest = [token for token in tokens[first:] if token.kind not in (*PROPERTIES, *_PUNCTUATION[1:])]
    if not subject:
        return Declaration(_without_preface(rest), properties)
    if stray := next((token for token in rest if not _is_filler(token)), None):
        raise Mistake(f"Put a comma or a new line before {stray.text}.", stray.start)
    return Declaration(_without_preface(subject), properties)


def _without_preface(subject: list[Token]) -> list[Token]:
    """Take the first word off "but x" or "variables x, y"."""
    prefaced = kinds(subject[:2]) == ["NAME", "NAME"] and not subject[0].quoted
    return subject[1:] if prefaced and _PREFACE.fullmatch(subject[0].text) else subject


def is_about_signs(tokens: list[Token], known: Collection[str]) -> bool:
    """Tell whether words are a declaration, such as "x is free in sign", and nothing more."""
    words = [token for token in tokens if token.kind == "NAME" and token.text not in known]
    plain = all(_is_filler(word) or _PREFACE.fullmatch(word.text) for word in words)
    if has(tokens, *PROPERTIES) and plain:
        return not words or len(words) < kinds(tokens).count("NAME")
    return any(token.text == "∈" for token in tokens) and tokens[0].text in known


def _ends_in_filler(subject: list[Token]) -> bool:
    return len(subject) > 1 and subject[-2].kind != "COMMA" and _is_filler(subject[-1])


def _is_filler(token: Token) -> bool:
    return not token.quoted and _FILLER.fullmatch(token.text) is not None


def _set(tokens: list[Token]) -> list[str]:
    spelled = unicodedata.normalize("NFKC", "".join(token.text for token in tokens[1:]))
    spelled = re.sub("[{}]", "", spelled.replace("−", "-"))
    if spelled == "0,1" and tokens[1].text == "{":
        return ["BINARY"]
    if not (found := _SET.fullmatch(spelled)):
        raise Mistake("Only R, R+, Z, N, {0, 1} or an interval can follow this.", tokens[0].start)
    sign = ["NONNEGATIVE"] if found[2] or found[1] == "N" else ["NONPOSITIVE"] if found[3] else []
    return _SETS[found[1][0].upper()] + sign
