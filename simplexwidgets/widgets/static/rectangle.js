// The rectangle rule: the old table's four corners for the entry that is pointed at. Every number
// is copied from the old table or the new one.
import { parse, update } from "./morph.js";

const INVITATION = "Point at an entry to see how the rectangle rule gave it.";

export function createRectangle(body) {
  let pivot = null;
  let oldTable = null;
  let shown = null;
  const strip = () => body.querySelector(".sw-rectangle");
  const find = (scope, row, column) =>
    scope?.querySelector(`[data-row="${row}"] > td[data-column="${column}"]`);

  function corners(row, column) {
    const places = [row, String(pivot.row)].flatMap((i) => [column, String(pivot.column)].map((j) => [i, j]));
    oldTable ??= parse(pivot.table);
    const cells = places.map(([i, j]) => find(oldTable, i, j));
    const holds = !pivot.skipped.includes(row) && column !== "costs" && cells.every((cell) => cell?.textContent);
    return holds ? { places, cells } : null;
  }

  function show(cell) {
    if (!pivot || cell === shown) return;
    shown = cell;
    body.querySelectorAll(".sw-corner-lit").forEach((lit) => lit.classList.remove("sw-corner-lit"));
    const [row, column] = [cell?.parentNode.dataset.row, cell?.dataset.column];
    const found = cell?.closest("table") === body.querySelector("table") && corners(row, column);
    if (!found) return update(strip(), INVITATION);
    const before = body.querySelector(".sw-before");
    found.places.forEach(([i, j]) => find(before, i, j)?.classList.add("sw-corner-lit"));
    const [own, beside, above, corner] = found.cells;
    const sign = row === "objective" && pivot.opposed.includes(column) ? "+" : "−";
    const sum =
      own === above
        ? `${factor(own)} ÷ ${factor(corner)}`
        : `${own.innerHTML} ${sign} ${factor(above)} × ${factor(beside)} ÷ ${factor(corner)}`;
    update(strip(), `${excerpt(found.cells)}<span class="sw-sum">${sum} = <b>${cell.innerHTML}</b></span>`);
  }

  function reset(next) {
    [pivot, oldTable, shown] = [next, null, null];
    update(strip(), pivot ? INVITATION : "");
  }

  return { show, reset };
}

function factor(cell) {
  return /^−| /.test(cell.textContent) ? `(${cell.innerHTML})` : cell.innerHTML;
}

// The corners as they lie in the old table.
function excerpt(cells) {
  const rows = Map.groupBy(new Set(cells), (cell) => cell.parentNode.rowIndex);
  const lines = [...rows].sort(([a], [b]) => a - b).map(([, line]) => {
    const inOrder = line.sort((a, b) => a.cellIndex - b.cellIndex);
    return `<span>${inOrder.map((cell) => `<span>${cell.innerHTML}</span>`).join("")}</span>`;
  });
  return `old table <span class="sw-brackets">${lines.join("")}</span>`;
}
