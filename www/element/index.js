// Defines the two custom elements, unless they are defined already or there is no DOM.
import { GrayCodeElement } from "./tags/gray-code.js";
import { GrayPartitionsElement } from "./tags/gray-partitions.js";
import { explainMisspeltTags } from "./tags/misspelt.js";

/** @typedef {GrayPartitionsElement} GrayPartitions The element's type, for type checkers. */
/** @typedef {GrayCodeElement} GrayCode */

if (typeof customElements !== "undefined" && !customElements.get("gray-partitions")) {
  customElements.define("gray-partitions", GrayPartitionsElement);
  explainMisspeltTags();
}
if (typeof customElements !== "undefined" && !customElements.get("gray-code"))
  customElements.define("gray-code", GrayCodeElement);
