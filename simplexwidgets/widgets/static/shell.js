// Draws a widget's scene and sends its clicks to Python.
//
//   data-action, data-args  call an action: a button on click; a menu, slider or checkbox with its
//                           value added; a form with {name: value} of its fields added
//   data-once               the action counts only on the scene where it was clicked
//   data-link               pointing at it lights everything that shares one of its words
//   data-key                never reuse this node for another key, so its typed text goes too
//   data-keep               a script owns what is inside
//
// Python may send the scene of a likely click ahead. It shows as soon as that click is made, and is
// taken back if Python does not answer, so that the page never stays ahead of the kernel.
import { morph, update } from "./morph.js";

const PATIENCE_MS = 1500;
const SILENT =
  "Python has not answered yet. If the kernel is busy, your click waits its turn and nothing is " +
  "lost. If the kernel has stopped, run this cell again.";

// `extend(page)` may return {leaving(), drawn(scene), linked(words), destroy()}, and `steady` if
// its script changes nothing that a scene with the same HTML would have to put back.
export function widget(extend = () => ({})) {
  return { render: ({ model, el }) => mount(model, el, extend) };
}

function mount(model, el, extend) {
  const root = element("div", "sw sw-widget");
  const [body, notice] = [element("div", "sw-body"), element("div", "sw-notice")];
  notice.setAttribute("role", "alert");
  root.dataset.lmSuppressShortcuts = "true"; // or JupyterLab takes the keys for its own
  root.append(body, notice);
  el.append(root);

  let timer = null;
  let latest = null; // of the moves that a slider made while Python was busy
  let ahead = []; // of {turn, clicks, scene}
  let early = null; // the scene on show that Python has yet to confirm
  const scene = () => early ?? model.get("_scene");
  const say = (text) => notice.textContent !== text && (notice.textContent = text);

  function send(action, args = [], { once = false, merge = false, quiet = false } = {}) {
    if (merge && timer) return void (latest = [action, args]);
    const known = !timer && foreseen(JSON.stringify([action, args]));
    // A quiet message tells Python what the page has already shown, and gets no answer.
    if (!quiet) timer ??= setTimeout(unanswered, PATIENCE_MS);
    const message = { action, args, quiet, ...(once && { position: scene().position }) };
    if (known) showEarly(known.scene);
    try {
      model.send(message);
    } catch {
      unanswered();
    }
  }

  function foreseen(click) {
    return ahead.find(({ turn, clicks }) => turn === scene().turn && clicks.some((c) => JSON.stringify(c) === click));
  }

  function showEarly(next) {
    early = next;
    draw();
  }

  function answered() {
    clearTimeout(timer);
    [timer, early] = [null, null];
    ahead = ahead.filter(({ turn }) => turn >= scene().turn);
    draw();
    if (latest) send(...latest);
    latest = null;
  }

  function unanswered() {
    if (early) showEarly(null);
    say(SILENT);
  }

  function light(words) {
    for (const part of body.querySelectorAll("[data-link]")) {
      part.classList.toggle("sw-lit", linksOf(part).some((word) => words.includes(word)));
    }
  }

  const hooks = extend({ root, body, model, scene, send, light, say, waiting: () => timer !== null });

  function draw() {
    if (scene().html === undefined) return;
    const focused = () => root.contains(root.getRootNode().activeElement);
    const hadFocus = focused();
    hooks.leaving?.();
    (hooks.steady ? update : morph)(body, scene().html);
    say(scene().error);
    hooks.drawn?.(scene());
    if (hadFocus && !focused()) {
      const heir = body.querySelector("textarea, table button") ?? body.querySelector("button");
      heir?.focus({ preventScroll: true });
    }
  }

  listen(body, send);
  let pointed = null;
  for (const type of ["pointerover", "focusin", "pointerleave", "focusout"]) {
    body.addEventListener(type, ({ target }) => {
      const part = type.endsWith("over") || type === "focusin" ? target.closest("[data-link]") : null;
      if (part === pointed) return;
      pointed = part;
      light(linksOf(part));
      hooks.linked?.(linksOf(part));
    });
  }
  const keep = (message) => message.clicks && ahead.push(message);
  model.on("change:_scene", answered);
  model.on("msg:custom", keep);
  draw();
  return () => {
    clearTimeout(timer);
    model.off("change:_scene", answered);
    model.off("msg:custom", keep);
    hooks.destroy?.();
  };
}

function listen(body, send) {
  const call = (control, extra = [], merge = false) => {
    const { action, args = "[]", once } = control.dataset;
    send(action, [...JSON.parse(args), ...extra], { once: once !== undefined, merge });
  };
  body.addEventListener("click", (event) => {
    const control = event.target.closest("[data-action]:not(form, select, input)");
    if (!control || control.getAttribute("aria-disabled") === "true") return;
    if (!("once" in control.dataset && isSecondClick(event))) call(control);
  });
  body.addEventListener("input", ({ target }) => {
    if (!target.matches("select[data-action], input[data-action]")) return;
    call(target, [target.type === "checkbox" ? target.checked : target.value], target.type === "range");
  });
  body.addEventListener("submit", (event) => {
    event.preventDefault();
    call(event.target, [Object.fromEntries(new FormData(event.target))]);
  });
  body.addEventListener("keydown", (event) => {
    // Hosts that listen further out would otherwise treat typing as their own shortcuts.
    if (event.key !== "Tab") event.stopPropagation();
    // Unlike a real button, a shape in a picture has to be told that Enter and Space press it.
    if (event.target.matches("svg [data-action]") && ["Enter", " "].includes(event.key)) {
      event.preventDefault();
      event.target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    }
  });
}

export const isSecondClick = (event) => event.detail > 0 && event.detail % 2 === 0;

const linksOf = (part) => part?.dataset.link.split(" ") ?? [];

function element(name, className) {
  return Object.assign(document.createElement(name), { className });
}
