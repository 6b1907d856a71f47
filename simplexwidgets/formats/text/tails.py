"""Brackets at the end of a statement: its number, a remark, or just more arithmetic."""

from collections import Counter
from collections.abc import Iterator
from enum import Enum, auto
from string import ascii_lowercase
from typing import NamedTuple

from ..remarks import Doubts, Mistake
from .declarations import is_about_signs
from .numbering import could_count, counts, number_or_factor
from .tokens import PROPERTIES, SENSES, Token, has, kinds, names_in

_OPERATORS = ("PLUS", "MINUS", "TIMES", "DIVIDE", "POWER", "RAISED")
_OPERANDS = ("NUMBER", "NAME", "CLOSE", *PROPERTIES)
_NEAR = 40
_ROMAN = [
    tens + ones
    for tens in ("", "x", "xx")
    for ones in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
][1:]


class _Gap(Enum):
    """What stands between a statement and its bracket."""

    NONE = auto()  # 4(1)
    SPACE = auto()  # 4 (1)
    MINUS = auto()  # 4 - (1)
    DASH = auto()  # 4 — (1), where the dash may still be a minus
    LEADER = auto()  # 4 --- (1), 4 ... (1) and 4 → (1), which are no arithmetic


class _Tail(NamedTuple):
    """A closing bracket. ``tokens`` are all of it, from the dashes or dots before it.

    ``nearby`` are the last few names before it on its line.
    """

    before: Token
    nearby: set[str]
    gap: _Gap
    tokens: list[Token]
    inside: list[Token]
    in_row: bool

    @property
    def subtracts(self) -> bool:
        return self.gap in (_Gap.MINUS, _Gap.DASH)


def without_tails(lines: list[list[Token]], text: str, doubts: Doubts) -> list[list[Token]]:
    """Take "(3)", "— (ii)" or "(hours of labour)" off each statement, where it is no arithmetic."""
    tails = [tail for line in lines for tail in _tails(line, text)]
    uses = Counter(token.text for line in lines for token in line if token.kind == "NAME")
    apart = [tail for tail in tails if tail.gap is not _Gap.NONE]
    known = set(uses - Counter(token.text for tail in apart for token in tail.inside))
    labels = _numbers(tails) + _letters(tails) + _parts(apart)
    changes: dict[Token, list[Token]] = {token: [] for tail in labels for token in tail.tokens}
    for tail in apart:
        if tail.tokens[0] in changes:
            continue
        if _is_statement(tail.inside, known):
            follows = tail.in_row or tail.before.kind in PROPERTIES
            comma = [tail.inside[0]._replace(kind="COMMA")] if follows else []
            changes |= {token: [] for token in tail.tokens} | {tail.tokens[0]: comma + tail.inside}
        elif _is_remark(tail, known, uses):
            _check_remark(tail, known, doubts)
            changes |= {token: [] for token in tail.tokens}
    if not changes:
        return lines
    return [[new for token in line for new in changes.get(token, [token])] for line in lines]


def _tails(tokens: list[Token], text: str) -> Iterator[_Tail]:
    """Find the brackets that end a line, or a statement before a comma."""
    depth = opened = 0
    in_row = False
    for i, token in enumerate(tokens):
        if token.kind == "OPEN":
            opened, depth = opened if depth else i, depth + 1
        elif token.kind == "RELATION" and not depth:
            in_row = True
        elif token.kind == "CLOSE" and depth:
            depth -= 1
            last = i + 1 == len(tokens) or tokens[i + 1].kind in ("COMMA", "AND")
            if last and not depth and (tail := _tail(tokens, opened, i, text, in_row)):
                yield tail


def _tail(tokens: list[Token], opened: int, closed: int, text: str, in_row: bool) -> _Tail | None:
    start, inside = opened, tokens[opened + 1 : closed]
    while start and _leads(tokens[start - 1]):
        start -= 1
    if not (start and inside) or tokens[opened].text == "{" or kinds(inside) in (["MAX"], ["MIN"]):
        return None
    before, leader = tokens[start - 1], tokens[start:opened]
    ends = before.kind in _OPERANDS or (
        before.kind in SENSES and has(tokens[start - 2 : start - 1], "ARROW")
    )
    if not ends and (before.kind != "COMMA" or has(leader, "MINUS")):
        return None
    if kinds(leader) == ["MINUS"]:
        gap = _Gap.DASH if text[leader[0].start] in "—―" else _Gap.MINUS
    elif kinds(leader) in ([], ["DOT"]):
        gap = _Gap.SPACE if tokens[opened].start > tokens[opened - 1].end else _Gap.NONE
    else:
        # The signs of 4 - -(1) stand apart, unlike the dashes of a leader.
        twice = kinds(leader) == ["MINUS"] * 2 and leader[0].end < leader[1].start
        gap = _Gap.MINUS if twice else _Gap.LEADER
    nearby = names_in(tokens[max(0, start - _NEAR) : start])
    return _Tail(before, nearby, gap, tokens[start : closed + 1], inside, in_row)


def _leads(token: Token) -> bool:
    return token.kind in ("MINUS", "DOT", "DOTS", "ARROW") or token[:2] == ("ODD", "_")


def _numbers(tails: list[_Tail]) -> list[_Tail]:
    """Pick out the equation numbers. Those that could be arithmetic must count the lines."""
    numbers = [tail for tail in tails if kinds(tail.inside) == ["NUMBER"]]
    numbers = [t for t in numbers if t.gap in (_Gap.SPACE, _Gap.LEADER) or could_count(t.inside[0])]
    apart = [tail for tail in numbers if tail.gap is not _Gap.NONE]
    glued = [tail for tail in numbers if tail.gap is _Gap.NONE and tail.before.kind == "NUMBER"]
    if glued and len(numbers) > 1 and counts([tail.inside[0] for tail in numbers]):
        raise number_or_factor(glued[0].inside[0])
    in_turn = counts([tail.inside[0] for tail in apart])
    for tail in apart:
        alone = tail.gap is _Gap.MINUS and len(apart) == 1
        if tail.gap is not _Gap.LEADER and (alone or not in_turn):
            raise _label_or_term(tail) if tail.subtracts else number_or_factor(tail.inside[0])
    return apart


def _letters(tails: list[_Tail]) -> list[_Tail]:
    """Pick out "- (i)", "- (ii)" or "- (a)", "- (b)", if they count the lines."""
    letters = [tail for tail in tails if tail.subtracts and kinds(tail.inside) == ["NAME"]]
    spelled = [tail.inside[0].text.lower() for tail in letters]
    in_turn = spelled in (_ROMAN[: len(spelled)], list(ascii_lowercase[: len(spelled)]))
    return letters if in_turn and len(letters) > 1 else []


def _parts(tails: list[_Tail]) -> list[_Tail]:
    """Pick out (1a), (1b), (1c), as LaTeX numbers the lines of one display."""
    parts = [tail for tail in tails if kinds(tail.inside) == ["NUMBER", "NAME"]]
    spelled = [tail.inside[0].text + tail.inside[1].text for tail in parts]
    in_turn = [parts[0].inside[0].text + x for x in ascii_lowercase[: len(parts)]]
    apart = not any(tail.subtracts for tail in parts)
    return parts if spelled == in_turn and apart and len(parts) > 2 else []


def _is_statement(inside: list[Token], known: set[str]) -> bool:
    relates = has(inside, "RELATION") and bool(names_in(inside) & known)
    return relates or is_about_signs(inside, known)


def _is_remark(tail: _Tail, known: set[str], uses: Counter[str]) -> bool:
    """Tell a remark from arithmetic, and refuse what could be either."""
    inside, names = tail.inside, names_in(tail.inside)
    if set(kinds(inside)) <= {"TIMES", "POWER"}:  # As (*) is.
        return True
    if not names & known and (tail.gap is _Gap.LEADER or _is_wordy(tail, uses)):
        return True
    strange = all(uses[name] == 1 for name in names)
    calculates = has(inside, *_OPERATORS) or kinds(inside) == ["NUMBER", "NAME"]
    if tail.subtracts:
        if kinds(inside) == ["NAME"] and strange and tail.gap is _Gap.MINUS:
            raise _label_or_term(tail)
        if kinds(inside) == ["NUMBER", "NAME"] and not names & known:  # As (1a) is.
            raise _label_or_term(tail)
        return not calculates and bool(names) and (strange or len(inside) > 1)
    if calculates:
        has_units = strange and tail.in_row and not has(inside, "PLUS", "MINUS")
        if not names or has_units:
            raise _remark_or_factor(tail)
    elif tail.before.kind == "NUMBER" and len(inside) == 1 and names & known:
        raise _remark_or_factor(tail)
    return not calculates


def _check_remark(tail: _Tail, known: set[str], doubts: Doubts) -> None:
    """Look at a remark that may declare a sign, in words that are not known here."""
    first, *more = tail.inside
    left_out = first.text in known and first.text not in tail.nearby
    after_signs = tail.before.text == "0" and left_out and more
    if after_signs or (has(tail.inside, "FREE") and names_in(tail.inside) & known):
        name = next(token.text for token in tail.inside if token.text in known)
        doubts.add(
            f'This bracket is read as a remark. If {name} may be negative, add "{name} free".',
            first.start,
        )


def _is_wordy(tail: _Tail, uses: Counter[str]) -> bool:
    """Tell whether a bracket holds a word. After a minus, it may well be a variable."""
    words = [name for name in names_in(tail.inside) if len(name) > 3 and name.isalpha()]
    if tail.subtracts:
        return tail.gap is _Gap.DASH and any(uses[word] == 1 for word in words)
    is_sum = has(tail.inside, "PLUS") and all(uses[word] > 1 for word in words)
    return bool(words) and not is_sum


def _label_or_term(tail: _Tail) -> Mistake:
    return Mistake(
        "This bracket could be a label or be subtracted: "
        "put # before the dash, or remove the brackets.",
        tail.inside[0].start,
    )


def _remark_or_factor(tail: _Tail) -> Mistake:
    return Mistake(
        "This bracket could be a remark or a factor: put # or * before it.", tail.inside[0].start
    )
