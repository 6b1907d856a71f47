"""The objective in its many frames: "max z = …", "(min) f(x) = …", "… → max", "inf { … }"."""

import re
from typing import NamedTuple

from ...model.keywords import KEYWORDS
from ..remarks import Mistake
from .tokens import SENSES, Token, has, kinds

_FUSED = re.compile(r"(?i)(max|min)_?(\w)|(\w)_?(max|min)")
_SPELLED_OUT = re.compile(r"(?i)(?:m[aá]x|m[ií]n)(?:imi[sz]ation)?")
_REQUEST = re.compile(r"(?i)(?:find|determine)(?: the)?")
_VALUE_OF = re.compile(r"(?i)(?:value )?of\b")
_WORDS = {"NAME", *KEYWORDS.values()}


class Objective(NamedTuple):
    """The parts of an objective. ``bounds`` is what stood under "max", if it was a relation.

    ``titles`` are all the words that it was called by. "-min f" is "max -f", so there the terms
    are to be ``negated``.
    """

    maximize: bool
    negated: bool
    name: str
    titles: list[str]
    terms: list[Token]
    bounds: list[Token]


class _Heading(NamedTuple):
    """What an objective is called, as in "total profit" or "-z"."""

    word: str
    negated: bool = False


def is_objective(tokens: list[Token]) -> bool:
    """Tell whether a statement opens or ends with a word such as "max"."""
    return _without_sense(_without_minus(tokens) or tokens) is not None


def awaits_terms(tokens: list[Token]) -> bool:
    """Tell whether an objective is no more than its heading so far."""
    found = _without_sense(_without_minus(tokens) or tokens) if len(tokens) < 20 else None
    return found is not None and (not found[1] or found[1][-1].kind == "COLON")


def unfused(tokens: list[Token]) -> list[Token]:
    """Find the sense in a leading "Zmax =", "maxZ =", "Máx" or "Maximization"."""
    first = next((i for i, token in enumerate(tokens) if token.kind != "NEWLINE"), 0)
    if not has(tokens[first : first + 1], "NAME") or has(tokens, *SENSES):
        return tokens
    word = tokens[first]
    if _SPELLED_OUT.fullmatch(word.text):
        sense = word._replace(kind="MAX" if word.text[2] in "xX" else "MIN")
        return [sense, *tokens[first + 1 :]]
    found = _FUSED.fullmatch(word.text)
    if not found or not has(tokens[first + 1 : first + 2], "RELATION"):
        return tokens
    sense = word._replace(kind=(found[1] or found[4]).upper())
    return [sense, word._replace(text=found[2] or found[3]), *tokens[first + 1 :]]


def objective(tokens: list[Token], label: Token | None) -> Objective:
    """Take apart a statement for which `is_objective` holds."""
    negated = _without_minus(tokens)
    sense, rest = _without_sense(negated or tokens) or (tokens[0], tokens[1:])
    below, rest = _under_sense(rest)
    headings, rest = _without_headings(rest)
    if relation := next((token for token in rest if token.kind == "RELATION"), None):
        raise Mistake(
            f"The objective cannot hold {relation.text} here. Start each constraint on a new line.",
            relation.start,
        )
    if not rest and tokens[-1].kind != "COLON":  # lp_solve writes "max: ;" for no objective.
        raise Mistake("The terms of the objective are missing.", tokens[-1].end)
    labels = [label.text] if label else []
    return Objective(
        maximize=(sense.kind == "MAX") != bool(negated),
        negated=bool(negated),
        name=_name(headings[-1], bool(negated)) if headings else [*labels, "z"][0],
        titles=[*labels, *(heading.word for heading in headings)],
        terms=rest,
        bounds=below if has(below, "RELATION", "IN") else [],
    )


def _name(heading: _Heading, negated: bool) -> str:
    """Call the negative of z by the name z′, and the other way round."""
    word = heading.word
    if heading.negated == negated:
        return word
    return word[:-1] if word[1:].endswith("'") else word + "'"


def _without_minus(tokens: list[Token]) -> list[Token]:
    """Return what "-min …" negates, or nothing. So "z = -min …" negates "min -z = …"."""
    named = kinds(tokens[:2]) == ["NAME", "RELATION"] and tokens[1].text == "="
    start = 2 if named else 0
    shape = kinds(tokens[start : start + 5])
    is_function = shape[2:] == ["OPEN", "NAME", "COMMA"]  # As -max(x, y) is.
    opens = shape[1:2] in (["MAX"], ["MIN"]) or shape[1:3] == ["INFINITY", "OPEN"]
    if shape[:1] != ["MINUS"] or not opens or is_function:
        return []
    minus, sense, *rest = tokens[start:]
    return [sense, minus, *tokens[:2], *rest] if named else [sense, *rest]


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
    if named := _named_first(tokens):
        return named
    if bracketed(tokens[-3:]):
        sense, rest = tokens[-2], tokens[:-3]
    elif tokens[-1].kind in SENSES or (is_sense(tokens[-1]) and has(tokens[-2:], "ARROW")):
        sense, rest = tokens[-1], tokens[:-1]
    else:
        return None
    pointed = rest and (rest[-1].kind == "ARROW" or rest[-1].text in ("=", ">="))
    return sense, rest[:-1] if pointed else rest


def _named_first(tokens: list[Token]) -> tuple[Token, list[Token]] | None:
    """Find the sense in "z = max …", "z* = max …", "Z max = …" and "Find the maximum of z = …"."""
    at = next((i for i, token in enumerate(tokens[:5]) if token.kind in SENSES), 0)
    before, sense, rest = tokens[:at], tokens[at], tokens[at + 1 :]
    words = " ".join(token.text for token in before)
    if not (before and rest and before[0].kind == "NAME"):
        return None
    if _REQUEST.fullmatch(words):
        filler = _VALUE_OF.match(" ".join(token.text for token in rest[:2]))
        return sense, rest[len(filler[0].split()) if filler else 0 :]
    if len(before) == 1 and rest[0].text == "=":
        return sense, [*before, *rest]
    is_function = has(rest[:1], "OPEN") and has(rest, "COMMA")  # As max(x, y) is.
    if words.removeprefix(before[0].text) in (" =", " * =") and not is_function:
        return sense, [*before, *rest]
    return None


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


def _without_headings(tokens: list[Token]) -> tuple[list[_Heading], list[Token]]:
    """Part "profit: z = …", "z' = -z = …" or "… = z" into names and terms."""
    headings: list[_Heading] = []
    for separator, again in (":", False), ("=", False), ("=", True):
        at = next((i for i, t in enumerate(tokens) if t.text == separator and not t.quoted), None)
        if at is None or not (heading := _heading(tokens[:at])):
            continue
        turns = bool(headings) and heading.negated != headings[-1].negated
        if (again and not turns) or (heading.negated and not has(tokens[at:], "NAME")):
            continue
        headings += [heading] if heading.word else []
        tokens = tokens[at + 1 :]
    for shape in ["RELATION", "NAME"], ["RELATION", "MINUS", "NAME"]:
        end = tokens[-len(shape) :]
        if not headings and kinds(end) == shape and end[0].text == "=":
            return [_Heading(end[-1].text, "MINUS" in shape)], tokens[: -len(shape)]
    return headings, tokens


def _heading(tokens: list[Token]) -> _Heading | None:
    """Read tokens that only name the objective: "total profit P", "f(x1, x2)", "(-z)" or "z*"."""
    if kinds(tokens[:2]) == ["OPEN", "MINUS"] and tokens[-1].kind == "CLOSE":
        tokens = tokens[1:-1]
    if kinds(tokens) == ["MINUS", "OPEN", "NAME", "CLOSE"]:
        tokens = tokens[::2]
    negated = kinds(tokens[:2]) == ["MINUS", "NAME"]
    tokens = tokens[1:] if negated else tokens
    tokens = tokens[:-1] if kinds(tokens) == ["NAME", "TIMES"] else tokens
    if has(tokens[:1], "OPEN") and kinds(tokens[-2:]) == ["CLOSE", "NAME"]:  # (total profit) Z
        tokens = [*tokens[1:-2], tokens[-1]]
    words = _words_of(tokens)
    arguments = set(kinds(tokens[len(words) + 1 : -1]))
    if set(kinds(words)) <= _WORDS and arguments <= {"NAME", "COMMA", "DOTS", "IN"}:
        return _Heading(words[-1].text if words else "", negated)
    return None
