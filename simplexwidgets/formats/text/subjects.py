"""The variables that a declaration or a bound is about."""

import re
from collections.abc import Collection

from ...model.limits import MAX_VARIABLES
from ..remarks import Mistake
from .indices import between, family, too_many
from .signs import Weight
from .tokens import Token, has, kinds

_EVERYTHING = re.compile(
    r"(?:(?:all|each|every) ?)?(?:of )?(?:the )?(others?|rest|remaining)? ?"
    r"(?:decision )?(?:variables?|vars)?"
)
_NAMES = {"NAME", "COMMA", "DOTS", "NUMBER"}


def is_subject(tokens: list[Token]) -> bool:
    """Tell whether tokens are bare names: "x", "x, y", "x1, ..., x5" or "all variables"."""
    if (len(tokens) == 1 and tokens[0].kind == "NAME") or _everything(tokens):
        return True
    shape = kinds(_unwrapped(tokens))
    listed = shape == ["NAME"] or "COMMA" in shape or "DOTS" in shape
    return shape[:1] == ["NAME"] and listed and _NAMES.issuperset(shape)


def members(tokens: list[Token], known: Collection[str]) -> list[tuple[Token, Weight]]:
    """List the variables meant, each with how pointedly it was named."""
    if found := _everything(tokens):
        weight = Weight.OTHERS if found[1] else Weight.FAMILY
        return [(tokens[0]._replace(kind="NAME", text=name), weight) for name in known]
    listed, new = [], set()
    for token in _listed(_unwrapped(tokens), known):
        kin = [] if token.text in known or token.quoted else _kin(token.text, known)
        listed += [(token._replace(text=name), Weight.FAMILY) for name in kin]
        listed += [] if kin else [(token, Weight.NAMED)]
        if not kin and token.text not in known:
            new.add(token.text)
            if len(known) + len(new) > MAX_VARIABLES:
                raise too_many(token.start)
    return listed


def _everything(tokens: list[Token]) -> re.Match[str] | None:
    if len(tokens) > 6 or any(token.quoted for token in tokens):
        return None
    words = " ".join(token.text.lower() for token in tokens)
    return _EVERYTHING.fullmatch(words) if len(tokens) > 1 or has(tokens, "ALL") else None


def _unwrapped(tokens: list[Token]) -> list[Token]:
    """Take "all" off "all x_i", and the brackets off "(x, y)"."""
    if has(tokens[:1], "ALL"):
        return tokens[1:]
    enclosed = has(tokens[:1], "OPEN") and has(tokens[-1:], "CLOSE") and has(tokens, "COMMA")
    return tokens[1:-1] if enclosed else tokens


def _listed(tokens: list[Token], known: Collection[str]) -> list[Token]:
    names: list[Token] = []
    dots = False
    for before, token in zip(["COMMA", *kinds(tokens)], tokens, strict=False):
        if token.kind == "COMMA" or (token.kind == "DOTS" and names):
            dots |= token.kind == "DOTS"
            continue
        if token.kind == "NUMBER" and before == "COMMA" and names and not dots:
            names += _more_indices(names[-1], token, known)
        elif token.kind != "NAME" or (before == "NAME" and token.text not in known):
            raise _no_name(token)
        else:
            names += between(names, token, known) if dots else [token]
        if len(names) > 2 * MAX_VARIABLES:
            raise too_many(token.start)
        dots = False
    if dots:
        raise Mistake("The last name is missing after the dots.", tokens[-1].end)
    return names


def _more_indices(name: Token, indices: Token, known: Collection[str]) -> list[Token]:
    """Read the 2,3 of x1,2,3."""
    stem = name.text.rstrip("0123456789")
    more = [indices._replace(kind="NAME", text=stem + i) for i in indices.text.split(",")]
    if not all(token.text in known for token in more):
        raise _no_name(indices)
    return more


def _no_name(token: Token) -> Mistake:
    return Mistake(f"The name of a variable should stand here, not {token.text:.40}.", token.start)


def _kin(name: str, known: Collection[str]) -> list[str]:
    """List the variables that a name stands for, which is none itself: x, x_i or x_{1,2}."""
    stem, *indices = name.split("_")
    several = [stem + index for index in indices]
    if len(several) > 1 and all(name in known for name in several):
        return several
    return family(name, known)
