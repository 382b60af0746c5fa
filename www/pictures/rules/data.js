import * as core from "../../core/core.js";
import { tableWithReason } from "../table/data.js";
import { drawRules } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const rules = {
  title: "Rules",
  follows: "move",
  row: "notes",
  leads: true,
  needsArrows: true,
  aside: tableWithReason,
  sheetWidth: "row",
  open() {
    const rules = core.ruleTable();
    return (scene) => {
      const arrows = core.arrows(scene.sequence, scene.partition, scene.direction);
      return { draw: (frame) => drawRules({ scene, arrows, rules }, frame) };
    };
  },
};
