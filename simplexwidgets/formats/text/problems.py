"""From a text to a problem, step by step."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from ...model.errors import SimplexError
from ...model.limits import MAX_TEXT_LENGTH
from ...model.names import checked
from ...model.numbers import ONE, ZERO
from ...model.problem import LP, Row, check_size
from ..remarks import Doubts, Mistake, blaming, reading
from .cleaning import cleaned
from .comparisons import comparisons, is_constant, is_sign, row_between
from .declarations import as_relation
from .expressions import Linear, linear
from .figures import check_numbers
from .indices import Ranges, take_clauses
from .lines import Line, lines_of
from .objective import Objective, is_objective, objective, unfused
from .reader import Reader
from .review import review
from .signs import Weight
from .sizes import Budget, check_relations, check_rows, within_limits
from .slips import check_arrows, check_names
from .statements import statements_of
from .subjects import is_subject
from .tokens import PROPERTIES, Token, has, names_in, tokenize
from .words import with_keywords_as_names, with_lost_commas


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
        return _problem(statements, Ranges(clauses), text, doubts)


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
    check_relations(clean)
    return with_lost_commas(list(within_limits(tokenize(text, clean)))), clean


def _with_names(tokens: list[Token], lp: LP) -> list[Token]:
    """Let a variable of the problem go unquoted, though it is spelled like a keyword."""
    return [
        token._replace(kind="NAME") if token.text in lp.costs and token.text.isalpha() else token
        for token in tokens
    ]


def _problem(statements: list[Line], ranges: Ranges, text: str, doubts: Doubts) -> LP:
    goal, others = _take_objective(statements)
    check_rows(line.tokens for line in others)
    for line in others:
        check_arrows(line.tokens, text)
    costs = linear(goal.terms) if goal.terms else Linear({}, ZERO, 0)
    costs = costs.times(-ONE if goal.negated else ONE)
    known = _known(goal, [line for line in others if not ranges.governing(line.tokens)])
    ranges.check_spans([line.tokens for line in others], doubts)
    budget = Budget(known)
    written = list(_written_out(others, ranges, known, budget))
    reader = Reader(known, budget, doubts)
    for line, weight in written:
        reader.read(line, weight)
    signs = reader.signs()
    with blaming(statements[-1].tokens[0].start):
        lp = LP(
            dict.fromkeys(reader.integers, ZERO) | costs.terms,
            [row for row, _ in reader.rows],
            maximize=goal.maximize,
            constant=costs.constant,
            signs=signs,
            objective_name=goal.name,
        )
    check_numbers([line.tokens for line in statements], lp.costs, doubts)
    variables = [
        [t for t in tokens if t.kind != "NAME" or t.text in lp.costs]
        for tokens in (goal.terms, *(line.tokens for line, _ in written))
    ]
    check_names(variables, signs, doubts)
    review(lp, goal, reader, text)
    return lp


def _written_out(
    statements: list[Line], ranges: Ranges, known: dict[str, None], budget: Budget
) -> Iterator[tuple[Line, Weight]]:
    """Repeat each statement for its indices, with what its declarations count for."""
    for line in statements:
        if not (clauses := ranges.governing(line.tokens).values()):
            yield line, Weight.NAMED
            continue
        weight = Weight.FAMILY if any(clause.endless for clause in clauses) else Weight.NAMED
        instances = budget.admit(line.tokens, ranges.instances(line.tokens, known))
        for i, tokens in enumerate(instances, start=1):
            name = line.label and line.label._replace(text=f"{line.label.text} {i}")
            yield Line(tokens, name, line.fresh, line.after_end), weight


def _take_objective(statements: list[Line]) -> tuple[Objective, list[Line]]:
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
    goal = objective(found[0].tokens, found[0].label)
    others = [line for line in statements if line is not found[0]]
    return goal, others + ([Line(goal.bounds)] if goal.bounds else [])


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
