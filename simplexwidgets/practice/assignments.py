"""Which exercise is meant: its kind, its seed, and what the lecturer has fixed."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from hashlib import sha256

from ..engine.tableau import Tableau
from ..formats.text import parse
from ..model.errors import SimplexError
from ..model.limits import MAX_EXERCISE_SIZE
from ..model.names import checked
from ..model.problem import LP
from ..views.notation import Notation
from .dice import Dice, Seed, as_seed
from .kinds import ExerciseKind, recipe_of
from .kinds.recipe import Plan, Setting, Subject, Unsuitable


@dataclass(frozen=True)
class Assignment:
    """One exercise, without any of a student's work on it."""

    kind: ExerciseKind
    seed: Seed
    variant: str
    notation: Notation
    #: The lecturer's own problem, if it is not to be generated.
    own: Subject | None

    @staticmethod
    def of(
        kind: str | int,
        seed: Seed = 0,
        *,
        problem: LP | str | None = None,
        basis: Iterable[str] | None = None,
        variant: str | None = None,
        notation: str | Notation | None = None,
    ) -> Assignment:
        """Check and gather the arguments of `Exercise`."""
        known = ExerciseKind(kind)  # type: ignore[arg-type]
        if variant is not None and variant not in known.variants:
            raise SimplexError(
                f"The {known} exercise has no variant {variant!r:.40}: "
                f"choose {', '.join(known.variants)}."
            )
        chosen = known.variants[0] if variant is None else str(variant)
        own = _own_subject(problem, basis)
        return Assignment(known, as_seed(seed), chosen, Notation.named(notation), own)

    @property
    def title(self) -> str:
        """The kind, in a few words."""
        return recipe_of(self.kind).title

    @property
    def subject(self) -> Subject:
        """The problem, which does not depend on the notation."""
        return self.own or _invented(self.kind, self.variant, self.seed)

    @property
    def fingerprint(self) -> str:
        """What tells one of the lecturer's own problems from another in a progress file."""
        if self.own is None:
            return ""
        lp, basis = self.own
        rows = [(sorted(row.coefficients.items()), row.relation, row.rhs) for row in lp.rows]
        facts = [lp.maximize, lp.constant, lp.costs, lp.signs, rows, basis]
        return sha256(json.dumps(facts, default=str).encode()).hexdigest()[:8]

    def plan(self) -> Plan:
        """Lay the exercise out from its first question."""
        dice = Dice("plan", self.kind, self.seed)
        try:
            return recipe_of(self.kind).plan(
                Setting(*self.subject, self.variant, self.notation, dice)
            )
        except Unsuitable as reason:
            raise SimplexError(
                f"This problem does not suit the {self.kind} exercise: {reason}."
            ) from None

    def following(self) -> Assignment:
        """Return the exercise with the next seed."""
        if isinstance(self.seed, int):
            return replace(self, seed=self.seed + 1)
        return replace(self, seed=Dice("following", self.seed).below(10**9))

    def for_student(self, name: str) -> Assignment:
        """Return the exercise with a seed that follows from a name, whatever its case."""
        dice = Dice("student", student_key(name), self.kind, self.variant, self.seed)
        return replace(self, seed=dice.below(10**9))


def student_key(name: str) -> str:
    """Return a name without the case and the spacing that may differ each time it is typed."""
    return " ".join(unicodedata.normalize("NFKC", checked(name, "student")).casefold().split())


@lru_cache(maxsize=256)
def _invented(kind: ExerciseKind, variant: str, seed: Seed) -> Subject:
    return recipe_of(kind).invent(Dice("invent", kind, variant, seed), variant)


def _own_subject(problem: LP | str | None, basis: Iterable[str] | None) -> Subject | None:
    if problem is None:
        if basis is not None:
            raise SimplexError("A basis belongs to a problem: give problem= as well.")
        return None
    lp = problem if isinstance(problem, LP) else parse(problem)
    if not (lp.rows and lp.costs) or max(len(lp.rows), len(lp.costs)) > MAX_EXERCISE_SIZE:
        raise SimplexError(
            f"An exercise is worked by hand: its problem needs 1 to {MAX_EXERCISE_SIZE} variables "
            f"and as many rows, not {len(lp.costs):,} and {len(lp.rows):,}."
        )
    return Subject(lp, None if basis is None else Tableau(lp, basis).basis)
