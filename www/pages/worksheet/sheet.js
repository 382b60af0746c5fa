// A set of questions on paper, or its answer key.
import { el, rich } from "../../dom/nodes.js";
import { tr, trAs } from "../../language/messages.js";
import { isOnBits, isStepping } from "../../questions/kinds.js";
import { inFull } from "../../questions/partition-wording.js";
import { answerOf, promptOf, solutionOf } from "../../questions/wording.js";
import { bitTable, drawAsked, drawSolved } from "../question-figures.js";
import { aidsFor } from "./aids.js";
import { FRAME, printable } from "./printable.js";

/** @import { Question } from "../../questions/generate.js" */

/**
 * Just tall enough to draw the first two rounds to scale, so that a sheet keeps to two pages.
 * @param {import("../../questions/partition-questions.js").PartitionQuestion} question
 */
const frameFor = ({ largestSum }) => ({ ...FRAME, height: largestSum < 24n ? 144 : 164 });

/**
 * @typedef {object} Layout
 * @property {string} seed
 * @property {boolean} isKey
 * @property {boolean} hasMethods
 * @property {number} versions How many versions were asked for.
 */

/**
 * A sheet with no methods, or one of several versions, is a test. Its seed would give away the answer key.
 * @param {Layout} layout
 */
export const hidesSeed = ({ isKey, hasMethods, versions }) => !isKey && (!hasMethods || versions > 1);

/**
 * @param {Question[]} questions
 * @param {Layout} layout
 * @param {number} version From 1.
 * @param {() => unknown} pause Awaited before each pair of questions, to let the browser respond.
 */
export async function sheet(questions, layout, version, pause) {
  const { isKey, hasMethods } = layout;
  const top = header(questions, layout, layout.versions > 1 ? version : undefined);
  const page = el("article", { class: "sheet" }, top);
  const aids = isKey || hasMethods ? aidsFor(questions, isKey) : [];

  for (let index = 0; index < questions.length; index += 2) {
    await pause();
    const pair = questions.slice(index, index + 2);
    page.append(
      ...aids.filter(({ first }) => pair.includes(first)).map(({ node }) => node),
      el("div", { class: "pair" }, ...pair.map((question, side) => item(question, index + side + 1, isKey))),
    );
  }
  return page;
}

/**
 * The answers alone, version by version.
 * @type {(versions: Question[][], layout: Layout) => HTMLElement}
 */
export function compactKey(versions, layout) {
  const lists = versions.map((questions, index) =>
    el(
      "section",
      { class: "answers" },
      el("h2", {}, tr`Version ${{ version: index + 1 }}`),
      el("ol", {}, ...questions.map((question) => el("li", {}, ...rich(shortAnswerOf(question))))),
    ),
  );
  return el("article", { class: "sheet" }, header(versions[0], layout), ...lists);
}

/** @param {Question} question */
const shortAnswerOf = (question) =>
  question.kind === "move" ? inFull(question.scene.step.to) : answerOf(question);

/** @type {(questions: Question[], layout: Layout, version?: number) => HTMLElement} */
function header([{ kind }], layout, version) {
  const { seed, isKey } = layout;
  const subject = isOnBits(kind) ? tr`Gray codes` : tr`Binary partitions`;
  const line = el(
    "header",
    {},
    el("h1", {}, isKey ? tr`${subject}: answer key` : tr`${subject}: worksheet`),
    version ? el("p", {}, el("b", {}, tr`Version ${version}`)) : "",
    hidesSeed(layout) ? "" : el("p", {}, tr`Seed ${{ seed: seed.slice(0, 24) }}`),
    isKey ? "" : el("p", { class: "blank" }, trAs("a student’s name")`Name`),
  );
  return el("div", { class: "repeated" }, line);
}

/** @type {(question: Question, number: number, isKey: boolean) => HTMLElement} */
function item(question, number, isKey) {
  const prompt = el("p", {}, el("b", {}, `${number}. `), ...rich(promptOf(question)));
  return el("div", { class: "item" }, prompt, ...(isKey ? solution(question) : answerSpaceFor(question)));
}

/** @param {Question} question */
function answerSpaceFor(question) {
  const line = el(
    "p",
    { class: "blank" },
    question.kind === "wrong-step" ? tr`From which word to which?` : tr`Answer`,
  );
  if (!("scene" in question)) return [bitTable(question, false), question.kind === "wrong-step" ? line : ""];
  return [
    isStepping(question.kind)
      ? printable(drawAsked(question, frameFor(question)))
      : el("div", { class: "working" }),
    line,
  ];
}

/** @param {Question} question */
function solution(question) {
  const answer = el("p", { class: "answer" }, ...rich(answerOf(question)));
  const working = el("ul", {}, ...solutionOf(question).map((line) => el("li", {}, ...rich(line))));
  if (!("scene" in question)) return [answer, bitTable(question, true), working];
  return [
    answer,
    isStepping(question.kind) ? printable(drawSolved(question, frameFor(question))) : "",
    working,
  ];
}
