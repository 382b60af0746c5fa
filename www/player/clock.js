// A figure's animation loop: it ticks the playback, and draws the pictures that have changed.
import { isSameCue } from "./cue.js";

/** @import { Cue } from "./cue.js" */

/**
 * What a clock needs from the browser. Each timer returns a function that cancels it.
 * @typedef {object} Timers
 * @property {(run: (now: number) => void) => () => void} onNextFrame
 * @property {(milliseconds: number, run: () => void) => () => void} after
 */

/**
 * A picture on the page.
 * @typedef {object} View
 * @property {() => boolean} isOnScreen
 * @property {() => Cue} cue What it should show now.
 * @property {(cue: Cue) => void} paint
 * @property {(isWaiting: boolean) => void} markWaiting
 */

/** A longer gap between two frames means that the tab was hidden, so the gap does not count. */
const LONGEST_FRAME_MS = 1000;
/** Pictures that are off screen catch up once nothing has changed for this long. */
const IDLE_MS = 250;

/** Ticks once a frame, while something moves and a part of the figure is on screen. */
export class Clock {
  #playback;
  #timers;
  /** Each says whether a part of the figure is on screen. @type {Set<() => boolean>} */
  #visibilityChecks = new Set();
  /** Each view, with what it last painted. @type {Map<View, Cue>} */
  #views = new Map();
  /** @type {number | undefined} */
  #lastFrame;
  /** @type {(() => void) | undefined} */
  #cancelFrame;
  /** @type {(() => void) | undefined} */
  #cancelCatchUp;

  /**
   * @param {import("./playback.js").Playback<any>} playback
   * @param {Timers} timers
   */
  constructor(playback, timers) {
    this.#playback = playback;
    this.#timers = timers;
    playback.player.watch(() => this.#update());
  }

  /**
   * Keeps the clock running while a part of the figure is on screen.
   * @param {() => boolean} isOnScreen
   * @param {AbortSignal} [signal]
   */
  runWhile(isOnScreen, signal) {
    this.#visibilityChecks.add(isOnScreen);
    signal?.addEventListener("abort", () => {
      this.#visibilityChecks.delete(isOnScreen);
      this.#schedule();
    });
    this.#schedule();
  }

  /**
   * Draws a view now, and keeps it up to date.
   * @param {View} view
   * @param {AbortSignal} [signal]
   */
  add(view, signal) {
    this.#paint(view);
    signal?.addEventListener("abort", () => this.#views.delete(view));
    this.runWhile(view.isOnScreen, signal);
  }

  /**
   * Draws a view now, since its size or its data has changed.
   * @param {View} view
   */
  redraw(view) {
    if (this.#views.has(view)) this.#paint(view);
  }

  /** Brings every view up to date now, on screen or not. */
  drawAll() {
    for (const view of this.#staleViews) this.#paint(view);
  }

  get #isOnScreen() {
    return [...this.#visibilityChecks].some((isOnScreen) => isOnScreen());
  }

  get #staleViews() {
    return [...this.#views]
      .filter(([view, painted]) => !isSameCue(view.cue(), painted))
      .map(([view]) => view);
  }

  #update() {
    const { player } = this.#playback;
    if (player.replay && !this.#isOnScreen) player.skipReplay();
    const stale = this.#staleViews;
    for (const view of this.#views.keys()) {
      if (stale.includes(view) && view.isOnScreen()) this.#paint(view);
      else view.markWaiting(stale.includes(view));
    }
    this.#schedule();
  }

  /** @param {View} view */
  #paint(view) {
    const cue = view.cue();
    this.#views.set(view, cue);
    view.paint(cue);
    view.markWaiting(false);
  }

  /** Asks for a frame if something moves. At rest, sets a timer for the views that are off screen. */
  #schedule() {
    const { needsTicks, shown } = this.#playback;
    if (needsTicks && this.#isOnScreen) {
      this.#cancelFrame ??= this.#timers.onNextFrame((now) => this.#frame(now));
    } else {
      this.#cancelFrame?.();
      this.#cancelFrame = undefined;
      this.#lastFrame = undefined;
    }
    this.#cancelCatchUp?.();
    if (!needsTicks && shown.t === 0 && this.#staleViews.length > 0)
      this.#cancelCatchUp = this.#timers.after(IDLE_MS, () => this.drawAll());
  }

  /** @param {number} now */
  #frame(now) {
    const gap = now - (this.#lastFrame ?? now);
    this.#lastFrame = now;
    this.#cancelFrame = undefined;
    // The next frame is asked for first, so that a picture that throws does not stop the clock.
    this.#schedule();
    if (this.#isOnScreen) this.#playback.tick(gap > LONGEST_FRAME_MS ? 0 : gap);
  }
}
