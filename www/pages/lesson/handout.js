// When the lesson is printed, each interactive figure is replaced by its stills.
import { attributesOf, el } from "../../dom/nodes.js";
import { LIGHT } from "../../draw/palette.js";
import { toSvg } from "../../export/svg.js";
import { PATHS } from "../../paths/index.js";
import { handoutSheets, PRINTED_WIDTH } from "../stills.js";

/** @param {HTMLElement} element */
function addStills(element) {
  const innerHTML = handoutSheets(PATHS[element.localName], attributesOf(element), PRINTED_WIDTH)
    .map((sheet) => toSvg(sheet, LIGHT))
    .join("");
  if (innerHTML) element.after(Object.assign(el("div", { class: "still" }), { innerHTML }));
}

export const lessonFigures = () =>
  /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("figure > :first-child"));

export function setUpHandout() {
  addEventListener("beforeprint", () => lessonFigures().forEach(addStills));
  addEventListener("afterprint", () => document.querySelectorAll(".still").forEach((node) => node.remove()));
}
