"""Ordering names as a reader would, and making up names that clash with none of the user's."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import count

from .errors import SimplexError
from .limits import MAX_NAME_LENGTH

_NUMBER = re.compile(r"([0-9]+)")
_UNWRITABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def checked(name: object, role: str) -> str:
    """Return ``name`` if it can name a variable or a row: one line of text, not blank."""
    if not isinstance(name, str) or not name.strip():
        raise SimplexError(f"The name of a {role} must be some text, not {name!r:.40}.")
    if len(name) > MAX_NAME_LENGTH:
        raise SimplexError(
            f"The {role} name {name[:20]!r}… is past the limit of {MAX_NAME_LENGTH} characters."
        )
    if _UNWRITABLE.search(name):
        raise SimplexError(f"The {role} name {name!r} holds a line break or a control character.")
    return str(name)


def natural_order(names: Iterable[str]) -> tuple[str, ...]:
    """Sort names with their numbers read as numbers.

    >>> natural_order(["x10", "x2'", "x2", "X3"])
    ('x2', "x2'", 'X3', 'x10')
    """

    def key(name: str) -> tuple[list[str | int], str]:
        pieces = _NUMBER.split(name.casefold())
        return [int(piece) if i % 2 else piece for i, piece in enumerate(pieces)], name

    return tuple(sorted(names, key=key))


def fresh(name: str, taken: Collection[str]) -> str:
    """Return ``name``, or a variant of it if it is taken.

    >>> fresh("x0", {"x0"})
    'x0_2'
    """
    if name not in taken:
        return name
    return next(variant for n in count(2) if (variant := f"{name}_{n}") not in taken)


def numbered(letters: str, how_many: int, taken: Collection[str] = ()) -> list[str]:
    """Number a family of names, with the first of ``letters`` that clashes with none taken.

    >>> numbered("sw", 2), numbered("sw", 2, {"s2"})
    (['s1', 's2'], ['w1', 'w2'])
    """
    families = ([f"{stem}{i + 1}" for i in range(how_many)] for stem in _stems(letters))
    return next(family for family in families if not any(name in taken for name in family))


def slack_names(variables: Collection[str], how_many: int) -> list[str]:
    """Continue the numbering after x1…xn, and otherwise count s1, s2, ….

    >>> slack_names(["x1", "x2'", "x2''"], 2), slack_names(["doors"], 2)
    (['x3', 'x4'], ['s1', 's2'])
    """
    stems = {name.rstrip("'") for name in variables}
    if stems == {f"x{j + 1}" for j in range(len(stems))}:
        return [f"x{len(stems) + i + 1}" for i in range(how_many)]
    return numbered("swt", how_many, set(variables))


def primed(name: str, how_many: int, taken: Collection[str]) -> list[str]:
    """Name the parts that stand in for a variable that may be negative: x′, then x″.

    >>> primed("x", 2, {"x"})
    ["x'", "x''"]
    """
    free = (variant for n in count(1) if (variant := name + "'" * n) not in taken)
    return [next(free) for _ in range(how_many)]


def counted(how_many: int, one: str, several: str = "") -> str:
    """Count a noun.

    >>> counted(1, "row"), counted(3, "entry", "entries")
    ('1 row', '3 entries')
    """
    return f"{how_many:,} {one if how_many == 1 else several or one + 's'}"


def _stems(letters: str) -> Iterator[str]:
    return (letter * repeats for repeats in count(1) for letter in letters)
