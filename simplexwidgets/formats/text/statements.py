"""Joining wrapped lines, and parting statements that share a line."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ..remarks import Doubts, Mistake
from .lines import Line, take_label
from .objective import awaits_terms, is_objective
from .tokens import PROPERTIES, Token, has, kinds, names_in, split

_SIGNS = ("PLUS", "MINUS")
_UNFINISHED = (*_SIGNS, "TIMES", "DIVIDE", "OPEN", "RELATION", "ARROW")
_COMPLETE = ("RELATION", "IN", *PROPERTIES)
_LISTED = ("NAME", "DOTS", "NUMBER")


def statements_of(lines: list[Line], text: str, doubts: Doubts) -> Iterator[Line]:
    """Return one line for each objective, constraint or declaration."""
    label = None
    for line in _joined(lines, doubts):
        label = line.label or label
        for tokens in _parts(line.tokens):
            statement = replace(line, tokens=tokens, label=label)
            if not label and not is_objective(tokens):
                take_label(statement, text, Counter())
            label = None
            if statement.tokens:
                yield statement


class _Draft:
    """A statement that may go on, with what is known of it so far."""

    def __init__(self, line: Line) -> None:
        self.line = replace(line, tokens=[])
        self.objective = is_objective(line.tokens)
        self.names: set[str] = set()
        self.complete = False
        self.extend(line.tokens)

    def extend(self, tokens: list[Token]) -> None:
        self.line.tokens += tokens
        self.names |= names_in(tokens)
        self.complete |= has(tokens, *_COMPLETE) and not _is_section(tokens)


def _is_section(tokens: list[Token]) -> bool:
    """Tell whether a line is a lone word such as "General", whose names follow below."""
    return len(tokens) == 1 and tokens[0].kind in PROPERTIES


def _joined(lines: list[Line], doubts: Doubts) -> list[Line]:
    drafts: list[_Draft] = []
    for line, leads_to_row in zip(lines, _leading_to_rows(lines), strict=True):
        draft = drafts[-1] if drafts and drafts[-1].line.tokens and line.tokens else None
        if draft and _takes_objective(draft, line):
            draft.line.label = line.label or draft.line.label
            draft.extend(line.tokens)
        elif draft and not line.fresh and _goes_on(draft, line.tokens, leads_to_row, doubts):
            draft.extend(line.tokens)
        else:
            drafts.append(_Draft(line))
    return [draft.line for draft in drafts]


def _leading_to_rows(lines: list[Line]) -> list[bool]:
    """Tell for each line whether it, or lines that could continue it, hold a relation."""
    answers, carried = [], False
    for line, after in zip(lines[::-1], [None, *lines[:0:-1]], strict=False):
        continued = bool(after and not after.fresh and has(after.tokens[:1], *_SIGNS, "RELATION"))
        open_ended = has(line.tokens[-1:], *_UNFINISHED)
        carried = has(line.tokens, "RELATION") or (carried and (continued or open_ended))
        answers.append(carried)
    return answers[::-1]


def _takes_objective(draft: _Draft, line: Line) -> bool:
    """Tell whether "Maximize" stands alone above its terms."""
    if not (draft.objective and awaits_terms(draft.line.tokens)) or (line.fresh and not line.label):
        return False
    relations = [i for i, token in enumerate(line.tokens) if token.kind == "RELATION"]
    return not relations or (len(relations) == 1 and line.tokens[relations[0]].text == "=")


def _goes_on(draft: _Draft, tokens: list[Token], leads_to_row: bool, doubts: Doubts) -> bool:
    so_far, first = draft.line.tokens, tokens[0]
    last = so_far[-1]
    if so_far[0].kind in PROPERTIES and not draft.complete:
        return set(kinds(tokens)) <= {"NAME", "COMMA"}
    if last.kind == "COMMA":
        return not draft.objective and kinds(so_far[-3:-1]) in (["NAME"], ["COMMA", "NAME"])
    if last.kind in _UNFINISHED and not has(so_far[-4:], "IN"):
        if last.kind == first.kind == "MINUS":
            raise Mistake("A minus ends one line and starts the next: keep one.", first.start)
        # A row that lost its end must not swallow the next one.
        return not (draft.complete and draft.names and has(tokens, "RELATION"))
    if first.kind in ("RELATION", "ARROW", "CLOSE"):
        return first.kind != "RELATION" or not draft.complete or not draft.names
    is_page_number = kinds(so_far[:2]) == ["NUMBER"] and has(tokens, "RELATION")
    if first.kind not in _SIGNS or is_page_number:
        return False
    # A second mention of a variable suggests a new row, rather than more of the same.
    more_terms = first.kind == "PLUS" or not draft.names & names_in(tokens)
    if draft.objective:
        return more_terms and _extends_objective(draft, tokens, leads_to_row, doubts)
    if draft.complete:
        return first.kind == "PLUS" and not leads_to_row
    return more_terms


def _extends_objective(draft: _Draft, tokens: list[Token], to_row: bool, doubts: Doubts) -> bool:
    if not to_row:
        return True
    if has(tokens, "RELATION") or draft.names & names_in(tokens):
        return False
    reason = 'This line is read as part of the objective. Put "subject to" where the rows begin.'
    doubts.add(reason, tokens[0].start)
    return True


def _parts(tokens: list[Token]) -> Iterator[list[Token]]:
    """Cut at commas and at "and", except between the names of a list."""
    pieces = [piece for piece in split(tokens, "COMMA", "AND") if piece]
    part: list[Token] = []
    for i, piece in enumerate(pieces):
        if part and not _same_list(part, piece, pieces, i):
            yield part
            part = []
        part += [piece[0]._replace(kind="COMMA", text=","), *piece] if part else piece
    if part:
        yield part


def _same_list(part: list[Token], piece: list[Token], pieces: list[list[Token]], i: int) -> bool:
    previous = pieces[i - 1]
    if part[0].kind in PROPERTIES and len(part) > 1:
        return _is_listed(piece)
    if _is_listed(previous) or kinds(previous) == ["ALL", "NAME"]:
        return True
    if not _is_lower_bound(previous):
        return False
    # 0 <= x, y <= 4 bounds both, but 0 <= x, y >= 1 are two statements.
    if kinds(piece[:2]) != ["NAME", "RELATION"]:
        return _is_listed(piece)
    return piece[1].text == previous[-2].text != "=" and not names_in(piece[2:])


def _is_listed(piece: list[Token]) -> bool:
    shape = kinds(piece)
    return set(shape) <= set(_LISTED) and (len(shape) == 1 or "DOTS" in shape)


def _is_lower_bound(piece: list[Token]) -> bool:
    return kinds(piece[-2:]) == ["RELATION", "NAME"] and not names_in(piece[:-2])
