// The row of bases to jump among, and whether there is anything to undo or redo.
import { update } from "./morph.js";

export function drawHistory(body, { place, moments }) {
  const buttons = moments.map(([index, html], i) => {
    const gap = i === 0 ? "" : index === moments[i - 1][0] + 1 ? "→" : "⋯";
    return (
      `<span aria-hidden="true">${gap}</span><button type="button" data-action="jump" ` +
      `data-args="[${index}]" aria-current="${index === place}"><small>${index}</small> ${html}</button>`
    );
  });
  update(body.querySelector(".sw-history"), buttons.join(""));
  body.querySelector('[data-action="undo"]').ariaDisabled = String(place === 0);
  body.querySelector('[data-action="redo"]').ariaDisabled = String(place === moments.at(-1)[0]);
}
