// What a page remembers between visits. Storage that is blocked, full or damaged loses only that.

/** A host such as GitHub Pages gives many sites one origin, and so one store. */
const PREFIX = "gray-partitions:";

/**
 * What was kept under a key, or undefined. Anyone may have written it, so check its shape.
 * @param {string} key
 * @returns {unknown}
 */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {unknown} value Anything that JSON can hold.
 * @returns {boolean} Whether it was kept.
 */
export function keep(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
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
