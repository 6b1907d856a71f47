// A widget that needs no script of its own.
import { widget } from "./shell.js";

export default widget();
