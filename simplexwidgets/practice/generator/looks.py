"""What would make a draft look careless on the page or in the plot."""

from itertools import combinations
from math import gcd, lcm

from .drafts import Draft

# The plot's longer side is at most this many times its shorter one, and its shortest edge.
_ASPECT, _DETAIL = 3, 12
_LARGE = 48
_SIGNS = (-1, 0, 0), (0, -1, 0)


def flaws(draft: Draft) -> int:
    """Count what no problem may have: an empty row or column, a row twice, a chance unit column.

    A unit column in a ≥ row would start the basis, where the rehearsal has an artificial variable.
    """
    rows = draft.rows
    count = sum(not any(row[:-1]) for row in rows) + len(rows) - len(set(rows))
    for j in range(len(draft.costs)):
        used = [row for row in rows if row[j]]
        count += not used or (len(used) == 1 and used[0][j] == -1 and used[0][-1] < 0)
    return count


def blemishes(draft: Draft, feasible: bool) -> int:
    """Count parallel rows, clumsy ones, too many mere bounds, and faults of the picture."""
    rows = draft.rows
    slopes = {tuple(a // (gcd(*row[:-1]) or 1) for a in row[:-1]) for row in rows}
    count = len(rows) - len(slopes) + sum(map(_is_clumsy, rows))
    bounds = sum(sum(map(bool, row[:-1])) == 1 for row in rows)
    if len(draft.costs) != 2:
        return count + max(0, bounds - 1) * (len(draft.costs) > 2)
    count += bounds == len(rows)
    return count + (_misshapen(draft) if feasible else _far_apart(draft))


def _is_clumsy(row: tuple[int, ...]) -> bool:
    """Tell whether a row plainly says nothing, has a large number, or is like 5x + 5y ≤ 44."""
    *left, b = row
    return max(left) <= 0 <= b or abs(b) > _LARGE or gcd(*left) > gcd(*row)


def _misshapen(draft: Draft) -> int:
    """Count rows that miss the region, edges too short to see, and a region that is a sliver."""
    corners = _corners(draft)
    if len(corners) < 2:
        return 3
    touching = set().union(*corners.values())
    xs, ys = zip(*corners, strict=True)
    reach = max(*xs, *ys)
    gaps = (max(abs(p[0] - q[0]), abs(p[1] - q[1])) for p, q in combinations(corners, 2))
    return int(
        sum(row not in touching for row in draft.rows)
        + any(gap * _DETAIL < reach for gap in gaps)
        + (0 < min(max(xs), max(ys)) * _ASPECT < reach)
        + _is_sliver(draft, corners, reach)
    )


def _is_sliver(
    draft: Draft, corners: dict[tuple[int, int], set[tuple[int, ...]]], reach: int
) -> bool:
    """Tell whether a bounded region keeps close to one of its own sides."""
    sides = [*draft.rows, *_SIGNS]
    rays = [(way * b, -way * a) for a, b, _ in sides for way in (1, -1) if a or b]
    if any(all(a * x + b * y <= 0 for a, b, _ in sides) for x, y in rays):
        return False
    for a, b, _ in sides:
        heights = [a * x + b * y for x, y in corners]
        if (4 * (max(heights) - min(heights))) ** 2 < reach**2 * (a * a + b * b):
            return True
    return False


def _corners(draft: Draft) -> dict[tuple[int, int], set[tuple[int, ...]]]:
    """Return the vertices, all scaled by one number, with the rows that pass through each."""
    sides, found = [*draft.rows, *_SIGNS], []
    for first, second in combinations(sides, 2):
        (a, b, e), (c, d, f) = first, second
        x, y, scale = e * d - b * f, a * f - e * c, a * d - b * c
        if scale < 0:
            x, y, scale = -x, -y, -scale
        if scale and x >= 0 <= y and all(p * x + q * y <= r * scale for p, q, r in draft.rows):
            found.append((x, y, scale, first, second))
    common = lcm(*(corner[2] for corner in found))
    corners: dict[tuple[int, int], set[tuple[int, ...]]] = {}
    for x, y, scale, *pair in found:
        corners.setdefault((x * common // scale, y * common // scale), set()).update(pair)
    return corners


def _far_apart(draft: Draft) -> int:
    """Count the lines that an empty region's plot could not show together with the others."""
    reaches = [abs(b) // max(abs(p), abs(q), 1) for p, q, b in draft.rows]
    return sum(reach > 15 for reach in reaches)
