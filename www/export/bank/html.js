// A bank's questions as HTML that needs no style sheet, script or picture.
import { ruleTable } from "../../core/core.js";
import { columnsUpTo, ranksInWords } from "../../questions/partition-wording.js";
import { notationFor, REMINDERS, withPrerequisites } from "../../questions/reminders.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { formatted } from "../../text/markup.js";
import { signed } from "../../text/notation.js";
import { tag, xmlOf } from "../xml.js";

/** @import { Tag } from "../xml.js" */

// No character is written as an entity, since one of Canvas's converters drops &nbsp;.

const HINTS = { bits: " Type only the bits, with no spaces.", number: " Type only the number.", choice: "" };
const CELL = { style: "padding: 2px 10px; text-align: left" };

/** @param {string} markup */
const rich = (markup) => formatted(markup, tag);

/**
 * A question and its solution. Without methods, the question has no notation or tables, as on paper.
 * @param {import("../../questions/generate.js").Question} question
 * @param {import("../../questions/machine-marked.js").Marking} marking
 * @param {boolean} hasMethods
 */
export function asHtml(question, { type, answers }, hasMethods) {
  const [prompt, lines] = [promptOf(question), solutionOf(question)];
  const methods = hasMethods ? withPrerequisites([question.kind]).map((kind) => REMINDERS[kind]) : [];
  const tables = hasMethods ? tablesFor(question) : [];
  const texts = [prompt, ...methods, ...answers.map(({ text }) => text), xmlOf(...tables)];
  const notation = hasMethods ? notationFor(texts) : [];
  const more = notationFor(lines).filter((definition) => !notation.includes(definition));
  return {
    question: xmlOf(
      tag("p", {}, tag("strong", {}, ...rich(prompt)), HINTS[type]),
      titled("Notation", notation),
      titled("Method", methods),
      ...tables,
    ),
    solution: xmlOf(
      titled("Answer", [`${answerOf(question)}.`]),
      tag("ol", {}, ...lines.map((line) => tag("li", {}, ...rich(line)))),
      titled("Notation", more),
    ),
  };
}

/** @type {(question: import("../../questions/generate.js").Question) => Tag[]} */
function tablesFor(question) {
  if (question.kind === "rank" || question.kind === "unrank") return columnRanks(question.largestSum);
  return question.kind === "rule" || question.kind === "move" ? rules(question.scene.direction) : [];
}

/** @type {(title: string, texts: string[]) => Tag | string} */
const titled = (title, texts) =>
  texts.length > 0 ? tag("p", {}, tag("strong", {}, `${title}: `), ...rich(texts.join(" "))) : "";

/**
 * A table under a plain line, since Moodle sets a real caption larger than the question.
 * @type {(caption: string, titles: string[], rows: string[][]) => Tag[]}
 */
const table = (caption, titles, rows) => [
  tag("p", {}, `${caption}:`),
  tag(
    "table",
    {},
    tag("thead", {}, tag("tr", {}, ...titles.map((title) => tag("th", { scope: "col", ...CELL }, title)))),
    tag("tbody", {}, ...rows.map((cells) => tag("tr", {}, ...cells.map((cell) => tag("td", CELL, cell))))),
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
