"""A problem as people type it."""

from fractions import Fraction
from typing import Any

from lark import Lark, Token, UnexpectedInput

from ...model.errors import ParseError
from ...model.numbers import ONE, ZERO, exact
from ...model.problem import LP, Row

_GRAMMAR = r"""
start: _BREAK? objective (_BREAK (row | sign)?)*
objective: SENSE (NAME ("=" | ":") | ":")? sum
row: (NAME ":")? sum (RELATION | EQUAL) sum
sign: NAME ("," NAME)+ RELATION "0" | NAME ("," NAME)* FREE
sum: term+
term: SIGN? (NUMBER "*"? NAME | NUMBER | NAME)
SENSE.2: /(max|min)(imize)?\b/i
FREE.2: /free\b/
EQUAL: "="
SIGN: "+" | "-"
RELATION: "<=" | ">="
NAME: /[^\W\d]\w*'*( \d+(?=:))?|"([^"]|"")*"/
NUMBER: /[\d.]+(\/\d+)?/
_BREAK: /[;\n][;\s]*/
%ignore /[ \t]+|s\.t\.|subject to/
""".replace("NAME: ", "NAME.-1: ")
_PARSER = Lark(_GRAMMAR, parser="lalr")


def parse(text: str) -> LP:
    """Read a problem from text.

    >>> sw.parse("max 3x + 5y; x + y <= 4").variables
    ('x', 'y')
    """
    try:
        statements: list[Any] = _PARSER.parse(text).children
    except UnexpectedInput as error:
        raise ParseError("This cannot be read.", error.line, error.column) from None
    objective, rows, signs = statements[0].children, [], {}
    for statement in statements[1:]:
        if statement.data == "sign":
            *names, sign = statement.children
            signs |= dict.fromkeys(map(_name, names), "free" if sign == "free" else sign + "0")
            continue
        *label, left, relation, right = statement.children
        (terms, shift), (others, rhs) = _sum(left), _sum(right)
        tokens = list(left.scan_values(bool))
        if len(tokens) == 1 and terms and not (rhs or others) and relation != "=":
            signs[_name(tokens[0])] = relation + "0"
            continue
        terms |= {name: terms.get(name, ZERO) - a for name, a in others.items()}
        rows.append(Row(terms, relation, rhs - shift, _name(label[0]) if label else ""))
    costs, constant = _sum(objective[-1])
    maximize = objective[0].lower().startswith("max")
    return LP(costs, rows, maximize=maximize, constant=constant, signs=signs)


def _name(token: Token) -> str:
    return token[1:-1].replace('""', '"') if token.startswith('"') else str(token)


def _sum(tree: Any) -> tuple[dict[str, Fraction], Fraction]:
    terms: dict[str, Fraction] = {}
    for term in tree.children:
        parts = {token.type: token for token in term.children}
        size = exact(str(parts["NUMBER"])) if "NUMBER" in parts else ONE
        name = _name(parts["NAME"]) if "NAME" in parts else ""
        terms[name] = terms.get(name, ZERO) + (-size if parts.get("SIGN") == "-" else size)
    return terms, terms.pop("", ZERO)
