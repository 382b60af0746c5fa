// A figure's animation loop: it ticks the playback, and decides when each picture is drawn.

/** @import { Cue } from "./cue.js" */

/**
 * What a clock needs from the browser. Each timer returns a function that cancels it.
 * @typedef {object} Timers
 * @property {() => number} now
 * @property {(run: (now: number) => void) => () => void} onNextFrame
 * @property {(milliseconds: number, run: () => void) => () => void} after
 * @property {() => boolean} isTabHidden
 * @property {() => boolean} isPlayHeld Whether play must wait, although frames are drawn.
 */

/**
 * A picture on the page.
 * @typedef {object} View
 * @property {() => boolean} isOnScreen
 * @property {boolean} isAnimated
 * @property {() => Cue} cue What it should show now.
 * @property {(cue: Cue) => number} paint Returns how many milliseconds the browser will animate it without another paint.
 * @property {(isWaiting: boolean) => void} markWaiting
 */

/** @typedef {Cue & { playsUntil: number, endsAt?: number }} Painted Times are on the scale of `Clock.#time`. */

/** A longer gap between two frames means that the tab was suspended, so the gap does not count. */
const LONGEST_FRAME_MS = 1000;
/** Scripts get this much of a frame, since layout and paint take twice as long again. */
const BUDGET_MS = 5;
/** setTimeout overflows above 2^31 ms, so long waits are cut into pieces. */
const LONGEST_SLEEP_MS = 60_000;
/** Pictures that are off screen catch up once nothing has changed for this long. */
const IDLE_MS = 250;
/** A step is taken in the frame after it is due, so a move may end this much later than planned. */
const MOST_DRIFT_MS = 50;

/**
 * Ticks once a frame while something of the figure is on screen, and sleeps while the browser animates
 * every picture by itself. Pictures that would not all fit in one frame are queued.
 */
export class Clock {
  #playback;
  #timers;
  /** Each says whether a part of the figure is on screen. @type {Set<() => boolean>} */
  #visibilityChecks = new Set();
  /** @type {Map<View, Painted>} */
  #views = new Map();
  /** The views that are out of date, oldest first. @type {Set<View>} */
  #queue = new Set();
  /** All the milliseconds that have been ticked. */
  #time = 0;
  /** @type {number | undefined} */
  #lastFrame;
  /** @type {(() => void) | undefined} */
  #cancelFrame;
  /** @type {(() => void) | undefined} */
  #cancelIdleDraw;
  /** Set from the start of a sleep until the next frame. @type {{ cancel: () => void, milliseconds: number, replay: unknown } | undefined} */
  #sleep;
  #isInFrame = false;
  #isScrubbing = false;
  /** Whether the last frame was too late to draw anything from the queue. */
  #skippedQueue = false;

  /**
   * @param {import("./playback.js").Playback<any>} playback
   * @param {Timers} timers
   */
  constructor(playback, timers) {
    this.#playback = playback;
    this.#timers = timers;
    playback.beforePaceChange = () => this.#wakeNow();
    playback.player.watch(() => {
      if (!this.#isOnScreen) playback.player.replay = null;
      for (const [view, painted] of this.#views) this.#update(view, painted);
      this.#schedule();
    });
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
  }

  /**
   * Draws a view now, and keeps it up to date.
   * @param {View} view
   * @param {AbortSignal} [signal]
   */
  add(view, signal) {
    signal?.addEventListener("abort", () => {
      this.#views.delete(view);
      this.#queue.delete(view);
    });
    this.runWhile(view.isOnScreen, signal);
    this.redraw(view);
  }

  /**
   * Draws a view now, since its size or its data has changed. The clock may have been asleep, so the
   * animation starts again only in the next frame, when the time is up to date.
   * @param {View} view
   */
  redraw(view) {
    if (!this.#visibilityChecks.has(view.isOnScreen)) return;
    this.#paint(view, { ...view.cue(), timeline: undefined });
    this.#schedule();
  }

  /** Brings every view up to date now, on screen or not. */
  drawAll() {
    for (const view of [...this.#queue]) this.#paint(view);
  }

  /** Says that the user is dragging through positions. Until that stops, even animated views are queued. */
  scrub() {
    this.#isScrubbing = true;
    this.#schedule();
  }

  get #isOnScreen() {
    return [...this.#visibilityChecks].some((isOnScreen) => isOnScreen());
  }

  get #needsFrames() {
    return this.#playback.needsTicks || this.#isScrubbing;
  }

  get #nextOnScreen() {
    return [...this.#queue].find((view) => view.isOnScreen());
  }

  /** @param {Cue} cue */
  #endOf({ timeline }) {
    return timeline?.reduce((time, { milliseconds }) => time + milliseconds, this.#time);
  }

  /** @type {(view: View, painted: Painted) => void} */
  #update(view, painted) {
    const cue = view.cue();
    const endsAt = this.#endOf(cue);
    const isSameScene = cue.scene === painted.scene && cue.motion === painted.motion;
    const isOnTime =
      endsAt === painted.endsAt || Math.abs(Number(endsAt) - Number(painted.endsAt)) < MOST_DRIFT_MS;
    if (isSameScene && isOnTime && (cue.t === painted.t || this.#time < painted.playsUntil)) return;

    // Another frame of the same scene is cheap. A new scene is slow, so only animated views get it at once.
    const isUrgent = isSameScene || (view.isAnimated && !this.#isScrubbing);
    if (view.isOnScreen() && (isUrgent || !this.#needsFrames)) return this.#paint(view, cue);
    if (!this.#queue.has(view)) view.markWaiting(true);
    this.#queue.add(view);
  }

  /** @param {View} view */
  #paint(view, cue = view.cue()) {
    if (this.#queue.delete(view)) view.markWaiting(false);
    this.#views.set(view, { ...cue, playsUntil: this.#time + view.paint(cue), endsAt: this.#endOf(cue) });
  }

  /** Requests a frame if one is needed. When the figure is at rest, sets a timer to draw the queued views. */
  #schedule(idleMilliseconds = IDLE_MS) {
    if (this.#isInFrame) return;
    const { player, needsTicks, shown } = this.#playback;
    const isOnScreen = this.#isOnScreen;
    this.#sleep?.cancel();
    // Time spent asleep must not count toward a move that has only now begun.
    const isMoveNew = this.#sleep && this.#sleep.replay !== player.replay;
    if (isMoveNew || !needsTicks || !isOnScreen) this.#lastFrame = undefined;

    if (this.#needsFrames && isOnScreen)
      this.#cancelFrame ??= this.#timers.onNextFrame((now) => this.#frame(now));
    else this.#cancelFrameRequest();

    this.#cancelIdleDraw?.();
    const [oldest] = this.#queue;
    if (!oldest || needsTicks || shown.t !== 0) return;
    this.#cancelIdleDraw = this.#timers.after(idleMilliseconds, () => {
      if (this.#queue.has(oldest)) this.#paint(oldest);
      this.#schedule(0);
    });
  }

  #cancelFrameRequest() {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }

  /** Ends a sleep, and advances the playback by the time slept. */
  #wakeNow() {
    if (!this.#sleep || this.#isInFrame) return;
    this.#sleep.cancel();
    this.#frame(this.#timers.now());
  }

  /** @param {number} now */
  #frame(now) {
    const slept = this.#sleep?.milliseconds ?? 0;
    this.#sleep = undefined;
    this.#cancelFrameRequest();
    this.#isInFrame = true;
    try {
      if (this.#isOnScreen) this.#tick(now, slept);
    } finally {
      this.#isInFrame = false;
      this.#sleepOrSchedule(now);
    }
  }

  /** @type {(now: number, slept: number) => void} */
  #tick(now, slept) {
    const gap = Math.max(0, now - (this.#lastFrame ?? now));
    const elapsed = gap > slept + LONGEST_FRAME_MS ? slept : gap;
    this.#lastFrame = this.#playback.playing && this.#timers.isPlayHeld() ? undefined : now;
    this.#isScrubbing &&= this.#nextOnScreen !== undefined;
    this.#time += elapsed;
    this.#playback.tick(elapsed);

    // A late frame skips the queue, but never two in a row.
    const hasTime = () => this.#timers.now() - now < BUDGET_MS;
    this.#skippedQueue = !this.#skippedQueue && !hasTime() && this.#nextOnScreen !== undefined;
    if (this.#skippedQueue) return;
    for (let view = this.#nextOnScreen; view; view = hasTime() ? this.#nextOnScreen : undefined)
      this.#paint(view);
  }

  /** @param {number} now */
  #sleepOrSchedule(now) {
    const milliseconds = this.#sleepableMilliseconds();
    if (milliseconds <= 0) return this.#schedule();
    // A hidden tab gets no frames, so requesting one suspends play until the tab is shown.
    const wake = () => (this.#timers.isTabHidden() ? this.#schedule() : this.#wakeNow());
    const cancel = this.#timers.after(now + milliseconds + 1 - this.#timers.now(), wake);
    this.#sleep = { cancel, milliseconds, replay: this.#playback.player.replay };
  }

  /** How long the clock can sleep before anything on screen needs a frame. */
  #sleepableMilliseconds() {
    const { player, needsTicks, millisecondsUntilChange } = this.#playback;
    const isTicking = needsTicks && this.#lastFrame !== undefined && this.#isOnScreen;
    if (!isTicking || this.#isScrubbing || this.#nextOnScreen) return 0;
    const moving = [...this.#views].filter(([view]) => player.replay && view.isAnimated && view.isOnScreen());
    const spans = moving.map(([, { playsUntil }]) => playsUntil - this.#time);
    return Math.min(millisecondsUntilChange, LONGEST_SLEEP_MS, ...spans);
  }
}
