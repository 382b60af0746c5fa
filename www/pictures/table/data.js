// The paper's table of six rules, which are the cases of the two moves.
import { middleBlocks, ruleTable } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { drawTable } from "./draw.js";

/** @type {import("../picture.js").Picture} */
export const table = {
  title: () => tr`The paper’s table`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  sheetWidth: 400,
  open:
    () =>
    ({ sequence, move, step, answered, direction }) => {
      const lit = (move && step) ?? answered;
      const live = lit && { step: lit, middleCount: middleBlocks(sequence, lit.from).count };
      const data = { rules: ruleTable(direction), live, direction };
      return { draw: (frame) => drawTable(data, frame) };
    },
};
