/** Pictures that are off screen catch up once nothing has changed for this long. */
const QUIET_MS = 250;

/**
 * The redraws that wait. Together they would take longer than a frame, so they take turns. Those
 * that are off screen wait until all is quiet, and then catch up for print and screen readers.
 */
export class Turns {
  /** In the order of their asking. @type {Map<Element, () => void>} */
  #waiting = new Map();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #isOnScreen;

  /** @param {(node: Element) => boolean} isOnScreen */
  constructor(isOnScreen) {
    this.#isOnScreen = isOnScreen;
  }

  /** @type {(node: Element, redraw: () => void) => void} */
  add(node, redraw) {
    if (!this.#waiting.has(node)) node.setAttribute("aria-busy", "true");
    this.#waiting.set(node, redraw);
  }

  /** @param {Element} node */
  delete(node) {
    if (this.#waiting.delete(node)) node.removeAttribute("aria-busy");
  }

  /** The picture on screen that has waited longest. */
  get next() {
    return [...this.#waiting.keys()].find(this.#isOnScreen);
  }

  /** Redraws a picture now, if it is waiting. @param {Element | undefined} node */
  take(node) {
    if (!node) return;
    const redraw = this.#waiting.get(node);
    this.delete(node);
    redraw?.();
  }

  takeAll() {
    for (const node of [...this.#waiting.keys()]) this.take(node);
  }

  /** Call this on every change. @param {boolean} isAtRest */
  catchUpLater(isAtRest, milliseconds = QUIET_MS) {
    clearTimeout(this.#timer);
    if (!isAtRest || this.#waiting.size === 0) return;
    this.#timer = setTimeout(() => {
      this.take([...this.#waiting.keys()][0]);
      this.catchUpLater(true, 0);
    }, milliseconds);
  }
}
