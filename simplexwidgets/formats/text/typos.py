"""A name that is used just once, and is one slip of the finger away from another."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..remarks import Doubts
from .tokens import Token

_AS_DIGITS = str.maketrans("lIoO", "1100")
_INDEX = re.compile(r"(?<=.)[\dlIoO]{1,3}$")
_WORD_LENGTHS = range(5, 31)  # Shorter words differ by one letter on purpose.


def check_typos(statements: Sequence[Sequence[Token]], doubts: Doubts) -> None:
    """Warn of chair beside chairs. Two names that share a statement are meant to differ."""
    uses: dict[str, list[Token]] = defaultdict(list)
    places: dict[str, set[int]] = defaultdict(set)
    for i, tokens in enumerate(statements):
        for token in tokens:
            if token.kind == "NAME":
                uses[token.text].append(token)
                places[token.text].add(i)
    for name in uses:
        for other in _near(name):
            if other == name or other not in uses or places[name] & places[other]:
                continue
            # Of two that are both used once, the later is the likelier slip.
            slip, meant = sorted((name, other), key=lambda x: (len(uses[x]), -uses[x][0].start))
            if len(uses[slip]) == 1 and not uses[slip][0].quoted:
                doubts.add(
                    f"{slip} is used only once: is {meant} meant? "
                    f"If it is a variable of its own, declare {slip} >= 0.",
                    uses[slip][0].start,
                )


def _near(name: str) -> Iterator[str]:
    """Vary a name: digits for letters like them, the plural, a letter lost, two swapped."""
    yield _INDEX.sub(lambda found: found[0].translate(_AS_DIGITS), name)
    if len(name) > 2 and name[-1].isalpha():
        yield from (name + "s", name + "es", name.removesuffix("y") + "ies")
    if len(name) in _WORD_LENGTHS and name.isalpha() and name[1:].islower():
        for i in range(1, len(name) - 1):
            yield name[:i] + name[i + 1 :]
            yield name[:i] + name[i + 1] + name[i] + name[i + 2 :]
