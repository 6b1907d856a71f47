"""A plane picture as a self-contained SVG, for widgets that draw it afresh at every change."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction

from ...engine.polyhedra import Point
from ...engine.space import space_of
from ...engine.tableau import Tableau
from ...model.errors import SimplexError
from ...model.problem import LP
from ..markup import plain
from ..notation import Notation
from ..symbols import Symbols
from ..tags import tag
from .frame import Frame
from .marks import Spot, rounded
from .plane import Plane
from .survey import Survey
from .svg import svg

_TARGET_STYLE = (
    ".sw-plot .swp-target{fill:transparent;stroke:var(--swp-enter);stroke-width:1.5;cursor:pointer}"
    ".sw-plot .swp-target:is(:hover,:focus-visible){stroke-width:4;outline:none}"
)


def plane_frame(*problems: LP, points: Iterable[Point] = ()) -> Frame:
    """Return one frame that suits all these problems in two variables, and holds these points."""
    points = list(points)
    boxes = [_survey(Tableau(lp)).box(points) for lp in problems]
    return Plane.framed(Frame.round(end for box in boxes for end in (box.low, box.high)))


def plane_svg(
    lp: LP,
    *,
    frame: Frame | None = None,
    point: Mapping[str, Fraction] | None = None,
    optimal: bool = False,
    arrow: bool = True,
    coordinates: bool = False,
    vertex: Callable[[Point], Mapping[str, object]] | None = None,
    notation: str | Notation | None = None,
    decimals: bool = False,
) -> str:
    """Draw a problem in two variables. Nothing in it tells the optimum unless asked to.

    ``frame`` comes from `plane_frame`. ``point`` is marked, with its level line; if it is
    ``optimal``, so is the whole optimal edge. ``arrow`` shows the objective's direction, and
    ``coordinates`` labels the vertices. ``vertex`` makes each vertex a button, and gives its
    attributes as `tags.tag` takes them.

    >>> plane_svg(sw.examples.product_mix, vertex=lambda p: {"data_x": p[0]}).count("data-x")
    5
    """
    first = Tableau(lp)
    s, survey = Symbols(first, notation, decimals=decimals), _survey(first)
    shown = [] if point is None else [survey.space.place(point)]
    plane = Plane(survey, s, shown, frame)
    if not arrow:
        plane.arrow = []
    stops = [] if point is None else list(filter(plane.shows, [plane.stop_at(point)]))
    marks = plane.walk(stops, s, optimal=optimal) if stops else []
    marks += plane.coordinates(marks) if coordinates else []
    buttons = [
        _button(spot, {"aria_label": f"Vertex {plain(plane.words.place(at))}", **vertex(at)})
        for at, spot in plane.vertices.items()
        if vertex
    ]
    controls = "".join([tag("style", _TARGET_STYLE), *buttons]) if buttons else ""
    return svg(plane.scenery + marks, plane.height, plane.summary, controls)


def _survey(first: Tableau) -> Survey:
    space = space_of(first)
    if space is None or len(space.axes) != 2:
        raise SimplexError("A plane picture needs a problem with two degrees of freedom.")
    return Survey(space)


def _button(spot: Spot, attributes: Mapping[str, object]) -> str:
    x, y = rounded(spot)
    usual = {"class_": "swp-target", "role": "button", "tabindex": 0}
    return tag("circle", cx=x, cy=y, r=12, **{**usual, **attributes})
