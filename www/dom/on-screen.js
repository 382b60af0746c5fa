/**
 * Returns a function that says whether a node is on screen.
 * @param {Element} node
 * @param {() => void} onChange
 * @param {AbortSignal} [signal]
 */
export function watchOnScreen(node, onChange, signal) {
  // The node counts as visible until the observer reports, so that a first step is animated.
  let isOnScreen = true;
  /** @param {IntersectionObserverEntry[]} entries */
  function record(entries) {
    if (entries.length === 0) return;
    isOnScreen = entries[entries.length - 1].isIntersecting;
    queueMicrotask(onChange);
  }
  const observer = new IntersectionObserver(record);
  observer.observe(node);
  signal?.addEventListener("abort", () => observer.disconnect());
  return () => {
    // On a busy page the observer's report can come after the next frame.
    record(observer.takeRecords());
    return isOnScreen;
  };
}
