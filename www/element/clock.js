/** A longer gap between frames means that the tab was asleep. */
const LONGEST_FRAME_MS = 1000;

/** Ticks a playback once a frame, while it needs that and something that shows it is on screen. */
export class Clock {
  /** @type {Set<Element>} */
  #onScreen = new Set();
  #request = 0;
  /** @type {number | null} */
  #lastFrame = null;
  #playback;

  /** @param {import("../player/playback.js").Playback} playback */
  constructor(playback) {
    this.#playback = playback;
    playback.player.watch(() => this.#schedule());
  }

  /**
   * Keeps time while `node` is on screen.
   * @param {Element} node
   * @param {AbortSignal} [signal]
   */
  follow(node, signal) {
    /** @param {boolean} isOnScreen */
    const mark = (isOnScreen) => {
      this.#onScreen[isOnScreen ? "add" : "delete"](node);
      this.#playback.player.notify();
    };
    const observer = new IntersectionObserver((entries) => mark(entries[entries.length - 1].isIntersecting));
    observer.observe(node);
    // Until the observer reports, assume the best, so that a first step is animated.
    this.#onScreen.add(node);
    signal?.addEventListener("abort", () => {
      observer.disconnect();
      mark(false);
    });
  }

  /** @param {Element} node */
  sees(node) {
    return this.#onScreen.has(node);
  }

  #schedule() {
    const playback = this.#playback;
    if (this.#onScreen.size === 0) playback.player.replay = null;
    if (playback.needsTicks && this.#onScreen.size > 0) {
      this.#request ||= requestAnimationFrame((now) => this.#frame(now));
    } else {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
      this.#lastFrame = null;
    }
  }

  /** @param {number} now */
  #frame(now) {
    const elapsed = now - (this.#lastFrame ?? now);
    this.#request = 0;
    this.#lastFrame = now;
    this.#playback.tick(elapsed > LONGEST_FRAME_MS ? 0 : elapsed);
  }
}
