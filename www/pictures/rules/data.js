import * as core from "../../core/core.js";
import { drawRules } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const rules = {
  title: "Rules",
  follows: "move",
  open() {
    const rules = core.ruleTable();
    return (scene) => {
      const arrows = core.arrows(scene.sequence, scene.partition, scene.direction);
      return { draw: (frame) => drawRules({ scene, arrows, rules }, frame) };
    };
  },
};
