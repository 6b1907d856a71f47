// A picture that is also a control. Python sends a backdrop once and an overlay for each basis;
// see views/plots. Rows and columns are indexes, and null is none.
import { update } from "./morph.js";
import { createCamera, straightOn } from "./plot_camera.js";
import { listen } from "./plot_gestures.js";
import { levelAt } from "./plot_level.js";
import { distance, dot, drawn } from "./plot_marks.js";
import { levelTargets, pointTargets, pointsOf, wallTargets } from "./plot_targets.js";

const DEGREES_PER_UNIT = 0.55;
const DEGREES_PER_KEY = 8;
const LAYOUT = `
  <div class="sw-drawing"></div>
  <div class="sw-tip" hidden></div>
  <div class="sw-reading"></div>
  <div class="sw-plot-notes"></div>
  <div class="sw-plot-bar">
    <label class="sw-field"><span>Level</span><input type="range" step="any" aria-label="Level of the objective"></label>
    <button type="button" aria-pressed="false">All basic solutions</button>
  </div>`;

export function createPlot(host, { pivot, point }) {
  const root = Object.assign(document.createElement("div"), { className: "sw-live-figure", innerHTML: LAYOUT });
  const [drawing, tip, reading, notes, bar] = root.children;
  const [slider, everything] = bar.querySelectorAll("input, button");
  host.replaceChildren(root);

  let [backdrop, overlay, svg, view, points] = [null, null, null, straightOn, []];
  let height = null; // of the level, once it has been dragged
  let asked = { column: null, row: null, lit: [] }; // by the tableau
  let pointed = {}; // in the picture itself
  const layer = (name) => svg.querySelector(`[data-layer="${name}"]`);
  const showsAll = () => everything.getAttribute("aria-pressed") === "true";

  function setBackdrop(next) {
    [backdrop, overlay, height] = [next, null, null];
    drawing.innerHTML = backdrop.svg;
    svg = drawing.firstElementChild;
    const { width, height: tall } = svg.viewBox.baseVal;
    view = backdrop.camera ? createCamera(backdrop.camera, backdrop.styles, [width, tall]) : straightOn;
    root.classList.toggle("sw-turns", Boolean(view.turn));
    svg.setAttribute("tabindex", view.turn ? 0 : -1);
    const lines = view.turn ? [...backdrop.notes, "Drag it, or use the arrow keys, to turn it."] : backdrop.notes;
    notes.innerHTML = lines.map((line) => `<div>${line}</div>`).join("");
    slider.parentElement.hidden = !backdrop.level;
    everything.hidden = !backdrop.complete;
    if (backdrop.level) [slider.min, slider.max] = backdrop.level.ends;
    listen(svg, { point: pointAt, press, grab, nudge });
  }

  function draw(next) {
    if (next.caption !== overlay?.caption) height = null;
    overlay = next;
    pointAt(null);
    redraw();
  }

  function redraw() {
    if (!overlay) return;
    const level = height === null ? null : levelAt(backdrop.level, backdrop.points.filter((p) => p.vertex), height);
    const own = overlay.marks.filter(([style]) => !(level && style.startsWith("level")));
    points = pointsOf(backdrop.points ?? [], overlay).filter((p) => p.vertex || p.pivot || showsAll());
    const extra = showsAll() ? points.filter((p) => p.mark && !p.vertex).map((p) => p.mark) : [];
    const halos = points.filter((p) => p.pivot).map((p) => ["neighbour", [p.spot]]);
    const marks = [...(backdrop.scenery ?? []), ...(level?.marks ?? []), ...extra, ...halos, ...own];
    view.hold(marks.flatMap(([, spots]) => spots));
    const flat = view.flat(marks);
    update(layer("shapes"), drawn(flat.filter((mark) => !mark[2]?.text), backdrop.styles));
    update(layer("labels"), drawn(flat.filter((mark) => mark[2]?.text), backdrop.styles));
    // The keyboard keeps its place in the picture when the vertex that it was on is drawn anew.
    if (layer("targets").matches(":focus-within")) svg.focus({ preventScroll: true });
    layer("targets").innerHTML =
      wallTargets(backdrop.walls ?? [], view) + levelTargets(marks, view) + pointTargets(points, view);
    update(reading, level ? levelReading(level) : overlay.caption);
    slider.value = height ?? overlay.level;
    slider.setAttribute("aria-valuetext", reading.textContent);
    highlight();
  }

  function levelReading({ value, feasible }) {
    return `<span class="sw-level">${value}</span> ${feasible ? "meets" : "misses"} the region`;
  }

  // Draws what is being pointed at, here or in the tableau.
  function highlight() {
    if (!overlay) return;
    const isLit = (wall) => wall === pointed.wall || wall.columns.some((k) => asked.lit.includes(k));
    const walls = (backdrop.walls ?? []).filter(isLit);
    const marks = walls.map(({ spots }) => [spots.length > 2 ? "lit-area" : "lit", spots]);
    marks.push(...previewed(pointed.pivot ?? asked));
    const seen = marks.map(([style, spots]) => [style, spots.map(view.seen)]);
    update(layer("pointed"), drawn(seen, backdrop.styles));
  }

  function previewed({ column, row }) {
    const edge = overlay.columns?.[column];
    const end = row === null ? edge?.to : edge?.rows[row];
    if (!end) return [];
    const right = row === null || edge.right.includes(row);
    if (distance(end, overlay.here) < 0.5) return [["stuck", [end]]];
    return [[right ? "preview" : "wrong", [overlay.here, end]]];
  }

  function pointAt(target, event) {
    const [wall, spot] = [backdrop.walls?.[target?.dataset.wall], points[target?.dataset.point]];
    if (wall !== pointed.wall) point(wall?.columns ?? []);
    pointed = { wall, pivot: spot?.pivot };
    const click = spot?.pivot ? `<div class="sw-tip-action">Click to pivot: ${spot.pivot.swap}</div>` : "";
    tip.hidden = !(wall ?? spot);
    if (!tip.hidden) {
      tip.innerHTML = (wall ?? spot).tip + click;
      const box = target.getBoundingClientRect();
      placeTip(...(wall ? [event.clientX, event.clientY] : [box.x + box.width / 2, box.y + box.height / 2]));
    }
    highlight();
  }

  function placeTip(x, y) {
    const frame = root.getBoundingClientRect();
    const [left, above] = [x - frame.x - tip.offsetWidth / 2, y - frame.y - tip.offsetHeight - 16];
    tip.style.left = `${Math.max(0, Math.min(frame.width - tip.offsetWidth, left))}px`;
    tip.style.top = `${above < 0 ? y - frame.y + 20 : above}px`;
  }

  function press(target) {
    const move = points[target.dataset.point]?.pivot;
    if (move) pivot(move.row, move.column);
  }

  function grab(target) {
    if ("level" in target.dataset) return slide;
    return view.turn ? (step) => turn(step, DEGREES_PER_UNIT) : null;
  }

  function slide(step) {
    const { slope, ends } = backdrop.level;
    const way = view.way(slope);
    // A slope that points at the eye hardly shows, and must not make the level leap.
    const rise = dot(step, way) / Math.max(dot(way, way), 0.1);
    setLevel(Math.max(ends[0], Math.min(ends[1], (height ?? overlay.level) + rise)));
  }

  function setLevel(next) {
    height = next;
    redraw();
  }

  function turn([right, down], degrees) {
    view.turn(right * degrees, down * degrees);
    redraw();
  }

  function nudge(step) {
    if (view.turn) turn(step, DEGREES_PER_KEY);
    return Boolean(view.turn);
  }

  function ask(change) {
    asked = { ...asked, ...change };
    highlight();
  }

  slider.addEventListener("input", () => setLevel(Number(slider.value)));
  everything.addEventListener("click", () => {
    everything.setAttribute("aria-pressed", !showsAll());
    redraw();
  });

  return {
    setBackdrop,
    draw,
    preview: (column, row = null) => ask({ column, row }),
    light: (lit) => ask({ lit }),
    destroy: () => root.remove(),
  };
}
