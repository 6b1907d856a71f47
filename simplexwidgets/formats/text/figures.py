"""Numbers that the text around them gives a second meaning."""

import re
from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import pairwise

from ..numerals import decimal_mark, numeral
from ..remarks import Doubts, Mistake, blaming
from .tokens import Token, kinds

_EXPONENT = re.compile(r"(?P<number>.*?)(?P<tail>(?P<letter>[eE])(?P<sign>[-+]?)(?P<power>\d+))")
_UNKNOWN = re.compile(r"(?i)[u-z]'*|.*\d'*")  # Among such names, a bare e is out of place.
_DECIMAL = re.compile(r"(\d{1,9})[.,](\d{0,9})")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}\.?")
_EDGE = Token("NEWLINE", "", 0, 0)


def check_numbers(
    statements: Sequence[Sequence[Token]], variables: Collection[str], doubts: Doubts
) -> None:
    """Refuse or doubt the numbers and signs that could be read in two ways."""
    tokens = [_EDGE, *(token for statement in statements for token in (*statement, _EDGE))]
    commas = any(
        "," in t.text and t.kind == "NUMBER" and decimal_mark(t.text) == "," for t in tokens
    )
    _check_thousands([token for token in tokens if token.kind == "NUMBER"], doubts)
    for statement in statements:
        _check_zero_or_one(statement, doubts)
    lettered = not all(map(_UNKNOWN.fullmatch, variables))
    for i, (token, after) in enumerate(pairwise(tokens)):
        if token.kind == after.kind == "MINUS" and token.end == after.start:
            raise Mistake("Two minus signs meet here. A comment starts with #.", after.start)
        if token.kind != "NUMBER":
            continue
        if after.kind == "FRACTION":
            raise Mistake("This could be a mixed number or a product: put + or * in.", token.end)
        if commas:
            with blaming(token.start):
                numeral(token.text.replace("_", ""), "A number", commas=True)
        if after.text == "(" and after.start == token.end:
            _check_repeating(token, tokens[i + 1 : i + 4], doubts)
        if not (found := _EXPONENT.fullmatch(token.text)):
            continue
        if not found["sign"]:
            _check_exponent(found, tokens[i - 1 : i + 2], variables, doubts)
        elif found["letter"] in variables:
            raise _number_or_name(found, token, found["letter"])
        elif factor := _glued_factor(tokens[i : i + 4]):
            _check_signed_exponent(found, token, factor, lettered, doubts)


def _check_thousands(numbers: list[Token], doubts: Doubts) -> None:
    """Look at 12.000 among whole numbers, which is how much of the world writes 12000."""
    dotted = [token for token in numbers if "." in token.text.rstrip(".")]
    padded = [token for token in dotted if token.text.rstrip(".").endswith("0")]
    whole = any(token.text.isdigit() and token.text != "0" for token in numbers)
    if padded and whole and all(_THOUSANDS.fullmatch(token.text) for token in dotted):
        figures = padded[0].text.rstrip(".")
        small, large = figures.rstrip("0").rstrip("."), figures.replace(".", "")
        doubts.add(f"{figures} is read as {small}: write {small} or {large}.", padded[0].start)


def _check_zero_or_one(statement: Sequence[Token], doubts: Doubts) -> None:
    spelled = [token.text for token in statement[-2:]]
    if spelled == ["=", "0,1"] and set(kinds(statement[:-2])) <= {"NAME", "COMMA", "DOTS"}:
        doubts.add("0,1 is read as 0.1. For 0 or 1, write: x binary.", statement[-1].start)


def _check_repeating(token: Token, bracket: list[Token], doubts: Doubts) -> None:
    """Look at 0.(3) and 0.1(6), which is how some schools write 1/3 and 1/6."""
    found = _DECIMAL.fullmatch(token.text)
    if not found or kinds(bracket) != ["OPEN", "NUMBER", "CLOSE"]:
        return
    whole, places, period = *found.groups(), bracket[1].text
    if not period.isdigit() or len(period) > 20:
        return
    value = (int(whole + places) + Fraction(int(period), 10 ** len(period) - 1)) / 10 ** len(places)
    spelled, fix = f"{token.text}({period})", f"write {value}, or multiply with *"
    if not places:
        raise Mistake(f"{spelled} could be a repeating decimal or a product: {fix}.", token.start)
    if period in ("3", "6"):  # Sixths and twelfths. Others, such as 0.5(40), are products.
        doubts.add(f"{spelled} is read as a product, not a repeating decimal: {fix}.", token.start)


def _check_exponent(
    found: re.Match[str], around: list[Token], variables: Collection[str], doubts: Doubts
) -> None:
    """Look at 2e1, which could be twice e1."""
    before, token, after = around
    name = found["tail"] + (after.text if after.kind == "NAME" and after.start == token.end else "")
    if name in variables:
        raise _number_or_name(found, token, name)
    in_sum = before.kind in ("PLUS", "MAX", "MIN") or after.kind in ("PLUS", "MINUS")
    if in_sum and after.kind not in ("NAME", "TIMES"):
        doubts.add(f"{token.text} is read as a number: {_fix(found)}.", token.start)


def _glued_factor(tokens: list[Token]) -> Token | None:
    """Find the name or bracket that follows a number, or its denominator, with no space."""
    length = 3 if kinds(tokens[1:3]) == ["DIVIDE", "NUMBER"] else 1
    last, factor = tokens[length - 1 : length + 1]
    return factor if factor.kind in ("NAME", "OPEN") and factor.start == last.end else None


def _check_signed_exponent(
    found: re.Match[str], token: Token, factor: Token, lettered: bool, doubts: Doubts
) -> None:
    """Look at 5E+4I, which could be 5 E + 4 I."""
    printed = len(found["power"]) > 1 and found["power"][0] == "0"  # As programs write 1e-05.
    scientific = found["sign"] == "-" or not found["number"].isdigit()
    if printed or (scientific and not lettered):
        return
    letter, name = found["letter"], factor.text
    fix = (
        f"If {letter} is a variable, write {found['number']}{letter} {found['sign']} "
        f"{found['power']}; if not, put a space or * after {token.text}."
    )
    if len(name) == 1 and name.isalpha() and lettered and name.isupper() == letter.isupper():
        raise Mistake(f"{token.text}{name} could be one term or two. {fix}", token.start)
    doubts.add(f"{token.text} is read as one number. {fix}", token.start)


def _number_or_name(found: re.Match[str], token: Token, name: str) -> Mistake:
    return Mistake(f"{token.text} could be a number, or hold {name}: {_fix(found)}.", token.start)


def _fix(found: re.Match[str]) -> str:
    number, tail = found["number"], found["tail"]
    return f"write {number} {tail} for the variable, or {number}*10^{tail[1:].lstrip('+')}"
