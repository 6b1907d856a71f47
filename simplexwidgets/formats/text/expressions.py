"""The grammar of a linear expression, and its value."""

import re
import unicodedata
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import lark

from ...model.limits import MAX_DIGITS
from ...model.numbers import ONE, ZERO, exact
from ..numerals import numeral
from ..remarks import Mistake, blaming
from .complaints import NONLINEAR, complaint
from .tokens import Token

# A factor may follow another with no sign between, as in 3x and 2(x + y), unless it is a number.
_GRAMMAR = """
sum: product ((PLUS | MINUS) product)*
product: signed ((TIMES | DIVIDE) signed | unwritten)*
?signed: power | (PLUS | MINUS)+ power
?power: unwritten | number | number exponent -> power
?unwritten: atom | atom exponent -> power
exponent: RAISED | POWER MINUS? (number | atom)
?atom: name | group | FRACTION group group -> fraction
group: OPEN sum CLOSE
number: NUMBER
name: NAME
%declare PLUS MINUS TIMES DIVIDE POWER RAISED FRACTION OPEN CLOSE NUMBER NAME
"""
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_FUNCTIONS = re.compile(r"(?i)abs|sqrt|exp|ln|log\d*|sin|cos|tan|pow|floor|ceil")


class Linear(NamedTuple):
    """A sum of multiples of variables and a constant, which starts at an offset in the text."""

    terms: dict[str, Fraction]
    constant: Fraction
    start: int

    def times(self, factor: Fraction) -> "Linear":
        """Return a multiple."""
        if factor == 1:
            return self
        terms = {name: _bounded(a * factor, self.start) for name, a in self.terms.items()}
        return Linear(terms, _bounded(self.constant * factor, self.start), self.start)


def total(parts: Sequence[Linear]) -> Linear:
    """Add expressions. A variable that cancels stays, with the coefficient 0."""
    terms: dict[str, Fraction] = {}
    constant = ZERO
    for part in parts:
        for name, a in part.terms.items():
            terms[name] = _bounded(terms[name] + a, part.start) if name in terms else a
        if part.constant:
            constant = _bounded(constant + part.constant, part.start)
    return Linear(terms, constant, parts[0].start)


def linear(tokens: Sequence[Token]) -> Linear:
    """Evaluate an expression of one token or more."""
    parser = _parser().parse_interactive("")
    position = 0
    try:
        for position, token in enumerate(tokens):  # noqa: B007
            parser.feed_token(lark.Token(token.kind, token.text, token.start))
        position = len(tokens)
        value: Linear = parser.feed_token(lark.Token("$END", ""))
    except lark.UnexpectedToken:
        raise complaint(tokens, position) from None
    return value


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, start="sum", parser="lalr", lexer="basic", transformer=_Evaluate())


class _Evaluate(lark.Transformer[lark.Token, Linear]):
    """Gives each rule of the grammar its value, as soon as the rule is read."""

    def name(self, parts: list[Any]) -> Linear:
        return Linear({parts[0].value: ONE}, ZERO, parts[0].start_pos)

    def number(self, parts: list[Any]) -> Linear:
        with blaming(parts[0].start_pos):
            return Linear({}, numeral(parts[0].replace("_", ""), "A number"), parts[0].start_pos)

    def group(self, parts: list[Any]) -> Linear:
        opener, inside, closer = parts
        if closer != _CLOSERS[opener.value]:
            raise Mistake(f"This {closer} does not match the {opener} before it.", closer.start_pos)
        return Linear(inside.terms, inside.constant, opener.start_pos)

    def fraction(self, parts: list[Any]) -> Linear:
        top: Linear = parts[1]
        return top.times(_reciprocal(parts[2]))

    def exponent(self, parts: list[Any]) -> Linear:
        if len(parts) > 1:
            return self.signed(parts[1:])
        with blaming(parts[0].start_pos):
            value = exact(unicodedata.normalize("NFKC", parts[0]), "The exponent")
        return Linear({}, value, parts[0].start_pos)

    def power(self, parts: list[Linear]) -> Linear:
        base, exponent = parts
        if base.terms or exponent.terms:
            name = next(iter(base.terms or exponent.terms))
            raise Mistake(
                f"A power with {name} in it {NONLINEAR}. An index goes below, as in x1 or x_1.",
                base.start,
            )
        if exponent.constant.denominator != 1:
            raise Mistake("An exponent must be a whole number.", exponent.start)
        value, count = base.constant, int(exponent.constant)
        bits = max(value.numerator.bit_length(), value.denominator.bit_length()) - 1
        if abs(count) * max(bits, 1) > 4 * MAX_DIGITS:
            raise Mistake(f"This power is past the limit of {MAX_DIGITS} digits.", base.start)
        value = _reciprocal(base) if count < 0 else value
        return Linear({}, _bounded(value ** abs(count), base.start), base.start)

    def signed(self, parts: list[Any]) -> Linear:
        value: Linear = parts[-1]
        return value.times(-ONE) if parts[:-1].count("-") % 2 else value

    def product(self, parts: list[Any]) -> Linear:
        factor, varying = ONE, None
        for before, part in zip([None, *parts], parts, strict=False):
            if not isinstance(part, Linear):
                continue
            if before == "/":
                factor = _bounded(factor * _reciprocal(part), part.start)
            elif not part.terms:
                factor = _bounded(factor * part.constant, part.start)
            elif varying:
                raise _product_of_variables(varying, part, written=before == "*")
            else:
                varying = part
        return varying.times(factor) if varying else Linear({}, factor, parts[0].start)

    def sum(self, parts: list[Any]) -> Linear:
        signed = zip(parts[1::2], parts[2::2], strict=True)
        return total([parts[0], *(term.times(-ONE) if by == "-" else term for by, term in signed)])


def _bounded(number: Fraction, offset: int) -> Fraction:
    if number.numerator.bit_length() + number.denominator.bit_length() < MAX_DIGITS:
        return number
    with blaming(offset):
        return exact(number)


def _reciprocal(divisor: Linear) -> Fraction:
    if divisor.terms:
        raise Mistake(f"Dividing by {next(iter(divisor.terms))} {NONLINEAR}.", divisor.start)
    if not divisor.constant:
        raise Mistake("This divides by zero.", divisor.start)
    return 1 / divisor.constant


def _product_of_variables(left: Linear, right: Linear, written: bool) -> Mistake:
    first, second = next(iter(left.terms)), next(iter(right.terms))
    if _FUNCTIONS.fullmatch(first):
        return Mistake(f"The function {first} {NONLINEAR}.", left.start)
    advice = " Is a + or - missing? A name with a space goes in double quotes."
    return Mistake(
        f"The product of {first} and {second} {NONLINEAR}.{'' if written else advice}", right.start
    )
