"""Cutting a text into lines, and taking off their labels, numbers and remarks."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ..remarks import Doubts, Mistake
from .numbering import line_numbers
from .tails import without_tails
from .tokens import PROPERTIES, SENSES, Token, has, kinds, split

_BREAKS = ("NEWLINE", "SEMICOLON", "SUBJECT_TO")
_AFTER_A_TERM = ("RELATION", "TIMES", "DIVIDE")
_LETTERING = re.compile(r"(?i)[a-h]|[ivx]{1,4}(?<!^x)")


@dataclass
class Line:
    """Tokens that belong together. A ``fresh`` line cannot be the rest of the one before."""

    tokens: list[Token]
    label: Token | None = None
    fresh: bool = False
    after_end: bool = False


def lines_of(tokens: list[Token], text: str, doubts: Doubts) -> list[Line]:
    """Return the lines, with nothing left on them but mathematics."""
    lines = list(_cut(_without_system_braces(_without_closing_dashes(tokens))))
    _drop_bullets(lines, text, doubts)
    if numbers := line_numbers([line.tokens for line in lines], doubts):
        for line in lines:
            line.fresh |= line.tokens[0] in numbers
            line.tokens = [token for token in line.tokens if token not in numbers]
    uses = Counter(token.text for token in tokens if token.kind == "NAME")
    seen_objective = after_end = False
    for line in lines:
        take_label(line, text, uses, seen_objective)
        seen_objective |= has(line.tokens, *SENSES)
        after_end |= kinds(line.tokens) == ["END"]
        line.after_end = after_end
        if kinds(line.tokens) in (["END"], ["HEADING"]):
            line.tokens, line.fresh = [], True
        elif _is_declaration_in_brackets(line.tokens):
            line.tokens, line.fresh = line.tokens[1:-1], True
    bare = without_tails([line.tokens for line in lines], text, doubts)
    for line, rest in zip(lines, bare, strict=True):
        line.tokens = rest
    return lines


def _is_declaration_in_brackets(tokens: list[Token]) -> bool:
    inside = tokens[1:-1]
    enclosed = kinds(tokens[:1] + tokens[-1:]) == ["OPEN", "CLOSE"] and not has(inside, "CLOSE")
    return enclosed and has(inside, "RELATION", "IN", *PROPERTIES)


def _without_closing_dashes(tokens: list[Token]) -> list[Token]:
    """Drop the dash of "Subject to:-", which is punctuation and no minus."""
    dashes = set()
    for i, (before, dash) in enumerate(pairwise(tokens), start=1):
        if dash.kind != "MINUS" or before.kind not in ("COLON", "SUBJECT_TO", "HEADING"):
            continue
        if has(tokens[i + 1 : i + 2], "NEWLINE"):
            dashes.add(dash)
        elif before.kind == "COLON" and not _is_spaced(tokens, i) and _is_spaced(tokens, i + 1):
            raise Mistake(
                "This dash could belong to the colon or be a minus: "
                "remove it, or put a space before it.",
                dash.start,
            )
    return [token for token in tokens if token not in dashes] if dashes else tokens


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


def _drop_bullets(lines: list[Line], text: str, doubts: Doubts) -> None:
    """Take the marks off a list. A dash is a minus unless a label or a list of names has one."""
    rows = [line for line in lines if has(line.tokens, "RELATION", *PROPERTIES)]
    rows = [line for line in rows if not has(line.tokens, *SENSES)]
    dashed = len(rows) > 1 and all(_marked(line, "MINUS") for line in rows)
    listed = dashed and any(map(_cannot_be_negated, rows))
    starred = [line for line in rows if _marked(line, "TIMES")]
    starred = starred if len(starred) >= min(2, len(rows)) else []
    if dashed and not listed:
        reason = "Every row starts with a dash, read as a minus. If they are bullets, remove them."
        doubts.add(reason, rows[0].tokens[0].start)
    for line in rows if listed else starred:
        line.tokens, line.fresh = line.tokens[1:], True
    for line in lines:
        # Look in the text itself, since the backslash of -\min has become a space.
        if has(line.tokens[1:2], *SENSES) and text[line.tokens[0].end].isspace():
            if _marked(line, "TIMES") or (listed and _marked(line, "MINUS")):
                line.tokens, line.fresh = line.tokens[1:], True
            elif _marked(line, "MINUS"):
                _check_dashed_objective(line.tokens, dashed, doubts)


def _cannot_be_negated(line: Line) -> bool:
    marks = [kind for kind in kinds(line.tokens) if kind in ("COLON", "RELATION")]
    return kinds(line.tokens[1:3]) == ["NAME", "COMMA"] or marks[:1] == ["COLON"]


def _marked(line: Line, kind: str) -> bool:
    return line.tokens[0].kind == kind and _is_spaced(line.tokens, 1)


def _check_dashed_objective(tokens: list[Token], dashed_rows: bool, doubts: Doubts) -> None:
    """Look at "- min", which is the negative of a minimum or else an item of a list."""
    dash, sense = tokens[:2]
    fix = f"remove it if it is a bullet, or write -{sense.text} with no space."
    if dashed_rows or len(sense.text) > len("min"):
        raise Mistake(f"This dash could negate the objective: {fix}", dash.start)
    if not has(tokens[2:3], "OPEN"):
        doubts.add(f"This dash is read as negating the objective: {fix}", dash.start)


def _is_spaced(tokens: list[Token], i: int) -> bool:
    return i < len(tokens) and tokens[i].start > tokens[i - 1].end


def take_label(line: Line, text: str, uses: Counter[str], seen_objective: bool = True) -> None:
    """Move "wood:", "WOOD)", "a.", "(wood)" or "[wood]" from the tokens of a line to its label."""
    tokens, shape = line.tokens, kinds(line.tokens)
    lettered = shape[:2] == ["NAME", "DOT"] and _is_spaced(tokens, 2)
    if (shape[:2] == ["NAME", "CLOSE"] and len(tokens) > 2) or (
        lettered and _LETTERING.fullmatch(tokens[0].text)
    ):
        words, rest = tokens[:1], tokens[2:]
    elif words := _bracketed_words(tokens, uses):
        after = len(words) + 2
        if has(tokens[after : after + 1], "COLON"):
            after += 1
        elif not _is_spaced(tokens, after) or has(tokens[after : after + 1], *_AFTER_A_TERM):
            return
        rest = tokens[after:]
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


def _bracketed_words(tokens: list[Token], uses: Counter[str]) -> list[Token]:
    """Return what is inside an opening "(wood)" or "(Plant 1)", which is no arithmetic."""
    shape = kinds(tokens[:8])
    if shape[:2] != ["OPEN", "NAME"] or "CLOSE" not in shape:
        return []
    words = tokens[1 : shape.index("CLOSE")]
    if len(words) == 1:
        opens_list = words[0].text == "a" and has(tokens[3:4], "MINUS", "NUMBER", "NAME")
        if opens_list and uses["a"] > 1 and _is_spaced(tokens, 3):
            raise Mistake(
                "(a) could name the row or be the variable: write a: or just a.", words[0].start
            )
        return words if uses[words[0].text] == 1 else []
    is_phrase = len(words[0].text) > 3 and words[0].text.isalpha()
    return words if is_phrase and set(kinds(words)) <= {"NAME", "NUMBER"} else []


def _declares(words: list[Token], rest: list[Token]) -> bool:
    """Tell "free: x" and "x: free", or a colon after a relation, from a label."""
    either_end = has(words[:1], *PROPERTIES) or has(rest[:1], *PROPERTIES)
    return has(words, "RELATION") or (either_end and not has(rest, "RELATION"))


def _heads_objective(words: list[Token], rest: list[Token]) -> bool:
    """Tell "max profit: 3x" from a row such as "max hours: x <= 40"."""
    relations = [token.text for token in split(rest, "COMMA")[0] if token.kind == "RELATION"]
    return has(words[:2], *SENSES, "INFINITY") and set(relations) <= {"="}
