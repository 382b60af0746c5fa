/** The heights between which the blocks and the map can stretch. */
const [LEAST, MOST] = [210, 480];

/**
 * Stretches or squeezes a figure's elastic pictures, to bring it as near to a height as they can.
 * @param {HTMLElement} element
 * @param {number} room
 */
export function fitHeight(element, room) {
  /** @param {number} height */
  const heightWith = (height) => {
    element.style.setProperty("--gray-partitions-fit", `${height}px`);
    return element.offsetHeight;
  };
  const [least, most] = [LEAST, MOST].map(heightWith);
  const share = most > least ? (room - least) / (most - least) : 0;
  heightWith(Math.floor(LEAST + (MOST - LEAST) * Math.max(0, Math.min(1, share))));
}

/**
 * Calls `fit` whenever one of the nodes changes size. It waits for a frame, since `fit` resizes them too.
 * @param {Element[]} nodes
 * @param {() => void} fit
 * @param {AbortSignal} [signal]
 */
export function keepFitted(nodes, fit, signal) {
  const observer = new ResizeObserver(() => requestAnimationFrame(() => signal?.aborted || fit()));
  signal?.addEventListener("abort", () => observer.disconnect());
  for (const node of nodes) observer.observe(node);
}
