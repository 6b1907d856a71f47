// The fundamental theorem's page, with a live picture where the problem has one.
import { createPlot } from "./plot.js";
import { widget } from "./shell.js";

export default widget(({ body, model }) => {
  let [plot, backdrop] = [null, null];
  return {
    drawn({ overlay }) {
      if (!overlay) return;
      plot ??= createPlot(body.querySelector(".sw-walk-picture"), { pivot() {}, point() {} });
      if (backdrop !== model.get("_backdrop")) plot.setBackdrop((backdrop = model.get("_backdrop")));
      plot.draw(overlay);
    },
    destroy: () => plot?.destroy(),
  };
});
