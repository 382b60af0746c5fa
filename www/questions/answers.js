// How each kind of question is answered: by typing, or by choosing a button.
import { legalMoves, ruleTable } from "../core/core.js";
import { markStep, markWord } from "./bit-marking.js";
import { stepsOf } from "./bit-wording.js";
import { markEpsilon, markRank, markRule, markTrail, markUnrank } from "./partition-marking.js";
import { signed } from "../text/notation.js";

/** @import { Question } from "./generate.js" */

/**
 * @param {Question} question
 * @returns {{ mark: (text: string) => string | null, example: string, keyboard: string } | undefined}
 */
export function typedAnswer(question) {
  if ("given" in question)
    return {
      mark: (text) => markWord(question, text),
      example: `${question.given.length} bits`,
      keyboard: "numeric",
    };
  if (question.kind === "trail")
    return { mark: (text) => markTrail(question, text), example: "like 24, 10, 4", keyboard: "text" };
  if (question.kind === "rank")
    return { mark: (text) => markRank(question, text), example: "a number", keyboard: "numeric" };
  if (question.kind === "unrank")
    return { mark: (text) => markUnrank(question, text), example: "like 8 + 4 + five 2s", keyboard: "text" };
  return undefined;
}

/**
 * @param {Question} question
 * @returns {{ label: string, mistake: string | null }[]}
 */
export function choicesOf(question) {
  if (question.kind === "wrong-step")
    return stepsOf(question).map((label, index) => ({ label, mistake: markStep(question, index) }));
  if (question.kind === "epsilon")
    return [1, -1].map((sign) => ({ label: signed(sign), mistake: markEpsilon(question, sign) }));
  if (question.kind === "rule")
    return ruleTable().map(({ rule }) => ({ label: rule, mistake: markRule(question, rule) }));
  return [];
}

/**
 * A question with two choices gets one try, since a second could not be wrong.
 * @param {Question} question
 */
export function triesAt(question) {
  const choices =
    question.kind === "move"
      ? legalMoves(question.scene.sequence, question.scene.partition)
      : choicesOf(question);
  return choices.length === 2 ? 1 : 2;
}
