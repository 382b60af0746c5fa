/** @type {WeakMap<Element, () => void>} */
const measures = new WeakMap();

/**
 * Calls `measure` before the node is first painted, and whenever its size may have changed.
 * @param {Element} node
 * @param {() => void} measure
 * @param {AbortSignal} [signal]
 */
export function onResize(node, measure, signal) {
  const observer = new ResizeObserver(measure);
  observer.observe(node);
  measures.set(node, measure);
  node.toggleAttribute("data-measured", true);
  signal?.addEventListener("abort", () => observer.disconnect());
  // In an iframe that is off screen the observer sleeps, but the page may still be printed.
  addEventListener("beforeprint", measure, { signal });
}

/**
 * Measures all that is in a node now. The observer would wait for a frame, and one may never come.
 * @param {ParentNode} holder
 */
export function measureNow(holder) {
  for (const node of holder.querySelectorAll("[data-measured]")) measures.get(node)?.();
}
