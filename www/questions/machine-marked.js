// Moodle and Canvas mark by comparing text, so this lists every right answer, and the likely wrong ones with
// their feedback. A question whose answer has too many spellings to list becomes multiple choice.
import { format, ruleTable, trail, working } from "../core/core.js";
import { tr } from "../language/messages.js";
import { signed } from "../text/notation.js";
import { capitalised, moveInWords } from "../text/reasons.js";
import { markStep, markWord, slippedWords } from "./bit-marking.js";
import { stepsOf } from "./bit-wording.js";
import { markEpsilon, markMove, markRank, markRule, markTrail, markUnrank } from "./partition-marking.js";
import { inFull } from "./partition-wording.js";

/** @typedef {{ text: string, mistake: string | null }} Answer */
/**
 * Choices are shuffled unless they have an order of their own.
 * @typedef {{ type: "bits" | "number" | "choice", answers: Answer[], isShuffled?: boolean }} Marking
 */

/** @type {(dealt: import("./bank-deck.js").BankQuestion) => Marking} */
export function markingOf({ question, moves = [], partitions = [], fairSteps = [] }) {
  if (question.kind === "wrong-step") {
    const steps = [question, ...fairSteps.map((words) => ({ ...question, words, wrongAt: -1 }))];
    const answers = steps.map((step) => ({ text: stepsOf(step)[0], mistake: markStep(step, 0) }));
    return { ...choice(answers), isShuffled: true };
  }
  if (!("scene" in question)) {
    const words = [question.answer, question.answer.replace(/^0+/, "")].flatMap(spellingsOf);
    const all = marked([...words, ...slippedWords(question)], (text) => markWord(question, text));
    // A wrong answer, such as a word without its leading 0s, is listed only in its plain spelling.
    return { type: "bits", answers: all.filter(({ text, mistake }) => !mistake || /^[01]+$/.test(text)) };
  }

  const { kind, scene } = question;
  if (kind === "epsilon")
    return choice([1, -1].map((sign) => ({ text: signed(sign), mistake: markEpsilon(question, sign) })));
  if (kind === "rule")
    return choice(
      ruleTable(1).map(({ rule }) => ({ text: tr`Rule (${rule})`, mistake: markRule(question, rule) })),
    );
  if (kind === "rank") {
    const { rank, partition } = scene;
    const ranks = [rank, working("even", partition)[0].mirroredRank, rank + 1n, rank - 1n];
    return { type: "number", answers: marked(ranks.map(String), (text) => markRank(question, text)) };
  }
  const answers =
    kind === "move"
      ? moves.map((move) => ({
          text: capitalised(moveInWords(move)),
          mistake: markMove(question, move),
        }))
      : kind === "unrank"
        ? partitions.map((partition) => ({
            text: inFull(partition),
            mistake: markUnrank(question, format(partition)),
          }))
        : marked(
            partitions.map((partition) => trail(partition).join(", ")),
            (text) => markTrail(question, text),
          );
  return { ...choice(answers), isShuffled: true };
}

/** @type {(answers: Answer[]) => Marking} */
const choice = (answers) => ({ type: "choice", answers });

/** @type {(texts: string[], mark: (text: string) => string | null) => Answer[]} */
const marked = (texts, mark) => [...new Set(texts)].map((text) => ({ text, mistake: mark(text) }));

/** @param {string} word */
const spellingsOf = (word) => [
  word,
  [...word].join(" "),
  // Groups of two, three or four, from either end.
  ...[2, 3, 4].flatMap((size) => [
    word.replace(RegExp(`\\B(?=(.{${size}})+$)`, "g"), " "),
    word.replace(RegExp(`.{${size}}\\B`, "g"), "$& "),
  ]),
  `0b${word}`,
  `${word}₂`,
  `${word}.`,
];
