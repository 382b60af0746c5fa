// Every question of one kind and level, in a seed's order.
import { everyBitQuestion } from "./bit-questions.js";
import { isOnBits } from "./kinds.js";
import { cardAt, cardOf, everyPartitionQuestion } from "./partition-questions.js";
import { shuffled } from "./seeded.js";

/** @import { Question } from "./generate.js" */
/** @import { PartitionQuestion } from "./partition-questions.js" */

/** The top level has thousands, and each version of a sheet shuffles the same ones. @type {Map<string, PartitionQuestion[]>} */
const listed = new Map();

/** @type {(seed: string, kind: import("./kinds.js").Kind, level: number) => Question[]} */
export function deckOf(seed, kind, level) {
  const name = `${kind}/level ${level}`;
  if (isOnBits(kind)) return shuffled(everyBitQuestion(kind, level), `${seed}/${name}`);

  const all = listed.get(name) ?? everyPartitionQuestion(kind, level);
  listed.set(name, all);
  // Some rules are rare, so the rules take turns for as long as they last.
  /** @type {PartitionQuestion[][]} */
  const piles = [];
  for (const question of shuffled(all, `${seed}/${name}`)) (piles[cardOf(question)] ??= []).push(question);
  const inTurn = piles.map((_, turn) => piles[cardAt(seed, kind, turn)]);
  return all.flatMap((_, depth) => inTurn.flatMap((pile) => pile[depth] ?? []));
}
