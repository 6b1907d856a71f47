"""What would make a draft look careless on the page or in the plot."""

from functools import lru_cache
from itertools import combinations
from math import gcd, lcm

from .drafts import Rows

# The plot's longer side is at most this many times its shorter one, and its shortest edge.
_ASPECT, _DETAIL = 3, 12
_LARGE = 48
_SIGNS = (-1, 0, 0), (0, -1, 0)


# A search often changes only the costs, and then asks about the same rows again.
@lru_cache(maxsize=64)
def flaws(rows: Rows) -> int:
    """Count what no problem may have: an empty row or column, a row twice, a chance unit column.

    A unit column in a ≥ row would start the basis, where the rehearsal has an artificial variable.
    """
    *columns, values = zip(*rows, strict=True)
    count = len(rows) - len(set(rows))
    for row in rows:
        count += not any(row[:-1])
    for column in columns:
        used = len(column) - column.count(0)
        count += not used or (used == 1 and -1 in column and values[column.index(-1)] < 0)
    return count


@lru_cache(maxsize=64)
def blemishes(rows: Rows, feasible: bool) -> int:
    """Count parallel rows, clumsy ones, too many mere bounds, and faults of the picture."""
    slopes, clumsy, bounds = zip(*map(_traits, rows), strict=True)
    count, variables = len(rows) - len(set(slopes)) + sum(clumsy), len(rows[0]) - 1
    if variables != 2:
        return count + max(0, sum(bounds) - 1) * (variables > 2)
    return count + all(bounds) + (_misshapen(rows) if feasible else _far_apart(rows))


@lru_cache(maxsize=256)
def _traits(row: tuple[int, ...]) -> tuple[tuple[int, ...], bool, bool]:
    """Return a row's slope, whether it is clumsy, and whether it only bounds one variable.

    A clumsy row plainly says nothing, has a large number, or is like 5x + 5y ≤ 44.
    """
    *left, b = row
    common = gcd(*left)
    clumsy = max(left) <= 0 <= b or abs(b) > _LARGE or common > gcd(*row)
    return tuple(a // (common or 1) for a in left), clumsy, left.count(0) == len(left) - 1


def _misshapen(rows: Rows) -> int:
    """Count rows that miss the region, edges too short to see, and a region that is a sliver."""
    corners = _corners(rows)
    if len(corners) < 2:
        return 3
    touching = set().union(*corners.values())
    xs, ys = zip(*corners, strict=True)
    reach = max(*xs, *ys)
    gaps = (max(abs(p[0] - q[0]), abs(p[1] - q[1])) for p, q in combinations(corners, 2))
    return int(
        sum(row not in touching for row in rows)
        + any(gap * _DETAIL < reach for gap in gaps)
        + (0 < min(max(xs), max(ys)) * _ASPECT < reach)
        + _is_sliver(rows, corners, reach)
    )


def _is_sliver(
    rows: Rows, corners: dict[tuple[int, int], set[tuple[int, ...]]], reach: int
) -> bool:
    """Tell whether a bounded region keeps close to one of its own sides."""
    sides = [*rows, *_SIGNS]
    rays = [(way * b, -way * a) for a, b, _ in sides for way in (1, -1) if a or b]
    if any(all(a * x + b * y <= 0 for a, b, _ in sides) for x, y in rays):
        return False
    for a, b, _ in sides:
        heights = [a * x + b * y for x, y in corners]
        if (4 * (max(heights) - min(heights))) ** 2 < reach**2 * (a * a + b * b):
            return True
    return False


def _corners(rows: Rows) -> dict[tuple[int, int], set[tuple[int, ...]]]:
    """Return the vertices, all scaled by one number, with the rows that pass through each."""
    sides, found = [*rows, *_SIGNS], []
    for first, second in combinations(sides, 2):
        (a, b, e), (c, d, f) = first, second
        x, y, scale = e * d - b * f, a * f - e * c, a * d - b * c
        if scale < 0:
            x, y, scale = -x, -y, -scale
        if not scale or x < 0 or y < 0:
            continue
        for p, q, r in rows:
            if p * x + q * y > r * scale:
                break
        else:
            found.append((x, y, scale, first, second))
    common = lcm(*(corner[2] for corner in found))
    corners: dict[tuple[int, int], set[tuple[int, ...]]] = {}
    for x, y, scale, *pair in found:
        corners.setdefault((x * common // scale, y * common // scale), set()).update(pair)
    return corners


def _far_apart(rows: Rows) -> int:
    """Count the lines that an empty region's plot could not show together with the others."""
    reaches = [abs(b) // max(abs(p), abs(q), 1) for p, q, b in rows]
    return sum(reach > 15 for reach in reaches)
