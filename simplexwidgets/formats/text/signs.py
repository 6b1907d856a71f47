"""What the declarations of a text, taken together, say about each variable's sign."""

from enum import IntEnum
from typing import NamedTuple

from ...model.relations import Sign
from ..remarks import Mistake


class Weight(IntEnum):
    """How much a declaration counts against another about the same variable."""

    OTHERS = 0  # all other variables >= 0
    SPACE = 1  # x ∈ ℝ³
    FAMILY = 2  # x_i >= 0 for all i
    REAL = 3  # x1 ∈ ℝ
    NAMED = 4  # x1 free

    @property
    def weakened(self) -> "Weight":
        """The weight of being real, which leaves room for a sign declared just as pointedly."""
        return Weight(max(self - 1, 0))


class Claim(NamedTuple):
    """One declaration of a sign, and its offset."""

    sign: Sign
    weight: Weight
    start: int


def settle(name: str, claims: list[Claim]) -> tuple[Sign, Claim | None]:
    """Return the sign, and the claim "<= 0" if it must become a row because ">= 0" holds too."""
    most = max(claim.weight for claim in claims)
    by_sign = {claim.sign: claim for claim in claims if claim.weight == most}
    if len(by_sign) == 1:
        return next(iter(by_sign)), None
    if Sign.FREE not in by_sign:
        return Sign.NONNEGATIVE, by_sign[Sign.NONPOSITIVE]
    bound = ">= 0" if Sign.NONNEGATIVE in by_sign else "<= 0"
    raise Mistake(
        f"{name} is declared both free and {bound}: remove one. "
        f"To keep {name} {bound} as a row, write 1 {name} {bound}.",
        max(claim.start for claim in by_sign.values()),
    )
