// The help shown beside a question: the method, the picture or table that it needs, and the notation.
import { el } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { notationFor, reminderFor } from "../../questions/reminders.js";
import { promptOf } from "../../questions/wording.js";
import { columnTable } from "../column-table.js";
import { drawAid } from "../question-figures.js";
import { typedAnswer } from "../../questions/answers.js";
import { drawingTag } from "./drawing-tag.js";

/** @import { Question } from "../../questions/generate.js" */

/**
 * @param {HTMLElement} node
 * @returns {Promise<(question: Question, isSolved: boolean) => void>}
 */
export async function aidIn(node) {
  const picture = await drawingTag();
  return (question, isSolved) => {
    node.replaceChildren(el("p", {}, reminderFor(question.kind)));
    if (question.kind === "rank" || question.kind === "unrank") node.append(columnTable(question.largestSum));
    if (question.kind === "rule" || question.kind === "move") {
      node.append(picture.node);
      picture.show((frame) => drawAid(question, isSolved, frame));
    }
    const texts = () => [
      promptOf(question),
      reminderFor(question.kind),
      typedAnswer(question)?.example ?? "",
    ];
    node.append(el("p", { class: "notation" }, sentences(...notationFor(texts))));
  };
}
