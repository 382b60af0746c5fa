import { Turns } from "./turns.js";

/** A longer gap between frames means that the tab was asleep. */
const LONGEST_FRAME_MS = 1000;
/** A frame whose scripts have run this late redraws no more, since layout and paint take twice as long again. */
const BUDGET_MS = 5;

/** Ticks a playback once a frame, while it needs that and something that shows it is on screen. */
export class Clock {
  /** @type {Set<Element>} */
  #onScreen = new Set();
  #request = 0;
  /** @type {number | null} */
  #lastFrame = null;
  #playback;
  #turns = new Turns((node) => this.sees(node));
  #isScrubbed = false;
  /** Whether the last frame had no time for any picture that was waiting. */
  #owesTurn = false;
  /** While this is set, no time passes. */
  isStopped = false;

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
    addEventListener("beforeprint", () => this.catchUp(), { signal });
    signal?.addEventListener("abort", () => {
      observer.disconnect();
      this.#turns.delete(node);
      mark(false);
    });
  }

  /** @param {Element} node */
  sees(node) {
    return this.#onScreen.has(node);
  }

  /**
   * Redraws a picture: at once if it is in sight and nothing is moving, and otherwise in its turn.
   * @type {(node: Element, redraw: () => void) => void}
   */
  inTurn(node, redraw) {
    this.#turns.add(node, redraw);
    if (this.sees(node) && !this.#isBusy) this.#turns.take(node);
    else this.#schedule();
  }

  /** Redraws every picture that is waiting. */
  catchUp() {
    this.#turns.takeAll();
  }

  /** Says that a hand is about to change the position, and will again. */
  scrub() {
    this.#isScrubbed = true;
    this.#schedule();
  }

  /** Whether a hand is running through positions. */
  get isScrubbed() {
    return this.#isScrubbed;
  }

  get #isBusy() {
    return this.#playback.needsTicks || this.#isScrubbed;
  }

  #schedule() {
    const playback = this.#playback;
    const isSeen = this.#onScreen.size > 0 && !this.isStopped;
    if (!isSeen) playback.player.replay = null;
    this.#turns.catchUpLater(!playback.needsTicks && playback.shown.t === 0);
    if (this.#isBusy && isSeen) {
      this.#request ||= requestAnimationFrame((now) => this.#frame(now));
    } else {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
    }
    if (!playback.needsTicks || !isSeen) this.#lastFrame = null;
  }

  /** @param {number} now */
  #frame(now) {
    const elapsed = now - (this.#lastFrame ?? now);
    this.#request = 0;
    this.#lastFrame = now;
    this.#isScrubbed &&= this.#turns.next !== undefined;
    this.#playback.tick(elapsed > LONGEST_FRAME_MS ? 0 : elapsed);
    const turns = this.#turns;
    const hasTime = () => performance.now() - now < BUDGET_MS;
    this.#owesTurn = !this.#owesTurn && !hasTime() && turns.next !== undefined;
    if (this.#owesTurn) return;
    do turns.take(turns.next);
    while (turns.next && hasTime());
  }
}
