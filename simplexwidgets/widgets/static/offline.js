// The board on an exported page. In Python's place stands a model that looks its answers up.
import { boardWidget } from "./board.js";

const NOT_KEPT = "<p>That pivot is right, but this page does not hold the basis that it leads to.</p>";
const REPEATS =
  "<p><strong>This basis repeats an earlier one.</strong> Step and Hint now use Bland's rule, " +
  "which cannot cycle.</p>";

function lookUpModel(atlas) {
  let moments = [{ ...atlas.first, route: "" }];
  let place = 0;
  let position = 0;
  let half = {};
  let scene = null;
  const listeners = new Set();
  const basis = () => atlas.bases[moments[place].target];
  const advice = () => basis().advice[moments.slice(0, place + 1).some((m) => m.repeats) ? 1 : 0];
  const firstHalf = ([row, column]) => (scene.dual ? row : column);

  function jump(to) {
    place = Math.max(0, Math.min(to, moments.length - 1));
    position += 1;
    half = {};
  }

  function pivot(row, column) {
    const name = `${row},${column}`;
    const arrival = basis().moves[name];
    if (!arrival) {
      const remark = { html: basis().refusals[name] ?? NOT_KEPT, tone: "bad" };
      half = { selected: firstHalf([row, column]), remark, refused: [row, column] };
      return;
    }
    moments = moments.slice(0, place + 1);
    const { members, advice: [{ move }] } = atlas.bases[arrival.target];
    const repeats = move[0] !== null && moments.some((m) => atlas.bases[m.target].members === members);
    moments.push({ ...arrival, repeats, route: `${moments[place].route} ${name}` });
    jump(place + 1);
  }

  function hint() {
    const { move, hints } = advice();
    const again = half.hinted && hints[half.selected ?? null] === hints.null;
    const selected = again ? firstHalf(move) : (half.selected ?? null);
    half = { selected, hinted: true, remark: { html: hints[selected] } };
  }

  const actions = {
    jump,
    pivot,
    hint,
    undo: () => jump(place - 1),
    redo: () => jump(place + 1),
    reset: () => ((moments = moments.slice(0, 1)), jump(0)),
    step: () => (advice().move.includes(null) ? (half = {}) : pivot(...advice().move)),
    select: (selected) => (half = { selected }),
  };

  function draw() {
    const { scene: own, route, overlay, repeats } = moments[place];
    const told = own.story.html.includes("basis repeats");
    scene = {
      ...own,
      story: { ...own.story, html: own.story.html + (repeats && !told ? REPEATS : "") },
      selected: null,
      remark: null,
      ...half,
      position,
      error: "",
      overlay: atlas.routes[route] ?? overlay,
      history: { place, moments: moments.map(({ label }, i) => [i, label]) },
    };
    listeners.forEach((listener) => listener());
  }

  draw();
  return {
    get: (name) => (name === "_scene" ? scene : atlas.backdrop),
    on: (event, listener) => event === "change:_scene" && listeners.add(listener),
    off: (_, listener) => listeners.delete(listener),
    send(message) {
      if ((message.position ?? position) === position) actions[message.action]?.(...message.args);
      if (!message.quiet) draw();
    },
  };
}

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const atlas = await unpack(document.getElementById("atlas").textContent);
boardWidget.render({ model: lookUpModel(atlas), el: document.getElementById("board") });
