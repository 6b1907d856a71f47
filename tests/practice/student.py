"""A student who works by hand, with none of the package's pivoting code."""

from fractions import Fraction
from typing import NamedTuple

import simplexwidgets as sw

SEEDS = range(12)


class Sheet(NamedTuple):
    """A tableau: a row for each basic variable and then z − c, with the right-hand side last."""

    names: list
    basis: list
    rows: list
    maximize: bool

    @staticmethod
    def of(lp, basis=None):
        """For inequalities over x1, …, xn ≥ 0."""
        n, m = len(lp.variables), len(lp.rows)
        names = [f"x{j + 1}" for j in range(n + m)]
        rows = []
        for i, row in enumerate(lp.rows):
            side = -1 if row.relation == ">=" else 1
            left = [side * row.coefficients.get(x, Fraction(0)) for x in lp.variables]
            rows.append([*left, *(Fraction(i == r) for r in range(m)), side * row.rhs])
        rows.append([*(-cost for cost in lp.costs.values()), *[Fraction(0)] * (m + 1)])
        sheet = Sheet(names, names[n:], rows, lp.maximize)
        if basis is None:
            return sheet
        for k in map(names.index, basis):
            if names[k] not in sheet.basis:
                free = (r for r, name in enumerate(sheet.basis) if name not in basis)
                sheet = sheet.pivoted(next(r for r in free if sheet.rows[r][k]), k)
        rows = [sheet.rows[sheet.basis.index(name)] for name in basis]
        return Sheet(names, list(basis), [*rows, sheet.rows[-1]], lp.maximize)

    def pivoted(self, r, k, sign=-1, divide=True):
        own = [a / self.rows[r][k] for a in self.rows[r]] if divide else self.rows[r]
        rows = [
            own if i == r else [a + sign * row[k] * p for a, p in zip(row, own, strict=True)]
            for i, row in enumerate(self.rows)
        ]
        basis = [self.names[k] if i == r else name for i, name in enumerate(self.basis)]
        return Sheet(self.names, basis, rows, self.maximize)

    def gain(self, k):
        return -self.rows[-1][k] if self.maximize else self.rows[-1][k]

    def improving(self):
        return [k for k in range(len(self.names)) if self.gain(k) > 0]

    def ratios(self, k):
        return {r: row[-1] / row[k] for r, row in enumerate(self.rows[:-1]) if row[k] > 0}

    def dantzig(self):
        k = max(self.improving(), key=self.gain)
        ratios = self.ratios(k)
        return min(ratios, key=lambda r: (ratios[r], self.names.index(self.basis[r]))), k

    def nonbasic(self):
        return [k for k, name in enumerate(self.names) if name not in self.basis]

    def inverse(self):
        return [row[-1 - len(self.basis) : -1] for row in self.rows[:-1]]


def respelled(number, way):
    """Spell a number unreduced, with a decimal point or comma, or with a typeset minus."""
    number = Fraction(number)
    if way % 4 == 0:
        return f"{2 * number.numerator}/{2 * number.denominator}"
    if way % 4 < 3 and 1000 % number.denominator == 0:
        return f"{float(number):.3f}".replace(".", ".,"[way % 2])
    return f" {number} ".replace("-", "−")


def spelled(values, way):
    return [spelled(v, way + 1) if isinstance(v, list) else respelled(v, way) for v in values]


def subject(kind, seed, variant=None):
    """Return an exercise's problem, its basis, and a function that judges answers to it."""
    exercise = sw.Exercise(kind, seed, variant=variant, progress=False)
    exercise.close()

    def judge(*answers, **options):
        return sw.judge(kind, *answers, seed=seed, variant=variant, **options)

    return exercise.problem, exercise.basis, judge


def named(verdict):
    """Return the names of the mistakes in an answer that must be wrong."""
    assert not verdict
    return {str(mistake) for mistake in verdict.mistakes}


def times(left, right):
    columns = list(zip(*right, strict=True))
    return [[sum(a * b for a, b in zip(row, c, strict=True)) for c in columns] for row in left]


def transposed(matrix):
    return [list(column) for column in zip(*matrix, strict=True)]


def factor(position, column):
    """The identity with one column replaced."""
    size = range(len(column))
    return [[column[i] if j == position else Fraction(i == j) for j in size] for i in size]


def eta_of(position, y):
    return [(1 if i == position else -entry) / y[position] for i, entry in enumerate(y)]
