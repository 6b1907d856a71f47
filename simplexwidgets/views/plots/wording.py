"""What a picture says: its numbers, the names of its walls, and what is at a point."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import islice

from ...engine.polyhedra import Point, Region, Wall
from ...engine.space import Space
from ...engine.standard import Kind
from ...model.numbers import decimal
from .. import markup
from ..markup import Marked, Piece, plain
from ..symbols import Symbols
from .frame import magnitude, ticks
from .marks import text_width
from .styles import STYLES

_LONGEST_NUMBER, _LONGEST_NAME, _MOST_BASES, _MOST_NAMES = 7, 22, 6, 8


def brief(value: Fraction, decimals: bool = False, figures: int = 5) -> Marked:
    """Write a number in little room. Digits that are cut off leave "…", so it stays true.

    >>> [plain(brief(Fraction(text))) for text in ("7/2", "2e16", "123456/999983")]
    ['7/2', '2×10^16', '0.12345…']
    """
    if len(plain(text := markup.number(value, decimals))) <= max(_LONGEST_NUMBER, figures):
        return text
    power = magnitude(value)
    shift = 0 if -4 <= power < max(figures, 6) else power
    last = Fraction(10) ** min(power - figures + 1, shift)
    kept, rest = divmod(abs(value), last)
    text = f"{'−' * (value < 0)}{decimal(kept * last / Fraction(10) ** shift)}{'…' * bool(rest)}"
    if not shift:
        return text
    factor = text[:-1] if text in ("1", "−1") else f"{text}×"
    return f"{factor}10{Piece.SUPERSCRIPT.mark(markup.number(shift))}"


def tick_texts(values: Sequence[Fraction]) -> list[Marked]:
    """Write an axis's numbers, with figures enough to tell them apart."""
    for figures in (5, 8, 11):
        texts = [brief(value, True, figures) for value in values]
        if not any("…" in text for text in texts):
            break
    return texts


def spaced_ticks(low: Fraction, high: Fraction, length: float) -> dict[Fraction, Marked]:
    """Return as many ticks as can be written side by side in this length of canvas."""
    for most in (8, 5, 3, 2):
        values = ticks(low, high, most)
        texts = tick_texts(values)
        widest = max((text_width(text, STYLES["tick"].size) for text in texts), default=0)
        if len(values) < 2 or (values[1] - values[0]) / (high - low) > (widest + 10) / length:
            break
    return dict(zip(values, texts, strict=True))


def shortened(name: str) -> Marked:
    """Mark a name, cut to a length that a picture has room for."""
    return markup.name(name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…")


class Wording:
    """Says things about a space, in a notation."""

    def __init__(self, space: Space, s: Symbols) -> None:
        self.space, self.s, self.lp = space, s, space.form.lp
        self.axes = [self._quantity(axis.column) for axis in space.axes]

    def _quantity(self, column: int) -> Marked:
        variable = self.space.form.variables[column]
        return shortened(variable.owner if variable.kind is Kind.DECISION else self.s.label(column))

    def place(self, point: Point) -> Marked:
        """Write a point's coordinates."""
        return _tupled([brief(value, self.s.decimals) for value in point])

    def position(self, point: Point) -> Marked:
        """Write a point's coordinates after their names."""
        return f"{_tupled(self.axes)} = {self.place(point)}"

    def level(self, point: Point) -> Marked:
        """Write the objective at a point."""
        value = brief(self.space.objective.at(point), self.s.decimals)
        return f"{self.s.stated_objective} = {value}"

    @property
    def aim(self) -> Marked:
        """What the objective's arrow points to."""
        return f"{'max' if self.lp.maximize else 'min'} {self.s.stated_objective}"

    def condition(self, wall: Wall) -> Marked:
        """Write a wall as it was stated."""
        if wall.row is None:
            sign = self.lp.signs[self.space.form.variables[wall.columns[0]].owner].direction
            return f"{self._quantity(wall.columns[0])} {['free', '≥ 0', '≤ 0'][sign]}"
        row = self.lp.rows[wall.row]
        terms = ((row.coefficients.get(x, 0), shortened(x)) for x in self.lp.variables)
        left = markup.linear(terms, self.s.decimals)
        return f"{left} {row.relation.symbol} {brief(row.rhs, self.s.decimals)}"

    def vanishing(self, wall: Wall) -> Marked:
        """Say which variable is zero along a wall. An equation has none, and gives its name."""
        return f"{self._quantity(wall.columns[0])} = 0" if wall.columns else self.title(wall)

    def title(self, wall: Wall) -> Marked:
        """Name a wall in a sentence."""
        return self.condition(wall) if wall.row is None else shortened(self.lp.rows[wall.row].name)

    def labels(self, wall: Wall) -> list[Marked]:
        """Return what to write along a wall, from the fullest to the shortest."""
        if self.space.reduced:
            return [self.vanishing(wall)]
        condition, title = self.condition(wall), self.title(wall)
        named = wall.row is not None and plain(title) != f"c{wall.row + 1}"
        return [f"{title}: {condition}"] * named + [condition, title]

    def wall_tip(self, wall: Wall) -> list[Marked]:
        """Say what a wall is."""
        stated = self.condition(wall)
        lines = [stated if wall.row is None else f"{self.title(wall)}: {stated}"]
        return lines + [f"{self.vanishing(wall)} here"] * bool(wall.columns)

    def point_tip(self, point: Point) -> list[Marked]:
        """Give a basic solution's coordinates, its objective and its bases."""
        bases = list(islice(self.space.bases_at(point), _MOST_BASES + 1))
        lines = [self.position(point), self.level(point)]
        if broken := [wall for wall in self.space.walls if not wall.allows(point)]:
            lines.append(f"infeasible: breaks {_some(map(self.title, broken))}")
        if len(bases) == 1:
            return [*lines, f"basis {self._basis(bases[0])}"]
        count = f"over {_MOST_BASES}" if len(bases) > _MOST_BASES else len(bases)
        return [*lines, f"degenerate, with {count} bases:", *map(self._basis, bases[:_MOST_BASES])]

    def _basis(self, basic: tuple[int, ...]) -> Marked:
        if len(basic) > _MOST_NAMES:
            return f"all but {self.s.names(j for j in self.space.form.real if j not in basic)}"
        return f"{{{', '.join(map(self.s.name, basic))}}}"

    def summary(self, region: Region) -> Marked:
        """Describe the picture to someone who cannot see it."""
        kind = "Empty" if region.empty else "Bounded" if region.bounded else "Unbounded"
        text, vertices = f"{kind} feasible region in {markup.listed(self.axes)}", region.vertices
        return f"{text}, with corners at {_some(map(self.place, vertices))}" if vertices else text

    def notes(self, clashing: Sequence[Wall], unseen: Sequence[Wall]) -> list[Marked]:
        """Say what the drawing cannot: why it is empty, and which walls it lacks."""
        notes = []
        if len(clashing) == 1:
            [wall] = clashing
            given = ", given the equations" * self.space.reduced
            notes.append(f"No point meets {self.wall_tip(wall)[0]}{given}.")
        elif clashing:
            notes.append(f"No point meets {_some(map(self.title, clashing))} together.")
        idle = [wall for wall in unseen if wall not in clashing and not wall.free]
        origin = (Fraction(0),) * len(self.axes)
        groups: dict[str, list[Marked]] = {}
        for wall in idle:
            level = "True everywhere" if wall.allows(origin) else "True nowhere"
            heading = "Beyond the picture" if any(wall.value.normal) else level
            groups.setdefault(heading, []).append(self.title(wall))
        return notes + [f"{heading}: {_some(titles)}." for heading, titles in groups.items()]


def _tupled(items: Sequence[Marked]) -> Marked:
    return items[0] if len(items) == 1 else f"({', '.join(items)})"


def _some(items: Iterable[Marked]) -> Marked:
    listed = list(items)
    if len(listed) > _MOST_NAMES:
        listed[_MOST_NAMES - 1 :] = [f"{len(listed) - _MOST_NAMES + 1} more"]
    return markup.listed(listed)
