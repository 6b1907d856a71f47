"""Reading fixed and free MPS files."""

import re
from collections.abc import Callable
from fractions import Fraction

from ..model.errors import SimplexError
from ..model.numbers import ONE, ZERO, exact
from ..model.problem import LP
from ..model.relations import Relation
from .drafts import INFINITE, Draft, DraftRow
from .remarks import Doubts, Mistake, reading, some

ROW_TYPES = {"L": Relation.AT_MOST, "G": Relation.AT_LEAST, "E": Relation.EQUAL}

_REFUSED = {
    **dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"), "is quadratic"),
    **dict.fromkeys(
        ("CSECTION", "SOS", "SETS", "INDICATORS", "GENCONS", "PWLOBJ"), "is not linear"
    ),
    **dict.fromkeys(("LAZYCONS", "USERCUTS"), "is for integer programs"),
}
_WITH_ARGUMENT = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION")
_VALUED = ("UP", "LO", "FX", "LI", "UI")
_FIXED = re.compile(r" (..) (.{8})  (.{8})  (.{12})   (.{8})  (.{12})(?: {11}.*)?")
_ENDLESS = re.compile(r"(?i)([-+]?)inf(?:inity)?")
_GLPK = re.compile(r"^\* Format: +(?:Fixed|Free) MPS", re.MULTILINE)
_SENSE_COMMENT = re.compile(r"(?im)^\* ?SENSE: ?max")  # PuLP's.
_CARD = re.compile(r"^(?!\*)[^\S\n]*+\S.*", re.MULTILINE)


def read_mps(text: str) -> LP:
    """Read MPS by its spaces or, where names hold spaces, by its columns."""
    with reading(text) as doubts:
        try:
            return _Cards(text, doubts).read(str.split)
        except Mistake as free:
            doubts.clear()
            try:
                return _Cards(text, doubts).read(_fixed_fields)
            except Mistake as fixed:
                raise (fixed if fixed.offset > free.offset else free) from None


def _fixed_fields(line: str) -> list[str]:
    found = _FIXED.fullmatch(line.rstrip().ljust(61))
    if not found or line[:61].isspace():
        raise Mistake("This line does not keep to the columns of fixed MPS.", -1)
    return [field.strip() for field in found.groups() if field.strip()]


class _Cards:
    """Reads the lines of one file, each by the method of its section."""

    def __init__(self, text: str, doubts: Doubts) -> None:
        self.text, self.draft = text, Draft(doubts, maximize=bool(_SENSE_COMMENT.search(text)))
        self.line, self.start = "", 0
        self.objective: DraftRow | None = None
        self.wanted_objective = ""
        self.rows: dict[str, DraftRow] = {}
        self.column, self.integer = "", False
        self.sets: dict[str, str] = {}
        self.sides: dict[str, Fraction] = {}
        self.spans: dict[str, Fraction] = {}
        self.numbers: dict[str, Fraction] = {}

    def read(self, fields_of: Callable[[str], list[str]]) -> LP:
        sections = {
            "NAME": self.outside,
            "OBJSENSE": self.sense,
            "OBJSENS": self.sense,
            "OBJNAME": self.name_objective,
            "ROWS": self.row,
            "COLUMNS": self.entries,
            "RHS": lambda fields: self.vector(fields, "RHS", self.sides),
            "RANGES": lambda fields: self.vector(fields, "RANGES", self.spans),
            "BOUNDS": self.bound,
        }
        section: Callable[[list[str]], None] = self.outside
        for found in _CARD.finditer(self.text):
            self.line, self.start = line, _ = found[0], found.start()
            word, *rest = line.upper().split(maxsplit=1)
            is_header = not rest or (word in _WITH_ARGUMENT and not line[0].isspace())
            if is_header and word == "ENDATA":
                return self.problem()
            if is_header and word in _REFUSED:
                raise self.fault(f"The {word} section {_REFUSED[word]}, so it cannot be read.")
            if not (is_header and word in sections):
                section(fields_of(line) if rest else [line.strip()])
                continue
            self.draft.stray(self.start)
            section = sections[word]
            if rest and word != "NAME":
                section(line.split()[1:])
        raise self.fault("The file ends without ENDATA. Is it cut short, or not an MPS file?")

    def outside(self, fields: list[str]) -> None:
        raise self.fault("A section such as NAME or ROWS should start here. Is this an MPS file?")

    def sense(self, fields: list[str]) -> None:
        if len(fields) > 1 or not re.fullmatch("(?i)(max|min)(imi[sz]e)?", fields[0]):
            raise self.fault("OBJSENSE must be MAX or MIN.", fields[0])
        self.draft.stray(self.start)
        self.draft.maximize = fields[0].upper().startswith("MAX")

    def name_objective(self, fields: list[str]) -> None:
        self.draft.stray(self.start)
        self.wanted_objective = fields[0]

    def row(self, fields: list[str]) -> None:
        kind = fields[0].upper()
        if len(fields) > 2 and fields[2].startswith("$"):
            del fields[2:]
        if len(fields) != 2 or kind not in ("N", *ROW_TYPES):
            raise self.fault("A row needs a type (N, L, G or E) and a name.", fields[0])
        if (name := fields[1]) in self.rows:
            raise self.fault(f"Two rows are named {name}: give each its own name.", name)
        row = self.rows[name] = DraftRow(name, ROW_TYPES.get(kind, Relation.EQUAL), self.start)
        if kind != "N":
            self.draft.add_row(row)
        elif not self.objective and self.wanted_objective in ("", name):
            self.objective = row
        else:
            self.draft.stray(self.start)

    def entries(self, fields: list[str]) -> None:
        if "'MARKER'" in fields:
            if fields[-1] not in ("'INTORG'", "'INTEND'"):
                raise self.fault(f"The marker {fields[-1]:.20} is not linear.", fields[-1])
            self.integer = fields[-1] == "'INTORG'"
            self.draft.stray(self.start)
            return
        fields = self.uncommented(fields)
        if len(fields) % 2 or not (self.column and self.line[:12].isspace()):
            self.column = fields.pop(0)
            self.draft.add_variable(self.column, self.start)
        if self.integer:
            self.draft.integers.setdefault(self.column, self.start)
        for row, value in self.pairs(fields):
            if self.column in row.terms:
                raise self.fault(f"{self.column} has two entries in row {row.name}.", row.name)
            row.terms[self.column] = value

    def vector(self, fields: list[str], section: str, values: dict[str, Fraction]) -> None:
        fields = self.uncommented(fields)
        name = fields.pop(0) if len(fields) % 2 else ""
        pairs = self.pairs(fields)
        for row, value in pairs if self.is_first_set(section, name) else ():
            if row.name in values:
                raise self.fault(f"Row {row.name} has two entries in {section}.", row.name)
            values[row.name] = value

    def bound(self, fields: list[str]) -> None:
        kind, *rest = fields[0].upper(), *fields[1:]
        if kind not in (*_VALUED, "FR", "MI", "PL", "BV"):
            cause = "is semi-continuous, so not linear" if kind in ("SC", "SI") else "is unknown"
            raise self.fault(f"The bound type {kind:.20} {cause}.", fields[0])
        unneeded = len(rest) == 3 or (len(rest) == 2 and rest[1] not in self.draft.costs)
        text = rest.pop() if rest and (kind in _VALUED or unneeded) else "0"
        if len(rest) not in (1, 2):
            raise self.fault("A bound needs a type, a variable and, for most types, a number.")
        if rest[-1] not in self.draft.costs:
            name = rest[-1] if kind in _VALUED or len(fields) > 3 else fields[-1]
            raise self.fault(f"The COLUMNS section has no variable {name:.60}.", name)
        if self.is_first_set("BOUNDS", rest[0] if len(rest) == 2 else ""):
            self.set_bound(kind, rest[-1], text)

    def set_bound(self, kind: str, name: str, text: str) -> None:
        draft, endless = self.draft, _ENDLESS.fullmatch(text)
        value = Fraction(f"{endless[1]}{INFINITE}") if endless else self.number(text)
        if name in draft.lower or name in draft.upper:
            draft.stray(self.start)
        if kind in ("LO", "LI", "FX", "FR", "MI", "BV"):
            low = value if kind in _VALUED else ZERO if kind == "BV" else -INFINITE
            draft.lower[name] = Fraction(low) if low > -INFINITE else None
        if kind in ("UP", "UI", "FX", "FR", "PL", "BV"):
            high = value if kind in _VALUED else ONE if kind == "BV" else INFINITE
            draft.upper[name] = Fraction(high) if high < INFINITE else None
        if kind in ("LI", "UI", "BV"):
            draft.integers.setdefault(name, self.start)

    def is_first_set(self, section: str, name: str) -> bool:
        first = self.sets.setdefault(section, name)
        if name and name != first:
            self.draft.stray(self.start)
            self.draft.doubts.add(
                f"Only the first set in {section} is read, not {name}.", self.start
            )
        return name in ("", first)

    def uncommented(self, fields: list[str]) -> list[str]:
        for i in range(2, len(fields)) if "$" in self.line else ():
            if fields[i].startswith("$") and fields[i] not in self.rows:
                return fields[:i]
        return fields

    def pairs(self, fields: list[str]) -> list[tuple[DraftRow, Fraction]]:
        if len(fields) not in (2, 4):
            raise self.fault("This line needs a name, then one or two rows, each with a number.")
        for name in fields[::2]:
            if name not in self.rows:
                raise self.fault(f"The ROWS section has no row {name:.60}.", name)
        return [
            (self.rows[fields[i]], self.number(fields[i + 1])) for i in range(0, len(fields), 2)
        ]

    def number(self, text: str) -> Fraction:
        if text not in self.numbers:
            try:
                self.numbers[text] = exact(re.sub(r"(?<=[\d.])[dD]", "e", text), "This entry")
            except SimplexError as error:
                raise self.fault(str(error), text) from None
        return self.numbers[text]

    def fault(self, reason: str, field: str = "") -> Mistake:
        found = re.search(rf"(?<!\S){re.escape(field[:60])}", self.line) if field else None
        return Mistake(reason, self.start + (found.start() if found else 0))

    def problem(self) -> LP:
        draft = self.draft
        if self.objective:
            draft.costs |= self.objective.terms
            draft.objective_name = self.objective.name
            # GLPK alone writes the constant itself as the right-hand side, not its negative.
            side = self.sides.get(self.objective.name, ZERO)
            draft.constant = side if _GLPK.search(self.text, 0, 1000) else -side
        elif self.wanted_objective or not self.rows:
            raise self.fault("The ROWS section has no objective, a row of type N.")
        for row in draft.rows:
            row.rhs = self.sides.get(row.name, ZERO)
            if row.name in self.spans:
                _widen(row, self.spans[row.name])
        _settle_conventions(draft, self.start)
        return draft.problem(self.start)


def _widen(row: DraftRow, span: Fraction) -> None:
    """Make a row a range. An equation stretches towards the sign of the span."""
    if not span:
        row.relation = Relation.EQUAL
        return
    if row.relation is Relation.EQUAL:
        row.relation = Relation.AT_LEAST if span > 0 else Relation.AT_MOST
    row.other_end = row.rhs - row.relation.slack * abs(span)


def _settle_conventions(draft: Draft, start: int) -> None:
    """Choose, and say so, where solvers read the same file differently."""
    negative = [x for x, high in draft.upper.items() if high and high < 0 and x not in draft.lower]
    if negative:
        draft.lower |= dict.fromkeys(negative)
        reason = f"A negative upper bound on {some(negative)} is read as lifting the lower bound 0."
        draft.doubts.add(f"{reason} Solvers differ here: add an MI or LO bound.", start)
    if bare := [x for x in draft.integers if x not in draft.lower and x not in draft.upper]:
        reason = f"The integer {some(bare)} is read with no upper bound, where some solvers take 1."
        draft.doubts.add(reason, start)
