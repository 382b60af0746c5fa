// Reads and writes the values of attributes and link parameters.
import { readNumber } from "../core/core.js";
import { inputError, readChoice } from "../core/input-error.js";
import { isNearMiss } from "../core/spelling.js";
import { tr } from "../language/messages.js";
import { DEFAULT_SPEED } from "./playback.js";
import { routeOf } from "./route.js";

/** @import { Route } from "./route.js" */

/** @typedef {import("../paths/path.js").Settings} Settings */

const OFF = ["false", "0", "no", "off"];

/** @param {string | undefined} text */
const readOptionalNumber = (text) => (text === undefined ? undefined : readNumber(text));

/** @type {(path: Route["path"], sequence: Route["sequence"], settings: Settings) => Route} */
export function readRoute(path, sequence, { from, to }) {
  return routeOf(path, sequence, { from: readOptionalNumber(from), to: readOptionalNumber(to) });
}

/**
 * Where to start, if the settings say.
 * @param {import("../paths/path.js").Path} path
 * @param {Settings} settings
 * @param {Route["sequence"]} [sequence]
 */
export function readStart({ names, readTerm }, { [names.rank]: rank, [names.term]: term }, sequence) {
  return readOptionalNumber(rank) ?? (term === undefined ? undefined : readTerm(term, sequence));
}

/**
 * The settings that name a rank or a term of a route.
 * @param {Route} route
 * @param {unknown} place
 * @returns {Settings}
 */
export function writePlace({ path, sequence, first, last, end }, place) {
  return {
    ...path.writePosition(sequence, place),
    ...(first > path.origin && { from: String(first) }),
    ...(last !== end && { to: String(last) }),
  };
}

/** @param {string | undefined} text */
export function readSpeed(text) {
  if (!text) return DEFAULT_SPEED;
  const speed = text.trim() === "max" ? Infinity : Number(text.replace(/^(\d+),(\d\d?)$/, "$1.$2"));
  if (speed > 0) return speed;
  throw inputError("range", () => tr`The speed is a positive number of steps a second, or “max”.`);
}

/** @param {number} speed */
export function writeSpeed(speed) {
  if (speed === DEFAULT_SPEED) return undefined;
  return speed === Infinity ? "max" : String(speed);
}

/**
 * Present means on, except for the spellings of "off" that links and templates produce, and slips for "false".
 * @param {string | undefined} text
 */
export function readFlag(text) {
  const value = text?.trim().toLowerCase();
  return value !== undefined && !OFF.includes(value) && !isNearMiss(value, "false");
}

/**
 * Throws if a flag's value is no usual way to say on or off.
 * @type {(name: string, text: string | undefined) => void}
 */
export function checkFlag(name, text = "") {
  if (![...OFF, "", "1", "yes", "on", name].includes(text.trim().toLowerCase()))
    readChoice(name, text, ["true", "false"]);
}
