// The map's columns, with a switch that stops every other one from being reversed.
import { el, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { halvedColumn, seamsOf } from "../../pictures/seams/data.js";
import { drawSeams } from "../../pictures/seams/draw.js";
import { asWords } from "../../text/sums.js";
import { controlRow, statusLine, stepper } from "./parts.js";

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpReflection(host) {
  let [n, chosen] = [10, 0];
  const surface = new Surface({ onChoose: choose });
  const status = statusLine();
  const reverses = el("input", { type: "checkbox", role: "switch", checked: "" });
  reverses.addEventListener("change", () => choose(chosen));

  /** @param {number} column */
  function choose(column) {
    const map = seamsOf(n, reverses.checked);
    chosen = Math.max(0, Math.min(map.columns.length - 1, column));
    const data = { ...map, chosen, halved: halvedColumn(chosen) };
    surface.show((frame) => drawSeams(data, frame));
    const broken = map.seams.find(({ isLegal }) => !isLegal);
    const spare = n - 2 * chosen;
    const ones = spare === 0 ? "" : `, with ${spare} spare 1s`;
    const cells = map.columns[chosen];
    const way = cells.length === 1 ? "" : ` It is walked ${cells[0].row === 0 ? "upward" : "downward"}.`;
    status.classList.toggle("problem", broken !== undefined);
    show(
      status,
      broken
        ? `Broken: no single merge or split leads from ${asWords(broken.from.partition)} to ${asWords(broken.to.partition)}.`
        : chosen === 0
          ? "Column 0 is the start: nothing but 1s."
          : `Column ${chosen} is the path for ${chosen} with every block doubled${ones}.${way}`,
    );
  }
  const size = stepper("n", { least: 6, most: 14, stride: 2 }, (value) => {
    n = value;
    choose(n / 2 - 1);
  });
  host.append(
    surface.node,
    controlRow(el("label", { class: "switch" }, reverses, "Reverse every other column"), size.node),
    status,
  );
  size.set(n);
  return {
    back: () => (reverses.checked ? choose(chosen - 1) : reverses.click()),
    /** Past the last column, a clicker throws the switch. */
    next: () => (chosen < n / 2 ? choose(chosen + 1) : reverses.click()),
  };
}
