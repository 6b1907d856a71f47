// Brings the page into line with new HTML while keeping its nodes, and with them the focus, the
// scroll positions and whatever has been typed. The browser then lays out only what has changed.

// What the reader has unfolded or moved the focus to.
const READERS = ["open", "tabindex"];
const FIELDS = new Set(["INPUT", "SELECT", "TEXTAREA"]);
const lastHtml = new WeakMap();

export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

// For an element that only this changes: the same HTML again then costs nothing.
export function update(element, html) {
  if (lastHtml.get(element) !== html) morph(element, html);
  lastHtml.set(element, html);
}

export function morph(element, html) {
  morphChildren(element, element instanceof SVGElement ? parse(`<svg>${html}</svg>`).firstChild : parse(html));
}

function morphChildren(parent, source) {
  let [old, next] = [parent.firstChild, source.firstChild];
  while (old || next) {
    const oldAfter = old?.nextSibling;
    const nextAfter = next?.nextSibling;
    if (!old) parent.append(next);
    else if (!next) old.remove();
    else if (!old.isEqualNode(next)) morphNode(old, next);
    old = oldAfter;
    next = nextAfter;
  }
}

function morphNode(old, next) {
  const name = old.nodeName;
  if (name !== next.nodeName) {
    old.replaceWith(next);
  } else if (old.nodeType !== Node.ELEMENT_NODE) {
    old.nodeValue = next.nodeValue;
  } else if (old.getAttribute("data-key") !== next.getAttribute("data-key")) {
    old.replaceWith(next);
  } else if (FIELDS.has(name)) {
    morphField(old, next);
  } else if (!next.hasAttribute("data-keep")) {
    morphAttributes(old, next);
    morphChildren(old, next);
  }
}

// A field follows Python only when Python changes it, and a slider not while it is held.
function morphField(old, next) {
  const given = (field) => field.defaultValue ?? field.querySelector(":scope > [selected]")?.value;
  const [was, now] = [given(old), given(next)];
  morphAttributes(old, next);
  morphChildren(old, next);
  if (was !== now && !old.matches("[type=file], [type=range]:active")) old.value = now;
  if (old.nodeName === "INPUT") old.checked = next.checked;
}

function morphAttributes(old, next) {
  for (const name of old.getAttributeNames()) {
    if (!READERS.includes(name) && !next.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const name of next.getAttributeNames()) {
    const value = next.getAttribute(name);
    if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}
