// How a picture is looked at: straight on, or for a polyhedron through a camera that turns.
import { distance, dot, moved } from "./plot_marks.js";

const LIGHT = [-0.45, -0.7, 0.55];
const FACING = 0.25; // a face is named once it is turned this far towards the eye
const LINE_HEIGHT = 17;

export const straightOn = {
  seen: (spot) => spot,
  way: (vector) => vector,
  flat: (marks) => marks,
  faces: () => true,
  hold() {},
};

export function createCamera({ centre, yaw, pitch, margin, compass }, styles, [width, height]) {
  const middle = [width / 2, height / 2];
  let [zoom, drop] = [1, 0];

  function turned([x, y, z]) {
    const [a, b] = [yaw, pitch].map((angle) => (angle * Math.PI) / 180);
    const near = x * Math.cos(a) + y * Math.sin(a);
    const right = y * Math.cos(a) - x * Math.sin(a);
    return [right, near * Math.sin(b) - z * Math.cos(b), near * Math.cos(b) + z * Math.sin(b)];
  }
  const way = (vector) => turned(vector).slice(0, 2).map((v) => v * zoom);
  const seen = (spot) => moved([middle[0], middle[1] + drop], way(moved(spot, centre, -1)));
  const facing = (normals) => (normals ? Math.max(...normals.map((n) => turned(n)[2])) : 1);

  function shape([style, spots, { normals } = {}]) {
    const [flat, behind] = [spots.map(seen), facing(normals) < 0];
    if (style === "step") return [[style, flat, { shade: behind ? 0.5 : 1 }]];
    if (styles[style][0] !== "area") return [[behind ? "behind" : style, flat]];
    const lit = normals ? dot(turned(normals[0]), LIGHT) : 0;
    return behind ? [] : [[style, flat, { shade: 0.62 - 0.38 * lit }]];
  }

  // Later labels have first claim. One that finds no room is left out.
  function labels(marks, taken) {
    const free = (box) =>
      middle.every((half, i) => Math.abs(box.at[i] - half) + box.half[i] <= half) &&
      taken.every(({ at, half }) => at.some((v, i) => Math.abs(v - box.at[i]) > half[i] + box.half[i]));
    return marks.reverse().flatMap(([style, spots, more]) => {
      const half = [more.width / 2, LINE_HEIGHT / 2];
      const places = ["name", "tick"].includes(style) ? spots.map(seen) : beside(seen(spots[0]), half);
      const box = places.map((at) => ({ at, half })).find(free);
      if (!box || facing(more.normals) <= FACING) return [];
      taken.push(box);
      return [[style, [box.at], more]];
    });
  }

  function beside(spot, half) {
    const [dx, dy] = moved(spot, middle, -1);
    const first = Math.round(Math.atan2(dy, dx) / (Math.PI / 4));
    return [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => {
      const angle = ((first + eighths) * Math.PI) / 4;
      return [Math.cos(angle), Math.sin(angle)].map((d, i) => spot[i] + 11 * d + Math.round(d) * half[i]);
    });
  }

  function compassMarks({ at, way: aim, text }) {
    const needle = way(aim);
    const ends = [-15, 15].map((length) => moved(at, needle, length / (Math.hypot(...needle) || 1)));
    return [["gain", ends], ["level-name", [moved(at, [0, 28])], { text }]];
  }

  return {
    seen,
    way,
    faces: (normal) => facing([normal]) > 0,
    flat(marks) {
      const shapes = marks.filter((mark) => !mark[2]?.text).flatMap(shape);
      const dots = shapes.filter(([style]) => ["dot", "ring"].includes(styles[style][0]));
      const taken = dots.map(([, [at]]) => ({ at, half: [5, 5] }));
      if (compass) taken.push({ at: moved(compass.at, [0, 10]), half: [24, 28] });
      const written = labels(marks.filter((mark) => mark[2]?.text), taken);
      return [...shapes, ...written, ...(compass ? compassMarks(compass) : [])];
    },
    turn(right, down) {
      yaw -= right;
      pitch = Math.max(-90, Math.min(90, pitch + down));
    },
    // Comes as close as it can while holding these spots at every yaw, so that it spins steadily.
    hold(spots) {
      const tilt = (pitch * Math.PI) / 180;
      const radii = spots.map((spot) => distance(spot.slice(0, 2), centre));
      const heights = (side) =>
        spots.map(([, , z], i) => (z - centre[2]) * Math.cos(tilt) + side * radii[i] * Math.abs(Math.sin(tilt)));
      const [top, bottom] = [Math.max(...heights(1)), Math.min(...heights(-1))];
      zoom = Math.min((width / 2 - margin) / Math.max(...radii), (height - 2 * margin) / (top - bottom));
      drop = (zoom * (top + bottom)) / 2;
    },
  };
}
