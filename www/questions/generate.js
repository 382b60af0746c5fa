// Links hold seeds, so the question for a seed must never change. A test pins them.
import { bitQuestion } from "./bit-questions.js";
import { dealer } from "./dealer.js";
import { isOnBits, turnAt } from "./kinds.js";
import { partitionQuestion } from "./partition-questions.js";

/** @import { Kind, Topic } from "./kinds.js" */

/** @typedef {import("./bit-questions.js").BitQuestion | import("./partition-questions.js").PartitionQuestion} Question */
/** @typedef {{ seed: string, kind?: Topic | Kind, level?: number }} QuestionSet */

/**
 * Question `index`, from 0, of a set with no level.
 * @param {string} seed
 * @param {number} index
 * @param {Topic | Kind} [only]
 * @returns {Question}
 */
export function questionAt(seed, index, only) {
  const { kind, ordinal } = turnAt(index, only);
  return isOnBits(kind) ? bitQuestion(seed, kind, ordinal) : partitionQuestion(seed, kind, ordinal);
}

/**
 * Any set's questions, by their index from 0. `isRepeat` means that the level ran out of that kind.
 * @type {(set: QuestionSet) => (index: number) => Question & { isRepeat?: boolean }}
 */
export const questionsOf = ({ seed, kind, level }) =>
  level ? dealer(seed, kind, level) : (index) => questionAt(seed, index, kind);
