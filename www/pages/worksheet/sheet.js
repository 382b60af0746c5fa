// A set of questions on paper, or its answer key.
import { ruleTable } from "../../core/core.js";
import { questionAt, STEPPING_KINDS } from "../../questions/generate.js";
import { answerOf, KIND_NAMES, promptOf, REMINDERS, solutionOf } from "../../questions/wording.js";
import { el, rich } from "../../dom/nodes.js";
import { patch, svg } from "../../dom/patch.js";
import { drawBlocks } from "../../pictures/blocks/draw.js";
import { aloud } from "../../text/markup.js";
import { drawRuleTable } from "../../pictures/table/draw.js";
import { countTable, unmarked } from "../question-set.js";

/** @import { Question } from "../../questions/generate.js" */

/** As narrow as a phone's sheet, so that no text is ever scaled down. */
const FRAME = { width: 270, t: 0 };

/**
 * @param {import("../question-set.js").QuestionSet} set
 * @param {number} count
 * @param {boolean} isKey
 */
export function sheet({ seed, kind }, count, isKey) {
  const questions = Array.from({ length: count }, (_, index) => questionAt(seed, index, kind));
  const title = el("h1", {}, `Binary partitions: ${isKey ? "answer key" : "worksheet"}`);
  const nodes = [
    el(
      "header",
      {},
      title,
      el("p", {}, `Seed ${seed.slice(0, 24)}`),
      isKey ? "" : el("p", { class: "blank" }, "Name"),
    ),
  ];

  const aids = isKey ? [] : aidsFor(questions);
  for (let index = 0; index < count; index += 2) {
    const pair = questions.slice(index, index + 2);
    nodes.push(...aids.filter(({ first }) => pair.includes(first)).map(({ node }) => node));
    nodes.push(
      el("div", { class: "pair" }, ...pair.map((question, side) => item(question, index + side + 1, isKey))),
    );
  }
  return nodes;
}

/**
 * The reminders that the questions need, each to stand before the first one that does.
 * @param {Question[]} questions
 */
function aidsFor(questions) {
  const stepping = questions.filter(({ kind }) => STEPPING_KINDS.includes(kind));
  const ranking = questions.filter(({ kind }) => !STEPPING_KINDS.includes(kind));
  /** @param {import("../../questions/generate.js").Kind} kind */
  const reminder = (kind) => el("p", {}, el("b", {}, `${KIND_NAMES[kind]}. `), REMINDERS[kind]);
  /** @type {(kinds: Parameters<typeof reminder>[0][], figure: Element) => HTMLElement} */
  const aid = (kinds, figure) =>
    el("div", { class: "pair aid" }, el("div", {}, ...kinds.map(reminder)), figure);
  const largestSum = ranking.at(-1)?.largestSum ?? 0n;
  return [
    {
      first: stepping[0],
      node: aid(STEPPING_KINDS, printable(drawRuleTable({ rules: ruleTable(), direction: 1 }, FRAME))),
    },
    { first: ranking[0], node: aid(["trail", "rank"], countTable(largestSum)) },
  ];
}

/** @type {(question: Question, number: number, isKey: boolean) => HTMLElement} */
function item(question, number, isKey) {
  const prompt = el("p", {}, el("b", {}, `${number}. `), ...rich(promptOf(question)));
  if (isKey) {
    const lines = solutionOf(question).map((line) => el("li", {}, ...rich(line)));
    return el(
      "div",
      { class: "item" },
      prompt,
      el("p", { class: "answer" }, ...rich(answerOf(question))),
      el("ul", {}, ...lines),
    );
  }
  const room = STEPPING_KINDS.includes(question.kind)
    ? printable(drawBlocks(unmarked(question), { ...FRAME, height: 190 }))
    : el("div", { class: "working" });
  return el("div", { class: "item" }, prompt, room, el("p", { class: "blank" }, "Answer"));
}

/**
 * A picture that scales with the paper, since printing gives no chance to draw it again.
 * @param {import("../../draw/shapes.js").Drawing} picture
 */
function printable({ width, height, label, shapes }) {
  const node = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": aloud(label) });
  patch(node, shapes);
  return node;
}
