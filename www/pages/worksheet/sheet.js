// A set of questions on paper, or its answer key.
import { el, rich } from "../../dom/nodes.js";
import { tr, trAs, trPlural } from "../../language/messages.js";
import { writeLink } from "../../player/link.js";
import { isOnBits, isStepping, titleOf } from "../../questions/kinds.js";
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
 * @property {import("../../questions/generate.js").QuestionSet} [printedSet] Left out of a test, whose key it opens.
 * @property {boolean} isKey
 * @property {boolean} hasMethods
 * @property {number} versions How many versions were asked for.
 */

/**
 * Yields before each pair of questions, so that the caller can let the browser respond.
 * @param {Question[]} questions
 * @param {Layout} layout
 * @param {number} version From 1.
 */
export function* sheet(questions, layout, version) {
  const { isKey, hasMethods } = layout;
  const top = header(questions, layout, layout.versions > 1 ? version : undefined);
  const page = el("article", { class: "sheet" }, ...top);
  const aids = isKey || hasMethods ? aidsFor(questions, isKey) : [];

  for (let index = 0; index < questions.length; index += 2) {
    yield;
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
  return el("article", { class: "sheet" }, ...header(versions[0], layout), ...lists);
}

/** @param {Question} question */
const shortAnswerOf = (question) =>
  question.kind === "move" ? inFull(question.scene.step.to) : answerOf(question);

/** @type {(questions: Question[], layout: Layout, version?: number) => (HTMLElement | string)[]} */
function header(questions, { printedSet, isKey }, version) {
  const subject = isOnBits(questions[0].kind) ? tr`Gray codes` : tr`Binary partitions`;
  const line = el(
    "header",
    {},
    el("h1", {}, isKey ? tr`${subject}: answer key` : tr`${subject}: worksheet`),
    version ? el("p", {}, el("b", {}, tr`Version ${version}`)) : "",
    isKey ? "" : el("p", { class: "blank" }, trAs("a student’s name")`Name`),
  );
  return [el("div", { class: "repeated" }, line), printedSet ? recipe(printedSet, questions.length) : ""];
}

/**
 * What to choose on the page to get these questions again.
 * @type {(set: import("../../questions/generate.js").QuestionSet, count: number) => HTMLElement}
 */
function recipe({ seed, kind: only, level }, count) {
  const kind = only ? titleOf(only) : tr`Stepping and ranks`;
  const parts = [
    level ? tr`${kind}, level ${level}` : tr`${kind}, rising level`,
    trPlural(count)`${count} question | ${count} questions`,
    tr`Seed ${seed}`,
  ];
  // Paper does not show these characters, so such a seed is also spelled out as in a link.
  if (/ {2}|[^\S ]|[\p{C}\p{M}\p{Default_Ignorable_Code_Point}]/u.test(seed)) parts.push(writeLink({ seed }));
  return el("p", { class: "recipe" }, parts.join(" · "));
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
