"""Reading one number of an answer, however it is spelled."""

import re
import warnings
from fractions import Fraction
from typing import TypeAlias

from ...formats.text import parse_expression
from ...model.big_m import BigM, Cost, with_m
from ...model.errors import ParseError, SimplexError, SimplexWarning
from ...model.numbers import ZERO, exact

#: A number, or "∞" or "−∞" at the end of a range.
Value: TypeAlias = Cost | str

_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_MIXED = re.compile(r"([-+−]?)\s*(\d+) +(\d+ */ *\d+)")
_DECIMALS = re.compile(r"\s*[-+−]?\s*\d*[.,](\d{1,50})(?:…|\.\.\.)?\s*")
# A float has no more figures than this that mean anything.
_MOST_PLACES = 12


def expression(text: str) -> tuple[dict[str, Fraction], Fraction]:
    """Read a linear expression in which a comma between digits is a decimal mark."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SimplexWarning)
        return parse_expression(_DECIMAL_COMMA.sub(".", text))


def number(given: object, big_m: bool = False) -> Cost:
    """Read a number, with an M in it only if ``big_m``.

    >>> {number(spelling) for spelling in ("3/2", "1.5", "1,5", "6/4", "1 1/2", "1½", 1.5)}
    {Fraction(3, 2)}
    """
    if isinstance(given, BigM):
        given = str(given)
    if not isinstance(given, str):
        return exact(given, "The answer")
    text = given.strip().removesuffix("…").removesuffix("...")
    if mixed := _MIXED.fullmatch(text):
        size = exact(mixed[2]) + exact(mixed[3], "The fraction")
        return size if mixed[1] in "+" else -size
    try:
        return exact(text)
    except SimplexError:
        return _worked_out(text, big_m)


def _worked_out(text: str, big_m: bool) -> Cost:
    examples = "3, -2/3 or 1.5" + ", or 4 - 2M" * big_m
    refusal = SimplexError(f"{text!r:.40} is not a number: write one such as {examples}.")
    try:
        terms, constant = expression(text.replace("m", "M"))
    except ParseError:
        raise refusal from None
    if set(terms) - ({"M"} if big_m else set()):
        raise refusal
    return with_m(terms.get("M", ZERO), constant)


def is_rounding(given: object, value: Value, truth: Value) -> bool:
    """Tell whether a decimal is the truth, rounded or cut short at its last place.

    >>> [is_rounding(text, number(text), Fraction(2, 3)) for text in ("0.67", "0,66", "0.60", "1")]
    [True, True, False, False]
    """
    decimals = _DECIMALS.fullmatch(str(given))
    if not (decimals and isinstance(value, Fraction) and isinstance(truth, Fraction)):
        return False
    # Python writes the whole number 1 as 1.0, which is no attempt at 1.05.
    if isinstance(given, float) and given.is_integer():
        return False
    return 0 < abs(value - truth) < Fraction(1, 10) ** min(len(decimals[1]), _MOST_PLACES)
