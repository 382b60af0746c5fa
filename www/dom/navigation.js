// How the reader came to this page, and what they bring along from the same page in another language.
import { keep, recall } from "./storage.js";

const CARRIED_KEY = "carried";

/** @type {Record<string, () => unknown>} */
const toCarry = {};
/** Set only if the reader has just switched language. @type {Record<string, any> | undefined} */
let carried;

/** Whether the reader is back on a page, by a reload, Back, Forward or another language, and so keeps their place. */
export function isRevisit() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return entry?.type === "reload" || entry?.type === "back_forward" || carried !== undefined;
}

/**
 * Has a value carried along when the reader switches language. Returns the one that came with them, if any.
 * @template Value
 * @param {string} name
 * @param {() => Value} read Gives anything that JSON can hold.
 * @returns {Value | undefined}
 */
export function acrossLanguages(name, read) {
  toCarry[name] = read;
  return carried?.[name];
}

/** @param {string} to The page and language that the values are for. */
export function packCarried(to) {
  const values = Object.fromEntries(Object.entries(toCarry).map(([name, read]) => [name, read()]));
  keep(CARRIED_KEY, { to, values }, "sessionStorage");
}

/** @param {string} here This page and its language. */
export function unpackCarried(here) {
  const { to, values } = Object(recall(CARRIED_KEY, "sessionStorage"));
  if (to) keep(CARRIED_KEY, {}, "sessionStorage");
  if (to === here) carried = values;
}
