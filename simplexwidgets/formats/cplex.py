"""Reading CPLEX LP files."""

import re
from fractions import Fraction
from itertools import chain, pairwise
from typing import NamedTuple

from ..model.numbers import ONE, ZERO, exact
from ..model.problem import LP
from ..model.relations import Relation
from .drafts import INFINITE, Draft, DraftRow
from .remarks import Mistake, blaming, reading, some

_COMMENT = re.compile(r"\\\*(?:[^*\\]|\*(?!\\))*+\*\\|\\.*+(?:\s++\\(?!\*).*+)*+")
_CONSTANT = re.compile(r"^\\\* constant term = (\S+) \*\\", re.MULTILINE)  # GLPK's.
_SENSE = re.compile(r"(?i)\s*+(max|min)(?:imi[sz]e|imum)?(?![^\s+-])")
_SECTIONS = {
    "rows": r"subject +to:?|such +that|s\.t\.?|st\.?",
    "bounds": r"bounds?",
    "integers": r"gen(?:erals?)?|int(?:egers?)?",
    "binaries": r"bin(?:ary|aries)?",
    "refused": r"semi-continuous|semis?|sos|pwl(?:obj)?|lazy +constraints|user +cuts"
    r"|general +constraints",
    "end": r"end",
}
# A word that is followed as a name would be is a name.
_SECTION = re.compile(
    r"^[ \t]*+(?=[a-z])(?:"
    + "|".join(f"(?P<{kind}>{words})" for kind, words in reversed(_SECTIONS.items()))
    + r")(?!\S)(?![ \t]*+(?:[:<>=]|free\b))(?:(?(rows)|(?![ \t]*+[-+])))",
    re.MULTILINE | re.IGNORECASE,
)
_TOKEN = re.compile(
    r"(?P<label>[^\s:<>=+-][^\s:<>=]{0,300}+)[ \t]*+:"
    r"|(?P<number>(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?)"
    r"|(?P<relation><=|=<|>=|=>|==|[<>=≤≥])|(?P<quadratic>[\[^*])|(?P<odd>->|[:\]])|(?P<sign>[-+−])"
    r"|(?P<name>(?:[^\s:<>=≤≥+\-−*^\[\]]|\[[^\s\[\]]*+\])++)"
)
_LONE_NUMBER = re.compile(r"\s*+[-+]? *+(?:[\d.][\d.eE+-]*+|inf\w*+)[ \t]*+$", re.MULTILINE)


class _Token(NamedTuple):
    kind: str
    text: str
    start: int


def is_cplex(text: str) -> bool:
    """Tell this format from lp_solve's and from typed text, which are also saved as .lp."""
    bare = _COMMENT.sub("", text)
    if not _SENSE.match(bare) or re.search(r";[ \t]*+$", bare, re.MULTILINE):
        return False
    section = _SECTION.search(bare)
    return section is not None and "=" not in bare[: section.start()]


def read_cplex(text: str) -> LP:
    """Read a text for which `is_cplex` holds."""
    bare = _COMMENT.sub(lambda found: " " * len(found[0]), text)
    with reading(text) as doubts:
        if not (sense := _SENSE.match(bare)):
            raise Mistake("An LP file starts with Maximize or Minimize.", 0)
        draft = Draft(doubts, maximize=sense[1].lower() == "max")
        for header, after in pairwise(chain([sense], _SECTION.finditer(bare, sense.end()), [None])):
            if header is None or header.lastgroup == "end":
                break
            draft.stray(header.start())
            section = _Section(bare, header.end(), after.start() if after else len(bare), draft)
            section.read(header.lastgroup or "objective", header[0].strip())
        else:
            doubts.add("The file has no End. Is it cut short?", len(text.rstrip()))
        if constant := _CONSTANT.search(text):
            with blaming(constant.start(1)):
                draft.constant += exact(constant[1], "The constant")
        if empty := [x for x, up in draft.upper.items() if up and up < 0 and x not in draft.lower]:
            reason = f"{some(empty)} has a negative upper bound, and still the lower bound 0."
            doubts.add(f"{reason} To lift it, write -inf <= {empty[0]}.", len(text.rstrip()))
        return draft.problem(len(text.rstrip()))


class _Section:
    """Reads the tokens of one section into the draft."""

    def __init__(self, text: str, start: int, end: int, draft: Draft) -> None:
        self.text, self.draft, self.end = text, draft, start
        self.matches = _TOKEN.finditer(text, start, end)
        self.token = self.following()

    def following(self) -> _Token:
        found = next(self.matches, None)
        if not (found and found.lastgroup):
            return _Token("end", "", self.end)
        kind, text = found.lastgroup, found[found.lastgroup]
        if kind == "name" and text.lower() in ("inf", "infinity"):
            kind = "infinity"
        return _Token(kind, text, found.start())

    def take(self, kind: str, wanted: str = "") -> str:
        """Take the next token's text if it is of this kind. If it is ``wanted``, it must be."""
        token = self.token
        if token.kind != kind:
            if wanted:
                raise self.fault(f"{wanted} should stand here.")
            return ""
        self.end = token.start + len(token.text)
        self.token = self.following()
        return token.text

    def fault(self, reason: str) -> Mistake:
        if self.token.kind == "quadratic":
            reason = "This is a quadratic term, and the simplex method takes only linear ones."
        return Mistake(reason, self.token.start)

    def at_new_line(self) -> bool:
        return self.token.kind in ("end", "label") or "\n" in self.text[self.end : self.token.start]

    def read(self, kind: str, header: str) -> None:
        if kind == "objective":
            self.objective()
        while self.token.kind != "end":
            if kind == "refused":
                raise self.fault(f"The {header} section is not linear, so it cannot be read.")
            if kind == "rows":
                self.row()
            elif kind == "bounds":
                self.bound()
            else:
                self.integer(binary=kind == "binaries")

    def objective(self) -> None:
        self.draft.objective_name = self.take("label") or "z"
        terms, self.draft.constant = self.expression()
        self.draft.costs |= terms
        if self.token.kind != "end":
            raise self.fault("A +, a - or Subject To should stand here.")

    def row(self) -> None:
        start, name = self.token.start, self.take("label")
        (terms, shift), relation = self.expression(), self.relation()
        other_end = None
        if not terms and not _LONE_NUMBER.match(self.text, self.end):  # 2 <= x + y <= 6
            other_end, (terms, shift) = shift, self.expression()
            if self.relation() is not relation or relation is Relation.EQUAL:
                raise Mistake("The relations of a range must point the same way.", start)
            other_end -= shift
        sign = self.sign()
        endless = sign == relation.slack and other_end is None and self.take("infinity")
        if not endless:
            rhs = sign * self.number("A number") - shift
            self.draft.add_row(DraftRow(name, relation, start, terms, rhs, other_end))
        else:
            self.draft.stray(start)
        if not self.at_new_line():
            raise self.fault("Only a number can stand on the right of a row.")

    def expression(self) -> tuple[dict[str, Fraction], Fraction]:
        terms: dict[str, Fraction] = {}
        first = True
        while self.token.kind == "sign" or (first and self.token.kind in ("number", "name")):
            start, size, first = self.token.start, self.sign(), False
            if self.token.kind != "name":
                size *= self.number("A number or a variable")
            name = self.variable() if self.token.kind == "name" else ""
            if name in terms:
                self.draft.stray(start)
                with blaming(start):
                    size = exact(terms[name] + size)
            terms[name] = size
        return terms, terms.pop("", ZERO)

    def bound(self) -> None:
        start = self.token.start
        bounds = []
        if self.token.kind != "name":
            value = self.bound_value()
            bounds.append((self.relation().flipped, value))
        name = self.variable()
        if name in self.draft.lower or name in self.draft.upper:
            self.draft.stray(start)
        if self.token.text.lower() == "free":
            self.take("name")
            bounds += [(Relation.AT_LEAST, -INFINITE * ONE), (Relation.AT_MOST, INFINITE * ONE)]
        elif self.token.kind == "relation" or not bounds:
            bounds.append((self.relation(), self.bound_value()))
        for relation, value in bounds:
            if abs(value) >= INFINITE and value * relation.slack <= 0:
                raise Mistake(f"No number satisfies this bound on {name}.", start)
            if relation is not Relation.AT_MOST:
                self.draft.lower[name] = value if value > -INFINITE else None
            if relation is not Relation.AT_LEAST:
                self.draft.upper[name] = value if value < INFINITE else None

    def integer(self, binary: bool) -> None:
        start, name, draft = self.token.start, self.variable(), self.draft
        if draft.integers.setdefault(name, start) != start:
            draft.stray(start)
        if binary:
            high = draft.upper.get(name)
            draft.lower[name] = max(draft.lower.get(name) or ZERO, ZERO)
            draft.upper[name] = ONE if high is None else min(high, ONE)

    def variable(self) -> str:
        start, name = self.token.start, self.take("name", "The name of a variable")
        self.draft.add_variable(name, start)
        return name

    def relation(self) -> Relation:
        text = self.take("relation", "A +, a - or a relation (<=, >= or =)")
        return Relation.of(text + "=" if text in ("<", ">") else text)

    def sign(self) -> Fraction:
        size = ONE
        while sign := self.take("sign"):
            size = size if sign == "+" else -size
            if self.token.kind == "sign":
                self.draft.stray(self.token.start)
        return size

    def number(self, wanted: str) -> Fraction:
        with blaming(self.token.start):
            return exact(self.take("number", wanted))

    def bound_value(self) -> Fraction:
        return self.sign() * (INFINITE if self.take("infinity") else self.number("A number"))
