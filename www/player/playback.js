/** @import { AnyMove, AnyScene } from "../paths/path.js" */
/** @import { Player } from "./player.js" */

export const DEFAULT_SPEED = 0.7;
/** Above this many steps a second, single moves would flash, so pictures become snapshots. */
const FASTEST_ANIMATED = 6;
const SNAPSHOT_MS = 400;
/** The share of each step's time that goes to moving; the rest is for reading. */
const MOVING_SHARE = 0.7;
const SLOWEST_MOVE_MS = 4000;
const SPRING_BACK_MS = 350;
const GROWING_MS = 2400;
const MOST_STEPS_A_FRAME = 2 ** 31;
const RATE_WINDOW_MS = 500;
/** A `t` just above 0: nothing has visibly moved, but even a plain figure marks the blocks that will. */
const JUST_STARTED_T = 1e-6;

/**
 * Advances a player as time passes. Playback has no timer of its own: the clock calls `tick`.
 * @template {AnyScene} [Scene=AnyScene]
 */
export class Playback {
  playing = false;
  loop = false;
  /** Whether the page, and not the reader, asked for play. Set even if reduced motion prevented play. */
  isAutomatic = false;
  /** For print: nothing is shown in mid-move. */
  isPrinting = false;
  /** Steps a second, measured; null unless play is fast. @type {number | null} */
  rate = null;
  /** Whether the reader prefers reduced motion. The element replaces this with a media query. */
  prefersReducedMotion = () => false;
  /** @type {{ from: Scene, scene: Scene, t: number, isHeld: boolean } | null} */
  #heldMove = null;
  #speed = DEFAULT_SPEED;
  /** Progress towards the next step, in steps. A step is taken each time this reaches 1. */
  #stepsDue = 0;
  /** @type {{ scene: Scene, age: number } | null} */
  #snapshot = null;
  #rateSample = { steps: 0, milliseconds: 0 };
  /** The scene that play last stepped from. @type {Scene | undefined} */
  #lastPlayed;

  /** @param {Player<Scene>} player */
  constructor(player) {
    this.player = player;
  }

  /** Steps a second; Infinity is flat out. */
  get speed() {
    return this.#speed;
  }

  set speed(speed) {
    this.#speed = speed;
    this.#resetPace();
  }

  get isFast() {
    return this.playing && this.#speed > FASTEST_ANIMATED;
  }

  get needsTicks() {
    return this.playing || this.player.replay !== null || this.#heldMove?.isHeld === false;
  }

  /**
   * What is on screen: a dragged move, the move that is being replayed, a snapshot of fast play,
   * or the position. `position` is the one whose rank, sum and digits show; it changes as a move lands.
   */
  get shown() {
    const { scene: current, replay } = this.player;
    if (this.isPrinting) {
      // The last position of a loop has no move to mark, so print the step before it.
      const scene = (this.playing && !current.step && this.#lastPlayed) || current;
      return { scene, t: this.playing && scene.move ? JUST_STARTED_T : 0, position: scene };
    }
    const heldMove = this.#heldMove?.from === current ? this.#heldMove : null;
    // With reduced motion the blocks are in their new place at once, still outlined.
    if (!heldMove && replay && this.prefersReducedMotion())
      return { scene: replay.scene, t: 1, position: current };
    const { scene, t } = heldMove ?? replay ?? { scene: this.#snapshot?.scene ?? current, t: 0 };
    return { scene, t, position: scene };
  }

  /**
   * Shows a move that the reader is dragging, without making it.
   * @param {AnyMove | null} move With null, `t` still changes but there is no move to show.
   */
  hold(move) {
    const { player } = this;
    const from = player.scene;
    const held = this.#heldMove;
    // A move that is already held keeps its scene, since a new one would make the card word it all afresh.
    if (held?.isHeld && held.from === from && held.scene.move === move) return;
    this.#heldMove = {
      from,
      scene: from.isConcealed || !move ? { ...from, move } : player.sceneOf(move),
      t: 0,
      isHeld: true,
    };
    player.skipReplay();
  }

  /** @param {number} t How far the move has been dragged, from 0 to 1. */
  pull(t) {
    if (this.#heldMove) this.#heldMove.t = t;
    this.player.notify();
  }

  /** Lets a move that was not made spring back. */
  letGo() {
    if (this.#heldMove) this.#heldMove.isHeld = false;
    if (this.#heldMove?.from !== this.player.scene || this.prefersReducedMotion()) this.#heldMove = null;
    this.player.notify();
  }

  play() {
    this.isAutomatic = false;
    if (!this.playing) this.#start();
  }

  /**
   * Plays without being asked, unless the reader prefers reduced motion.
   * @param {number} [wait] Extra milliseconds before the first step.
   */
  autoplay(wait = 0) {
    if (this.playing) return;
    this.isAutomatic = true;
    if (this.prefersReducedMotion()) return this.player.notify();
    this.#start();
    this.#stepsDue -= (Math.min(this.#speed, FASTEST_ANIMATED) * wait) / 1000;
  }

  pause() {
    this.playing = false;
    this.#resetPace();
  }

  #start() {
    const { player } = this;
    if (!player.scene.step && player.progress === null) this.#rewind();
    this.playing = true;
    this.#resetPace();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  /** @param {number} milliseconds The time since the last tick. */
  tick(milliseconds) {
    const { player } = this;
    player.batch(() => {
      player.advanceReplay(milliseconds / this.#moveMilliseconds());
      this.#springBack(milliseconds);
      if (this.playing && player.progress === null) this.#advance(milliseconds);
    });
  }

  /** @param {number} milliseconds */
  #springBack(milliseconds) {
    if (!this.#heldMove || this.#heldMove.isHeld) return;
    this.#heldMove.t -= milliseconds / SPRING_BACK_MS;
    if (this.#heldMove.t <= 0) this.#heldMove = null;
  }

  #moveMilliseconds() {
    const scene = this.player.replay?.scene;
    if (scene?.isGrown) return GROWING_MS;
    if (scene?.changeMilliseconds) return scene.changeMilliseconds;
    return Math.min(SLOWEST_MOVE_MS, (1000 * MOVING_SHARE) / Math.min(this.#speed, FASTEST_ANIMATED));
  }

  /** Returns to the start with no replay, which on a route of one step would show that step in reverse. */
  #rewind() {
    this.player.goTo(this.player.route.first);
    this.player.skipReplay();
  }

  #resetPace() {
    this.#stepsDue = MOVING_SHARE;
    this.#snapshot = null;
    this.rate = null;
    this.#rateSample = { steps: 0, milliseconds: 0 };
    this.player.notify();
  }

  /** @param {number} milliseconds */
  #advance(milliseconds) {
    const { player } = this;
    if (!player.scene.step && !this.loop) return this.pause();
    this.#stepsDue = Math.min(
      this.#stepsDue + (Math.min(this.#speed, 1e12) * milliseconds) / 1000,
      MOST_STEPS_A_FRAME,
    );
    const steps = Math.max(0, Math.floor(this.#stepsDue));
    this.#stepsDue -= steps;

    let taken = 0;
    if (steps > 0 && !player.scene.step) this.#rewind();
    else if (steps > 0 && this.isFast) taken = this.#sprint(steps);
    else if (steps > 0) {
      this.#lastPlayed = player.scene;
      player.step(1);
    }
    // A loop rests at its start for a whole step, so make it rest as long at its end.
    if (steps > 0 && this.loop && !player.scene.step && !this.isFast) this.#stepsDue -= MOVING_SHARE;
    if (this.isFast) this.#trackFastPlay(taken, milliseconds);
  }

  /** @param {number} wanted */
  #sprint(wanted) {
    const { player } = this;
    const { rank } = player.scene;
    const { last } = player.route;
    const most = last === null ? wanted : Math.min(wanted, Number(last - rank));
    const position = player.path.sprint(player.scene, most);
    this.#snapshot ??= this.#takeSnapshot();
    player.setPosition(position);
    return Number(position.rank - rank);
  }

  #takeSnapshot() {
    return {
      scene: { ...this.player.scene, step: null, move: null, isConcealed: false, isFast: true },
      age: 0,
    };
  }

  /**
   * @param {number} steps
   * @param {number} milliseconds
   */
  #trackFastPlay(steps, milliseconds) {
    if (this.#snapshot) {
      this.#snapshot.age += milliseconds;
      if (this.#snapshot.age >= SNAPSHOT_MS) this.#snapshot = this.#takeSnapshot();
    }
    const sample = this.#rateSample;
    sample.steps += steps;
    sample.milliseconds += milliseconds;
    if (sample.milliseconds < RATE_WINDOW_MS) return;
    this.rate = (1000 * sample.steps) / sample.milliseconds;
    this.#rateSample = { steps: 0, milliseconds: 0 };
  }
}
