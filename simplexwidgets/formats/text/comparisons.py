"""A statement with relations: its sides, and the row between two of them."""

from typing import NamedTuple

from ...model.numbers import ONE
from ...model.problem import Row
from ...model.relations import Relation
from ..remarks import Doubts, Mistake, blaming
from .expressions import Linear, linear, total
from .slips import check_chain
from .subjects import is_subject
from .tokens import Token, kinds


class Comparison(NamedTuple):
    """Two sides and the relation between them."""

    left: list[Token]
    relation: Relation
    right: list[Token]

    @property
    def flipped(self) -> "Comparison":
        """The same statement, read from the right."""
        return Comparison(self.right, self.relation.flipped, self.left)


def comparisons(tokens: list[Token], doubts: Doubts) -> list[Comparison]:
    """Split a <= b <= c into a <= b and b <= c, with bare names turned to the left of a bound."""
    relations = [token for token in tokens if token.kind == "RELATION"]
    if not relations:
        if not _is_prose(tokens):
            linear(tokens)  # A fault inside the expression is the better thing to report.
        raise Mistake(
            "This line has no relation: a constraint needs <=, >= or =. A comment starts with #.",
            tokens[-1].end,
        )
    sides: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind == "RELATION":
            sides.append([])
        else:
            sides[-1].append(token)
    if not sides[0]:
        raise Mistake(f"Something is missing before {relations[0].text}.", relations[0].start)
    for relation, side in zip(relations, sides[1:], strict=True):
        if not side:
            raise Mistake(f"A number is missing after {relation.text}.", relation.end)
    check_chain(sides, relations)
    pairs = [
        Comparison(left, _relation(token, infinity(left) or infinity(right), doubts), right)
        for left, token, right in zip(sides, relations, sides[1:], strict=False)
    ]
    if len(pairs) > 1 and not is_constant(tokens):
        pairs = [pair for pair in pairs if not _is_working(pair)]
    return [pair.flipped if _is_reversed(pair) else pair for pair in pairs]


def _is_working(pair: Comparison) -> bool:
    """Tell whether a link of a chain only works a number out, as in x <= 8*60 = 480."""
    if pair.relation is not Relation.EQUAL or not is_constant(pair.left + pair.right):
        return False
    if linear(pair.left).constant != linear(pair.right).constant:
        raise Mistake("This is not equal to the number before it: keep one.", pair.right[0].start)
    return True


def _is_prose(tokens: list[Token]) -> bool:
    """Tell whether a line opens as a title does, such as "Example 3.1"."""
    opens = kinds(tokens[:2]) in (["NAME", "NAME"], ["NAME", "NUMBER"])
    return opens and tokens[0].text.isalpha() and len(tokens[0].text) > 3


def _is_reversed(pair: Comparison) -> bool:
    return is_constant(pair.left) and not is_constant(pair.right)


def _relation(token: Token, endless: int, doubts: Doubts) -> Relation:
    if token.text not in ("<", ">"):
        return Relation(token.text)
    if not endless:
        reason = f"{token.text} is read as {token.text}=: a linear program has no strict relation."
        doubts.add(reason, token.start)
    return Relation(token.text + "=")


def is_constant(side: list[Token]) -> bool:
    """Tell whether a side mentions no variable."""
    return not any(token.kind in ("NAME", "ALL") for token in side)


def infinity(side: list[Token]) -> int:
    """Return 1 for ∞, −1 for −∞ or lp_solve's -1e30, and 0 for anything else."""
    if kinds(side) in (["INFINITY"], ["PLUS", "INFINITY"]):
        return 1
    if len(side) != 2 or side[0].kind != "MINUS":
        return 0
    spelled = side[1].text.lower() if side[1].kind == "NUMBER" else ""
    return -(side[1].kind == "INFINITY" or spelled in ("1e30", "1e+30"))


def is_sign(pair: Comparison) -> bool:
    """Tell whether bare names stand against zero, or have no lower bound."""
    if pair.relation is Relation.EQUAL or not is_subject(pair.left):
        return False
    figures = pair.right[-1].text if kinds(pair.right) in (["NUMBER"], ["MINUS", "NUMBER"]) else "1"
    return not figures.strip("0.,") or infinity(pair.right) != 0


def row_between(left: Linear, relation: Relation, right: Linear) -> Row:
    """Gather the variables on the left and the numbers on the right."""
    difference = total([left, right.times(-ONE)])
    with blaming(left.start):
        return Row(difference.terms, relation, -difference.constant)
