// The kinds of question, and the topics that group them. Links hold these names.
import { tr } from "../language/messages.js";

/** Each topic's kinds, from the easiest to the hardest. */
export const TOPICS = /** @type {const} */ ({
  gray: ["next-word", "to-gray", "to-binary", "wrong-step"],
  stepping: ["epsilon", "rule", "move"],
  ranks: ["trail", "rank", "unrank"],
});

/** @typedef {keyof typeof TOPICS} Topic */
/** @typedef {(typeof TOPICS.gray)[number]} BitKind */
/** @typedef {(typeof TOPICS)["stepping" | "ranks"][number]} PartitionKind */
/** @typedef {BitKind | PartitionKind} Kind */

/** What a set holds if it names no topic or kind. */
export const PARTITION_KINDS = [...TOPICS.stepping, ...TOPICS.ranks];
export const OF_A_KIND_IN_A_ROUND = 2;
/** A set that names no level has one round at each level, and then stays at the last. */
export const LEVELS = [1, 2, 3, 4, 5];

/** @param {Topic | Kind} name */
export const titleOf = (name) =>
  ({
    gray: tr`Gray codes on bits`,
    "next-word": tr`Find the next word`,
    "to-gray": tr`Binary to Gray`,
    "to-binary": tr`Gray to binary`,
    "wrong-step": tr`Find the wrong step`,
    stepping: tr`Stepping through partitions`,
    epsilon: tr`Find ε`,
    rule: tr`Name the rule`,
    move: tr`Make the move`,
    ranks: tr`Ranks of partitions`,
    trail: tr`Find the trail`,
    rank: tr`Find the rank`,
    unrank: tr`Find the partition`,
  })[name];

/** @type {(name: string) => name is Topic} */
const isTopic = (name) => Object.hasOwn(TOPICS, name);

/** @type {(name: string) => name is Topic | Kind} */
export const isTopicOrKind = (name) =>
  Object.entries(TOPICS)
    .flat(2)
    .some((known) => known === name);

/** @type {(kind: Kind) => kind is BitKind} */
export const isOnBits = (kind) => TOPICS.gray.some((other) => other === kind);

/** @param {Kind} kind */
export const isStepping = (kind) => TOPICS.stepping.some((other) => other === kind);

/**
 * @param {Topic | Kind} [only]
 * @returns {readonly Kind[]}
 */
export function kindsOf(only) {
  if (!only) return PARTITION_KINDS;
  return isTopic(only) ? TOPICS[only] : [only];
}

/**
 * The kind of a set's question `index`, and how many of that kind come before it.
 * @param {number} index From 0. Each round goes through the set's kinds in turn.
 * @param {Topic | Kind} [only]
 */
export function turnAt(index, only) {
  const kinds = kindsOf(only);
  const turn = Math.floor(index / OF_A_KIND_IN_A_ROUND);
  const round = Math.floor(turn / kinds.length);
  return {
    kind: kinds[turn % kinds.length],
    ordinal: OF_A_KIND_IN_A_ROUND * round + (index % OF_A_KIND_IN_A_ROUND),
  };
}
