// The objective's level line, or plane, once it has been dragged away from the current vertex.
import { between, distance, dot, moved } from "./plot_marks.js";

const SNAP = 3; // canvas units within which the level rests on a vertex, and is exact

// `control` is the backdrop's level. Returns the marks and the words for a height along its slope.
export function levelAt(control, vertices, height) {
  const { slope, across, region, meets } = control;
  const heights = vertices.map((vertex) => ({ vertex, at: dot(slope, vertex.mark[1][0]) }));
  const [nearest] = heights.sort((a, b) => Math.abs(a.at - height) - Math.abs(b.at - height));
  const rest = nearest && Math.abs(nearest.at - height) < SNAP ? nearest : null;
  const [cut, inside] = [across, region].map((edges) => section(edges, slope, rest?.at ?? height));
  const marks = [];
  if (cut.length > 2) marks.push(["level-area", cut], ["level", [...cut, cut[0]]]);
  else if (cut.length) marks.push(["level", cut]);
  if (inside.length && inside.length < 3) marks.push(["chord", [inside[0], inside.at(-1)]]);
  const feasible = Boolean(rest ?? (meets && meets[0] - 0.1 <= height && height <= meets[1] + 0.1));
  return { marks, feasible, value: rest ? rest.vertex.value : estimate(control, height) };
}

function estimate({ ends, values: [low, high], name }, height) {
  if (low === null || high === null) return name;
  const value = low + ((high - low) * (height - ends[0])) / (ends[1] - ends[0]);
  const step = 10 ** Math.floor(Math.log10((high - low) / 100));
  return `${name} ≈ ${String(Number((Math.round(value / step) * step).toPrecision(12))).replace("-", "−")}`;
}

// The corners, in order, of the cut through a convex figure.
function section(edges, slope, height) {
  const found = [];
  for (const [start, end] of edges) {
    const [p, q] = [start, end].map((spot) => dot(slope, spot) - height);
    const touching = [start, end].filter((_, i) => Math.abs([p, q][i]) < 0.15);
    const spots = touching.length || p * q > 0 ? touching : [between(start, end, p / (p - q))];
    for (const spot of spots) if (found.every((other) => distance(spot, other) > 0.3)) found.push(spot);
  }
  if (found.length < 3) return found;
  const centre = found.reduce((sum, spot) => moved(sum, spot, 1 / found.length), slope.map(() => 0));
  const [u, v] = [0, 1, 2].sort((i, j) => Math.abs(slope[i] ?? 2) - Math.abs(slope[j] ?? 2));
  const angle = (spot) => Math.atan2(spot[v] - centre[v], spot[u] - centre[u]);
  return found.sort((a, b) => angle(a) - angle(b));
}
