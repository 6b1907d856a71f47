"""Tokens whose meaning only their neighbours show."""

from itertools import pairwise

from ...model.keywords import KEYWORDS
from .tokens import PROPERTIES, Token, kinds

_AMBIGUOUS = {*PROPERTIES, "END", "HEADING", "SUBJECT_TO", "ALL", "IN"}
_EDGE = Token("NEWLINE", "", 0, 0)


def with_keywords_as_names(tokens: list[Token]) -> list[Token]:
    """Make a word such as "bin" or "end" a name throughout, if it is ever calculated with."""
    padded = [_EDGE, _EDGE, *tokens, _EDGE]
    names = {
        token.text
        for i, token in enumerate(tokens)
        if token.kind in _AMBIGUOUS
        and token.text.casefold() in KEYWORDS
        and _is_term(token, padded[i].kind, padded[i + 1].kind, padded[i + 3].kind)
    }
    if not names:
        return tokens
    return [token._replace(kind="NAME") if token.text in names else token for token in tokens]


def with_lost_commas(tokens: list[Token]) -> list[Token]:
    """Find the commas of "x >= 0 y >= 0", "x <= 4,0 <= y", "[0,4]", "[0; 4]" and "f(x; y)"."""
    padded, mended = [_EDGE] * 4 + tokens + [_EDGE] * 2, []
    for i, token in enumerate(tokens):
        unsure = token.kind in ("NUMBER", "SEMICOLON")
        mended += _mended(padded[i : i + 4], token, padded[i + 5 : i + 7]) if unsure else [token]
    return mended


def _mended(before: list[Token], token: Token, after: list[Token]) -> list[Token]:
    comma = Token("COMMA", ",", token.end, token.end)
    if token.kind == "SEMICOLON":
        in_interval = ("IN", "OPEN") in pairwise(kinds(before[:-1]))
        arguments = kinds([*before[-2:], after[0]]) == ["OPEN", "NAME", "NAME"]
        return [comma if in_interval or (arguments and before[-2].text == "(") else token]
    in_interval = kinds([*before[-2:], after[0]]) == ["IN", "OPEN", "CLOSE"]
    if in_interval and token.text.count(",") == 1:
        low, high = token.text.split(",")
        return [token._replace(text=low), comma, token._replace(text=high)]
    if not token.text.endswith("0") or kinds(before[-2:]) != ["NAME", "RELATION"]:
        return [token]
    if token.text.endswith(",0") and after[0].kind == "RELATION":
        return [token._replace(text=token.text[:-2]), comma, token._replace(text="0")]
    apart = token.text == "0" and after[0].kind == "NAME" and after[0].start > token.end
    return [token, comma] if apart and after[1].kind in ("RELATION", *PROPERTIES) else [token]


def _is_term(token: Token, earlier: str, before: str, after: str) -> bool:
    if before in ("PLUS", "TIMES") or (before == "MINUS" and after in ("PLUS", "MINUS")):
        return True
    if before == "NUMBER" and earlier in ("PLUS", "MINUS", "MAX", "MIN"):
        return token.kind != "SUBJECT_TO" or after in ("PLUS", "RELATION")
    if token.kind == "ALL":
        return False
    return after == "RELATION" or (after in ("PLUS", "TIMES") and token.kind != "SUBJECT_TO")
