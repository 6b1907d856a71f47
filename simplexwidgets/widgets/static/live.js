// The board in a notebook, where Python answers each click.
import { boardWidget } from "./board.js";

export default boardWidget;
