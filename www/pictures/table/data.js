import { ruleTable } from "../../core/core.js";
import { PARTITION_WORDS } from "../../paths/partition-words.js";
import { epsilonCaption, epsilonIs, reasonFor } from "../../text/reasons.js";
import { drawRuleTable, drawTableWithReason } from "./draw.js";

/** @import { Picture } from "../picture.js" */

/** @type {Picture} */
export const table = {
  title: "Rule table",
  follows: "move",
  row: "main",
  leads: true,
  sheetWidth: 400,
  open() {
    const rules = ruleTable();
    return ({ move, step, answered, direction }) => ({
      draw: (frame) => drawRuleTable({ rules, lit: ((move && step) ?? answered)?.rule, direction }, frame),
    });
  },
  tell(scene) {
    const { explain, step, sequence } = scene;
    if (explain === "move" && step && scene.move) return { words: reasonFor(step, sequence) };
    return { words: PARTITION_WORDS.reason(scene) };
  },
  whyNot: ({ explain, step }) =>
    explain === "move" && step
      ? `there is ${epsilonCaption(step)}, so ${epsilonIs(step.epsilon)}: now count the largest blocks`
      : undefined,
};

/** For laying over a figure, whose own sentence it covers. @type {Picture} */
export const tableWithReason = {
  title: table.title,
  follows: "move",
  open() {
    const rules = ruleTable();
    return (scene) => ({ draw: (frame) => drawTableWithReason(scene, rules, frame) });
  },
};
