// What can be pointed at in a picture. Each has a data-wall, data-point or data-level.
import { distance, outline } from "./plot_marks.js";

const MOST_TAB_STOPS = 12;

export function wallTargets(walls, view) {
  return walls
    .map(({ spots, normal, face }, i) => {
      const solid = normal.length === 3;
      if (solid && !(face && view.faces(normal))) return "";
      const kind = solid ? "swp-hit-area" : "swp-hit";
      return `<path class="${kind}" data-wall="${i}" d="${outline(spots.map(view.seen), solid)}"/>`;
    })
    .join("");
}

export function levelTargets(marks, view) {
  return marks
    .filter(([style]) => style === "level")
    .map(([, spots]) => `<path class="swp-hit" data-level d="${outline(spots.map(view.seen))}"/>`)
    .join("");
}

// Joins the fixed points with the overlay's neighbours, which a click pivots to.
export function pointsOf(points, { neighbours = [], columns }) {
  const all = points.map((point) => ({ ...point, spot: point.mark[1].at(-1) }));
  for (const pivot of neighbours) {
    const spot = columns[pivot.column].rows[pivot.row];
    const twins = all.filter((point) => !point.pivot && distance(point.spot, spot) < 0.2);
    const known = twins.find((point) => point.place === pivot.place);
    if (known) known.pivot = pivot;
    else all.push({ spot, pivot, tip: escaped(pivot.place) });
  }
  return all.sort((a, b) => Boolean(a.pivot) - Boolean(b.pivot));
}

export function pointTargets(points, view) {
  return points
    .map(({ spot, pivot, label }, i) => {
      const [x, y] = view.seen(spot);
      const role = pivot ? "button" : "img";
      const name = escaped(pivot ? `Pivot to ${pivot.place}` : label);
      const stop = pivot || points.length <= MOST_TAB_STOPS ? 0 : -1;
      return `<circle class="swp-hit-area" data-point="${i}" cx="${x}" cy="${y}" r="${pivot ? 13 : 10}"
        role="${role}" aria-label="${name}" tabindex="${stop}"/>`;
    })
    .join("");
}

const escaped = (text) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
