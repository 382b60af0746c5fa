import { ruleTable } from "../../core/core.js";
import { drawTableWithReason } from "./draw.js";

/**
 * It opens from the headline, so it is not in the catalogue.
 * @type {import("../picture.js").Picture}
 */
export const table = {
  title: "Rule table",
  follows: "move",
  open() {
    const rules = ruleTable();
    return (scene) => ({ draw: (frame) => drawTableWithReason(scene, rules, frame) });
  },
};
