import { ruleTable } from "../../core/core.js";
import { drawRules } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const rules = {
  title: "Rules",
  open() {
    const table = ruleTable();
    return (scene) => ({ draw: (frame) => drawRules(scene, table, frame) });
  },
};
