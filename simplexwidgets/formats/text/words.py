"""Telling a keyword from a variable that is spelled like one."""

from ...model.keywords import KEYWORDS
from .tokens import PROPERTIES, Token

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


def _is_term(token: Token, earlier: str, before: str, after: str) -> bool:
    if before in ("PLUS", "TIMES") or (before == "MINUS" and after in ("PLUS", "MINUS")):
        return True
    if before == "NUMBER" and earlier in ("PLUS", "MINUS", "MAX", "MIN"):
        return token.kind != "SUBJECT_TO" or after in ("PLUS", "RELATION")
    if token.kind == "ALL":
        return False
    return after == "RELATION" or (after in ("PLUS", "TIMES") and token.kind != "SUBJECT_TO")
