"""How each kind of mark looks, on a page and in matplotlib."""

from collections.abc import Iterable
from enum import StrEnum, auto
from typing import NamedTuple

#: Light and dark. A widget's CSS token of the same name goes first.
PALETTE = {
    "ink": ("#15191e", "#eef1f5"),
    "paper": ("#ffffff", "#14171c"),
    "muted": ("#555e69", "#a9b3c0"),
    "rule": ("#c3cad3", "#48515e"),
    "enter": ("#0a58b0", "#82bcff"),
    "leave": ("#9a4300", "#ffb877"),
    "good": ("#14692f", "#7ddb98"),
    "bad": ("#b01c2a", "#ff9da4"),
    "region": ("#2f7fd6", "#5aa2f0"),
    "path": ("#d1490b", "#ff9a52"),
    "level": ("#7a35b8", "#cfa6ff"),
}


class Shape(StrEnum):
    """What a mark's points stand for."""

    LINE = auto()
    AREA = auto()
    DOT = auto()
    RING = auto()
    LABEL = auto()


class Style(NamedTuple):
    """``size`` is a line's width, a dot's radius or a label's height.

    An arrow has its ``head`` at this share of its length.
    """

    shape: Shape
    colour: str
    size: float = 0
    opacity: float = 1
    dashes: tuple[float, ...] = ()
    head: float = 0
    anchor: str = "middle"


_RULES = [
    ("path", ()),
    ("level", (9, 6)),
    ("good", (1, 6)),
    ("ink", (12, 6, 1, 6)),
    ("bad", (4, 7)),
]
RULE_STYLES = [f"rule{i}" for i in range(len(_RULES))]

STYLES = {
    "grid": Style(Shape.LINE, "rule", 0.7, 0.45),
    "axis": Style(Shape.LINE, "muted", 1.2, head=1),
    "faint-axis": Style(Shape.LINE, "muted", 1, 0.45, head=1),
    "tick": Style(Shape.LABEL, "muted", 13.5),
    "notch": Style(Shape.DOT, "muted", 2.6),
    "side-tick": Style(Shape.LABEL, "muted", 13.5, anchor="end"),
    "title": Style(Shape.LABEL, "ink", 17),
    "region": Style(Shape.AREA, "region", opacity=0.22),
    "haze": Style(Shape.AREA, "region", opacity=0.031),
    "face": Style(Shape.AREA, "region", opacity=0.5),
    "opening": Style(Shape.AREA, "region", opacity=0.06),
    "wall": Style(Shape.LINE, "muted", 1.2, 0.85),
    "side": Style(Shape.LINE, "muted", 1.2, head=1),
    "name": Style(Shape.LABEL, "ink", 15),
    "rim": Style(Shape.LINE, "enter", 2),
    "open-rim": Style(Shape.LINE, "enter", 2, head=1),
    "thin": Style(Shape.LINE, "region", 10, 0.3),
    "behind": Style(Shape.LINE, "enter", 1.5, 0.75, (4, 5)),
    "cut": Style(Shape.LINE, "enter", 1, 0.45, (1, 4)),
    "vertex": Style(Shape.DOT, "enter", 4.2),
    "place": Style(Shape.LABEL, "enter", 13.5),
    "clash": Style(Shape.LINE, "bad", 2.2),
    "clash-rim": Style(Shape.LINE, "bad", 1.2),
    "clash-side": Style(Shape.LINE, "bad", 1.5, head=1),
    "clash-area": Style(Shape.AREA, "bad", opacity=0.09),
    "clash-haze": Style(Shape.AREA, "bad", opacity=0.035),
    "clash-name": Style(Shape.LABEL, "bad", 15),
    "gain": Style(Shape.LINE, "level", 2, head=1),
    "level": Style(Shape.LINE, "level", 1.6, dashes=(7, 5)),
    "level-area": Style(Shape.AREA, "level", opacity=0.12),
    "level-name": Style(Shape.LABEL, "level", 15),
    "chord": Style(Shape.LINE, "level", 4),
    "best": Style(Shape.LINE, "good", 5.5),
    "open-best": Style(Shape.LINE, "good", 5.5, head=1),
    "best-area": Style(Shape.AREA, "good", opacity=0.3),
    "best-name": Style(Shape.LABEL, "good", 16),
    "step": Style(Shape.LINE, "path", 3.2, head=0.6),
    "outside-step": Style(Shape.LINE, "path", 2.6, dashes=(5, 6), head=0.6),
    "curve": Style(Shape.LINE, "path", 2.4),
    "ray": Style(Shape.LINE, "path", 3.6, dashes=(11, 7), head=1),
    "visited": Style(Shape.DOT, "path", 4.6),
    "outside": Style(Shape.RING, "path", 4.2),
    "glow": Style(Shape.DOT, "path", 13, 0.2),
    "here": Style(Shape.DOT, "path", 7.5),
    "here-outside": Style(Shape.RING, "bad", 6.5),
    "here-best": Style(Shape.DOT, "good", 7.5),
    "best-glow": Style(Shape.DOT, "good", 13, 0.25),
    "here-name": Style(Shape.LABEL, "path", 16),
    "basic": Style(Shape.RING, "muted", 3.8),
    "beyond": Style(Shape.LINE, "muted", 1.6, head=1),
    "neighbour": Style(Shape.DOT, "enter", 11, 0.24),
    "preview": Style(Shape.LINE, "enter", 4.5, head=1),
    "stuck": Style(Shape.DOT, "enter", 15, 0.35),
    "wrong": Style(Shape.LINE, "bad", 3, dashes=(5, 6), head=1),
    "range": Style(Shape.LINE, "enter", 2.2, dashes=(2, 5)),
    "open-range": Style(Shape.LINE, "enter", 2.2, dashes=(2, 5), head=1),
    "lit": Style(Shape.LINE, "enter", 7, 0.45),
    "lit-area": Style(Shape.AREA, "enter", opacity=0.3),
    **{
        f"rule{i}{kind}": Style(Shape.LINE, colour, 3, dashes=dashes, head=head)
        for i, (colour, dashes) in enumerate(_RULES)
        for kind, head in (("", 0.4 + i / 12), ("-curve", 0))
    },
}

_COMMON = (
    ".sw-plot text{font-family:var(--sw-math,serif);fill:currentColor;stroke:var(--swp-paper);"
    "stroke-width:3px;stroke-opacity:.75;paint-order:stroke}"
    ".sw-plot path{stroke:currentColor}"
    ".sw-plot path.swp-head.swp-head{fill:currentColor;stroke-width:1;stroke-dasharray:none}"
)


def css(names: Iterable[str]) -> str:
    """Return the rules for these styles."""
    styles = {name: STYLES[name] for name in sorted(set(names))}
    colours = sorted({"paper", *(style.colour for style in styles.values())})
    tokens = ";".join(
        f"--swp-{c}:var(--sw-{c},light-dark({','.join(PALETTE[c])}))" for c in colours
    )
    rules = (
        f".sw-plot .swp-{name}{{color:var(--swp-{style.colour});{_declarations(style)}}}"
        for name, style in styles.items()
    )
    return f".sw-plot{{{tokens}}}{_COMMON}{''.join(rules)}"


def attributes(name: str) -> str:
    """Return a style's light look as SVG attributes, for viewers that drop style sheets."""
    style, paper = STYLES[name], PALETTE["paper"][0]
    colour = PALETTE[style.colour][0]
    own = {
        Shape.LINE: f' stroke="{colour}" stroke-width="{style.size}"',
        Shape.RING: f' fill="{paper}" stroke="{colour}"',
        Shape.LABEL: f' fill="{colour}" text-anchor="{style.anchor}"',
    }.get(style.shape, f' fill="{colour}"')
    return own if style.opacity == 1 else f'{own} opacity="{style.opacity}"'


def _declarations(style: Style) -> str:
    dashes = f";stroke-dasharray:{' '.join(map(str, style.dashes))}" if style.dashes else ""
    own = {
        Shape.LINE: f"stroke-width:{style.size}{dashes}",
        Shape.AREA: "fill:currentColor;stroke:none",
        Shape.DOT: "fill:currentColor;stroke:var(--swp-paper);stroke-width:1.2",
        Shape.RING: "fill:var(--swp-paper);stroke:currentColor;stroke-width:2",
        Shape.LABEL: f"font-size:{style.size}px;text-anchor:{style.anchor}",
    }[style.shape]
    return own if style.opacity == 1 else f"{own};opacity:{style.opacity}"
