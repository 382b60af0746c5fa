// A set of questions on paper, or its answer key.
import { el, rich } from "../../dom/nodes.js";
import { questionAt } from "../../questions/generate.js";
import { isOnBits, isStepping } from "../../questions/kinds.js";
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
 * @param {import("../question-set.js").QuestionSet} set
 * @param {number} count
 * @param {boolean} isKey
 * @param {() => unknown} pause Awaited between the pieces of the work.
 */
export async function sheet({ seed, kind }, count, isKey, pause) {
  const questions = [];
  while (questions.length < count) {
    await pause();
    questions.push(questionAt(seed, questions.length, kind));
  }
  const subject = isOnBits(questions[0].kind) ? "Gray codes" : "Binary partitions";
  const nodes = [
    el(
      "header",
      {},
      el("h1", {}, `${subject}: ${isKey ? "answer key" : "worksheet"}`),
      el("p", {}, `Seed ${seed.slice(0, 24)}`),
      isKey ? "" : el("p", { class: "blank" }, "Name"),
    ),
  ];

  const aids = aidsFor(questions, isKey);
  for (let index = 0; index < count; index += 2) {
    await pause();
    const pair = questions.slice(index, index + 2);
    nodes.push(...aids.filter(({ first }) => pair.includes(first)).map(({ node }) => node));
    nodes.push(
      el("div", { class: "pair" }, ...pair.map((question, side) => item(question, index + side + 1, isKey))),
    );
  }
  return nodes;
}

/** @type {(question: Question, number: number, isKey: boolean) => HTMLElement} */
function item(question, number, isKey) {
  const prompt = el("p", {}, el("b", {}, `${number}. `), ...rich(promptOf(question)));
  return el("div", { class: "item" }, prompt, ...(isKey ? solution(question) : roomFor(question)));
}

/** @param {Question} question */
function roomFor(question) {
  const line = el("p", { class: "blank" }, "Answer");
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
