/**
 * Calls `measure` before the node is first painted, and whenever its size may have changed.
 * @param {Element} node
 * @param {() => void} measure
 * @param {AbortSignal} [signal]
 */
export function onResize(node, measure, signal) {
  const observer = new ResizeObserver(measure);
  observer.observe(node);
  signal?.addEventListener("abort", () => observer.disconnect());
  // In an iframe that is off screen the observer sleeps, but the page may still be printed.
  addEventListener("beforeprint", measure, { signal });
}
