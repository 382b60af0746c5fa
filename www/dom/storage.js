// What a page remembers between visits. Storage that is blocked, full or damaged loses only that.

/** A host such as GitHub Pages gives many sites one origin, and so one store. */
const PREFIX = "gray-partitions:";

/**
 * Where to keep a value. The store goes by its name, since even to look up one that is blocked throws.
 * @typedef {"localStorage" | "sessionStorage"} Store
 */

/**
 * What was kept under a key, or undefined. Anyone may have written it, so check its shape.
 * @param {string} key
 * @param {Store} [store]
 * @returns {unknown}
 */
export function recall(key, store = "localStorage") {
  try {
    const text = globalThis[store].getItem(PREFIX + key);
    return text === null ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {unknown} value Anything that JSON can hold.
 * @param {Store} [store]
 * @returns {boolean} Whether it was kept.
 */
export function keep(key, value, store = "localStorage") {
  try {
    globalThis[store].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Every key that something is kept under. */
export function keptKeys() {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
    );
  } catch {
    return [];
  }
}

/**
 * Calls `listener` with the key of whatever another tab keeps.
 * @param {(key: string) => void} listener
 */
export function onKeptElsewhere(listener) {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}
