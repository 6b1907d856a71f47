"""The direction of a row and the sign of a variable."""

from __future__ import annotations

from fractions import Fraction

from .errors import Option

_SPELLINGS = {"≤": "<=", "=<": "<=", "≥": ">=", "=>": ">=", "==": "="}


class Relation(Option):
    """How a row's left-hand side stands to its right-hand side."""

    AT_MOST = "<="
    AT_LEAST = ">="
    EQUAL = "="

    @staticmethod
    def of(spelling: object) -> Relation:
        """Read a relation from any of its usual signs."""
        text = str(spelling).strip()
        return Relation(_SPELLINGS.get(text, text))

    @staticmethod
    def with_slack(slack: int) -> Relation:
        """Return the relation whose slack has this coefficient."""
        return {1: Relation.AT_MOST, -1: Relation.AT_LEAST, 0: Relation.EQUAL}[slack]

    @property
    def slack(self) -> int:
        """The coefficient of the slack that makes the row an equation: 1, −1, or 0 for none."""
        return {"<=": 1, ">=": -1, "=": 0}[self]

    @property
    def flipped(self) -> Relation:
        """The relation after multiplying the row by −1."""
        return Relation.with_slack(-self.slack)

    @property
    def symbol(self) -> str:
        """The sign as it is printed."""
        return {"<=": "≤", ">=": "≥", "=": "="}[self]

    def holds(self, left: Fraction, right: Fraction) -> bool:
        """Tell whether two numbers stand in this relation."""
        return left == right or self.slack * (right - left) > 0


class Sign(Option):
    """The values that a variable may take."""

    NONNEGATIVE = ">=0"
    NONPOSITIVE = "<=0"
    FREE = "free"

    @staticmethod
    def pointing(direction: int) -> Sign:
        """Return the sign with this direction."""
        return {1: Sign.NONNEGATIVE, -1: Sign.NONPOSITIVE, 0: Sign.FREE}[direction]

    @property
    def direction(self) -> int:
        """1 for ≥ 0, −1 for ≤ 0, and 0 for free."""
        return {">=0": 1, "<=0": -1, "free": 0}[self]

    def allows(self, value: Fraction) -> bool:
        """Tell whether a variable of this sign may take a value."""
        return self.direction * value >= 0
