import { ruleTable } from "../../core/core.js";
import { PARTITION_WORDS } from "../../paths/partition-words.js";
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
    return ({ move, step, direction }) => ({
      draw: (frame) => drawRuleTable({ rules, lit: (move && step)?.rule, direction }, frame),
    });
  },
  tell: (scene) => ({ words: PARTITION_WORDS.reason(scene) }),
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
