// The element's attributes, which are also the parameters of a link.
import { readNumber, readPartition } from "../core/core.js";
import { refusal } from "../core/refusal.js";
import { DEFAULT_SPEED } from "./playback.js";
import { DEFAULT_N, routeOf } from "./route.js";

/** @import { Route } from "./route.js" */

export const PLACE_SETTINGS = /** @type {const} */ (["n", "sequence", "rank", "partition"]);
export const SETTINGS = /** @type {const} */ ([
  ...PLACE_SETTINGS,
  ...["from", "to", "autoplay", "loop", "speed", "views", "controls", "theme"],
]);

/** @typedef {Partial<Record<string, string>>} Settings */

/**
 * The route that the settings describe, and where on it to start.
 * @param {Settings} settings
 */
export function readPlace(settings) {
  /** @param {string} name */
  const number = (name) => (settings[name] === undefined ? undefined : readNumber(settings[name]));
  const rank = number("rank");
  // The rank wins, but a partition without an n still gives its sum.
  const needsPartition = rank === undefined || (settings.n ?? settings.sequence) === undefined;
  const partition =
    needsPartition && settings.partition !== undefined ? readPartition(settings.partition) : undefined;
  const sequence =
    readChoice("sequence", settings.sequence, ["even", "all"]) ?? number("n") ?? partition?.sum ?? DEFAULT_N;
  const route = routeOf(sequence, { from: number("from"), to: number("to") });
  return { route, place: rank ?? partition ?? route.first };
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
