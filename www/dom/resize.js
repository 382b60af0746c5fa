/** @type {WeakMap<Element, (isPrinting: boolean) => void>} */
const measures = new WeakMap();

/**
 * Calls `measure` before the node is first painted, and whenever its size may have changed.
 * @param {Element} node
 * @param {(isPrinting: boolean) => void} measure
 * @param {AbortSignal} signal
 */
export function onResize(node, measure, signal) {
  const observer = new ResizeObserver(() => measure(false));
  observer.observe(node);
  measures.set(node, measure);
  node.toggleAttribute("data-measured", true);
  signal.addEventListener("abort", () => observer.disconnect());
}

/**
 * Measures every observed node inside `holder` at once. ResizeObserver waits for a frame, which an
 * off-screen iframe never gets.
 * @param {ParentNode} holder
 */
export function measureNow(holder, isPrinting = false) {
  for (const node of holder.querySelectorAll("[data-measured]")) measures.get(node)?.(isPrinting);
}
