"""Random choices that are the same on every machine and in every release."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from itertools import count
from numbers import Integral
from struct import unpack
from typing import TypeAlias, TypeVar

from ..model.errors import SimplexError
from ..model.numbers import digits

T = TypeVar("T")
Seed: TypeAlias = int | str


def as_seed(seed: object) -> Seed:
    """Return a seed as a plain integer or text."""
    if isinstance(seed, Integral):
        return int(seed)
    if not isinstance(seed, str):
        raise SimplexError(f"A seed is a whole number or some text, not {seed!r:.40}.")
    return str(seed)


class Dice:
    """A stream of choices, read off the SHA-256 of its words and a counter.

    >>> [Dice("any", "words", 7).between(1, 6) for _ in range(2)]
    [4, 4]
    """

    def __init__(self, *words: Seed) -> None:
        spelled = (word if isinstance(word, str) else digits(word) for word in words)
        self._stream = _numbers("\n".join(spelled).encode("utf-8", "backslashreplace"))

    def below(self, limit: int) -> int:
        """Return one of 0, …, ``limit`` − 1."""
        return next(self._stream) % limit

    def between(self, low: int, high: int) -> int:
        """Return one of ``low``, …, ``high``."""
        return low + self.below(high - low + 1)

    def pick(self, choices: Sequence[T]) -> T:
        """Return one of the choices."""
        return choices[self.below(len(choices))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        """Return the items in a random order."""
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]


def _numbers(key: bytes) -> Iterator[int]:
    for block in count():
        yield from unpack(">8I", sha256(b"%d\n%b" % (block, key)).digest())
