"""Numbers at the start of lines, which may count the lines or be factors."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..remarks import Doubts, Mistake
from .tokens import SENSES, Token, has, kinds, split

_PLACE = re.compile(r"([1-9]\d*\.)?(\d{1,6})\.?")
_BRACKETED = ["OPEN", "NUMBER", "CLOSE"]


class _Mark(NamedTuple):
    """A number that opens a statement, with its brackets, and the token after it."""

    tokens: list[Token]
    number: Token
    after: Token

    @property
    def apart(self) -> bool:
        return self.after.start > self.tokens[-1].end

    @property
    def certain(self) -> bool:
        """Whether what follows can take no factor."""
        return self.after.kind in ("NUMBER", *SENSES)


def line_numbers(lines: list[list[Token]], doubts: Doubts) -> set[Token]:
    """Find the tokens of each "2)", "(2)" and "2." that numbers a statement."""
    pieces = [piece for line in lines for piece in split(line, "COMMA", "AND") if piece]
    marks = [mark for piece in pieces for mark in _marks(piece)]
    if len(marks) > 1 and counts([mark.number for mark in marks]):
        numbers = _counting(marks, pieces, doubts)
    else:
        numbers = _irregular([mark for mark in marks if mark.apart], pieces, doubts)
    _check_dashed(lines, doubts)
    closed = [line[:2] for line in lines if kinds(line[:2]) == ["NUMBER", "CLOSE"] and line[2:]]
    return set[Token]().union(*closed, *(mark.tokens for mark in numbers))


def _check_dashed(lines: list[list[Token]], doubts: Doubts) -> None:
    """Look at rows that open with 1-, 2-, 3-, which is how some countries number a list."""
    dashed = [line[:3] for line in lines if kinds(line[:2]) == ["NUMBER", "MINUS"] and line[2:]]
    if len(dashed) < 2 or dashed[0][0].text != "1" or not counts([line[0] for line in dashed]):
        return
    number, dash, after = dashed[0]
    fix = "If it numbers the line, write 1) instead; if not, move it to the right side."
    if number.end == dash.start and dash.end < after.start:
        raise Mistake(f"1- could number the line or be a term. {fix}", number.start)
    doubts.add(f"The 1 before the dash is read as a term. {fix}", number.start)


def _marks(tokens: list[Token]) -> Iterator[_Mark]:
    length = 3 if kinds(tokens[:3]) == _BRACKETED else 1
    number = tokens[length // 2]
    if length == 1 and not (number.kind == "NUMBER" and number.text.endswith(".")):
        return
    if len(tokens) > length and tokens[length].kind not in ("RELATION", "TIMES", "DIVIDE"):
        yield _Mark(tokens[:length], number, tokens[length])


def _irregular(marks: list[_Mark], pieces: list[list[Token]], doubts: Doubts) -> list[_Mark]:
    if counts([mark.number for mark in marks]):
        return _counting(marks, pieces, doubts)
    for mark in marks:
        if not mark.certain and mark.number.text.rstrip(".").isdigit():
            raise number_or_factor(mark.number)
    return [mark for mark in marks if mark.certain]


def _counting(marks: list[_Mark], pieces: list[list[Token]], doubts: Doubts) -> list[_Mark]:
    """Take numbers that rise in turn for line numbers, as far as nothing speaks against it."""
    # To lose a factor of 1 is to lose nothing.
    costly = [m for m in marks if not m.certain and m.number.text.rstrip(".") != "1"]
    glued = [mark for mark in marks if not mark.apart]
    unlike_the_rest = len(glued) < len(marks) and not all(mark.apart for mark in costly)
    if not costly or (any(mark.certain for mark in marks) and not unlike_the_rest):
        return marks
    bracketing = any(map(_brackets_a_factor, pieces))
    if bracketing and len(glued) == len(marks):
        return []
    if bracketing or glued:
        raise number_or_factor(costly[0].number)
    if len(costly) == len(marks) or any(map(_opens_a_sum, pieces)):
        number = costly[0].number
        doubts.add(
            f"{number.text.rstrip('.')} is read as the number of its line. "
            "If it is a factor, multiply with *.",
            number.start,
        )
    return marks


def _brackets_a_factor(tokens: list[Token]) -> bool:
    """Tell whether a term past the first is written as (3) y."""
    shape = kinds(tokens[1:])
    return any(shape[i : i + 4] == [*_BRACKETED, "NAME"] for i in range(len(shape)))


def _opens_a_sum(tokens: list[Token]) -> bool:
    """Tell whether a row of several terms has no number before it."""
    unmarked = tokens[0].kind in ("NAME", "NUMBER") and not any(_marks(tokens))
    is_row = any(token.text in ("<=", ">=") for token in tokens)
    return unmarked and is_row and has(tokens, "PLUS", "MINUS")


def could_count(number: Token) -> bool:
    """Tell whether a number has the shape of 3 or 4.1, unlike 0.5."""
    return _PLACE.fullmatch(number.text) is not None


def counts(numbers: Sequence[Token]) -> bool:
    """Tell whether numbers count lines, as 1, 2, 3 or 4.1, 4.2 do."""
    places = [_PLACE.fullmatch(number.text) for number in numbers]
    steps = [(place[1], int(place[2])) for place in places if place]
    if len(steps) < len(numbers) or len(steps) < 2:
        return steps == [(None, 1)] and len(numbers) == 1
    return all(after == (chapter, n + 1) for (chapter, n), after in pairwise(steps))


def number_or_factor(number: Token) -> Mistake:
    """Refuse a number that could be either."""
    return Mistake(
        f"{number.text[:20]} could number the line or be a factor: remove it, or multiply with *.",
        number.start,
    )
