"""Marked text as LaTeX: its formulas in math mode, and its words escaped in text mode."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from .latex_letters import MATHEMATICS, escaped
from .markup import Marked, Piece, name_parts, pieces

_OPERATORS = "+=−≤≥≠×÷·"
_SIGNS = "".join(sign for sign in MATHEMATICS if not sign.isalpha())
_GREEK = "".join(sign for sign in MATHEMATICS if sign.isalpha())
_PROSE = re.compile(
    rf"""(?P<power>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    | (?P<barred>[a-z]\u0304)
    | (?P<formula>
        [+=(){_SIGNS}]
        | [0-9]+(?:\.[0-9]+)?M?(?!\w)
        | [A-Za-z]{{2}}(?=\ =\ )                            # a product, as in uB = c_B
        | B(?=⁻¹) | A(?=\(|$)
        | (?![aAI])[A-Za-z{_GREEK}](?![\w'\u0300-\u036f-])  # a letter that is no English word
    )
    | (?P<word>\w[\w'\u0300-\u036f-]*|.)""",
    re.VERBOSE | re.DOTALL,
)
_SCRIPTS = {Piece.SUBSCRIPT: "_", Piece.SUPERSCRIPT: "^"}
_COMMAND_AT_END = re.compile(r"\\[A-Za-z]+$")


class _Atom(NamedTuple):
    latex: str
    is_math: bool
    is_operator: bool = False


_SPACE = _Atom(" ", False)


def text(marked: Marked) -> str:
    r"""Return marked text for a paragraph.

    >>> from simplexwidgets.views.markup import name
    >>> print(text(f"{name('x1')} ≤ −4 is 100% sure"))
    $x_{1} \le -4$ is 100\% sure
    """
    return "".join(
        f"${run}$" if is_math and not run.strip("()").isdigit() and run.strip("()") else run
        for is_math, run in _runs(marked)
    )


def math(marked: Marked) -> str:
    r"""Return marked text for math mode.

    >>> from simplexwidgets.views.markup import symbol
    >>> print(math(symbol("through E_2")))
    \text{through }E_{2}
    """
    # After an empty group, a leading sign is spaced as the continuation of a sum.
    lead = "{}" if re.match(f"[{_OPERATORS}] ", marked) else ""
    return lead + "".join(run if is_math else f"\\text{{{run}}}" for is_math, run in _runs(marked))


def _runs(marked: Marked) -> Iterator[tuple[bool, str]]:
    atoms = [atom for kind, content in pieces(marked) for atom in _atoms(kind, content)]
    for i in range(1, len(atoms) - 1):
        before, atom, after = atoms[i - 1 : i + 2]
        if atom == _SPACE and before.is_math and after.is_math:
            gap = r"\ " if after.latex == "(" else r"\,"
            atoms[i] = _Atom(" " if before.is_operator or after.is_operator else gap, True)
    for is_math, run in groupby(atoms, lambda atom: atom.is_math):
        written = [atom.latex for atom in run]
        yield is_math, _formula(written) if is_math else "".join(written)


def _formula(atoms: list[str]) -> str:
    """Join atoms, so that no command runs into a letter and no script is doubled."""
    written, base = [], ""
    for atom in atoms:
        if atom[0] in "_^":
            doubled = atom[0] in base.replace("'", "^")
            written.append("{}" * doubled + atom)
            base = atom if doubled else base + atom
        else:
            written.append(" " * bool(atom[0].isalpha() and _COMMAND_AT_END.search(base)) + atom)
            base = atom
    return "".join(written)


def _atoms(kind: Piece, content: str) -> Iterator[_Atom]:
    if kind is Piece.NAME:
        yield _Atom(_name(content), True)
    elif kind is Piece.FRACTION:
        yield _Atom("\\frac{{{}}}{{{}}}".format(*content.split("/")), True)
    elif kind in _SCRIPTS:
        script = content if content.isascii() and content.isalnum() else _word(content)
        yield _Atom(f"{_SCRIPTS[kind]}{{{script}}}", True)
    elif kind is Piece.STRONG:
        yield _Atom(f"\\textbf{{{escaped(content)}}}", False)
    else:
        yield from (_prose(found.lastgroup, found[0]) for found in _PROSE.finditer(content))


def _prose(kind: str | None, token: str) -> _Atom:
    if kind == "power":
        return _Atom(f"^{{{unicodedata.normalize('NFKC', token).replace('−', '-')}}}", True)
    if kind == "barred":
        return _Atom(f"\\bar{{{token[0]}}}", True)
    if kind == "formula":
        return _Atom(MATHEMATICS.get(token, token), True, token in _OPERATORS)
    return _Atom(escaped(token), False)


def _name(name: str) -> str:
    if not (parts := name_parts(name)) or not parts[1].isascii():
        return _word(name)
    letters, index, primes = parts
    stem = letters if letters.isascii() else MATHEMATICS.get(letters) or _word(letters)
    return stem + (f"_{{{index}}}" if index else "") + "'" * primes


def _word(word: str) -> str:
    return f"\\text{{{escaped(word)}}}"
