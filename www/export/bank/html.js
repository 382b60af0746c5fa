// A bank's questions as HTML that needs no style sheet, script or picture.
import { columnRanks, ruleTable } from "../../core/core.js";
import { asSentence, sentences, withColon } from "../../language/formats.js";
import { tr, trAs } from "../../language/messages.js";
import { ranksInWords } from "../../questions/partition-wording.js";
import { notationFor, reminderFor } from "../../questions/reminders.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { formatted } from "../../text/markup.js";
import { cellsOfRule } from "../../text/reasons.js";
import { tag, xmlOf } from "../xml.js";

/** @import { Tag } from "../xml.js" */

// No character is written as an entity, since one of Canvas's converters drops &nbsp;.

const hints = () => ({
  bits: ` ${tr`Type only the bits, with no spaces.`}`,
  number: ` ${tr`Type only the number.`}`,
  choice: "",
});
const CELL = { style: "padding: 2px 10px; text-align: left" };

/** @param {string} markup */
const rich = (markup) => formatted(markup, tag);

/**
 * A question and its solution. Without methods, the question has no notation or tables, as on paper.
 * @param {import("../../questions/generate.js").Question} question
 * @param {import("../../questions/machine-marked.js").Marking} marking
 * @param {boolean} hasMethods
 */
export function asHtml(question, { type }, hasMethods) {
  const methods = () => (hasMethods ? methodFor(question.kind) : []);
  const tables = () => (hasMethods ? tablesFor(question) : []);
  const notation = hasMethods
    ? notationFor(() => [promptOf(question), ...methods(), xmlOf(...tables())])
    : [];
  const more = notationFor(() => solutionOf(question)).filter((definition) => !notation.includes(definition));
  return {
    question: xmlOf(
      tag("p", {}, tag("strong", {}, ...rich(promptOf(question))), hints()[type]),
      titled(tr`Notation:`, notation),
      titled(tr`Method:`, methods()),
      ...tables(),
    ),
    solution: xmlOf(
      titled(tr`Answer:`, [asSentence(answerOf(question))]),
      tag("ol", {}, ...solutionOf(question).map((line) => tag("li", {}, ...rich(line)))),
      titled(tr`Notation:`, more),
    ),
  };
}

/**
 * A bank has no picture of the two moves, so it gives them in words.
 * @param {import("../../questions/kinds.js").Kind} kind
 */
const methodFor = (kind) =>
  kind === "move"
    ? [
        tr`Count the blocks bigger than 1: if even, tick leads on; if odd, tock. The other move leads back.`,
        tr`Tick: if one block has the largest size, split it; if more, merge two.`,
        tr`Tock: if the largest are even in number, split one. If odd, count the next size present: if one, split it; if more, merge two.`,
      ]
    : [reminderFor(kind)];

/** @type {(question: import("../../questions/generate.js").Question) => Tag[]} */
function tablesFor(question) {
  if (question.kind === "rank" || question.kind === "unrank") return columnTable(question.largestSum);
  return question.kind === "rule" ? rules() : [];
}

/** @type {(title: string, texts: string[]) => Tag | string} */
const titled = (title, texts) =>
  texts.length > 0 ? tag("p", {}, tag("strong", {}, `${title} `), ...rich(sentences(...texts))) : "";

/**
 * A table under a plain line, since Moodle sets a real caption larger than the question.
 * @type {(caption: string, titles: string[], rows: string[][]) => Tag[]}
 */
const table = (caption, titles, rows) => [
  tag("p", {}, caption),
  tag(
    "table",
    {},
    tag("thead", {}, tag("tr", {}, ...titles.map((title) => tag("th", { scope: "col", ...CELL }, title)))),
    tag("tbody", {}, ...rows.map((cells) => tag("tr", {}, ...cells.map((cell) => tag("td", CELL, cell))))),
  ),
];

/** @param {bigint} largestSum */
function columnTable(largestSum) {
  const rows = columnRanks(Number(largestSum)).map((row) => [String(row.column), ranksInWords(row)]);
  return table(tr`The ranks that each column has:`, [tr`Column`, trAs("the ranks in a column")`Has`], rows);
}

function rules() {
  const rows = ruleTable(1)
    .map(cellsOfRule)
    .map(([rule, beat, largest, next, sign, move]) => [
      `(${rule})`,
      withColon(beat, move),
      largest,
      next,
      sign,
    ]);
  const caption = tr`The paper’s table. Its ε is +1 if the blocks that are neither largest nor 1s are even in number.`;
  return table(caption, [tr`Rule`, tr`Move`, tr`Largest blocks`, tr`Next size present`, "ε"], rows);
}
