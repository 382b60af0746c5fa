// The paper's six rules: as a table, or as a row of cards under the step's reason.
import { arrows, ruleTable } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { PARTITION_WORDS } from "../../paths/partition-words.js";
import { epsilonCaption, epsilonIs, reasonFor } from "../../text/reasons.js";
import { drawRuleCards } from "./cards.js";
import { drawRuleTable, drawTableWithReason } from "./table.js";

/** @import { Picture } from "../picture.js" */

/** @type {Picture} */
export const ruleCards = {
  title: () => tr`Rules`,
  follows: "move",
  row: "notes",
  fitsAboveControls: true,
  sheetWidth: "row",
  open() {
    const rules = ruleTable(1);
    return (scene) => {
      const data = { scene, arrows: arrows(scene.sequence, scene.partition, scene.direction), rules };
      return { draw: (frame) => drawRuleCards(data, frame) };
    };
  },
};

/** @type {Picture} */
export const table = {
  title: () => tr`Rule table`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  sheetWidth: 400,
  open:
    () =>
    ({ move, step, answered, direction }) => {
      const data = { rules: ruleTable(direction), lit: ((move && step) ?? answered)?.rule };
      return { draw: (frame) => drawRuleTable(data, frame) };
    },
  describe(scene) {
    const { explain, step, sequence } = scene;
    if (explain === "move" && step && scene.move) return { words: reasonFor(step, sequence) };
    return { words: PARTITION_WORDS.reason(scene) };
  },
  whyNot: ({ explain, step }) =>
    explain === "move" && step
      ? tr`Not that one, because there is ${{ middleBlocks: epsilonCaption(step) }}, so ${{ epsilon: epsilonIs(step.epsilon) }}: now count the largest blocks.`
      : undefined,
};

/** The table that opens over a figure. It covers the figure's sentence, so it gives the reason itself. @type {Picture} */
export const tableWithReason = {
  title: table.title,
  follows: "move",
  open: () => (scene) => ({ draw: (frame) => drawTableWithReason(scene, ruleTable(scene.direction), frame) }),
};
