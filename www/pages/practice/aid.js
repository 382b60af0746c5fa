// The help shown beside a question: the method, the table that it needs, and the notation.
import { ruleTable } from "../../core/core.js";
import { el } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { drawTable } from "../../pictures/table/draw.js";
import { notationFor, reminderFor, withPrerequisites } from "../../questions/reminders.js";
import { promptOf } from "../../questions/wording.js";
import { columnTable } from "../column-table.js";
import { typedAnswer } from "../../questions/answers.js";
import { drawingTag } from "./drawing-tag.js";

/** @import { Question } from "../../questions/generate.js" */

/** @param {number} direction */
const tableCaption = (direction) =>
  direction > 0
    ? tr`The table for going forward`
    : tr`The table for going back: its signs of ε are already reversed`;

/**
 * @param {HTMLElement} node
 * @returns {Promise<(question: Question, isSolved: boolean) => void>}
 */
export async function aidIn(node) {
  const table = await drawingTag();
  return (question, isSolved) => {
    const reminders = () => withPrerequisites([question.kind]).map(reminderFor);
    node.replaceChildren(...reminders().map((reminder) => el("p", {}, reminder)));
    if (question.kind === "rank" || question.kind === "unrank") node.append(columnTable(question.largestSum));
    if (question.kind === "rule" || question.kind === "move") {
      const { step, direction } = question.scene;
      node.append(el("b", { class: "caption" }, tableCaption(direction)), table.node);
      const state = { rules: ruleTable(direction), lit: isSolved ? step.rule : undefined };
      table.show((frame) => drawRuleTable(state, frame));
    }
    const texts = () => [promptOf(question), ...reminders(), typedAnswer(question)?.example ?? ""];
    node.append(el("p", { class: "notation" }, sentences(...notationFor(texts))));
  };
}
