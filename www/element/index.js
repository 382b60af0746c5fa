// Defines the two custom elements, unless they are defined already or there is no DOM.
import { GrayCodeElement } from "./tags/gray-code.js";
import { GrayPartitionsElement } from "./tags/gray-partitions.js";

/** @typedef {GrayPartitionsElement} GrayPartitions The element's type, for type checkers. */
/** @typedef {GrayCodeElement} GrayCode */

for (const [tag, element] of /** @type {const} */ ([
  ["gray-partitions", GrayPartitionsElement],
  ["gray-code", GrayCodeElement],
])) {
  if (typeof customElements !== "undefined" && !customElements.get(tag)) customElements.define(tag, element);
}
