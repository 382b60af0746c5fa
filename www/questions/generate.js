// Links hold seeds, so the question for a seed must never change. A test pins them.
import { count, step, unrank } from "../core/core.js";
import { sceneAt } from "../player/scene.js";

/** From the easiest to the hardest. */
export const KINDS = /** @type {const} */ (["epsilon", "rule", "move", "trail", "rank", "unrank"]);
/** Those about Theorem 2; the rest are about Theorem 3. */
export const STEPPING_KINDS = KINDS.slice(0, KINDS.indexOf("trail"));

/** @typedef {(typeof KINDS)[number]} Kind */
/** @typedef {import("../core/types.js").Step} Step */

/**
 * @typedef {object} Question
 * @property {Kind} kind
 * @property {import("../player/scene.js").Scene & { step: Step }} scene
 * @property {bigint} largestSum No partition of this difficulty sums to more.
 */

const OF_A_KIND_IN_A_ROUND = 2;
export const ROUND = OF_A_KIND_IN_A_ROUND * KINDS.length;
/** The sums, round by round. */
const STEPPING_SUMS = [16n, 24n, 32n, 48n, 64n];
const RANKING_SUMS = [16n, 20n, 24n, 32n, 40n];

/**
 * Question `index`, from 0, of a seed's set: of every kind in turn, or of `only` one.
 * @param {string} seed
 * @param {number} index
 * @param {Kind} [only]
 * @returns {Question}
 */
export function questionAt(seed, index, only) {
  const kind = only ?? KINDS[Math.floor(index / OF_A_KIND_IN_A_ROUND) % KINDS.length];
  const ordinal = only
    ? index
    : OF_A_KIND_IN_A_ROUND * Math.floor(index / ROUND) + (index % OF_A_KIND_IN_A_ROUND);
  const difficulty = Math.min(Math.floor(ordinal / OF_A_KIND_IN_A_ROUND), STEPPING_SUMS.length - 1);
  const random = seeded(`${seed}/${kind}/${ordinal}`);
  const position = KINDS.indexOf(kind);
  const isStepping = STEPPING_KINDS.includes(kind);

  // Odd sums leave an odd number of 1s, which catches those who count them in ε.
  const largestSum = isStepping ? STEPPING_SUMS[difficulty] + BigInt(random(2)) : RANKING_SUMS[difficulty];
  const sequence = isStepping ? largestSum : "even";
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
    if (isStepping ? taken.rule === "abcdef"[card] : rank > 6n && Number(rank % 6n) === card) {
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

/**
 * Whole numbers below a bound: an FNV-1a hash of the key starts a 64-bit linear congruential generator.
 * @param {string} key
 * @returns {(bound: number) => number}
 */
function seeded(key) {
  let state = new TextEncoder()
    .encode(key)
    .reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n);
  return (bound) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(((state >> 32n) * BigInt(bound)) >> 32n);
  };
}
