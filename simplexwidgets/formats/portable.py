"""A problem restated so that any solver can read it, and notes from which we restore it.

LP and MPS files have no fractions and few letters, and solvers disagree about a constant in the
objective. The notes travel as comments: a version line, then one JSON list on each line.
"""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction
from math import lcm

from ..model.errors import SimplexError
from ..model.names import fresh
from ..model.numbers import ONE, ZERO, decimal, exact
from ..model.problem import LP, Row
from .remarks import some, warn

_VERSION = 1
_HEADER = re.compile(r"^[*\\] simplexwidgets (\d{1,9})\s*?$", re.MULTILINE)
_NOTE = re.compile(r'^[*\\] (\["[^\[].*\])\s*?$', re.MULTILINE)
_LARGEST_SCALE = 10**6  # Solvers that work in floats refuse huge coefficients.
_LONGEST_NUMBER = 200
_DOUBLE = Context(prec=17)
_SAFE = re.compile(r"(?!(?i:inf|nan)|[eE]\d)[A-Za-z_][A-Za-z0-9_.']*")
_RESERVED = re.compile(
    r"(?i)(?:max|min)(?:imi[sz]e|imum)?|st\.?|s\.t\.?|subject|such|bounds?|free|end|endata|gen"
    r"|generals?|int|integers?|bin|binary|binaries|semis?|sos|name|objsense|objname|rows|columns"
    r"|rhs|rhs_set|bnd_set|ranges|q(?:section|c?matrix|uadobj)|csection|sets|indicators|marker"
)


def figures(number: Fraction) -> str:
    """Write a number as a decimal, rounded only if it has no exact one."""
    text = decimal(number)
    if text is not None and len(text) > 30:
        text = f"{Decimal(text).normalize(Context(prec=len(text))):e}"
    if text is not None and len(text) <= _LONGEST_NUMBER:
        return text
    return str(_DOUBLE.divide(Decimal(number.numerator), Decimal(number.denominator))).lower()


def portable(lp: LP) -> tuple[LP, list[str]]:
    """Return the problem with decimals, plain names, no constant and some row; and the notes."""
    notes: list[list[str]] = []
    if lp.constant or not (lp.rows and lp.costs):
        lp = _with_constant_as_variable(lp, notes)
    lp = _with_decimals(lp, notes)
    row_names = [row.name for row in lp.rows]
    variables, rows = _plain_names(lp.variables, "x"), _plain_names(row_names, "c")
    title = _plain_names([lp.objective_name], "z").get(lp.objective_name, lp.objective_name)
    title = fresh(title[:240], {*row_names, *rows.values()})
    notes += [["variable", new, old] for old, new in variables.items()]
    notes += [["row", new, old] for old, new in rows.items()]
    notes += [["objective", title, lp.objective_name]] * (title != lp.objective_name)
    header = [f"simplexwidgets {_VERSION}"] if notes else []
    return _renamed(lp, variables, rows, title), header + [json.dumps(note) for note in notes]


def restored(lp: LP, text: str) -> LP:
    """Undo `portable`, by the notes in the text from which the problem was read."""
    if not (header := _HEADER.search(text, 0, 200)):
        return lp
    if int(header[1]) > _VERSION:
        raise SimplexError("A newer simplexwidgets wrote this file: upgrade to read it.")
    notes: dict[str, dict[str, str]] = {}
    for line in _NOTE.findall(text):
        kind, subject, value = _note(line)
        notes.setdefault(kind, {})[subject] = value
    title = notes.get("objective", {}).get(lp.objective_name, lp.objective_name)
    lp = _renamed(lp, notes.get("variable", {}), notes.get("row", {}), title)
    lp = _with_fractions(lp, notes)
    for name, row in notes.get("constant", {}).items():
        lp = _without_constant_variable(lp, name, row)
    return lp


def _note(line: str) -> list[str]:
    try:
        note = json.loads(line)
    except (ValueError, RecursionError):
        note = []
    if len(note) != 3 or not all(isinstance(part, str) for part in note):
        raise SimplexError(f"The comment {line!r:.60} is damaged: mend it or remove it.")
    return list(note)


def _with_constant_as_variable(lp: LP, notes: list[list[str]]) -> LP:
    name, row = fresh("one", lp.costs), fresh("is_one", {row.name for row in lp.rows})
    notes.append(["constant", name, row])
    rows = (*lp.rows, Row({name: 1}, "=", 1, row))
    return replace(lp, costs={**lp.costs, name: lp.constant}, rows=rows, constant=ZERO)


def _without_constant_variable(lp: LP, name: str, row_name: str) -> LP:
    users = [row for row in lp.rows if name in row.coefficients]
    if users != [Row({name: 1}, "=", 1, row_name)] or not lp.signs[name].allows(ONE):
        return lp  # The file has been edited, so what it says now holds.
    return replace(
        lp,
        costs={x: cost for x, cost in lp.costs.items() if x != name},
        signs={x: sign for x, sign in lp.signs.items() if x != name},
        rows=tuple(row for row in lp.rows if row is not users[0]),
        constant=lp.constant + lp.costs[name],
    )


def _with_decimals(lp: LP, notes: list[list[str]]) -> LP:
    """Scale each row to decimals. Other numbers are rounded when they are written."""
    rows = []
    rounded: list[Fraction] = []
    for row in lp.rows:
        awkward = _awkward({"": row.rhs, **row.coefficients})
        scale = lcm(*(number.denominator for number in list(awkward.values())[:1000]))
        if 1 < scale <= _LARGEST_SCALE:
            notes.append(["scaled", row.name, str(scale)])
            row = _times(row, Fraction(scale))
            awkward = _awkward({"": row.rhs, **row.coefficients})
        notes += [[f"exact in {row.name}", x, str(number)] for x, number in awkward.items()]
        rounded += awkward.values()
        rows.append(row)
    awkward = _awkward(lp.costs)
    notes += [["exact cost", x, str(number)] for x, number in awkward.items()]
    if listed := [f"{number!s:.30}" for number in dict.fromkeys([*awkward.values(), *rounded])]:
        warn(
            f"This format has no fractions, so other programs will read {some(listed)} rounded "
            "to 17 digits. A .txt, .csv or .xlsx file is exact."
        )
    return replace(lp, rows=tuple(rows))


def _awkward(numbers: Mapping[str, Fraction]) -> dict[str, Fraction]:
    return {x: a for x, a in numbers.items() if Fraction(figures(a)) != a}


def _with_fractions(lp: LP, notes: dict[str, dict[str, str]]) -> LP:
    rows = []
    for row in lp.rows:
        numbers = _unrounded(
            {"": row.rhs, **row.coefficients}, notes.get(f"exact in {row.name}", {})
        )
        rhs, scale = numbers.pop(""), exact(notes.get("scaled", {}).get(row.name, 1), "A scale")
        if scale <= 0:
            raise SimplexError(f"The comment on the scale of row {row.name} is damaged.")
        rows.append(_times(Row(numbers, row.relation, rhs, row.name), 1 / scale))
    return replace(lp, costs=_unrounded(lp.costs, notes.get("exact cost", {})), rows=tuple(rows))


def _unrounded(numbers: Mapping[str, Fraction], notes: dict[str, str]) -> dict[str, Fraction]:
    """Take a noted value only where the file still holds its rounding."""
    noted = {x: exact(text, "A noted number") for x, text in notes.items()}
    return {**numbers} | {x: a for x, a in noted.items() if numbers.get(x) == Fraction(figures(a))}


def _times(row: Row, factor: Fraction) -> Row:
    terms = {x: a * factor for x, a in row.coefficients.items()}
    return Row(terms, row.relation, row.rhs * factor, row.name)


def _plain_names(names: Iterable[str], letter: str) -> dict[str, str]:
    """Find a new name for each that some solver would refuse or take for a keyword."""
    names = list(names)
    taken, plain = set(names), {}
    for name in names:
        if not _is_safe(name):
            stem = re.sub(r"[^A-Za-z0-9]+", "_", name)[:100].strip("_")
            plain[name] = fresh(stem if _is_safe(stem) else f"{letter}_{stem}", taken)
            taken.add(plain[name])
    return plain


def _is_safe(name: str) -> bool:
    return bool(_SAFE.fullmatch(name)) and not _RESERVED.fullmatch(name)


def _renamed(lp: LP, variables: dict[str, str], rows: dict[str, str], title: str) -> LP:
    names = {x: variables.get(x, x) for x in lp.variables}
    if len(set(names.values())) < len(names):
        raise SimplexError("The comments give two variables one name: mend them or remove them.")
    return replace(
        lp,
        costs={names[x]: cost for x, cost in lp.costs.items()},
        signs={names[x]: sign for x, sign in lp.signs.items()},
        rows=tuple(
            replace(
                row,
                coefficients={names[x]: a for x, a in row.coefficients.items()},
                name=rows.get(row.name, row.name),
            )
            for row in lp.rows
        ),
        objective_name=title,
    )
