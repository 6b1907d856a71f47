"""Text that can be read, but probably not as its author meant it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise

from ..remarks import Doubts, Mistake
from .complaints import NONLINEAR
from .tokens import Token, has
from .typos import check_typos

_LOOK_ALIKES = str.maketrans("авекмнорстухіјѕαβεζηικμνορτυχ", "abekmhopctyxijsabezhikmnoptyx")
_ARTIFICIAL = re.compile(r"[aAR]\d*|[rxy]\d+")
_TWO_NAMES = re.compile(r"([^\W\d_]\d*)([^\W\d_]\d*)")


def check_names(
    statements: Sequence[Sequence[Token]], declared: Collection[str], doubts: Doubts
) -> None:
    """Look for names that are slips. Quotes, and mostly a declared sign, vouch for a name.

    The first of the statements is the objective.
    """
    first: dict[str, Token] = {}
    uses: Counter[str] = Counter()
    for token in (token for tokens in statements for token in tokens if token.kind == "NAME"):
        first.setdefault(token.text, token)
        uses[token.text] += 1
    _check_twins(first, doubts)
    check_typos(statements, doubts)
    for name, token in first.items():
        _check_index_in_brackets(token, first)
        if uses[name] == 1 and name not in declared and not token.quoted:
            _check_big_m(token, first, doubts)
        found = _TWO_NAMES.fullmatch(name)
        if found and all(part in first for part in found.groups()):
            if name in declared or token.quoted:
                continue
            reason = (
                f"{name} looks like the product of {found[1]} and {found[2]}, which {NONLINEAR}. "
                f"If it is a variable of its own, declare {name} >= 0."
            )
            if uses[name] == 1 or name[-1].isdigit():
                raise Mistake(reason, token.start)
            doubts.add(reason, token.start)
    _check_right_sides(statements, declared, uses, doubts)
    for tokens in statements[1:]:
        if len(tokens) > 2 and uses[tokens[0].text] == 1 and tokens[0].text not in declared:
            _check_label(tokens, doubts)


def _check_big_m(token: Token, names: Collection[str], doubts: Doubts) -> None:
    rest = token.text.removeprefix("M")
    if rest != token.text and rest in names and _ARTIFICIAL.fullmatch(rest):
        doubts.add(
            f"{token.text} is read as a variable, not as M times {rest}. "
            'Leave the artificial variables out: start="big-m" adds them.',
            token.start,
        )


def _check_label(row: Sequence[Token], doubts: Doubts) -> None:
    """Look at "Wood - 2x <= 4" and "C1 = 2x <= 4", whose first word is used nowhere else."""
    name, mark, after = row[:3]
    is_word = len(name.text) > 3 and name.text.isalpha() and name.text[0].isupper()
    dashed = is_word and mark.kind == "MINUS" and mark.end < after.start
    chained = mark.text == "=" and has(row[2:], "RELATION")
    # Against zero, such a row is the usual way to define a variable.
    if name.kind == "NAME" and not name.quoted and (dashed or chained) and row[-1].text != "0":
        doubts.add(
            f"{name.text} is read as a variable. If it names the row, put a colon for the "
            f"{mark.text}; if it is a variable, declare {name.text} >= 0.",
            name.start,
        )


def _check_index_in_brackets(token: Token, names: Collection[str]) -> None:
    stem = token.text.rstrip("0123456789")
    if token.bracketed and stem != token.text and stem in names:
        reason = f"This could be the variable {token.text} or a multiple of {stem}: use _ or *."
        raise Mistake(reason, token.start)


def _check_twins(first: dict[str, Token], doubts: Doubts) -> None:
    seen: dict[str, str] = {}
    for name, token in first.items():
        shape = name.casefold().translate(_LOOK_ALIKES).replace("_", "")
        twin = seen.setdefault(shape, name)
        if twin != name and not token.quoted:
            doubts.add(f"{name} and {twin} are different variables{_why(name, twin)}.", token.start)


def _why(name: str, twin: str) -> str:
    for ours, theirs in zip(name, twin, strict=False):
        scripts = [unicodedata.name(letter, "?").split()[0].title() for letter in (ours, theirs)]
        if scripts[0] != scripts[1] and (ours + theirs).isalpha():
            return f": one has a {scripts[0]} {ours}, the other a {scripts[1]} {theirs}"
    return ": capitals count" if name.casefold() == twin.casefold() else ""


def _check_right_sides(
    statements: Sequence[Sequence[Token]],
    declared: Collection[str],
    uses: Counter[str],
    doubts: Doubts,
) -> None:
    """Look for a word that only ever ends a row: a unit, or a constant left as a letter."""
    ends = [tokens for tokens in statements if len(tokens) > 2 and tokens[-1].kind == "NAME"]
    ends = [tokens for tokens in ends if _has_variables_on_both_sides(tokens)]
    at_end = Counter(tokens[-1].text for tokens in ends)
    for *_, before, last in ends:
        name = last.text
        if at_end[name] < uses[name] or name in declared or last.quoted:
            continue
        fix = f"If it is a variable, declare {name} >= 0."
        if before.kind == "NUMBER" and name.isalpha() and len(name) > 1:
            raise Mistake(
                f"{name} looks like a unit: remove it, or put # before it. {fix}", last.start
            )
        doubts.add(
            f"{name} stands only on the right, and has no value of its own. {fix}", last.start
        )


def _has_variables_on_both_sides(tokens: Sequence[Token]) -> bool:
    shape = [token.kind for token in tokens if token.kind in ("NAME", "RELATION")]
    return ("NAME", "RELATION") in pairwise(shape)


def check_arrows(statement: Sequence[Token], text: str) -> None:
    """Refuse a => that follows another relation, and so more likely means "hence"."""
    relations = [token for token in statement if token.kind == "RELATION"]
    arrows = [token for token in relations if text[token.start : token.end] == "=>"]
    if 0 < len(arrows) < len(relations):
        raise Mistake(
            "This => could be an arrow or mean >=: keep one form of the row, or write >=.",
            arrows[0].start,
        )


def check_chain(sides: Sequence[Sequence[Token]], relations: Sequence[Token]) -> None:
    """Refuse a double inequality that is more likely two rows run together."""
    directions = {relation.text[0] for relation in relations} - {"="}
    fix = "Put each constraint on its own line."
    if len(directions) > 1:
        raise Mistake(f"The relations of this row point both ways. {fix}", relations[1].start)
    for before, middle in pairwise(sides[:-1]):
        number, *rest = middle[1:] if middle[0].kind == "MINUS" and middle[1:] else middle
        if number.kind != "NUMBER" or not has(before, "NAME"):
            continue
        apart = has(rest, "NAME") and (rest[0].start > number.end or rest[0].kind == "MINUS")
        if apart or "," in number.text:
            raise Mistake(f"Two constraints seem to run together here. {fix}", number.end)
