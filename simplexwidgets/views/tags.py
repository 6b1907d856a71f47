"""Building HTML. Attribute values are escaped here; children must be HTML already."""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from html import escape
from importlib.resources import files

from .markup import Marked, html


def tag(name: str, /, *children: str, **attributes: object) -> str:
    """Write an element. ``class_`` is class, ``aria_label`` is aria-label; None and False drop.

    >>> tag("p", "Hi", class_="note", data_row=0, hidden=False)
    '<p class="note" data-row="0">Hi</p>'
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{"" if value is True else escape(str(value))}"'
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    return f"<{name}{written}>" + ("" if name == "input" else f"{''.join(children)}</{name}>")


def action(name: str, *args: object) -> dict[str, object]:
    """Return the attributes that make a control call one of its widget's actions."""
    return {"data_action": name, "data_args": json.dumps(args) if args else None}


def button(label: Marked, name: str, /, *args: object, **attributes: object) -> str:
    """Write a button that calls an action."""
    return tag("button", html(label), type="button", **action(name, *args), **attributes)


def switch(label: str, name: str, on: bool, /, *args: object) -> str:
    """Write a button that stays pressed."""
    return button(label, name, *args, aria_pressed=str(on).lower())


def menu(label: str, name: str, options: Mapping[str, str], chosen: str) -> str:
    """Write a labelled menu of {value: text} that calls an action with the chosen value."""
    items = (
        tag("option", escape(text), value=value, selected=value == chosen)
        for value, text in options.items()
    )
    control = tag("select", *items, aria_label=label, **action(name))
    return tag("label", tag("span", escape(label)), control, class_="sw-field")


def paragraphs(sentences: Iterable[Marked]) -> str:
    """Write each piece of marked text as a paragraph."""
    return "".join(f"<p>{html(sentence)}</p>" for sentence in sentences)


def status(sentences: Iterable[Marked], tone: str = "") -> str:
    """Write a widget's explanation. ``tone`` is "good", "bad" or empty."""
    return tag("div", paragraphs(sentences), class_="sw-status", role="status", data_tone=tone)


def scrolling(content: str, label: str) -> str:
    """Wrap something that may be wider than the page, so that the keyboard can scroll it too."""
    return tag("div", content, class_="sw-scroll", role="group", aria_label=label, tabindex=0)


def matrix(label: Marked, rows: Iterable[Sequence[Marked]]) -> str:
    """Write ``label = [ … ]``."""
    lines = (tag("span", *(tag("span", html(cell, True)) for cell in row)) for row in rows)
    bracket = tag("span", *lines, class_="sw-brackets")
    return tag("span", tag("span", html(f"{label} = ")), bracket, class_="sw-matrix")


@cache
def mathematics_css() -> str:
    """Return the styles that live widgets and static displays share."""
    return files("simplexwidgets.views").joinpath("mathematics.css").read_text("utf-8")


def static(*children: str) -> str:
    """Wrap HTML to be shown on its own, with its styles."""
    style = tag("style", " ".join(mathematics_css().split()))
    # In an untrusted notebook JupyterLab drops SVG tags but keeps their text: size 0 hides it.
    hidden = '<span style="font-size:0"><svg font-size="15"'
    content = "".join(children).replace("<svg", hidden).replace("</svg>", "</svg></span>")
    return tag("div", style, content, class_="sw sw-static")
