// Links hold seeds, so the question for a seed must never change. A test pins them.
import { bitQuestion } from "./bit-questions.js";
import { isOnBits, kindsOf, OF_A_KIND_IN_A_ROUND } from "./kinds.js";
import { partitionQuestion } from "./partition-questions.js";

/** @typedef {import("./bit-questions.js").BitQuestion | import("./partition-questions.js").PartitionQuestion} Question */

/**
 * Question `index`, from 0, of a seed's set. Each round goes through the set's kinds in turn.
 * @param {string} seed
 * @param {number} index
 * @param {import("./kinds.js").Topic | import("./kinds.js").Kind} [only]
 * @returns {Question}
 */
export function questionAt(seed, index, only) {
  const kinds = kindsOf(only);
  const turn = Math.floor(index / OF_A_KIND_IN_A_ROUND);
  const [kind, round] = [kinds[turn % kinds.length], Math.floor(turn / kinds.length)];
  const ordinal = OF_A_KIND_IN_A_ROUND * round + (index % OF_A_KIND_IN_A_ROUND);
  return isOnBits(kind) ? bitQuestion(seed, kind, ordinal) : partitionQuestion(seed, kind, ordinal);
}
