// Defines the two custom elements, unless they are defined already or there is no DOM.
import { GrayCodeElement } from "./tags/gray-code.js";
import { GrayPartitionsElement } from "./tags/gray-partitions.js";
import { explainMisspeltTags } from "./tags/misspelt.js";

/** @typedef {GrayPartitionsElement} GrayPartitions The element's type, for type checkers. */
/** @typedef {GrayCodeElement} GrayCode */

const TAGS = { "gray-partitions": GrayPartitionsElement, "gray-code": GrayCodeElement };

const missing =
  typeof customElements === "undefined"
    ? []
    : Object.entries(TAGS).filter(([tag]) => !customElements.get(tag));
for (const [tag, element] of missing) customElements.define(tag, element);
if (missing.length > 0) explainMisspeltTags();
