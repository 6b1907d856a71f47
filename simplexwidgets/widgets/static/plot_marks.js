// Draws marks, which come from views/plots as [style, spots, {text, width, angle, normals}].

export const dot = (u, v) => u.reduce((sum, a, i) => sum + a * v[i], 0);
export const moved = (spot, way, length = 1) => spot.map((a, i) => a + length * way[i]);
export const between = (a, b, share) => moved(a, moved(b, a, -1), share);
export const distance = (a, b) => Math.hypot(...moved(a, b, -1));

export const outline = (spots, closed = false) =>
  `M${spots.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}${closed ? "Z" : ""}`;

// `styles` has each style's [shape, size, place of its arrowhead]. Text comes escaped.
export function drawn(marks, styles) {
  return marks.map(([style, spots, more = {}]) => element(style, styles[style], spots, more)).join("");
}

function element(style, [shape, size, head], spots, { text, angle = 0, shade = 1 }) {
  const [x, y] = spots[0];
  if (shape === "label") {
    const turn = `transform="rotate(${angle} ${x} ${y})"`;
    return `<text class="swp-${style}" x="${x}" y="${y + 0.3 * size}" ${turn}>${text}</text>`;
  }
  if (shape === "dot" || shape === "ring") {
    return `<circle class="swp-${style}" cx="${x}" cy="${y}" r="${size}"/>`;
  }
  const path = (names, d) => `<path class="${names}" d="${d}" fill-opacity="${shade}" stroke-opacity="${shade}"/>`;
  const body = path(`swp-${style}`, outline(spots, shape === "area"));
  const tip = head ? arrowhead(...spots.slice(-2), size, head) : null;
  return tip ? body + path(`swp-${style} swp-head`, outline(tip, true)) : body;
}

function arrowhead(start, end, width, share) {
  const [size, length] = [5 + 2.1 * width, distance(start, end)];
  if (length < size * (share === 1 ? 1 : 2.4)) return null;
  const [dx, dy] = moved(end, start, -1).map((d) => d / length);
  const tip = moved(between(start, end, share), [dx, dy], width);
  const base = moved(tip, [dx, dy], -size);
  return [tip, moved(base, [-dy, dx], 0.42 * size), moved(base, [dy, -dx], 0.42 * size)];
}
