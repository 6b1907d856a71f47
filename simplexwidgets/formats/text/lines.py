"""Cutting a text into lines, and taking off their labels, numbers and remarks."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ..remarks import Doubts, Mistake
from .tokens import PROPERTIES, SENSES, Token, has, kinds, names_in, split

_BREAKS = ("NEWLINE", "SEMICOLON", "SUBJECT_TO")
_OPERATORS = ("PLUS", "MINUS", "TIMES", "DIVIDE", "POWER", "RAISED")
_OPERANDS = ("NUMBER", "NAME", "CLOSE", *PROPERTIES)


@dataclass
class Line:
    """Tokens that belong together. A ``fresh`` line cannot be the rest of the one before."""

    tokens: list[Token]
    label: Token | None = None
    fresh: bool = False
    after_end: bool = False


def lines_of(tokens: list[Token], text: str, doubts: Doubts) -> list[Line]:
    """Return the lines, with nothing left on them but mathematics."""
    lines = list(_cut(_without_system_braces(tokens)))
    _drop_bullets(lines, doubts)
    _drop_leading_numbers(lines)
    uses = Counter(token.text for token in tokens if token.kind == "NAME")
    seen_objective = after_end = False
    for line in lines:
        take_label(line, text, uses, seen_objective)
        seen_objective |= has(line.tokens, *SENSES)
        after_end |= kinds(line.tokens) == ["END"]
        line.after_end = after_end
        if kinds(line.tokens) in (["END"], ["HEADING"]):
            line.tokens, line.fresh = [], True
    _drop_remarks(lines)
    return lines


def _without_system_braces(tokens: list[Token]) -> list[Token]:
    """Drop the brace beside a system of rows, and those of max {cx : Ax <= b}."""
    tokens, opened, dropped = list(tokens), [], set()
    last_relation = -1
    for i, token in enumerate(tokens):
        if token.kind == "RELATION":
            last_relation = i
        elif token.kind == "OPEN" and token.text == "{":
            opened.append(i)
        elif token.kind == "CLOSE" and token.text == "}":
            start = opened.pop() if opened else -1
            if start < last_relation and (start < 1 or tokens[start - 1].text != "_"):
                dropped |= {start, i}
        elif token.text in (":", "|") and opened and last_relation < opened[-1]:
            before = tokens[opened[-1] - 1 : opened[-1]]
            if has(before, *SENSES, "INFINITY") and not token.quoted:
                tokens[i] = token._replace(kind="SUBJECT_TO")
    dropped.update(i for i in opened if i == 0 or tokens[i - 1].kind in (*_BREAKS, "COLON"))
    return [token for i, token in enumerate(tokens) if i not in dropped]


def _cut(tokens: list[Token]) -> Iterator[Line]:
    line = Line([], fresh=True)
    for before, token in pairwise(
        [Token("NEWLINE", "", 0, 0), *tokens, Token("NEWLINE", "", 0, 0)]
    ):
        if token.kind in _BREAKS:
            if line.tokens and line.tokens[-1].kind == "DOT":
                line.tokens.pop()
            fresh = token.kind != "NEWLINE" or (line.fresh and not line.tokens)
            if line.tokens:
                yield line
            line = Line([], fresh=fresh)
        elif token.kind == "DOT" and before.kind in (*SENSES, "SUBJECT_TO"):
            continue
        elif token.kind != "COLON" or before.kind != "SUBJECT_TO":
            line.tokens.append(token)


def _drop_bullets(lines: list[Line], doubts: Doubts) -> None:
    """Take the marks off a list. A dash is a minus unless a sign declaration has one too."""

    def marked(line: Line, kind: str) -> bool:
        first, *rest = line.tokens[:2]
        return first.kind == kind and bool(rest) and rest[0].start > first.end

    rows = [line for line in lines if has(line.tokens, "RELATION", *PROPERTIES)]
    rows = [line for line in rows if not has(line.tokens, *SENSES)]
    dashed = len(rows) > 1 and all(marked(line, "MINUS") for line in rows)
    listed = dashed and any(kinds(line.tokens[1:3]) == ["NAME", "COMMA"] for line in rows)
    starred = all(marked(line, "TIMES") for line in rows)
    if dashed and not listed:
        reason = "Every row starts with a dash, read as a minus. If they are bullets, remove them."
        doubts.add(reason, rows[0].tokens[0].start)
    for line in rows if listed or starred else ():
        line.tokens, line.fresh = line.tokens[1:], True


def _drop_leading_numbers(lines: list[Line]) -> None:
    """Take "2)", "(2)" and "2." off numbered rows. The last two could be coefficients."""
    numbered: list[tuple[Line, Token, int]] = []
    for line in lines:
        tokens = line.tokens
        if kinds(tokens[:2]) == ["NUMBER", "CLOSE"] and len(tokens) > 2:
            line.tokens, line.fresh = tokens[2:], True
        elif kinds(tokens[:3]) == ["OPEN", "NUMBER", "CLOSE"] and _stands_apart(tokens, 3):
            numbered.append((line, tokens[1], 3))
        elif tokens[0].kind == "NUMBER" and tokens[0].text[-1] == "." and _stands_apart(tokens, 1):
            numbered.append((line, tokens[0], 1))
    counting = _counts([number for _, number, _ in numbered])
    for line, number, length in numbered:
        if counting or line.tokens[length].kind in ("NUMBER", *SENSES):
            line.tokens, line.fresh = line.tokens[length:], True
        elif number.text.rstrip(".").isdigit():
            raise _number_or_factor(number)


def _stands_apart(tokens: list[Token], i: int) -> bool:
    if i >= len(tokens) or tokens[i].kind in ("RELATION", "TIMES", "DIVIDE"):
        return False
    return tokens[i].start > tokens[i - 1].end


def _counts(numbers: list[Token]) -> bool:
    """Tell whether numbers count lines, as 1, 2, 3 or 4.1, 4.2 do."""
    places = [re.fullmatch(r"([1-9]\d*\.)?(\d{1,6})\.?", number.text) for number in numbers]
    steps = [(place[1], int(place[2])) for place in places if place]
    if len(steps) < len(numbers) or len(steps) < 2:
        return steps == [(None, 1)] and len(numbers) == 1
    return all(after == (chapter, n + 1) for (chapter, n), after in pairwise(steps))


def _number_or_factor(number: Token) -> Mistake:
    return Mistake(
        f"{number.text[:20]} could number the line or be a factor: remove it, or multiply with *.",
        number.start,
    )


def take_label(line: Line, text: str, uses: Counter[str], seen_objective: bool = True) -> None:
    """Move "wood:", "WOOD)", "(wood)" or "[wood]" from the tokens of a line to its label."""
    tokens, shape = line.tokens, kinds(line.tokens)
    if shape[:2] == ["NAME", "CLOSE"] and len(tokens) > 2:
        words, rest = tokens[:1], tokens[2:]
    elif shape[:3] == ["OPEN", "NAME", "CLOSE"] and uses[tokens[1].text] == 1:
        if not _stands_apart(tokens, 3):
            return
        words, rest = tokens[1:2], tokens[3:]
    elif "COLON" in shape[1:]:
        colon = shape.index("COLON", 1)
        words, rest = tokens[:colon], tokens[colon + 1 :]
        if _declares(words, rest) or (not seen_objective and _heads_objective(words, rest)):
            return
    else:
        return
    line.tokens, line.fresh = rest, True
    if kinds(words) != ["HEADING"]:
        start, end = words[0].start, words[-1].end
        spelled = words[0].text if len(words) == 1 else " ".join(text[start:end].split())
        line.label = Token("NAME", spelled, start, end)


def _declares(words: list[Token], rest: list[Token]) -> bool:
    """Tell "free: x" and "x: free", or a colon after a relation, from a label."""
    either_end = has(words[:1], *PROPERTIES) or has(rest[:1], *PROPERTIES)
    return has(words, "RELATION") or (either_end and not has(rest, "RELATION"))


def _heads_objective(words: list[Token], rest: list[Token]) -> bool:
    """Tell "max profit: 3x" from a row such as "max hours: x <= 40"."""
    relations = [token.text for token in split(rest, "COMMA")[0] if token.kind == "RELATION"]
    return has(words[:2], *SENSES, "INFINITY") and set(relations) <= {"="}


def _drop_remarks(lines: list[Line]) -> None:
    """Take "(3)" or "(hours of labour)" off the end of a line, where it is no factor."""
    ends = [(line, _last_bracket(line.tokens)) for line in lines]
    known = set().union(*(names_in(line.tokens[:start]) for line, start in ends))
    numbers = []
    for line, start in ends:
        head, inside = line.tokens[:start], line.tokens[start + 1 : -1]
        head = head[:-1] if has(head[1:][-1:], "DOT", "DOTS") else head
        if not inside or (has(inside, *SENSES) and len(inside) == 1):
            continue
        if kinds(inside) == ["NUMBER"]:
            numbers.append(inside[0])
            line.tokens = head
        elif _is_statement(inside, known):
            gap = [inside[0]._replace(kind="COMMA")] if has(head, "RELATION") else []
            line.tokens = head + gap + inside
        elif _is_remark(inside, head[-1], known):
            line.tokens = head
    if numbers and not _counts(numbers):
        raise _number_or_factor(numbers[0])


def _last_bracket(tokens: list[Token]) -> int:
    """Find where a bracket opens that ends the line and stands apart, or else the line's end."""
    depth = 0
    for i in range(len(tokens) - 1, 0, -1):
        depth += (tokens[i].kind == "CLOSE") - (tokens[i].kind == "OPEN")
        if depth <= 0:
            before = tokens[i - 1]
            follows = before.kind in (*_OPERANDS, "DOT", "DOTS", "COMMA")
            apart = tokens[i].text in ("(", "[") and (
                tokens[i].start > before.end or before.kind == "DOTS"
            )
            return (
                i if tokens[i].kind == "OPEN" and depth == 0 and follows and apart else len(tokens)
            )
    return len(tokens)


def _is_statement(inside: list[Token], known: set[str]) -> bool:
    declares = has(inside, *PROPERTIES) and names_in(inside) <= known
    return declares or (has(inside, "RELATION") and bool(names_in(inside) & known))


def _is_remark(inside: list[Token], before: Token, known: set[str]) -> bool:
    names = names_in(inside)
    if before.kind == "NUMBER" and len(inside) == 1 and names & known:
        raise Mistake(
            f"({inside[0].text}) could be a remark or a factor: put # or * before it.",
            inside[0].start,
        )
    if has(inside, *_OPERATORS) or kinds(inside) == ["NUMBER", "NAME"]:
        return not names & known and any(len(name) > 3 and name.isalpha() for name in names)
    return True
