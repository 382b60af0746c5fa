// Every question of one kind and level, in a seed's order.
import { everyBitQuestion } from "./bit-questions.js";
import { isOnBits } from "./kinds.js";
import { categoryAt, categoryOf, everyPartitionQuestion } from "./partition-questions.js";
import { shuffled } from "./seeded.js";

/** @import { Question } from "./generate.js" */
/** @import { PartitionQuestion } from "./partition-questions.js" */

/** A cache: level 5 has thousands of questions, and each version of a sheet needs them. @type {Map<string, PartitionQuestion[]>} */
const listed = new Map();

/** @type {(seed: string, kind: import("./kinds.js").Kind, level: number) => Question[]} */
export function deckOf(seed, kind, level) {
  const name = `${kind}/level ${level}`;
  if (isOnBits(kind)) return shuffled(everyBitQuestion(kind, level), `${seed}/${name}`);

  const all = listed.get(name) ?? everyPartitionQuestion(kind, level);
  listed.set(name, all);
  // Some rules are rare, so questions are taken from each rule's pile in turn, skipping empty piles.
  /** @type {PartitionQuestion[][]} */
  const piles = [];
  for (const question of shuffled(all, `${seed}/${name}`)) {
    const card = categoryOf(question);
    piles[card] ??= [];
    piles[card].push(question);
  }
  const inTurn = piles.map((_, turn) => piles[categoryAt(seed, kind, turn)]);
  return all.flatMap((_, depth) => inTurn.flatMap((pile) => pile[depth] ?? []));
}
