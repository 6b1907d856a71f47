// The board. Python has worked out what every choice shows; this only puts it on the page.
import { sendUpload } from "./upload.js";
import { drawHistory } from "./history.js";
import { createFit } from "./fit.js";
import { moveFocus } from "./keys.js";
import { update } from "./morph.js";
import { createPlot } from "./plot.js";
import { createRectangle } from "./rectangle.js";
import { isSecondClick, widget } from "./shell.js";

const NOTHING = { row: null, column: null };
const ANYWAY = '<button type="button" data-action="anyway" data-once>Do it anyway</button>';

function board({ root, body, model, scene, send, light, waiting }) {
  root.classList.add("sw-board");
  const part = (name) => body.querySelector(`.sw-${name}`);
  const rectangle = createRectangle(body);
  const fit = createFit(root);
  let selected = null; // a column, or a row if a dual pivot is due
  let remark = null; // a refusal, a hint or a prompt, shown in place of the story
  let pointed = NOTHING;
  let plot = null;
  let backdrop = null;
  let undoMarks = [];
  let overtaken = null; // the position at which a choice was made while an answer was on its way

  const first = (place) => (scene().dual ? place.row : place.column);
  const second = (place) => (scene().dual ? place.column : place.row);
  const pair = (one, other) => (scene().dual ? [one, other] : [other, one]);

  function mark(selector, name) {
    for (const element of part("tables").querySelectorAll(selector)) {
      element.classList.add(name);
      undoMarks.push(() => element.classList.remove(name));
    }
  }

  function fill(slot, html) {
    for (const element of part("tables").querySelectorAll(`[data-slot="${slot}"]`)) {
      const resting = element.innerHTML;
      element.innerHTML = html;
      undoMarks.push(() => (element.innerHTML = resting));
    }
  }

  function clearMarks() {
    undoMarks.forEach((undo) => undo());
    undoMarks = [];
  }

  function showChoice() {
    clearMarks();
    const { choices, dual, refused } = scene();
    // With a choice made, only another heading previews, so that crossing the table disturbs nothing.
    const previews = first(pointed) !== null && (selected === null || second(pointed) === null);
    const shown = previews ? first(pointed) : selected;
    const line = (place) => (dual ? `[data-row="${place}"] > *` : `[data-column="${place}"]`);
    const cell = ([r, k]) => `[data-row="${r}"] > [data-column="${k}"]`;
    for (const control of part("tables").querySelectorAll(dual ? "[data-leave]" : "[data-enter]")) {
      control.ariaPressed = String(first(placeOf(control)) === selected);
      undoMarks.push(() => control.removeAttribute("aria-pressed"));
    }
    if (selected !== null) mark(line(selected), "sw-chosen");
    if (remark && remark === scene().remark && refused) mark(cell(refused), "sw-refused");
    if (shown === null) return plot.preview(null, null);

    const { slots, best } = choices[shown];
    if (shown !== selected) mark(line(shown), "sw-pointed");
    Object.entries(slots).forEach(([slot, html]) => fill(slot, html));
    for (const partner of best) {
      mark(cell(pair(shown, partner)), "sw-best");
      mark(`[data-slot="ratio${partner}"]`, "sw-least");
    }
    const aimed = first(pointed) === null || first(pointed) === shown ? second(pointed) : null;
    const [row, column] = pair(shown, aimed ?? (dual ? (best[0] ?? null) : null));
    plot.preview(column, row);
  }

  function showStatus() {
    const note = selected === null ? scene().story : { html: scene().choices[selected].note };
    const { html, tone = "" } = remark ?? note;
    update(part("status"), html);
    part("status").dataset.tone = tone;
    update(part("anyway"), remark && remark === scene().remark && scene().anyway ? ANYWAY : "");
  }

  function pivot(row, column) {
    send("pivot", [row, column], { once: true });
  }

  function choose(place, event) {
    const [one, other] = [first(place), second(place)];
    if (isSecondClick(event) || (one === null && other === null)) return;
    if (other !== null && (one ?? selected) !== null) return pivot(...pair(one ?? selected, other));
    if (one === null) {
      remark = { html: scene().prompt };
    } else if (scene().autoLeave && scene().choices[one].best.length) {
      return pivot(...pair(one, null));
    } else {
      return select(one);
    }
    showChoice();
    showStatus();
  }

  function select(choice) {
    [selected, remark] = [choice, null];
    overtaken = waiting() ? scene().position : null;
    send("select", [choice], { once: true, quiet: true });
    showChoice();
    showStatus();
  }

  function point(target) {
    if (!scene().choices) return;
    const place = placeOf(target);
    rectangle.show(target?.closest(".sw-tables [data-row] > td[data-column]") ?? null);
    if (place.row === pointed.row && place.column === pointed.column) return;
    pointed = place;
    showChoice();
  }

  function placeOf(target) {
    if (!target?.closest(".sw-tables")) return NOTHING;
    const read = (name) => {
      const text = target.closest(`[data-${name}]`)?.dataset[name] ?? "";
      return /^-?\d+$/.test(text) ? Number(text) : null;
    };
    return { row: read("row"), column: read("column") };
  }

  function drawPlot() {
    const host = part("picture");
    if (plot?.host !== host) {
      plot?.destroy();
      plot = { host, ...createPlot(host, { pivot, point: (columns) => light(columns.map(String)) }) };
      backdrop = null;
    }
    if (backdrop !== model.get("_backdrop")) plot.setBackdrop((backdrop = model.get("_backdrop")));
    host.style.visibility = scene().overlay ? "" : "hidden";
    if (scene().overlay) plot.draw(scene().overlay);
  }

  function drawPanels() {
    for (const details of body.querySelectorAll("[data-panel]")) {
      update(details.lastChild, (details.open && scene().panels[details.dataset.panel]) || "");
    }
  }

  body.addEventListener("click", (event) => scene().choices && choose(placeOf(event.target), event));
  // A move, not an arrival: after a pivot the pointer rests on a cell that nobody has pointed at.
  body.addEventListener("pointermove", ({ target }) => point(target));
  body.addEventListener("pointerleave", () => point(null));
  body.addEventListener("focusin", ({ target }) => target.matches(":focus-visible") && point(target));
  body.addEventListener("focusout", () => point(null));
  body.addEventListener("change", ({ target }) => target.files && sendUpload(target, send));
  body.addEventListener("keydown", (event) => {
    if (!event.target.closest(".sw-tables")) return;
    if (event.key === "Escape") {
      select(null);
    } else if (event.target.matches("td") && ["Enter", " "].includes(event.key)) {
      event.preventDefault();
      event.target.click();
    } else {
      moveFocus(event);
    }
  });
  body.addEventListener(
    "toggle",
    ({ target }) => {
      if (!target.dataset.panel) return;
      drawPanels();
      send("panel", [target.dataset.panel, target.open]);
    },
    true,
  );

  return {
    steady: true,
    leaving: clearMarks,
    drawn(next) {
      if (!next.choices) return root.removeAttribute("data-basis");
      if (overtaken !== next.position) [selected, remark] = [next.selected, next.remark];
      [pointed, overtaken] = [NOTHING, null];
      update(part("tables"), next.tables);
      part("tables").dataset.view = next.view;
      drawPlot();
      drawHistory(body, next.history);
      drawPanels();
      rectangle.reset(next.rectangle);
      showChoice();
      showStatus();
      fit.drawn();
      root.dataset.basis = next.basis;
    },
    linked: (words) => plot?.light(words.map(Number)),
    destroy() {
      plot?.destroy();
      fit.destroy();
    },
  };
}

export const boardWidget = widget(board);
