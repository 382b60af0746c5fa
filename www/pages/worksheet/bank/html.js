// A bank's questions as HTML that needs no style sheet, script or picture.
import { ruleTable } from "../../../core/core.js";
import { el, rich } from "../../../dom/nodes.js";
import { columnsUpTo, ranksInWords } from "../../../questions/partition-wording.js";
import { notationFor, REMINDERS, withGroundwork } from "../../../questions/reminders.js";
import { answerOf, promptOf, solutionOf } from "../../../questions/wording.js";
import { signed } from "../../../text/notation.js";

const HINTS = { bits: " Type only the bits, with no spaces.", number: " Type only the number.", choice: "" };
const CELL = { style: "padding: 2px 10px; text-align: left" };

/**
 * One of Canvas's converters drops the entity &nbsp;, so the character itself is written.
 * @param {(Node | string)[]} nodes
 */
export const html = (...nodes) => el("div", {}, ...nodes).innerHTML.replaceAll("&nbsp;", "\u00a0");

/**
 * A question and its solution. Without methods it is as bare as on paper: no notation, and no tables.
 * @param {import("../../../questions/generate.js").Question} question
 * @param {import("../../../questions/machine-marked.js").Marking} marking
 * @param {boolean} hasMethods
 */
export function asHtml(question, { type, answers }, hasMethods) {
  const [prompt, lines] = [promptOf(question), solutionOf(question)];
  const methods = hasMethods ? withGroundwork([question.kind]).map((kind) => REMINDERS[kind]) : [];
  const tables = hasMethods ? tablesFor(question) : [];
  const texts = [prompt, ...methods, ...answers.map(({ text }) => text), html(...tables)];
  const notation = hasMethods ? notationFor(texts) : [];
  const more = notationFor(lines).filter((definition) => !notation.includes(definition));
  return {
    question: html(
      el("p", {}, el("strong", {}, ...rich(prompt)), HINTS[type]),
      titled("Notation", notation),
      titled("Method", methods),
      ...tables,
    ),
    solution: html(
      titled("Answer", [`${answerOf(question)}.`]),
      el("ol", {}, ...lines.map((line) => el("li", {}, ...rich(line)))),
      titled("Notation", more),
    ),
  };
}

/** @type {(question: import("../../../questions/generate.js").Question) => Node[]} */
function tablesFor(question) {
  if (question.kind === "rank" || question.kind === "unrank") return columnRanks(question.largestSum);
  return question.kind === "rule" || question.kind === "move" ? rules(question.scene.direction) : [];
}

/** @type {(title: string, texts: string[]) => Node | string} */
const titled = (title, texts) =>
  texts.length > 0 ? el("p", {}, el("strong", {}, `${title}: `), ...rich(texts.join(" "))) : "";

/**
 * A table under a plain line, since Moodle sets a real caption larger than the question.
 * @type {(caption: string, titles: string[], rows: string[][]) => Node[]}
 */
const table = (caption, titles, rows) => [
  el("p", {}, `${caption}:`),
  el(
    "table",
    {},
    el("thead", {}, el("tr", {}, ...titles.map((title) => el("th", { scope: "col", ...CELL }, title)))),
    el("tbody", {}, ...rows.map((cells) => el("tr", {}, ...cells.map((cell) => el("td", CELL, cell))))),
  ),
];

/** @param {bigint} largestSum */
function columnRanks(largestSum) {
  const rows = columnsUpTo(largestSum).map((row) => [String(row.column), ranksInWords(row)]);
  return table("The ranks that each column has", ["Column", "Has"], rows);
}

/** @param {number} direction */
function rules(direction) {
  const rows = ruleTable().map(({ rule, largest, second, epsilon, kind, stack }) => [
    `(${rule})`,
    largest === "odd above one" ? "3, 5, …" : largest,
    second,
    signed(epsilon * direction),
    `${kind} ${kind === "merge" ? "two" : "one"} of the ${stack === "second" ? "second-largest" : stack}`,
  ]);
  const caption = `The rules for going ${direction > 0 ? "forward" : "back"}, by the number of blocks`;
  return table(caption, ["Rule", "Largest blocks", "Second-largest blocks", "ε", "Move"], rows);
}
