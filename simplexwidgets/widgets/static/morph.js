// Brings the page into line with new HTML while keeping its nodes, and with them the focus, the
// scroll positions and whatever has been typed.

// What the reader has unfolded or moved the focus to.
const READERS = ["open", "tabindex"];

export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

export function morph(element, html) {
  morphChildren(element, parse(html));
}

function morphChildren(old, next) {
  const [olds, nexts] = [[...old.childNodes], [...next.childNodes]];
  nexts.forEach((node, i) => (olds[i] ? morphNode(olds[i], node) : old.append(node)));
  olds.slice(nexts.length).forEach((node) => node.remove());
}

function morphNode(old, next) {
  if (old.nodeName !== next.nodeName || old.dataset?.key !== next.dataset?.key) {
    old.replaceWith(next);
  } else if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
  } else if (!next.hasAttribute("data-keep") && !old.isEqualNode(next)) {
    const given = (field) => field.defaultValue ?? field.querySelector(":scope > [selected]")?.value;
    const [was, now] = [given(old), given(next)];
    morphAttributes(old, next);
    morphChildren(old, next);
    // A field follows Python only when Python changes it, and a slider not while it is held.
    if (was !== now && !old.matches("[type=file], [type=range]:active")) old.value = now;
    if (old.matches("input")) old.checked = next.checked;
  }
}

function morphAttributes(old, next) {
  for (const name of old.getAttributeNames()) {
    if (!READERS.includes(name) && !next.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}
