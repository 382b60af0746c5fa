// The help shown beside a question: the method, the table that it needs, and the notation.
import { ruleTable } from "../../core/core.js";
import { el } from "../../dom/nodes.js";
import { drawRuleTable } from "../../pictures/rules/table.js";
import { notationFor, REMINDERS, withPrerequisites } from "../../questions/reminders.js";
import { promptOf } from "../../questions/wording.js";
import { columnTable } from "../column-table.js";
import { typedAnswer } from "../../questions/answers.js";
import { drawingTag } from "./drawing-tag.js";

/** @import { Question } from "../../questions/generate.js" */

const TABLE_CAPTIONS = {
  forward: "The table for going forward",
  back: "The table for going back: its signs of ε are already reversed",
};

/**
 * @param {HTMLElement} node
 * @returns {Promise<(question: Question, isSolved: boolean) => void>}
 */
export async function aidIn(node) {
  const table = await drawingTag();
  return (question, isSolved) => {
    const reminders = withPrerequisites([question.kind]).map((kind) => REMINDERS[kind]);
    node.replaceChildren(...reminders.map((reminder) => el("p", {}, reminder)));
    if (question.kind === "rank" || question.kind === "unrank") node.append(columnTable(question.largestSum));
    if (question.kind === "rule" || question.kind === "move") {
      const { step, direction } = question.scene;
      node.append(
        el("b", { class: "caption" }, TABLE_CAPTIONS[direction > 0 ? "forward" : "back"]),
        table.node,
      );
      const state = { rules: ruleTable(), lit: isSolved ? step.rule : undefined, direction };
      table.show((frame) => drawRuleTable(state, frame));
    }
    const texts = [promptOf(question), ...reminders, typedAnswer(question)?.example ?? ""];
    node.append(el("p", { class: "notation" }, notationFor(texts).join(" ")));
  };
}
