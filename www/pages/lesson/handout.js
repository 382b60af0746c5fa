// When the lesson is printed, each interactive figure is replaced by its stills.
import { attributesOf, el } from "../../dom/nodes.js";
import { LIGHT } from "../../draw/palette.js";
import { toSvg } from "../../export/svg.js";
import { bits } from "../../paths/bits.js";
import { partitions } from "../../paths/partitions.js";
import { handoutSheets, STILL_WIDTH } from "../stills.js";

/** @param {HTMLElement} element */
function addStills(element) {
  const path = element.localName === bits.tag ? bits : partitions;
  const innerHTML = handoutSheets(path, attributesOf(element), STILL_WIDTH)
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
