// The one answer to "when is this drawn?".
import { nextFrame } from "../dom/breathe.js";
import { measureNow } from "../dom/resize.js";

/** A longer gap between frames means that the tab was asleep. */
const LONGEST_FRAME_MS = 1000;
/** A frame whose scripts have run this late redraws no more, since layout and paint take twice as long again. */
const BUDGET_MS = 5;
/** A longer one could overflow a timer. */
const LONGEST_SLEEP_MS = 60_000;
/** Pictures that are off screen catch up once nothing has changed for this long. */
const QUIET_MS = 250;

/** Until every figure on the page has appeared, none can tell whether it is on screen, so none plays. */
let figuresStarting = 0;
let nextStart = Promise.resolve();

/** Figures start to draw a frame apart, so that the first on a page does not wait for all the rest. */
export function turnToStart() {
  const turn = nextStart;
  nextStart = turn.then(nextFrame);
  return turn;
}

/**
 * Holds all play while a figure starts.
 * @template Result
 * @param {Promise<Result>} start
 */
export function whileStarting(start) {
  figuresStarting++;
  return start.finally(() => figuresStarting--);
}

/**
 * Ticks a playback while something that shows it is on screen: once a frame, unless the browser is
 * moving every picture by itself.
 * Pictures that would not all fit in one frame take turns, and those off screen wait until all is quiet.
 */
export class Clock {
  /** With each, the playback's time until which it needs no frame. @type {Map<Element, () => number>} */
  #followed = new Map();
  /** @type {Set<Element>} */
  #onScreen = new Set();
  #observer = new IntersectionObserver((entries) => this.#notice(entries));
  /** The redraws that wait, in the order of their asking. @type {Map<Element, () => void>} */
  #waiting = new Map();
  #request = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** Between two frames that are far apart. @type {{ timer: ReturnType<typeof setTimeout>, milliseconds: number, replay: unknown } | undefined} */
  #sleep;
  #isInFrame = false;
  /** @type {number | null} */
  #lastFrame = null;
  #playback;
  #isScrubbed = false;
  /** Whether the last frame had no time for any picture that was waiting. */
  #owesTurn = false;

  /** @param {import("../player/playback.js").Playback<any>} playback */
  constructor(playback) {
    this.#playback = playback;
    playback.player.watch(() => this.#schedule());
    playback.catchUp = () => {
      if (!this.#sleep || this.#isInFrame) return;
      clearTimeout(this.#sleep.timer);
      cancelAnimationFrame(this.#request);
      this.#frame(performance.now());
    };
  }

  /**
   * Draws a new figure one picture to a frame, so that the page stays responsive.
   * @param {Element} holder
   */
  async start(holder) {
    const pictures = holder.querySelectorAll(".picture .surface");
    for (const picture of pictures) picture.toggleAttribute("hidden", true);
    for (const picture of pictures) {
      await nextFrame();
      picture.removeAttribute("hidden");
    }
    await nextFrame();
    this.drawAll(holder);
  }

  /**
   * Keeps time while `node` is on screen.
   * @param {Element} node
   * @param {AbortSignal} [signal]
   * @param {() => number} [restsUntil] The playback's time until which it needs no frame.
   */
  follow(node, signal, restsUntil = () => Infinity) {
    this.#observer.observe(node);
    this.#followed.set(node, restsUntil);
    // Until the observer reports, assume the best, so that a first step is animated.
    this.#onScreen.add(node);
    addEventListener("beforeprint", () => this.drawAll(), { signal });
    signal?.addEventListener("abort", () => {
      this.#observer.unobserve(node);
      for (const nodes of [this.#followed, this.#onScreen, this.#waiting]) nodes.delete(node);
      this.#schedule();
    });
  }

  /** @param {Element} node */
  sees(node) {
    return this.#onScreen.has(node);
  }

  /**
   * Redraws a picture: at once if it is in sight, and either cheap or urgent or alone in changing.
   * Otherwise it waits its turn.
   * @param {Element} node
   * @param {() => void} paint
   * @param {"cheap" | "urgent" | "patient"} need A hand that runs through positions makes the urgent wait too.
   */
  draw(node, paint, need) {
    const isDue = need === "cheap" || (need === "urgent" && !this.#isScrubbed) || !this.#isBusy;
    if (isDue && this.sees(node)) {
      if (this.#waiting.delete(node)) node.removeAttribute("aria-busy");
      return paint();
    }
    if (!this.#waiting.has(node)) node.setAttribute("aria-busy", "true");
    this.#waiting.set(node, paint);
    this.#schedule();
  }

  /**
   * Brings every picture up to date now, on screen or not.
   * @param {ParentNode} [holder] What is in it is measured too, and so drawn if it is new.
   */
  drawAll(holder) {
    for (const node of [...this.#waiting.keys()]) this.#take(node);
    if (holder) measureNow(holder);
  }

  /** Says that a hand is about to change the position, and will again. */
  scrub() {
    this.#isScrubbed = true;
    this.#schedule();
  }

  get #isBusy() {
    return this.#playback.needsTicks || this.#isScrubbed;
  }

  /** The picture on screen that has waited longest. */
  get #next() {
    return [...this.#waiting.keys()].find((node) => this.sees(node));
  }

  /** @param {Element | undefined} node */
  #take(node) {
    const paint = node && this.#waiting.get(node);
    if (!paint) return;
    this.#waiting.delete(node);
    node.removeAttribute("aria-busy");
    paint();
  }

  /** @param {IntersectionObserverEntry[]} entries */
  #notice(entries) {
    for (const { target, isIntersecting } of entries)
      if (this.#followed.has(target)) this.#onScreen[isIntersecting ? "add" : "delete"](target);
    if (entries.length > 0) this.#playback.player.notify();
  }

  #schedule(quietMilliseconds = QUIET_MS) {
    const playback = this.#playback;
    if (this.#isInFrame) return;
    clearTimeout(this.#sleep?.timer);
    // The time that was slept is no part of a move that has only now begun.
    if (this.#sleep && this.#sleep.replay !== playback.player.replay) this.#lastFrame = null;
    const isSeen = this.#onScreen.size > 0;
    if (!isSeen) playback.player.replay = null;
    if (this.#isBusy && isSeen) {
      this.#request ||= requestAnimationFrame((now) => this.#frame(now));
    } else {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
    }
    if (!playback.needsTicks || !isSeen) this.#lastFrame = null;

    if (this.#timer) this.#timer = void clearTimeout(this.#timer);
    if (playback.needsTicks || playback.shown.t !== 0 || this.#waiting.size === 0) return;
    this.#timer = setTimeout(() => {
      this.#take([...this.#waiting.keys()][0]);
      this.#schedule(0);
    }, quietMilliseconds);
  }

  /** @param {number} now */
  #frame(now) {
    const slept = this.#sleep?.milliseconds ?? 0;
    [this.#request, this.#sleep, this.#isInFrame] = [0, undefined, true];
    try {
      // On a busy page the observer's report can come after the next frame.
      this.#notice(this.#observer.takeRecords());
      if (this.#onScreen.size > 0) this.#tick(now, slept);
    } finally {
      this.#isInFrame = false;
      const milliseconds = this.#spareMilliseconds();
      // Waking needs no frame unless it changes something. But play waits while the tab is hidden.
      const wake = () => (document.hidden ? this.#schedule() : this.#frame(performance.now()));
      const timer = milliseconds > 0 && setTimeout(wake, now + milliseconds + 1 - performance.now());
      if (timer) this.#sleep = { timer, milliseconds, replay: this.#playback.player.replay };
      else this.#schedule();
    }
  }

  /** @type {(now: number, slept: number) => void} */
  #tick(now, slept) {
    const elapsed = Math.max(0, now - (this.#lastFrame ?? now));
    this.#lastFrame = figuresStarting > 0 && this.#playback.playing ? null : now;
    this.#isScrubbed &&= this.#next !== undefined;
    this.#playback.tick(elapsed > slept + LONGEST_FRAME_MS ? slept : elapsed);
    const hasTime = () => performance.now() - now < BUDGET_MS;
    this.#owesTurn = !this.#owesTurn && !hasTime() && this.#next !== undefined;
    if (this.#owesTurn) return;
    do this.#take(this.#next);
    while (this.#next && hasTime());
  }

  /** How long nothing on screen needs a frame. */
  #spareMilliseconds() {
    const { player, quietMilliseconds, needsTicks, time } = this.#playback;
    if (
      !needsTicks ||
      this.#lastFrame === null ||
      this.#onScreen.size === 0 ||
      this.#isScrubbed ||
      this.#next
    )
      return 0;
    const rests = [...this.#onScreen].map((node) =>
      player.replay ? (this.#followed.get(node)?.() ?? Infinity) - time : Infinity,
    );
    return Math.min(quietMilliseconds, LONGEST_SLEEP_MS, ...rests);
  }
}
