// Turns the pointer and the keys into what they mean in a picture.
import { isSecondClick } from "./shell.js";

const SLACK = 3; // canvas units that a click may slip before it is a drag
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// `grab(target)` returns what to call with each [dx, dy] of a drag, or null.
export function listen(svg, { point, press, grab, nudge }) {
  let drag = null;
  let dragged = false;
  const spotOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  const on = (type, act) => svg.addEventListener(type, act);

  // Not on pointerover, after which the shell would put out what this lights in the tableau.
  on("pointermove", (event) => drag?.begun || point(event.target, event));
  on("focusin", (event) => point(event.target));
  on("pointerleave", () => point(null));
  on("focusout", () => point(null));
  on("click", (event) => dragged || isSecondClick(event) || press(event.target));
  on("keydown", (event) => {
    const pressed = ["Enter", " "].includes(event.key);
    if (pressed && !event.repeat) press(event.target);
    if (pressed || (event.key in ARROWS && nudge(ARROWS[event.key]))) event.preventDefault();
    if (event.key === "Escape") point(null);
  });

  on("pointerdown", (event) => {
    const move = event.button === 0 && grab(event.target);
    [drag, dragged] = [move ? { move, last: spotOf(event), begun: false } : null, false];
  });
  on("mousedown", (event) => {
    if (!drag) return;
    event.preventDefault(); // or the drag would select text
    svg.focus({ preventScroll: true, focusVisible: false });
  });
  on("pointermove", (event) => {
    if (!event.buttons) drag = null;
    if (!drag) return;
    const spot = spotOf(event);
    const step = [spot.x - drag.last.x, spot.y - drag.last.y];
    if (!drag.begun) {
      if (Math.hypot(...step) < SLACK) return;
      svg.setPointerCapture(event.pointerId);
      point(null);
      drag.begun = dragged = true;
    }
    drag.last = spot;
    drag.move(step);
  });
  on("lostpointercapture", (event) => event.target === svg && (drag = null));
}
