"""Refusing a text that is too large, before the work of reading it."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import islice, pairwise

from ...model.limits import MAX_RANGE_SYMBOLS, MAX_ROWS, MAX_STRAY_SYMBOLS, MAX_VARIABLES
from ..remarks import Doubts, Mistake, too_much_else
from .comparisons import comparisons, infinity, is_sign
from .declarations import as_relation
from .tokens import PROPERTIES, Token, has, kinds

_RELATION = re.compile("[<>=≤≥]++")
_ROW_END = re.compile(
    r"(?:[<>=≤≥] *+[-+]? *+[0.]*+[1-9][\d./]*+|[-+][\w ]++[<>=≤≥]++ *+0) *+(?:[;\n]|$)"
)
_SYMBOLS_OF_A_TERM = 12  # Room for + \frac{1}{2} * x, or for a relation and the line's number.


def check_relations(clean: str) -> None:
    """Refuse too many rows by the look of the text. Signs have relations too."""
    second_line = clean.find("\n") + 1
    for pattern, most in (_RELATION, MAX_ROWS + 2 * MAX_VARIABLES + 1), (_ROW_END, MAX_ROWS):
        if extra := next(islice(pattern.finditer(clean, second_line), most, None), None):
            raise _too_many_rows(extra.start())


def check_rows(statements: Iterable[list[Token]]) -> None:
    """Refuse too many rows before any is worked out. A sum against a finite number is a row."""
    rows = 0
    for tokens in statements:
        shape = kinds(tokens)
        if ("NAME", "PLUS") in pairwise(shape) and "INFINITY" not in shape:
            rows += shape.count("RELATION")
            if rows > MAX_ROWS:
                raise _too_many_rows(tokens[0].start)


def within_limits(tokens: Iterable[Token]) -> Iterator[Token]:
    """Pass tokens on, until there are too many names, or too many symbols for the terms so far."""
    words: set[str] = set()
    in_row: set[str] = set()
    room, before = MAX_STRAY_SYMBOLS, ""
    for token in tokens:
        if token.kind == "RELATION":
            in_row.clear()
            room += _SYMBOLS_OF_A_TERM
        elif token.kind == "NAME" and token.text not in in_row:
            in_row.add(token.text)
            words.add(token.text)
            if before not in ("NAME", "ODD"):
                room += _SYMBOLS_OF_A_TERM
            if len(words) > MAX_VARIABLES + 3 * MAX_ROWS:  # Labels have words too.
                raise _too_many_variables(token.start)
        # Room is not saved up, or a long problem could be followed by any amount of junk.
        room, before = min(room, MAX_STRAY_SYMBOLS) - 1, token.kind
        if room < 0:
            raise too_much_else(token.start)
        yield token


class Budget:
    """What ranges and lists stand for so far, since a short text could stand for a huge one."""

    def __init__(self, known: Collection[str]) -> None:
        self._variables = set(known)
        self._symbols = self._rows = 0

    def spend(self, symbols: int, offset: int) -> None:
        """Count symbols that were not typed out."""
        self._symbols += symbols
        if self._symbols > MAX_RANGE_SYMBOLS:
            raise Mistake(
                f"Written out, the ranges are past the limit of {MAX_RANGE_SYMBOLS:,} symbols.",
                offset,
            )

    def admit(self, statement: list[Token], instances: Iterable[list[Token]]) -> list[list[Token]]:
        """Collect the instances of a statement with indices, counting what they will add."""
        admitted, start, rows = [], statement[0].start, _least_rows(statement)
        for tokens in instances:
            self.spend(len(tokens), start)
            self._rows += rows
            self._variables.update(
                new.text for old, new in zip(statement, tokens, strict=True) if new is not old
            )
            if self._rows > MAX_ROWS:
                raise _too_many_rows(start)
            if len(self._variables) > MAX_VARIABLES:
                raise _too_many_variables(start)
            admitted.append(tokens)
        return admitted


def _least_rows(statement: list[Token]) -> int:
    tokens = as_relation(statement)
    if has(tokens, "IN", *PROPERTIES) or not has(tokens, "RELATION"):
        return has(tokens, "BINARY")
    return sum(
        not (is_sign(pair) or infinity(pair.right)) for pair in comparisons(tokens, Doubts())
    )


def _too_many_rows(offset: int) -> Mistake:
    return Mistake(f"The problem is past the limit of {MAX_ROWS:,} rows.", offset)


def _too_many_variables(offset: int) -> Mistake:
    return Mistake(f"This is past the limit of {MAX_VARIABLES:,} variables.", offset)
