"""The kinds of exercise. Each module has one `Recipe`."""

from enum import StrEnum
from importlib import import_module
from numbers import Integral
from typing import TYPE_CHECKING, Self

from ...model.errors import SimplexError

if TYPE_CHECKING:
    from .recipe import Recipe


class ExerciseKind(StrEnum):
    """What an exercise practises. Its number, 1 to 11, will do as well as its name.

    >>> sw.ExerciseKind(5), sw.ExerciseKind("eta").number
    (<ExerciseKind.NEXT_TABLEAU: 'next-tableau'>, 9)
    """

    STANDARD_FORM = "standard-form"
    VERTEX = "vertex"
    READ_TABLEAU = "read-tableau"
    PIVOTS = "pivots"
    NEXT_TABLEAU = "next-tableau"
    DICTIONARY = "dictionary"
    START = "start"
    REVISED = "revised"
    ETA = "eta"
    DUALITY = "duality"
    DUAL_SIMPLEX = "dual-simplex"

    @classmethod
    def _missing_(cls, value: object) -> Self:
        is_name = isinstance(value, str) or (isinstance(value, Integral) and abs(int(value)) < 99)
        spelling = "-".join(str(value).lower().replace("_", " ").split()) if is_name else ""
        for kind in cls:
            if spelling in (kind.value, str(kind.number)):
                return kind
        kinds = ", ".join(f"{kind.number} {kind}" for kind in cls)
        raise SimplexError(f"Unknown kind of exercise {value!r:.40}: choose {kinds}.")

    @property
    def number(self) -> int:
        """The kind's place in the course, from 1."""
        return list(type(self)).index(self) + 1

    @property
    def variants(self) -> tuple[str, ...]:
        """What ``variant`` may be. The first is the default."""
        return recipe_of(self).variants


def recipe_of(kind: ExerciseKind) -> "Recipe":
    """Return the recipe in the module that is named after a kind."""
    recipe: Recipe = import_module(f"{__name__}.{kind.name.lower()}").RECIPE
    return recipe
