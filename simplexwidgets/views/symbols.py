"""A notation applied to one stage of one problem: what everything is called."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cached_property

from ..engine.basis import Basis
from ..engine.stage import Goal
from ..model.big_m import Cost
from ..model.names import fresh
from ..model.problem import LP
from . import markup
from .markup import Marked
from .notation import Notation, View


def objective_name(lp: LP, preferred: str = "") -> str:
    """Name the objective, with a letter that is not also a variable."""
    first = preferred or lp.objective_name
    return next((name for name in (first, *"zfP") if name not in lp.costs), fresh(first, lp.costs))


class Symbols:
    """Writes the names and numbers of a basis in a notation and a view.

    >>> symbols = Symbols(sw.Tableau(sw.examples.product_mix), "vanderbei")
    >>> symbols.label(2), markup.plain(symbols.objective), symbols.view
    ('w1', 'ζ', <View.DICTIONARY: 'dictionary'>)
    """

    def __init__(
        self,
        basis: Basis,
        notation: str | Notation | None = None,
        view: str | None = None,
        decimals: bool = False,
    ) -> None:
        self.stage = basis.stage
        self.notation = Notation.named(notation)
        self.view = View(self.notation.view if view is None else view)
        self.decimals = decimals

    def at(self, basis: Basis) -> "Symbols":
        """Return the same choices for a basis that may belong to another stage."""
        if basis.stage is self.stage:
            return self
        return Symbols(basis, self.notation, self.view, self.decimals)

    @cached_property
    def labels(self) -> Mapping[int, str]:
        """What each column is called. Slacks keep their own names if the notation's would clash."""
        form, letter = self.stage.form, self.notation.slack_letter
        labels = {j: variable.name for j, variable in form.variables.items()}
        slacks = {j: f"{letter}{i + 1}" for i, j in form.slacks.items()} if letter else {}
        others = {name for j, name in labels.items() if j not in slacks}.union(form.lp.variables)
        return labels | slacks if others.isdisjoint(slacks.values()) else labels

    def label(self, j: int) -> str:
        """Return a column's name as plain text."""
        return self.labels[j]

    def name(self, j: int) -> Marked:
        """Return a column's name."""
        return markup.name(self.labels[j])

    def names(self, columns: Iterable[int], conjunction: str = "and") -> Marked:
        """List columns in a sentence."""
        return markup.listed(map(self.name, columns), conjunction)

    def number(self, value: Cost | int) -> Marked:
        """Return a number, as a fraction or a decimal."""
        return markup.number(value, self.decimals)

    def factor(self, value: Cost | int) -> Marked:
        """Return a number that is part of a product or a quotient."""
        return markup.bracketed(value, self.decimals)

    def point(self, x: Mapping[str, Fraction]) -> Marked:
        """Return values by name. A long list keeps to those that are not zero."""
        shown = {name: value for name, value in x.items() if value or len(x) <= 6}
        text = ", ".join(f"{markup.name(name)} = {self.number(v)}" for name, v in shown.items())
        if len(shown) == len(x):
            return text
        return f"{text}, and 0 for the rest" if shown else "0 for every variable"

    @cached_property
    def stated_objective(self) -> Marked:
        """The name of the problem's own objective."""
        return markup.name(objective_name(self.stage.form.lp, self.notation.objective_symbol))

    @cached_property
    def stand_in(self) -> bool:
        """Whether the right-hand side on show is not the stated one."""
        return self.stage.rhs != self.stage.form.rhs

    @cached_property
    def objective(self) -> Marked:
        """The name of the objective in force."""
        own = self.stage.goal not in (Goal.ARTIFICIALS, Goal.AUXILIARY, Goal.FEASIBILITY)
        if own and not self.stand_in:
            return self.stated_objective
        taken = {*self.labels.values(), *self.stage.form.lp.variables}
        taken.add(markup.plain(self.stated_objective))
        return markup.name(next((name for name in "wvξ" if name not in taken), fresh("w", taken)))

    @property
    def price_sign(self) -> int:
        """What c_j − z_j is multiplied by on the page."""
        return 1 if self.view is View.DICTIONARY else self.notation.price_sign

    @cached_property
    def price_symbol(self) -> Marked:
        """What the page calls a reduced cost."""
        if self.view is View.DICTIONARY:
            return f"coefficient in {self.objective}"
        usual = "c_j − z_j" if self.price_sign > 0 else "z_j − c_j"
        return markup.symbol(self.notation.reduced_cost_symbol or usual)

    def price(self, reduced_cost: Cost) -> Marked:
        """Return a reduced cost with the sign that it has on the page."""
        return self.number(reduced_cost * self.price_sign)

    @property
    def improving_sign(self) -> str:
        """The sign that a column's reduced cost has on the page when the column improves."""
        return "positive" if self.price_sign == self.stage.sense else "negative"

    @property
    def limiting_sign(self) -> str:
        """The sign on the page of an entry that takes part in the primal ratio test."""
        return "negative" if self.view is View.DICTIONARY else "positive"

    @property
    def dual_sign(self) -> str:
        """The sign on the page of an entry that takes part in the dual ratio test."""
        return "positive" if self.view is View.DICTIONARY else "negative"

    def entry(self, y: Fraction) -> Marked:
        """Return an entry of B⁻¹A with the sign that it has on the page."""
        return self.number(-y if self.view is View.DICTIONARY else y)

    @property
    def row_word(self) -> str:
        """What the page calls a row."""
        return "equation" if self.view is View.DICTIONARY else "row"

    @property
    def column_symbol(self) -> str:
        """The entering column's letter: y, or d in a notation whose multipliers are y."""
        return "d" if self.notation.multiplier_symbol == "y" else "y"

    def symbol(self, field: str) -> Marked:
        """Return one of the notation's symbols: ``rhs``, ``ratio`` or ``multiplier``."""
        if field == "rhs" and self.stand_in:
            return "stand-in"
        return markup.symbol(getattr(self.notation, f"{field}_symbol"))
