// The widgets for forms, duality and sensitivity.
import { widget } from "./shell.js";

export default widget(({ body }) => {
  let used = null; // the control that the answer now awaited belongs to
  for (const type of ["click", "input", "submit"]) {
    body.addEventListener(type, ({ target }) => {
      const control = target.closest(type === "submit" ? "form" : "[data-action]:not(form)");
      if (control) used = control;
    });
  }
  return {
    drawn({ error }) {
      if (!used) return;
      // The fields show what the page was worked out from. After a refusal, the typing stays.
      if (!error) body.querySelectorAll("form").forEach((form) => form.reset());
      // A transformation's button goes once it is used, and would take the focus with it.
      if (!used.isConnected && document.activeElement === document.body) {
        body.querySelector(".sw-primary")?.focus({ preventScroll: true });
      }
      used = null;
    },
  };
});
