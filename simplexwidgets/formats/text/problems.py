"""From a text to a problem, step by step."""

import re
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from ...model.errors import SimplexError
from ...model.limits import MAX_ROWS, MAX_TEXT_LENGTH, MAX_VARIABLES
from ...model.names import checked
from ...model.numbers import ZERO
from ...model.problem import LP, Row, check_size
from ..remarks import Doubts, Mistake, blaming, reading
from .cleaning import cleaned
from .comparisons import comparisons, is_constant, is_sign, row_between
from .declarations import as_relation
from .expressions import Linear, linear
from .indices import Ranges, take_clauses
from .lines import Line, lines_of
from .objective import Objective, is_objective, objective, unfused
from .reader import Reader
from .review import review
from .signs import Weight
from .slips import check_names, check_numbers
from .statements import statements_of
from .subjects import is_subject
from .tokens import PROPERTIES, Token, has, names_in, tokenize
from .words import with_keywords_as_names, with_lost_commas

_RELATION = re.compile("[<>=≤≥]++")
_ROW_END = re.compile(
    r"(?:[<>=≤≥] *+[-+]? *+[0.]*+[1-9][\d./]*+|[-+][\w ]++[<>=≤≥]++ *+0) *+(?:[;\n]|$)"
)


def parse(text: str) -> LP:
    """Read a problem as it would be typed, or pasted from a book, a PDF or LaTeX.

    Variables are ≥ 0 unless declared otherwise. A mistake raises a `ParseError`, and a likely
    slip gives a `SimplexWarning`.

    >>> sw.parse("Maximize 3x₁ + 5x₂ subject to x₁ ≤ 4, 12 ≥ 2x₂, x₂ free")
    max  z = 3x1 + 5x2
    s.t. x1     <=  4
            2x2 <= 12
         x1 >= 0
         x2 free
    """
    with reading(_checked_text(text)) as doubts:
        tokens, clean = _tokens(text)
        tokens, clauses = take_clauses(with_keywords_as_names(unfused(tokens)), clean)
        statements = list(statements_of(lines_of(tokens, text, doubts), text, doubts))
        return _problem(statements, Ranges(clauses), doubts)


def parse_row(text: str, lp: LP) -> Row:
    """Read one constraint on the variables of a problem. Here ``x >= 0`` is a row too.

    >>> row = parse_row("cut: 2x <= 7 - y", sw.parse("max x + y"))
    >>> row.name, row.coefficients["y"], row.rhs
    ('cut', Fraction(1, 1), Fraction(7, 1))
    """
    with reading(_checked_text(text)) as doubts:
        tokens = _with_names(_tokens(text)[0], lp)
        statements = list(statements_of(lines_of(tokens, text, doubts), text, doubts))
        if not statements:
            raise Mistake("Type a constraint, such as x + y <= 4.", 0)
        line = statements[0]
        pairs = comparisons(line.tokens, doubts)
        if len(statements) > 1 or len(pairs) > 1:
            second = statements[1].tokens if len(statements) > 1 else pairs[1].right
            raise Mistake("Give one constraint at a time.", second[0].start)
        check_numbers([line.tokens], lp.costs, doubts)
        row = row_between(linear(pairs[0].left), pairs[0].relation, linear(pairs[0].right))
        for token in line.tokens:
            if token.kind == "NAME" and token.text not in lp.costs:
                raise Mistake(f"The problem has no variable {token.text}.", token.start)
        if not line.label:
            return row
        with blaming(line.label.start):
            return replace(row, name=line.label.text)


def parse_expression(text: str) -> tuple[dict[str, Fraction], Fraction]:
    """Read a linear expression as its coefficients and its constant.

    >>> parse_expression("2(3 − M) + ½")
    ({'M': Fraction(-2, 1)}, Fraction(13, 2))
    """
    with reading(_checked_text(text)) as doubts:
        tokens = [token for token in _tokens(text)[0] if token.kind != "NEWLINE"]
        if not tokens:
            raise Mistake("Type a number or an expression, such as 3 - 2x.", 0)
        tokens = with_keywords_as_names(tokens)
        check_numbers([tokens], names_in(tokens), doubts)
        value = linear(tokens)
        return value.terms, value.constant


def _checked_text(text: object) -> str:
    if not isinstance(text, str):
        raise SimplexError(f"A problem must be given as text, not {text!r:.40}. Files go to read.")
    if len(text) > MAX_TEXT_LENGTH:
        raise SimplexError(f"The text is past the limit of {MAX_TEXT_LENGTH:,} characters.")
    return text


def _tokens(text: str) -> tuple[list[Token], str]:
    clean = cleaned(text)
    _check_count(clean)
    tokens, words = [], set()
    for token in tokenize(text, clean):
        tokens.append(token)
        if token.kind == "NAME":
            words.add(token.text)
            if len(words) > MAX_VARIABLES + 3 * MAX_ROWS:  # Labels have words too.
                raise Mistake(
                    f"This is past the limit of {MAX_VARIABLES:,} variables.", token.start
                )
    return with_lost_commas(tokens), clean


def _with_names(tokens: list[Token], lp: LP) -> list[Token]:
    """Let a variable of the problem go unquoted, though it is spelled like a keyword."""
    return [
        token._replace(kind="NAME") if token.text in lp.costs and token.text.isalpha() else token
        for token in tokens
    ]


def _check_count(clean: str) -> None:
    """Refuse too many rows before the work of reading them. Signs have relations too."""
    second_line = clean.find("\n") + 1
    for pattern, most in (_ROW_END, MAX_ROWS), (_RELATION, MAX_ROWS + 2 * MAX_VARIABLES + 1):
        if extra := next(islice(pattern.finditer(clean, second_line), most, None), None):
            raise Mistake(f"The problem is past the limit of {MAX_ROWS:,} rows.", extra.start())


def _problem(statements: list[Line], ranges: Ranges, doubts: Doubts) -> LP:
    goal, label, others = _take_objective(statements)
    costs = linear(goal.terms) if goal.terms else Linear({}, ZERO, 0)
    known = _known(goal, [line for line in others if not ranges.governing(line.tokens)])
    reader, written = Reader(known, doubts), [goal.terms]
    for line in others:
        clauses = ranges.governing(line.tokens).values()
        weight = Weight.FAMILY if any(clause.endless for clause in clauses) else Weight.NAMED
        instances = ranges.instances(line.tokens, known) if clauses else [line.tokens]
        for i, tokens in enumerate(instances, start=1):
            reader.spend(len(tokens) if clauses else 0, tokens[0].start)
            name = line.label
            if name and clauses:
                name = name._replace(text=f"{name.text} {i}")
            reader.read(replace(line, tokens=tokens, label=name), weight)
            written.append(tokens)
    signs = reader.signs()
    heading = goal.name or label
    with blaming(statements[-1].tokens[0].start):
        lp = LP(
            dict.fromkeys(reader.integers, ZERO) | costs.terms,
            [row for row, _ in reader.rows],
            maximize=goal.maximize,
            constant=costs.constant,
            signs=signs,
            objective_name=heading.text if heading else "z",
        )
    check_numbers([line.tokens for line in statements], lp.costs, doubts)
    variables = [
        [t for t in tokens if t.kind != "NAME" or t.text in lp.costs] for tokens in written
    ]
    check_names(variables, signs, doubts)
    review(lp, goal, reader)
    return lp


def _take_objective(statements: list[Line]) -> tuple[Objective, Token | None, list[Line]]:
    found = [line for line in statements if is_objective(line.tokens)]
    if not found:
        raise Mistake(
            "The problem has no objective: start with max or min, as in: max 3x + 5y.",
            statements[0].tokens[0].start if statements else 0,
        )
    if len(found) > 1:
        raise Mistake(
            "The problem has an objective already. As a name, this word goes in double quotes.",
            found[1].tokens[0].start,
        )
    goal = objective(found[0].tokens)
    others = [line for line in statements if line is not found[0]]
    return goal, found[0].label, others + ([Line(goal.bounds)] if goal.bounds else [])


def _known(goal: Objective, statements: list[Line]) -> dict[str, None]:
    """List the names that are calculated with. Others may stand for a family, as x does for x1."""
    known: dict[str, None] = {}
    for tokens in [goal.terms, *(line.tokens for line in statements if not _only_bounds(line))]:
        for token in tokens:
            if token.kind == "NAME" and token.text not in known:
                known[token.text] = None
                with blaming(token.start):
                    check_size(0, len(known))
                    checked(token.text, "variable")
    return known


def _only_bounds(line: Line) -> bool:
    tokens = as_relation(line.tokens)
    if has(tokens, "IN", *PROPERTIES):
        return True
    if not has(tokens, "RELATION"):
        return False
    pairs = comparisons(tokens, Doubts())
    if not all(is_subject(pair.left) and is_constant(pair.right) for pair in pairs):
        return False
    return len(pairs) > 1 or len(pairs[0].left) > 1 or is_sign(pairs[0])
