// A bank's questions as HTML that needs no style sheet, script or picture.
import { ruleTable } from "../../../core/core.js";
import { el, rich } from "../../../dom/nodes.js";
import { lengthsUpTo } from "../../../questions/partition-wording.js";
import { notationFor, REMINDERS, withGroundwork } from "../../../questions/reminders.js";
import { answerOf, promptOf, solutionOf } from "../../../questions/wording.js";
import { ranksOf } from "../../../text/jump.js";
import { signed } from "../../../text/notation.js";

/** @import { Question } from "../../../questions/generate.js" */

const CELL = { style: "padding: 2px 10px; text-align: left" };

/** @param {(Node | string)[]} nodes */
export const html = (...nodes) => el("div", {}, ...nodes).innerHTML;

/** @type {(title: string, texts: string[]) => Node | string} */
const titled = (title, texts) =>
  texts.length > 0 ? el("p", {}, el("strong", {}, `${title}. `), ...rich(texts.join(" "))) : "";

/**
 * @param {Question} question
 * @param {import("../../../questions/machine-marked.js").Marking} marking
 * @param {boolean} hasMethods
 */
export function questionHtml(question, { type, answers }, hasMethods) {
  const prompt = promptOf(question);
  const methods = hasMethods ? withGroundwork([question.kind]).map((kind) => REMINDERS[kind]) : [];
  const lengths = question.kind === "rank" || question.kind === "unrank" ? [lengthsIn(question)] : [];
  const hasTable = question.kind === "rule" || (question.kind === "move" && hasMethods);
  const hint = { bits: " Type only the bits.", number: " Type only the number.", choice: "" }[type];
  const texts = [prompt, ...methods, ...lengths, ...answers.map(({ text }) => text)];
  return html(
    el("p", {}, el("strong", {}, ...rich(prompt)), hint),
    titled("Notation", notationFor(texts)),
    titled("Method", methods),
    titled("Lengths", lengths),
    hasTable ? rules(question.scene.direction) : "",
  );
}

/** @param {Question} question */
export function solutionHtml(question) {
  const lines = solutionOf(question);
  const known = notationFor([promptOf(question)]);
  const notation = notationFor(lines).filter((definition) => !known.includes(definition));
  return html(
    el("p", {}, el("strong", {}, "Answer: "), ...rich(`${answerOf(question)}.`)),
    el("ol", {}, ...lines.map((line) => el("li", {}, ...rich(line)))),
    titled("Notation", notation),
  );
}

/** @param {import("../../../questions/partition-questions.js").PartitionQuestion} question */
function lengthsIn({ largestSum }) {
  const rows = lengthsUpTo(largestSum).map((row) => `length\u00a0${row.length} has ${ranksOf(row)}`);
  return `In any row of the wall, ${rows.join("; ")}.`;
}

/** @param {number} direction */
function rules(direction) {
  const titles = ["Rule", "Largest blocks", "Second-largest blocks", "ε", "Move"];
  const rows = ruleTable().map(({ rule, largest, second, epsilon, kind, stack }) => [
    `(${rule})`,
    largest === "odd above one" ? "3, 5, …" : largest,
    second,
    signed(epsilon * direction),
    `${kind} ${kind === "merge" ? "two" : "one"} of the ${stack === "second" ? "second-largest" : stack}`,
  ]);
  return el(
    "table",
    {},
    el("caption", {}, `The rules for going ${direction > 0 ? "forward" : "back"}, by the number of blocks`),
    el("thead", {}, el("tr", {}, ...titles.map((title) => el("th", { scope: "col", ...CELL }, title)))),
    el("tbody", {}, ...rows.map((cells) => el("tr", {}, ...cells.map((cell) => el("td", CELL, cell))))),
  );
}
