// Questions on the Gray path through binary partitions.
import { count, step, unrank } from "../core/core.js";
import { sceneAt } from "../paths/partition-scene.js";
import { isStepping, OF_A_KIND_IN_A_ROUND, PARTITION_KINDS } from "./kinds.js";
import { seeded } from "./seeded.js";

/** @import { Step } from "../core/types.js" */
/** @import { PartitionKind } from "./kinds.js" */

/**
 * @typedef {object} PartitionQuestion
 * @property {PartitionKind} kind
 * @property {import("../paths/partition-scene.js").Scene & { step: Step }} scene
 * @property {bigint} largestSum No partition of this difficulty sums to more.
 */

/** The sums, round by round. */
const STEPPING_SUMS = [16n, 24n, 32n, 48n, 64n];
const RANKING_SUMS = [16n, 20n, 24n, 32n, 40n];

/**
 * A seed's question number `ordinal`, from 0, of this kind.
 * @param {string} seed
 * @param {PartitionKind} kind
 * @param {number} ordinal
 * @returns {PartitionQuestion}
 */
export function partitionQuestion(seed, kind, ordinal) {
  const difficulty = Math.min(Math.floor(ordinal / OF_A_KIND_IN_A_ROUND), STEPPING_SUMS.length - 1);
  const random = seeded(`${seed}/${kind}/${ordinal}`);
  const position = PARTITION_KINDS.indexOf(kind);

  // Odd sums leave an odd number of 1s, which catches those who count them in ε.
  const largestSum = isStepping(kind)
    ? STEPPING_SUMS[difficulty] + BigInt(random(2))
    : RANKING_SUMS[difficulty];
  const sequence = isStepping(kind) ? largestSum : "even";
  const direction = kind === "move" && ordinal % 2 === 1 ? -1 : 1;
  // Each kind deals from its own place in a deck of six, so a round, or a run of one kind, sees every card.
  // A card names a rule to step by, or a rank modulo 6, so that no question answers its neighbour.
  const card = shuffledDeck(`${seed}/${Math.floor(ordinal / 6)}`)[
    (ordinal + OF_A_KIND_IN_A_ROUND * position) % 6
  ];

  for (;;) {
    const rank = BigInt(1 + random(Number(count(largestSum))));
    const partition = unrank(sequence, rank);
    const taken = step(sequence, partition, direction);
    if (!taken || taken.i < 2) continue;
    if (isStepping(kind) ? taken.rule === "abcdef"[card] : rank > 6n && Number(rank % 6n) === card) {
      return {
        kind,
        largestSum,
        scene: { ...sceneAt({ sequence, rank, partition }, { direction }), step: taken },
      };
    }
  }
}

/** @param {string} key */
function shuffledDeck(key) {
  const random = seeded(key);
  const left = [0, 1, 2, 3, 4, 5];
  return [...left].map(() => left.splice(random(left.length), 1)[0]);
}
