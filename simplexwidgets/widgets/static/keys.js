// The arrow keys move among a table's buttons and cells.
const MOVES = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

export function moveFocus(event) {
  const from = event.target.closest("td, th");
  if (!from || !(event.key in MOVES)) return;
  event.preventDefault();
  const [down, across] = MOVES[event.key];
  const row = from.closest("table").rows[from.parentNode.rowIndex + down];
  const cell = row?.cells[from.cellIndex + across];
  if (!cell) return;
  const control = cell.querySelector("button");
  if (!control) cell.tabIndex = -1;
  (control ?? cell).focus();
}
