"""The objective in its many frames: "max z = …", "(min) f(x) = …", "… → max", "inf { … }"."""

import re
from typing import NamedTuple

from ...model.keywords import KEYWORDS
from ..remarks import Mistake
from .tokens import SENSES, Token, has, kinds

_FUSED = re.compile(r"(?i)(max|min)_?(\w)|(\w)_?(max|min)")
_WORDS = {"NAME", *KEYWORDS.values()}


class Objective(NamedTuple):
    """The parts of an objective. ``bounds`` is what stood under "max", if it was a relation."""

    maximize: bool
    name: Token | None
    terms: list[Token]
    bounds: list[Token]


def is_objective(tokens: list[Token]) -> bool:
    """Tell whether a statement opens or ends with a word such as "max"."""
    return _without_sense(tokens) is not None


def awaits_terms(tokens: list[Token]) -> bool:
    """Tell whether an objective is no more than its heading so far."""
    found = _without_sense(tokens) if len(tokens) < 20 else None
    return found is not None and (not found[1] or found[1][-1].kind == "COLON")


def unfused(tokens: list[Token]) -> list[Token]:
    """Part a leading "Zmax =" or "maxZ =" into its sense and its name."""
    first = next((i for i, token in enumerate(tokens) if token.kind != "NEWLINE"), 0)
    if kinds(tokens[first : first + 2]) != ["NAME", "RELATION"] or has(tokens, *SENSES):
        return tokens
    word = tokens[first]
    if not (found := _FUSED.fullmatch(word.text)):
        return tokens
    sense = word._replace(kind=(found[1] or found[4]).upper())
    return [sense, word._replace(text=found[2] or found[3]), *tokens[first + 1 :]]


def objective(tokens: list[Token]) -> Objective:
    """Take apart a statement for which `is_objective` holds."""
    sense, rest = _without_sense(tokens) or (tokens[0], tokens[1:])
    below, rest = _under_sense(rest)
    name = None
    for separator in (":", "="):
        at = next((i for i, t in enumerate(rest) if t.text == separator and not t.quoted), None)
        if at is not None and _is_heading(rest[:at]):
            name, rest = _name_in(rest[:at]) or name, rest[at + 1 :]
    if kinds(rest[-2:]) == ["RELATION", "NAME"] and rest[-2].text == "=" and not name:
        name, rest = rest[-1], rest[:-2]
    if relation := next((token for token in rest if token.kind == "RELATION"), None):
        raise Mistake(
            f"The objective cannot hold {relation.text} here. Start each constraint on a new line.",
            relation.start,
        )
    if not rest and tokens[-1].kind != "COLON":  # lp_solve writes "max: ;" for no objective.
        raise Mistake("The terms of the objective are missing.", tokens[-1].end)
    return Objective(sense.kind == "MAX", name, rest, below if has(below, "RELATION", "IN") else [])


def _without_sense(tokens: list[Token]) -> tuple[Token, list[Token]] | None:
    def is_sense(token: Token) -> bool:
        return token.kind in SENSES or (token.kind == "INFINITY" and token.text.lower() == "inf")

    def bracketed(three: list[Token]) -> bool:
        return kinds(three[::2]) == ["OPEN", "CLOSE"] and is_sense(three[1])

    if not tokens:
        return None
    if bracketed(tokens[:3]):
        return tokens[1], tokens[3:]
    if tokens[0].kind in SENSES or (is_sense(tokens[0]) and not has(tokens[1:2], "RELATION")):
        return tokens[0], tokens[1:]
    if kinds(tokens[:1]) == ["NAME"] and bracketed(tokens[1:4]) and len(tokens) > 4:
        return tokens[2], [tokens[0], *tokens[4:]]
    if bracketed(tokens[-3:]):
        sense, rest = tokens[-2], tokens[:-3]
    elif tokens[-1].kind in SENSES or (is_sense(tokens[-1]) and has(tokens[-2:], "ARROW")):
        sense, rest = tokens[-1], tokens[:-1]
    else:
        return None
    pointed = rest and (rest[-1].kind == "ARROW" or rest[-1].text in ("=", ">="))
    return sense, rest[:-1] if pointed else rest


def _under_sense(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """Part the subscript of max_{x, y} from what follows it."""
    if len(tokens) < 2 or tokens[0][:2] != ("ODD", "_"):
        return [], tokens
    if tokens[1].kind != "OPEN":
        return tokens[1:2], tokens[2:]
    depth = 0
    for i, token in enumerate(tokens[1:], start=1):
        depth += (token.kind == "OPEN") - (token.kind == "CLOSE")
        if not depth:
            return tokens[2:i], tokens[i + 1 :]
    raise Mistake("This bracket is never closed.", tokens[1].start)


def _words_of(heading: list[Token]) -> list[Token]:
    shape = kinds(heading)
    return heading[: shape.index("OPEN")] if "OPEN" in shape and shape[-1] == "CLOSE" else heading


def _is_heading(tokens: list[Token]) -> bool:
    """Tell whether tokens only name the objective: "z", "total profit P" or "f(x1, x2)"."""
    words = _words_of(tokens)
    arguments = set(kinds(tokens[len(words) + 1 : -1]))
    return set(kinds(words)) <= _WORDS and arguments <= {"NAME", "COMMA", "DOTS", "IN"}


def _name_in(heading: list[Token]) -> Token | None:
    words = _words_of(heading)
    return words[-1] if words else None
