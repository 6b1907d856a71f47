"""Finding the first basis, and the stage that goes with it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..model.errors import Option, SimplexError
from ..model.names import counted
from ..model.numbers import ZERO
from .factors import factorise, independent, solve_through, sparse
from .stage import Goal, Stage, artificial_stage, auxiliary_stage, optimum_stage
from .standard import X0, Sparse, StandardForm


class Start(Option):
    """How to find a feasible basis when the problem shows none.

    >>> sw.solve(sw.examples.diet, start=sw.Start.BIG_M).status
    <Status.OPTIMAL: 'optimal'>
    """

    TWO_PHASE = "two-phase"
    BIG_M = "big-m"
    AUXILIARY = "auxiliary"


def first_stage(
    form: StandardForm, start: Start, names: Iterable[str] | None = None, *, dual: bool = False
) -> tuple[Stage, tuple[int, ...]]:
    """Return the stage and the basis to set out from. The dual method needs no feasible one."""
    if names is not None:
        return _named_stage(form, start, names)
    if dual:
        basic = slack_basis(form)
        return optimum_stage(form, basic), basic
    units = unit_columns(form)
    basic = tuple(units.get(i, form.artificial(i)) for i in range(len(form.rhs)))
    if len(units) == len(basic):
        return optimum_stage(form, basic), basic
    if start is not Start.AUXILIARY:
        return _artificial_stage(form, start, basic), basic
    basic = slack_basis(form)
    feasible = all(value >= 0 for value in _values(form, basic).values())
    return (optimum_stage if feasible else auxiliary_stage)(form, basic), basic


def unit_columns(form: StandardForm) -> dict[int, int]:
    """Return, by row, a column that is 1 there and 0 elsewhere once the row has b ≥ 0.

    A slack goes first, then a column that costs nothing, such as a slack the user wrote out.
    """
    slacks, units = set(form.slacks.values()), dict[int, int]()
    for j in sorted(form.real, key=lambda j: (j not in slacks, j in form.costs)):
        if len(form.matrix[j]) == 1:
            [(i, a)] = form.matrix[j].items()
            if abs(a) == 1 and a * form.rhs[i] >= 0:
                units.setdefault(i, j)
    return units


def slack_basis(form: StandardForm) -> tuple[int, ...]:
    """Return the slacks, feasible or not, with a column found by elimination for each equation."""
    return completed(form, {**unit_columns(form), **form.slacks}.values())


def completed(form: StandardForm, preferred: Iterable[int]) -> tuple[int, ...]:
    """Return a basis with as many of these columns as can be, and others to fill it.

    A row that the other rows determine gets its artificial variable.
    """
    candidates = [*preferred, *form.slacks.values(), *form.real]
    placed = independent(form.matrix, candidates, len(form.rhs))
    return tuple(placed.get(i, form.artificial(i)) for i in range(len(form.rhs)))


def _artificial_stage(form: StandardForm, start: Start, basic: tuple[int, ...]) -> Stage:
    units = unit_columns(form)
    needed = {form.artificial(i) for i in range(len(basic)) if i not in units}
    goal = Goal.BIG_M if start is Start.BIG_M else Goal.ARTIFICIALS
    return artificial_stage(goal, form, basic, needed.union(basic).difference(form.real))


def _values(form: StandardForm, basic: tuple[int, ...]) -> Sparse:
    return solve_through(factorise([form.matrix[j] for j in basic]), sparse(form.rhs))


def _named_stage(
    form: StandardForm, start: Start, names: Iterable[str]
) -> tuple[Stage, tuple[int, ...]]:
    listed = _listed(names)
    given = [_column(form, name) for name in listed]
    if X0 in given:
        stage = auxiliary_stage(form, slack_basis(form))
        basic = _filled(form, stage.matrix, given)
        return replace(stage, columns=tuple(sorted({*stage.columns, *basic}))), basic
    basic = _filled(form, form.matrix, given)
    # A free variable named whole takes the half that comes out nonnegative.
    values = _values(form, basic)
    halves = {
        j: twin
        for r, (j, name) in enumerate(zip(given, listed, strict=True))
        if name not in form.index and values.get(r, ZERO) < 0 and (twin := form.twin(j)) is not None
    }
    basic = tuple(halves.get(j, j) for j in basic)
    real = [j for j in basic if j in form.real]
    if len(real) == len(basic) or _spans(form, real):
        return optimum_stage(form, basic), basic
    return _artificial_stage(form, start, basic), basic


def _listed(names: Iterable[str]) -> list[str]:
    if isinstance(names, str):
        return names.replace(",", " ").split()
    if not isinstance(names, Iterable):
        raise SimplexError(f"A basis is a list of names, not {names!r:.40}.")
    return sorted(names, key=str) if isinstance(names, set | frozenset) else list(names)


def _column(form: StandardForm, name: str) -> int:
    if isinstance(name, str) and name in form.index:
        return form.index[name]
    if isinstance(name, str) and name in form.parts:
        return form.parts[name][0]
    columns = ", ".join(form.variables[j].name for j in form.real)
    raise SimplexError(f"The basis names {name!r:.40}, but the columns are {columns:.300}.")


def _spans(form: StandardForm, columns: list[int]) -> bool:
    return sum(j in form.real for j in completed(form, columns)) == len(columns)


def _filled(form: StandardForm, matrix: Mapping[int, Sparse], given: list[int]) -> tuple[int, ...]:
    """Check a named basis. It may leave out the rows that are redundant."""
    m, names = len(form.rhs), [form.variables[j].name for j in given]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise SimplexError(f"The basis names {twice} twice.")
    placed = independent(matrix, [*given, *form.real], m)
    if not len(placed) <= len(given) <= m:
        raise SimplexError(
            f"A basis needs {counted(len(placed), 'variable')}, one for each independent row, "
            f"but {len(given)} {'was' if len(given) == 1 else 'were'} given."
        )
    for place, j in enumerate(given):
        if j not in placed.values():
            cause = f"a combination of those of {', '.join(names[:place]):.300}"
            raise SimplexError(
                f"These variables are no basis, because B is singular: the column of "
                f"{names[place]} is {cause if matrix[j] else 'all zero'}."
            )
    return (*given, *(form.artificial(i) for i in range(m) if i not in placed))
