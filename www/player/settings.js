// Reads and writes the values of attributes and link parameters.
import { readNumber, readPartition } from "../core/core.js";
import { refusal } from "../core/refusal.js";
import { DEFAULT_SPEED } from "./playback.js";
import { DEFAULT_N, routeOf } from "./route.js";

/** @import { Route } from "./route.js" */

/** @typedef {Partial<Record<string, string>>} Settings */

/** @param {string | undefined} text */
const readOptionalNumber = (text) => (text === undefined ? undefined : readNumber(text));

/**
 * A partition without an n gives its sum, even where a rank wins over it.
 * @param {Settings} settings
 */
export function readSequence({ sequence, n, partition }) {
  return (
    readChoice("sequence", sequence, ["even", "all"]) ??
    readOptionalNumber(n) ??
    (partition === undefined ? DEFAULT_N : readPartition(partition).sum)
  );
}

/** @type {(sequence: Route["sequence"], settings: Settings) => Route} */
export function readRoute(sequence, { from, to }) {
  return routeOf(sequence, { from: readOptionalNumber(from), to: readOptionalNumber(to) });
}

/**
 * Where to start, if the settings say.
 * @param {Settings} settings
 */
export function readStart({ rank, partition }) {
  return readOptionalNumber(rank) ?? (partition === undefined ? undefined : readPartition(partition));
}

/**
 * The settings that name a rank of a route.
 * @param {Route} route
 * @param {bigint} rank
 * @returns {Settings}
 */
export function writePlace({ sequence, first, last, total }, rank) {
  return {
    ...(typeof sequence === "bigint" ? { n: String(sequence) } : { sequence }),
    rank: String(rank),
    ...(first > 1n && { from: String(first) }),
    ...(last !== total && { to: String(last) }),
  };
}

/**
 * @template {string} Choice
 * @param {string} name
 * @param {string | undefined} text
 * @param {readonly Choice[]} choices
 */
export function readChoice(name, text, choices) {
  if (!text) return undefined;
  const choice = choices.find((known) => known === text.trim().toLowerCase());
  if (choice) return choice;
  throw refusal(
    "syntax",
    `“${text.slice(0, 40)}” is not a value of ${name}. Choose from: ${choices.join(", ")}.`,
  );
}

/** @param {string | undefined} text */
export function readSpeed(text) {
  if (!text) return DEFAULT_SPEED;
  const speed = text.trim() === "max" ? Infinity : Number(text.replace(/^(\d+),(\d\d?)$/, "$1.$2"));
  if (speed > 0) return speed;
  throw refusal("range", "The speed is a positive number of steps a second, or “max”.");
}

/** @param {number} speed */
export function writeSpeed(speed) {
  if (speed === DEFAULT_SPEED) return undefined;
  return speed === Infinity ? "max" : String(speed);
}

/**
 * Present means on, except for the spellings of "off" that links and templates produce.
 * @param {string | undefined} text
 */
export function readFlag(text) {
  return text !== undefined && !/^(false|0|no|off)$/i.test(text.trim());
}
