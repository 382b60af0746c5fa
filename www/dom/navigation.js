// How the reader came to this page, and what they bring along from the same page in another language.

const CARRIED_KEY = "gray-partitions:carried";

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
  try {
    sessionStorage.setItem(CARRIED_KEY, JSON.stringify({ to, values }));
  } catch {
    // With storage blocked or full, the reader keeps only what is in the address.
  }
}

/** @param {string} here This page and its language. */
export function unpackCarried(here) {
  try {
    const { to, values } = JSON.parse(sessionStorage.getItem(CARRIED_KEY) ?? "");
    sessionStorage.removeItem(CARRIED_KEY);
    if (to === here) carried = values;
  } catch {
    // Nothing was packed.
  }
}
