// Decides whether the picture fits beside the tables. The room for the tables only grows while
// they keep their shape, so that the layout holds still from pivot to pivot.
const PICTURE_EMS = 19;

export function createFit(root) {
  let shape = null;
  let room = 0;
  let frame = 0;

  function measure() {
    const tables = root.querySelector(".sw-tables");
    if (!tables || !root.clientWidth) return;
    const em = parseFloat(getComputedStyle(root).fontSize);
    const all = [...tables.querySelectorAll(":scope > * > table")];
    const now = [tables.dataset.view, all[0].rows[0]?.cells.length, em].join();
    const widest = Math.max(...[...all, root.querySelector(".sw-lines")].map((part) => part.offsetWidth + em / 2));
    if (now !== shape || widest > room) room = Math.ceil(widest + em);
    shape = now;
    root.style.setProperty("--sw-tables", `${room}px`);
    root.classList.toggle("sw-wide", room + PICTURE_EMS * em > root.clientWidth);
  }

  function drawn() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(measure);
  }

  const observer = new ResizeObserver(drawn);
  observer.observe(root);
  return { drawn, destroy: () => observer.disconnect() };
}
