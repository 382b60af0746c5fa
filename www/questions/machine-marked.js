// A question for a marker that can only compare: every right answer, and the likely wrong ones with
// practice's feedback. An answer with too many spellings to list becomes a choice.
import { legalMoves, ruleTable, trail, unrank, working } from "../core/core.js";
import { signed } from "../text/notation.js";
import { capitalised, moveInWords } from "../text/reasons.js";
import { markStep, markWord, slippedWords } from "./bit-marking.js";
import { stepsOf } from "./bit-wording.js";
import { markEpsilon, markMove, markRank, markRule, markTrail, markUnrank } from "./partition-marking.js";
import { inFull } from "./partition-wording.js";
import { shuffled } from "./seeded.js";

/** @import { PartitionQuestion } from "./partition-questions.js" */

/** @typedef {{ text: string, mistake: string | null }} Answer */
/** @typedef {{ type: "bits" | "number" | "choice", answers: Answer[] }} Marking */

const MOST_CHOICES = 5;

/**
 * @param {import("./generate.js").Question} question
 * @param {string} key Decides the order of the choices that have none of their own.
 * @returns {Marking}
 */
export function markingOf(question, key) {
  if (question.kind === "wrong-step")
    return choice(stepsOf(question).map((text, index) => ({ text, mistake: markStep(question, index) })));
  if (!("scene" in question)) {
    const words = [question.answer, question.answer.replace(/^0+/, "")].flatMap(spellingsOf);
    const all = marked([...words, ...slippedWords(question)], (text) => markWord(question, text));
    // Of a word that has lost its 0s, one spelling is enough to explain.
    return { type: "bits", answers: all.filter(({ text, mistake }) => !mistake || /^[01]+$/.test(text)) };
  }

  const { kind, scene } = question;
  if (kind === "epsilon")
    return choice([1, -1].map((sign) => ({ text: signed(sign), mistake: markEpsilon(question, sign) })));
  if (kind === "rule")
    return choice(
      ruleTable().map(({ rule }) => ({ text: `Rule (${rule})`, mistake: markRule(question, rule) })),
    );
  if (kind === "move")
    return choice(
      legalMoves(scene.sequence, scene.partition).map((move) => ({
        text: `${capitalised(moveInWords(move))}, giving ${inFull(move.to)}`,
        mistake: markMove(question, move),
      })),
    );

  const { rank, partition } = scene;
  const ranks = [rank, working("even", partition)[0].mirroredRank, rank + 1n, rank - 1n];
  if (kind === "rank")
    return { type: "number", answers: marked(ranks.map(String), (text) => markRank(question, text)) };
  const near = [...ranks, rank + 2n, rank - 2n].map((other) => unrank("even", other));
  const answers =
    kind === "unrank"
      ? marked(near.map(inFull), (text) => markUnrank(question, text))
      : marked(
          [trail(partition), ...slippedTrails(question), ...near.map(trail)].map((sums) => sums.join(", ")),
          (text) => markTrail(question, text),
        );
  return choice(shuffled(answers.slice(0, MOST_CHOICES), key));
}

/** @type {(answers: Answer[]) => Marking} */
const choice = (answers) => ({ type: "choice", answers });

/** @type {(texts: string[], mark: (text: string) => string | null) => Answer[]} */
const marked = (texts, mark) => [...new Set(texts)].map((text) => ({ text, mistake: mark(text) }));

/** @param {string} word */
const spellingsOf = (word) => [
  word,
  [...word].join(" "),
  word.replace(/\B(?=(.{4})+$)/g, " "),
  word.replace(/^.{4}\B/, "$& "),
  `0b${word}`,
  `${word}₂`,
  `${word}.`,
];

/**
 * Keeping the 1s, at the first halving that leaves some; and going on too long.
 * @param {PartitionQuestion} question
 */
function slippedTrails({ scene }) {
  const sums = trail(scene.partition);
  const halves = sums.map((sum) => sum / 2n);
  const at = halves.findIndex((half, depth) => half !== sums[depth + 1]);
  return [sums.toSpliced(at + 1, 1, halves[at]), [...sums, ...halves.slice(-1)]];
}
