/**
 * Calls `prepare` before the page is printed. Chromium calls it again once the page is laid out for paper.
 * @param {() => void} prepare
 * @param {AbortSignal} [signal]
 */
export function beforePrint(prepare, signal) {
  addEventListener("beforeprint", prepare, { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => matches && prepare(), { signal });
}
