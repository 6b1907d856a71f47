"""Exact numbers: reading whatever the user gives as a Fraction, and writing one back."""

import re
from collections.abc import Sized
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import TypeAlias

from .errors import SimplexError
from .limits import MAX_DIGITS

Numeric: TypeAlias = Fraction | int | float | Decimal | str

ZERO, ONE = Fraction(0), Fraction(1)

_TOO_LARGE = 10**MAX_DIGITS
_DECIMAL = re.compile(r"([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?")


def exact(value: object, place: str = "A number") -> Fraction:
    """Return ``value`` as a Fraction. A float means its shortest decimal.

    >>> exact(0.1), exact("-3/4"), exact("2.5e2")
    (Fraction(1, 10), Fraction(-3, 4), Fraction(250, 1))
    """
    if type(value) is Fraction:
        number = value
    elif isinstance(value, str):
        number = _from_text(value, place)
    elif isinstance(value, Rational):
        number = Fraction(int(value.numerator), int(value.denominator))
    elif isinstance(value, Real | Decimal):
        number = _from_text(str(value), place)
    elif getattr(value, "dtype", None) == "bool" and getattr(value, "shape", None) == ():
        number = Fraction(bool(value))  # numpy's, as in an incidence matrix.
    else:
        shown = f"a {type(value).__name__}" if isinstance(value, Sized) else f"{value!r:.40}"
        raise SimplexError(f"{place} is {shown}, which is not a number.")
    if abs(number.numerator) >= _TOO_LARGE or number.denominator >= _TOO_LARGE:
        raise _too_long(place)
    return number


def digits(number: Fraction | int) -> str:
    """Write a number as ``str`` does, even past Python's limit on the length of an integer.

    >>> digits(Fraction(-3, 4))
    '-3/4'
    """
    try:
        return str(number)
    except ValueError:
        whole = str(Decimal(number.numerator))
        return whole if number.denominator == 1 else f"{whole}/{Decimal(number.denominator)}"


def decimal(number: Fraction) -> str | None:
    """Write a number as an exact decimal, or return None if it has none within the limit.

    >>> decimal(Fraction(-1, 8)), decimal(Fraction(1, 3))
    ('-0.125', None)
    """
    top, bottom = abs(number.numerator), number.denominator
    places = bottom.bit_length() - 1  # Enough for any denominator of twos and fives.
    scaled, rest = divmod(top * 10**places, bottom)
    if rest:
        return None
    figures = digits(scaled).zfill(places + 1)
    point = len(figures) - places
    text = f"{figures[:point]}.{figures[point:]}".rstrip("0").rstrip(".")
    return None if len(text) > MAX_DIGITS else "-" * (number < 0) + text


def _from_text(text: str, place: str) -> Fraction:
    top, slash, bottom = text.replace("−", "-").partition("/")
    number = _from_decimal(top, text, place)
    if not slash:
        return number
    if divisor := _from_decimal(bottom, text, place):
        return number / divisor
    raise SimplexError(f"{place} is {text!r:.40}, which divides by zero.")


def _from_decimal(part: str, text: str, place: str) -> Fraction:
    match = _DECIMAL.fullmatch(part.strip())
    if not match:
        raise SimplexError(f"{place} is {text!r:.40}, which is not a finite number.")
    sign, whole, decimals, exponent = match.groups("0")
    if max(len(whole + decimals), len(exponent)) > MAX_DIGITS or abs(int(exponent)) > MAX_DIGITS:
        raise _too_long(place)
    top, shift = int(sign + whole + decimals), int(exponent) - len(decimals)
    return Fraction(top * 10**shift) if shift >= 0 else Fraction(top, 10**-shift)


def _too_long(place: str) -> SimplexError:
    return SimplexError(f"{place} is past the limit of {MAX_DIGITS} digits.")
