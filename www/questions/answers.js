// How each kind of question is answered: by typing, or by choosing a button.
import { legalMoves, ruleTable } from "../core/core.js";
import { formatNumber } from "../language/formats.js";
import { ENGLISH, inLanguage } from "../language/language.js";
import { tr } from "../language/messages.js";
import { markStep, markWord, readWord } from "./bit-marking.js";
import { stepsOf } from "./bit-wording.js";
import {
  markEpsilon,
  markMove,
  markRank,
  markRule,
  markTrail,
  markUnrank,
  readTerm,
} from "./partition-marking.js";
import { partitionInNumerals } from "./in-numerals.js";
import { readRank, readTrail } from "./typed-numbers.js";
import { asInputError, inputError } from "../core/input-error.js";
import { capitalised, moveInWords } from "../text/reasons.js";
import { bitCount } from "../text/bits.js";
import { signed } from "../text/notation.js";

/** @import { Question } from "./generate.js" */

/** Every try is stored, so one long paste could fill the browser's storage. */
const LONGEST_ANSWER = 1000;

/**
 * `read` gives the same text for every spelling of one answer. It and `mark` throw if they cannot read.
 * @typedef {object} TypedAnswer
 * @property {(text: string) => string} read
 * @property {(text: string) => string | null} mark
 * @property {string} example
 * @property {string} keyboard
 */

/** @type {(question: Question) => TypedAnswer | undefined} */
function fieldFor(question) {
  if ("given" in question)
    return {
      read: (text) => readWord(question, text),
      mark: (text) => markWord(question, text),
      example: bitCount(question.given.length),
      keyboard: "numeric",
    };
  if (question.kind === "trail")
    return {
      read: (text) => String(readTrail(text)),
      mark: (text) => markTrail(question, text),
      example: tr`like 24, 10, 4`,
      keyboard: "text",
    };
  if (question.kind === "rank")
    return {
      read: (text) => String(readRank(text)),
      mark: (text) => markRank(question, text),
      example: tr`a number`,
      keyboard: "numeric",
    };
  if (question.kind === "unrank")
    return {
      read: (text) => String(readTerm(text).digits),
      mark: (text) => markUnrank(question, text),
      example: tr`like 8 + 4 + five 2s`,
      keyboard: "text",
    };
  return undefined;
}

/** @param {string} text */
function checkLength(text) {
  if (text.length <= LONGEST_ANSWER) return text;
  throw inputError(
    "limit",
    () =>
      tr`That is too long: an answer can have up to ${{ most: formatNumber(LONGEST_ANSWER) }} characters.`,
  );
}

/** @type {(question: Question) => TypedAnswer | undefined} */
export function typedAnswer(question) {
  const field = fieldFor(question);
  return (
    field && {
      ...field,
      read: (text) => field.read(checkLength(text)),
      mark: (text) => field.mark(checkLength(text)),
    }
  );
}

/**
 * Whether an answer is an earlier one again, however it is spelled.
 * @type {(question: Question, answer: string, earlier: string) => boolean}
 */
export function isSameAnswer(question, answer, earlier) {
  const read = typedAnswer(question)?.read ?? String;
  try {
    return read(answer) === read(earlier);
  } catch (error) {
    asInputError(error);
    return false;
  }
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
    return ruleTable(1).map(({ rule }) => ({ label: rule, mistake: markRule(question, rule) }));
  return [];
}

/**
 * A move as it is stored with the score, which is the same in every language.
 * @param {import("../core/types.js").Move} move
 */
export const storedMove = (move) => inLanguage(ENGLISH, () => capitalised(moveInWords(move)));

/**
 * What was wrong with a stored try. It may have been made in another language, so it is marked again.
 * @type {(question: Question, tried: import("./progress.js").Attempt["tries"][0]) => string | null}
 */
export function mistakeIn(question, { answer, mistake }) {
  if (!mistake) return null;
  if (question.kind === "move") {
    const { sequence, partition } = question.scene;
    const move = legalMoves(sequence, partition).find((move) => storedMove(move) === answer);
    return (move && markMove(question, move)) ?? mistake;
  }
  try {
    const choice = choicesOf(question).find(({ label }) => label === answer);
    const text = question.kind === "unrank" ? partitionInNumerals(answer, true) : answer;
    return choice?.mistake ?? typedAnswer(question)?.mark(text) ?? mistake;
  } catch (error) {
    // Words that were typed in another language cannot be read in this one.
    asInputError(error);
    return mistake;
  }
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
