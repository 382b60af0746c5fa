// Defines <gray-partitions>, once, wherever there is a page to define it in.
import { GrayPartitionsElement } from "./element.js";

/** @typedef {GrayPartitionsElement} GrayPartitions The element's type, for type checkers. */

if (typeof customElements !== "undefined" && !customElements.get("gray-partitions")) {
  customElements.define("gray-partitions", GrayPartitionsElement);
}
