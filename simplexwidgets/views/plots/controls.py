"""What the page needs to make a picture a control, so that it does no simplex arithmetic."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from itertools import product
from typing import TYPE_CHECKING, Any

from ...engine.basis import Basis
from ...engine.edges import edges
from ...engine.polyhedra import Point
from ...model.numbers import ONE
from ..markup import Marked, html, plain
from ..symbols import Symbols
from .frame import ahead
from .marks import Mark, dot, rounded
from .svg import packed

if TYPE_CHECKING:
    from .spatial import Spatial

_LARGEST_FLOAT = 10**300
_ENDLESS = 1e9  # JSON has no infinity


def wall_targets(picture: Spatial) -> list[dict[str, Any]]:
    """Return each wall on show: where it is, the columns that light it, and what it is."""
    form, frame = picture.space.form, picture.frame
    return [
        {
            "spots": list(map(rounded, spots)),
            "normal": [round(-v, 3) for v in frame.slope(wall.value)],
            "face": picture.survey.size == 3 and spots == picture.body.face(wall),
            "columns": [*wall.columns, *([] if wall.row is None else [form.artificial(wall.row)])],
            "tip": _tip(picture.words.wall_tip(wall)),
        }
        for wall, spots in picture.traces.items()
        if spots
    ]


def point_targets(picture: Spatial) -> list[dict[str, Any]]:
    """Return the vertices, and then the other basic solutions, each with what to say of it."""
    vertices = picture.vertices
    others = (point for point in picture.survey.basic_points or () if point not in vertices)
    return [_point_target(picture, point, point in vertices) for point in (*vertices, *others)]


def _point_target(picture: Spatial, point: Point, vertex: bool) -> dict[str, Any]:
    frame, reach, words = picture.frame, picture.reach, picture.words
    lines = words.point_tip(point)
    if reach.holds(point):
        mark = Mark("vertex" if picture.space.allows(point) else "basic", [frame.spot(point)])
    else:
        way = ahead(point, reach.centre, -ONE)
        step = reach.reach(reach.centre, way)
        ends = (ahead(reach.centre, way, step * share) for share in (Fraction(9, 10), ONE))
        mark = Mark("beyond", list(map(frame.spot, ends)))
        lines.append("beyond the picture, this way")
    return {
        "mark": packed([mark])[0],
        "vertex": vertex,
        "tip": _tip(lines),
        "label": "; ".join(map(plain, lines)),
        "place": plain(words.place(point)),
        "value": html(words.level(point)),
    }


def level_control(picture: Spatial) -> dict[str, Any] | None:
    """Return what it takes to drag the objective's level, unless the objective is constant."""
    if not any(picture.slope):
        return None
    frame, body, value = picture.frame, picture.body, picture.space.objective.at
    corners = sorted(body.corners, key=value) if picture.survey.size == 3 else []
    if not corners or value(corners[0]) == value(corners[-1]):
        corners = sorted(product(*zip(frame.low, frame.high, strict=True)), key=value)
    ends = corners[0], corners[-1]
    region = [(body.spots[p], body.spots[q]) for p, q, _ in body.edges]
    region = region or [(spot, spot) for spot in body.spots.values()]
    return {
        "slope": list(picture.slope),
        "ends": [dot(picture.slope, frame.spot(end)) for end in ends],
        "values": [float(z) if abs(z) < _LARGEST_FLOAT else None for z in map(value, ends)],
        "meets": _heights(picture),
        "name": html(picture.words.s.stated_objective),
        "across": [list(map(rounded, edge)) for edge in picture.level_edges],
        "region": [list(map(rounded, edge)) for edge in region],
    }


def _heights(picture: Spatial) -> list[float] | None:
    """Return between which heights a level meets the region, even if only beyond the frame."""
    region, objective = picture.survey.region, picture.space.objective
    if region.empty:
        return None
    heights = [dot(picture.slope, picture.frame.spot(point)) for point in region.anchors]
    rises = (objective.at(ray) - objective.offset for ray in region.rays)
    heights += (_ENDLESS if rise > 0 else -_ENDLESS for rise in rises if rise)
    return [min(heights), max(heights)]


def moves(picture: Spatial, basis: Basis, s: Symbols) -> dict[str, Any]:
    """Return each column's edge, where each pivot lands, and the neighbours a click can reach."""
    frame, here = picture.frame, picture.stop(basis)
    columns, neighbours = {}, dict[Point, dict[str, Any]]()
    for k, direction, steps, rows in edges(basis):
        way = picture.space.along(direction)
        most = frame.reach(here.point, way)
        least = -frame.reach(here.point, tuple(-d for d in way))
        landings = {
            r: rounded(frame.spot(ahead(here.point, way, max(least, min(most, step)))))
            for r, step in steps.items()
        }
        endless = not rows and not basis.negative_rows()
        end = rounded(frame.spot(ahead(here.point, way, most))) if endless else None
        columns[str(k)] = {
            "to": landings[rows[0]] if rows else end,
            "rows": {str(r): spot for r, spot in landings.items()},
            "right": rows,
        }
        for r in rows:
            if steps[r] and any(way) and least <= steps[r] <= most:
                point = ahead(here.point, way, steps[r])
                neighbours.setdefault(point, _neighbour(basis, r, k, s, picture.words.place(point)))
    return {"here": rounded(here.spot), "columns": columns, "neighbours": [*neighbours.values()]}


def _neighbour(basis: Basis, r: int, k: int, s: Symbols, place: Marked) -> dict[str, Any]:
    swap = f"{s.name(k)} in, {s.name(basis.basic[r])} out"
    return {"row": r, "column": k, "place": plain(place), "swap": html(swap)}


def _tip(lines: Iterable[Marked]) -> str:
    return "<br>".join(map(html, lines))
