/**
 * @template Result
 * @typedef {(key: unknown[], compute: () => Result) => Result} Remember
 */

/**
 * A cache of one result, which is recomputed when any part of the key changes.
 * @template Result
 * @returns {Remember<Result>}
 */
export function lastResult() {
  /** @type {{ key: unknown[], result: Result } | undefined} */
  let last;
  return (key, compute) => {
    if (!last?.key.every((part, index) => part === key[index])) last = { key, result: compute() };
    return last.result;
  };
}
