import { sprint } from "../core/core.js";

/** @import { Player } from "./player.js" */
/** @import { Scene } from "./scene.js" */

export const DEFAULT_SPEED = 0.7;
/** Above this many steps a second, single moves would flash, so pictures become snapshots. */
const FASTEST_ANIMATED = 6;
const SNAPSHOT_MS = 400;
/** The share of each step's time that goes to moving; the rest is for reading. */
const MOVING_SHARE = 0.7;
const SLOWEST_MOVE_MS = 4000;
/** How much of a frame flat-out play may spend in the wasm. */
const SPRINT_MS = 3;
const MOST_STEPS_A_FRAME = 2 ** 31;
const RATE_WINDOW_MS = 500;

/** Moves a player on as time passes. It has no timer: someone else calls `tick`. */
export class Playback {
  playing = false;
  loop = false;
  /** Steps a second, measured; null unless play is fast. @type {number | null} */
  rate = null;
  #speed = DEFAULT_SPEED;
  /** The steps that have fallen due, fractions included. */
  #due = 0;
  /** @type {{ scene: Scene, age: number } | null} */
  #snapshot = null;
  #measure = { steps: 0, milliseconds: 0 };

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
  }

  /** Steps a second; Infinity is flat out. */
  get speed() {
    return this.#speed;
  }

  set speed(speed) {
    this.#speed = speed;
    this.#restart();
  }

  get isHurried() {
    return this.playing && this.#speed > FASTEST_ANIMATED;
  }

  get needsTicks() {
    return this.playing || this.player.replay !== null;
  }

  /** What is on screen: the move that is being replayed, a snapshot of fast play, or the position. */
  get shown() {
    return this.player.replay ?? { scene: this.#snapshot?.scene ?? this.player.scene, t: 0 };
  }

  play() {
    if (this.playing) return;
    const { player } = this;
    if (!player.scene.step && player.progress === null) player.goTo(player.route.first);
    this.playing = true;
    this.#restart();
  }

  pause() {
    this.playing = false;
    this.#restart();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  /** @param {number} milliseconds The time since the last tick. */
  tick(milliseconds) {
    const { player } = this;
    if (player.replay) {
      const t = player.replay.t + milliseconds / this.#moveMilliseconds();
      player.replay = t < 1 ? { scene: player.replay.scene, t } : null;
    }
    if (this.playing && player.progress === null) this.#advance(milliseconds);
    player.notify();
  }

  #moveMilliseconds() {
    return Math.min(SLOWEST_MOVE_MS, (1000 * MOVING_SHARE) / Math.min(this.#speed, FASTEST_ANIMATED));
  }

  #restart() {
    this.#due = MOVING_SHARE;
    this.#snapshot = this.rate = null;
    this.#measure = { steps: 0, milliseconds: 0 };
    this.player.notify();
  }

  /** @param {number} milliseconds */
  #advance(milliseconds) {
    const { player } = this;
    if (!player.scene.step && !this.loop) return this.pause();
    this.#due = Math.min(this.#due + (Math.min(this.#speed, 1e12) * milliseconds) / 1000, MOST_STEPS_A_FRAME);
    const steps = Math.floor(this.#due);
    this.#due -= steps;

    let taken = 0;
    if (steps > 0 && !player.scene.step) player.goTo(player.route.first);
    else if (steps > 0 && this.isHurried) taken = this.#sprint(steps);
    else if (steps > 0) player.step(1);
    if (this.isHurried) this.#record(taken, milliseconds);
  }

  /** @param {number} wanted */
  #sprint(wanted) {
    const { player } = this;
    const { sequence, rank, partition: from } = player.scene;
    const { last } = player.route;
    const most = last === null ? wanted : Math.min(wanted, Number(last - rank));
    const { partition, steps } = sprint(sequence, from, most, SPRINT_MS, performance);
    this.#snapshot ??= this.#takeSnapshot();
    player.standAt({ sequence, rank: rank + BigInt(steps), partition });
    return steps;
  }

  #takeSnapshot() {
    return {
      scene: { ...this.player.scene, step: null, move: null, isConcealed: false, hurried: true },
      age: 0,
    };
  }

  /**
   * @param {number} steps
   * @param {number} milliseconds
   */
  #record(steps, milliseconds) {
    if (this.#snapshot && (this.#snapshot.age += milliseconds) >= SNAPSHOT_MS)
      this.#snapshot = this.#takeSnapshot();
    const measure = this.#measure;
    measure.steps += steps;
    measure.milliseconds += milliseconds;
    if (measure.milliseconds < RATE_WINDOW_MS) return;
    this.rate = (1000 * measure.steps) / measure.milliseconds;
    this.#measure = { steps: 0, milliseconds: 0 };
  }
}
