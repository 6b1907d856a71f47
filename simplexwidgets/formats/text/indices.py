"""Statements about many variables at once: "x_i >= 0, i = 1, ..., 5" and "x1, ..., x5 free"."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product
from math import prod
from typing import NamedTuple

from ...model.limits import MAX_VARIABLES
from ...model.names import natural_order
from ..remarks import Doubts, Mistake
from .tokens import SENSES, Token, names_in

_DOTS = r"(?:…|\.(?: ?\.)++)"
_LAST = r"(?:\d++|[a-zA-Z])"
_ONWARDS = rf" *+,? *+(?:{_DOTS}|[:/]|-(?= *+\d)|to\b) *+,? *+{_LAST}"
_COMMA = r"(?: *+,? *+and ++(?=(?:\d++|[i-n]) *+(?![^.,;)\n]))| *+, *+)"
_LIST = rf"\d++(?:{_COMMA}\d++(?![\w.]\w| *+[<≤]))*+(?:{_ONWARDS})?"
_LETTERS = rf"[a-z](?:{_COMMA}[a-z](?![\w']))?(?![\w'])"
_BELOW = r"(?:≤|<=)"
_CLAUSE = re.compile(
    r"(?P<open>\( *+)?(?P<all>(?:∀|\b(?i:for *+(?:all|each|every)?))(?<![a-z](?=[a-z])) *+)?"
    rf"(?<![\w.])(?:(?P<low>\d++) *+{_BELOW} *+(?P<between>{_LETTERS}) *+{_BELOW}"
    rf" *+(?P<high>{_LAST})"
    rf"|(?P<letters>{_LETTERS})(?: *+(?:=|∈|in\b) *+"
    rf"(?:\{{ *+(?P<set>{_LIST}) *+\}}"
    rf"|\[(?P<span>\d++ *+{_DOTS} *+{_LAST})\]|(?P<list>{_LIST})|[IJK]\b)|(?(all)|(?!))))"
    r"(?!\w| *+[-+*])(?: *+\))?(?: *+:)?"
)
_SPAN = re.compile(r"1,(?!2$)\d+")  # Under a bar, which pasting loses, 1,5 means 1, …, 5.
_GENERIC = re.compile(r"(\w+?)_([a-z])_?([a-z])?|(\w)([i-n]|t)([i-n]|t)?")
_INDEX_OF_A_LETTER = re.compile(r"_?\d|_\w|[A-Z]")
_INDEX_OF_A_WORD = re.compile(r"_?\d")
_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")


class Clause(NamedTuple):
    """The values of an index: ``values``, and if ``endless`` every higher one that there is."""

    letter: str
    values: Sequence[int]
    endless: bool
    may_be_span: bool
    start: int
    line_start: int
    alone: bool


def take_clauses(tokens: list[Token], clean: str) -> tuple[list[Token], list[Clause]]:
    """Take "i = 1, ..., 5" and its like out of the tokens, where i is no variable."""
    names = names_in(tokens)
    in_use = set[str]().union(*(_generic(name)[1] for name in names))
    indices = names & (in_use | {"i", "j"})
    if not indices:
        return tokens, []
    headings = {after.start for token, after in pairwise(tokens) if token.kind in SENSES}
    found = [
        match
        for match in _CLAUSE.finditer(clean)
        if match.start() not in headings
        and (in_use.issuperset(_letters(match)) or not (match["list"] or "").isdigit())
    ]
    starts = [match.start() for match in found]

    def in_clause(token: Token) -> bool:
        i = bisect(starts, token.start) - 1
        return i >= 0 and token.start < found[i].end()

    indices -= {token.text for token in tokens if token.kind == "NAME" and not in_clause(token)}
    found = [match for match in found if indices.issuperset(_letters(match))]
    starts = [match.start() for match in found]
    kept = [token for token in tokens if not in_clause(token)]
    breaks = [0, *(token.end for token in kept if token.kind == "NEWLINE")]
    busy = {bisect(breaks, token.start) for token in kept if token.kind == "NAME"}
    return kept, [
        Clause(letter, *_values(match), span, match.start(), breaks[line - 1], line not in busy)
        for match in found
        for line in [bisect(breaks, match.start())]
        for span in [_SPAN.fullmatch(match["list"] or "") is not None]
        for letter in _letters(match)
    ]


def _letters(clause: re.Match[str]) -> list[str]:
    return re.findall(r"\b[a-z]\b", clause["between"] or clause["letters"])


def _values(clause: re.Match[str]) -> tuple[Sequence[int], bool]:
    listed = (
        f"{clause['low']}…{clause['high']}"
        if clause["low"]
        else clause["set"] or clause["span"] or clause["list"]
    )
    if not listed:
        return [0], True
    head, *tail = re.split(f"{_DOTS}|[:/-]|to", listed, maxsplit=1)
    last = tail[0].strip(" ,") if tail else ""
    if any(len(number) > 9 for number in re.findall(r"\d+", listed)):
        raise too_many(clause.start())
    values = [int(number) for number in re.findall(r"\d+", head)]
    if not last.isdigit():
        return values, bool(last)
    return _continued(values, int(last), clause.start()), False


def _continued(values: list[int], last: int, offset: int) -> Sequence[int]:
    """Fill in the dots of 1, …, 5 or of 1, 3, …, 9."""
    step = values[1] - values[0] if len(values) > 1 else 1
    run = range(values[0], last + 1, max(step, 1))
    if list(run[: len(values)]) != values or run[-1] != last:
        raise Mistake("The indices of a range must rise in equal steps to the last one.", offset)
    if len(run) > MAX_VARIABLES:
        raise too_many(offset)
    return run


def between(before: list[Token], last: Token, known: Collection[str]) -> list[Token]:
    """Return the names that follow ``before`` in a list such as x1, x2, …, x5 or x1, …, xn."""
    end = _NUMBERED.fullmatch(last.text)
    if not end and (kin := family(last.text, known)):
        end = _NUMBERED.fullmatch(natural_order(kin)[-1])
    given = [_NUMBERED.fullmatch(token.text) for token in before[-2:]]
    values = [int(found[2]) for found in given if found and end and found[1] == end[1]]
    if not (end and values and given[-1] and given[-1][1] == end[1]):
        raise Mistake("Dots must stand between numbered names, as in x1, ..., x5.", last.start)
    run = _continued(values, int(end[2]), last.start)
    names = [f"{end[1]}{i}" for i in run[len(values) :]]
    # Between x11 and x23 of a transport problem there is no x14.
    return [last._replace(text=name) for name in names if name in known or run[0] < 11]


def family(name: str, known: Collection[str]) -> list[str]:
    """List the variables that x, x_i, xj or x_ij stands for."""
    stem, letters = _generic(name)
    stem = stem if letters and set(letters) <= set("ijkmn") else name
    if stem not in "".join(known):  # Much quicker, for a long list of new names.
        return []
    index = _INDEX_OF_A_LETTER if len(stem) == 1 else _INDEX_OF_A_WORD
    return [x for x in known if x.startswith(stem) and index.match(x, len(stem))]


class Ranges:
    """The index clauses of a text, which turn one statement into several."""

    def __init__(self, clauses: list[Clause]) -> None:
        self.clauses: dict[str, list[Clause]] = defaultdict(list)
        for clause in clauses:
            self.clauses[clause.letter].append(clause)

    def governing(self, tokens: list[Token]) -> dict[str, Clause]:
        """Find the clause for each index of a statement: beside it, or else alone below it."""
        chosen = {}
        for token in tokens if self.clauses else ():
            for letter in _generic(token.text)[1] if token.kind == "NAME" else "":
                clauses = self.clauses.get(letter, [])
                i = bisect(clauses, token.start, key=lambda clause: clause.start)
                if i < len(clauses) and (clauses[i].alone or clauses[i].line_start <= token.start):
                    chosen[letter] = clauses[i]
                elif clauses:
                    chosen[letter] = clauses[max(i - 1, 0)]
        return chosen

    def check_spans(self, statements: list[list[Token]], doubts: Doubts) -> None:
        """Warn of j = 1,5 wherever it would matter that 1, …, 5 is meant."""
        for tokens in statements:
            if [token.text for token in tokens[1:]] == [">=", "0"]:
                continue
            for clause in self.governing(tokens).values():
                if clause.may_be_span:
                    last = clause.values[-1]
                    fix = f"write 1, {last} with a space, or 1, ..., {last}"
                    doubts.add(f"1,{last} is read as two indices: {fix}.", clause.start)

    def instances(self, tokens: list[Token], known: Collection[str]) -> Iterator[list[Token]]:
        """Write a statement out for each value of its indices."""
        clauses = self.governing(tokens)
        choices = [_choices(clause, tokens, known) for clause in clauses.values()]
        if prod(map(len, choices)) > MAX_VARIABLES:
            raise too_many(tokens[0].start)
        if not all(choices):
            raise Mistake("No variable of the problem has such an index.", tokens[0].start)
        for values in product(*choices):
            binding = dict(zip(clauses, values, strict=True))
            yield [_bound(token, binding, known) for token in tokens]


def _choices(clause: Clause, tokens: list[Token], known: Collection[str]) -> list[str]:
    if not clause.endless:
        return [str(value) for value in clause.values]
    found: dict[str, None] = {}
    for stem, letters in sorted(map(_generic, names_in(tokens))):
        if clause.letter in letters:
            index = r"(\d[\d_]*|[A-Z]\w*)" if len(letters) == 1 else r"(\d+?)_?((?<=_)\d+|\d)"
            members = map(re.compile(f"{re.escape(stem)}_?{index}").fullmatch, known)
            found |= {
                member[letters.index(clause.letter) + 1]: None for member in members if member
            }
    return [value for value in found if not value.isdigit() or int(value) >= clause.values[0]]


def _bound(token: Token, binding: dict[str, str], known: Collection[str]) -> Token:
    stem, letters = _generic(token.text) if token.kind == "NAME" else ("", "")
    if not letters or not binding.keys() >= set(letters):
        return token
    values = [binding[letter] for letter in letters]
    spellings = stem + "".join(values), "_".join([stem, *values]), f"{stem}_{''.join(values)}"
    return token._replace(text=next((name for name in spellings if name in known), spellings[0]))


@lru_cache(maxsize=1024)
def _generic(name: str) -> tuple[str, str]:
    """Part x_ij into its stem and its index letters, if it has any."""
    found = _GENERIC.fullmatch(name)
    stem, *letters = filter(None, found.groups()) if found else [name]
    return stem, "".join(letters)


def too_many(offset: int) -> Mistake:
    """Refuse a range that is too long."""
    return Mistake(f"This range is past the limit of {MAX_VARIABLES:,} variables.", offset)
