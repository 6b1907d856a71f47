// An exercise's keyboard comforts. Python judges; this only looks after focus and typed text.
import { widget } from "./shell.js";

const FIELDS = "input, textarea";
const ARROWS = { ArrowUp: -1, ArrowDown: 1 };

export default widget(({ root, body }) => {
  const drafts = new Map(); // what was typed, by question, so that it outlasts a look at another
  let form = null;
  let wanted = false; // whether the focus should move on once Python has answered

  body.addEventListener("input", ({ target }) => {
    drafts.set(draftKey(target), target.value);
    unmark(target);
  });
  body.addEventListener("submit", () => (wanted = true));
  body.addEventListener("click", ({ target }) => (wanted ||= target.matches("form [data-once], form [data-once] *")));
  body.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (target.matches("textarea") && key === "Enter" && (event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      target.form.requestSubmit();
    } else if (target.matches("input") && key in ARROWS) {
      event.preventDefault();
      neighbour(target, ARROWS[key])?.select();
    }
  });

  function drawn() {
    root.classList.add("sw-exercise");
    const [before, now] = [form, body.querySelector("form")];
    form = now;
    for (const field of now.querySelectorAll(FIELDS)) {
      // The student may have typed on while Python was judging.
      const draft = wanted || now !== before ? drafts.get(draftKey(field)) : undefined;
      if (draft !== undefined && draft !== field.value) field.value = draft;
      if (field.value !== field.defaultValue) unmark(field);
    }
    const elsewhere = document.activeElement !== document.body && !root.contains(document.activeElement);
    if (wanted && !elsewhere) moveFocus(now, now !== before);
    wanted = false;
  }
  return { drawn };
});

const draftKey = (field) => `${field.form.dataset.key} ${field.name}`;

// A mark belongs to the text that was judged.
const unmark = (field) => field.closest(".sw-box")?.setAttribute("data-mark", "empty");

function neighbour(input, step) {
  const cell = input.closest("td");
  const row = cell.closest("table").rows[cell.parentElement.rowIndex + step];
  return row?.cells[cell.cellIndex]?.querySelector("input");
}

// To the first box that needs work, or to the start of a new question.
function moveFocus(form, isNew) {
  const box =
    form.querySelector('[data-mark="wrong"] input') ??
    form.querySelector("[aria-invalid]") ??
    [...form.querySelectorAll(FIELDS)].find((field) => !field.value);
  if (box) {
    box.focus();
    box.select();
  } else if (isNew) {
    form.querySelector(".sw-prompt").focus({ preventScroll: true });
  }
}
