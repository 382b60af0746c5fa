/**
 * @template Result
 * @typedef {(key: unknown[], compute: () => Result) => Result} Remember
 */

/**
 * Keeps the last result, for as long as the key stays the same.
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
