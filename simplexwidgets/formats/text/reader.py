"""Gathering the statements of a text into rows and signs."""

import re
from collections import defaultdict
from dataclasses import replace

from ...model.names import checked, fresh
from ...model.problem import Row, check_size
from ...model.relations import Relation, Sign
from ..remarks import Doubts, Mistake, blaming
from .comparisons import Comparison, comparisons, infinity, is_constant, is_sign, row_between
from .declarations import as_relation, declaration
from .expressions import linear
from .lines import Line
from .signs import Claim, Weight, settle
from .sizes import Budget
from .subjects import is_subject, members
from .tokens import PROPERTIES, Token, has

_SIGNS = {"NONNEGATIVE": Sign.NONNEGATIVE, "NONPOSITIVE": Sign.NONPOSITIVE, "FREE": Sign.FREE}
_ABOUT_SIGNS = re.compile(r"(?i)non.?neg|nicht.?neg|positiv|\b(?:signs?|bounds?|nn|domain)\b")


class Reader:
    """Takes constraints and declarations one by one. ``known`` are the variables in real use."""

    def __init__(self, known: dict[str, None], budget: Budget, doubts: Doubts) -> None:
        self.known, self.doubts = known, doubts
        self.rows: list[tuple[Row, int]] = []
        self.claims: dict[str, list[Claim]] = defaultdict(list)
        self.integers: dict[str, int] = {}
        self._row_names: set[str] = set()
        self._subject: list[Token] = []
        self._budget = budget

    def read(self, line: Line, weight: Weight = Weight.NAMED) -> None:
        """Take one statement, whose declarations count for at most ``weight``."""
        tokens, count = as_relation(line.tokens), len(self.rows)
        if found := declaration(tokens):
            self._declare(found.subject, found.properties, line, weight)
            return
        # As in "x, y >= 0 integer".
        properties = []
        while tokens[-1].kind in PROPERTIES:
            properties.append(tokens[-1].kind)
            tokens = tokens[:-1]
        pairs = comparisons(tokens, self.doubts)
        # A row that has a name stays a row, so that its price can be asked for by that name.
        named = line.label is not None and not _ABOUT_SIGNS.search(line.label.text)
        for pair in pairs:
            self._compare(pair, named and len(pairs) == 1, weight)
        if properties:
            self._declare([], properties, line, weight)
        if line.label:
            self._name_rows(count, line.label)

    def declares(self, name: str) -> bool:
        """Tell whether a sign was declared by name, not as in 0 <= x <= 4. That vouches for it."""
        starts = {claim.start for claim in self.claims.get(name, ()) if claim.weight >= Weight.REAL}
        return bool(starts - {start for _, start in self.rows})

    def signs(self) -> dict[str, Sign]:
        """Settle the declared signs, which may add rows."""
        signs = {}
        for name, claims in self.claims.items():
            signs[name], extra = settle(name, claims)
            if extra:
                self.doubts.add(f"{name} is declared both >= 0 and <= 0, so it is 0.", extra.start)
                self._add(Row({name: 1}, "<=", 0), extra.start)
        return signs

    def _members(self, subject: list[Token]) -> list[tuple[Token, Weight]]:
        self._subject = subject
        listed = members(subject, self.known)
        # Each name that is no variable had to be compared with all that are.
        others = sum(token.text not in self.known for token, _ in listed)
        plain = all(token.text in self.known for token in subject if token.kind == "NAME")
        searched = 0 if plain else len(self.known) * (20 + others) // 200
        self._budget.spend(max(0, len(listed) - len(subject)) + searched, subject[0].start)
        for token, _ in listed:
            if token.text not in self.known and token.text not in self.claims:
                with blaming(token.start):
                    checked(token.text, "variable")
        return listed

    def _declare(
        self, subject: list[Token], properties: list[str], line: Line, most: Weight
    ) -> None:
        subject = subject or self._subject
        if not subject:
            raise Mistake("Say which variables this is about, as in: x free.", line.tokens[0].start)
        # After END, LINDO's INT means 0 or 1.
        if line.after_end and line.tokens[0].text.lower() in ("int", "integer"):
            properties = ["BINARY"]
        for token, weight in self._members(subject):
            for kind in properties:
                if kind in _SIGNS:
                    self._claim(token, _SIGNS[kind], min(weight, most))
                elif kind == "REAL":
                    self._claim(token, Sign.FREE, min(weight, most).weakened)
                else:
                    self.integers.setdefault(token.text, token.start)
                if kind == "BINARY":
                    self._claim(token, Sign.NONNEGATIVE, weight)
                    self._add(Row({token.text: 1}, "<=", 1), token.start)

    def _compare(self, pair: Comparison, named: bool, most: Weight) -> None:
        left, relation, right = pair
        endless = infinity(right)
        if endless and endless != relation.slack:
            raise Mistake(
                "No number lies beyond infinity: turn the relation round.", right[0].start
            )
        if not is_subject(left) or not (len(left) > 1 or is_constant(right)):
            self._subject = []
            if not endless or not has(right, "INFINITY"):
                self._add(row_between(linear(left), relation, linear(right)), left[0].start)
        elif endless:
            for token, weight in self._members(left) if endless < 0 else ():
                self._claim(token, Sign.FREE, min(weight, most).weakened)
        elif is_sign(pair) and not (named and len(left) == 1 and left[0].text in self.known):
            for token, weight in self._members(left):
                self._claim(token, Sign.pointing(-relation.slack), min(weight, most))
        else:
            self._bound(left, relation, right)

    def _bound(self, subject: list[Token], relation: Relation, right: list[Token]) -> None:
        bound = linear(right)
        for token, _ in self._members(subject):
            self._add(row_between(linear([token]), relation, bound), token.start)

    def _claim(self, token: Token, sign: Sign, weight: Weight) -> None:
        self.claims[token.text].append(Claim(sign, weight, token.start))

    def _add(self, row: Row, start: int) -> None:
        self.rows.append((row, start))
        with blaming(start):
            check_size(len(self.rows), 0)

    def _name_rows(self, first: int, label: Token) -> None:
        if label.text in self._row_names and first < len(self.rows):
            raise Mistake(f"Two rows are named {label.text}: give each its own name.", label.start)
        for i, (row, start) in enumerate(self.rows[first:], start=first):
            again = i > first
            name = fresh(f"{label.text}_{i - first + 1}", self._row_names) if again else label.text
            self._row_names.add(name)
            with blaming(label.start):
                self.rows[i] = replace(row, name=name), start
