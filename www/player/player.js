import { Background } from "../core/background.js";
import { asInputError } from "../core/input-error.js";
import { inLanguage } from "../language/language.js";
import { checkOnRoute, isOnRoute, isWhole, nearestRank, routeOf } from "./route.js";

/** @import { Direction } from "../core/types.js" */
/** @import { AnyMove, AnyPosition, AnyScene, Search } from "../paths/path.js" */
/** @import { Route } from "./route.js" */

/**
 * A move that is being shown, and how far it has got. See `t` in a drawing's frame.
 * @template {AnyScene} Scene
 * @typedef {Readonly<{ scene: Scene, t: number }>} Replay
 */

/**
 * Holds the figure's position. Every way of moving the figure is a request to this class.
 *
 * A request for a given place cancels any long jump in progress. A relative request, such as a step,
 * waits for the jump. The position changes at once, and an animation only replays the move, so a
 * click in mid-animation cannot leave the pictures out of step with the position.
 * @template {AnyScene} [Scene=AnyScene]
 */
export class Player {
  /** @type {Route} */
  #route;
  /** @type {Scene} */
  #scene;
  /** @type {Replay<Scene> | null} */
  #replay = null;
  #revision = 0;
  /** The language in which listeners word what they show; if unset, the page's. @type {string | undefined} */
  language;
  /**
   * The long jump that is being worked out, and the requests that wait for it.
   * @type {{ route: Route, place: unknown, progress: number, waiting: (() => unknown)[], done: Promise<unknown> } | null}
   */
  #jump = null;
  /** Whether each next step stays hidden until it is revealed. */
  #conceals = false;
  /** How many calls of `batch` are in progress. */
  #batchDepth = 0;
  #background = new Background();
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /** @param {import("../paths/path.js").Path} path */
  constructor(path) {
    this.path = path;
    this.#route = routeOf(path, path.usual);
    const start = /** @type {{ position: AnyPosition }} */ (path.find(path.usual, path.origin));
    this.#scene = /** @type {Scene} */ (path.sceneAt(start.position));
  }

  get route() {
    return this.#route;
  }

  /** The position, with the next step forward. */
  get scene() {
    return this.#scene;
  }

  /** The move that led here, while it is being replayed. */
  get replay() {
    return this.#replay;
  }

  /** How many times `revise` has been called. Whatever shows a picture's memory watches this. */
  get revision() {
    return this.#revision;
  }

  /** How much of a long jump is done; null if there is none. */
  get progress() {
    return this.#jump?.progress ?? null;
  }

  /** The route that was last asked for. It differs from `route` only during a long jump. */
  get askedRoute() {
    return this.#jump?.route ?? this.#route;
  }

  /** The rank, or the rank or the term that a long jump is on its way to. */
  get askedPlace() {
    return this.#jump?.place ?? this.#scene.rank;
  }

  /** Waits until every request has been applied, refused or replaced. */
  async settled() {
    while (this.#jump) await this.#jump.done;
  }

  /**
   * Calls `listener` now, and after every change.
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  watch(listener, signal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
    inLanguage(this.language, listener);
  }

  /**
   * Calls `listener` now, and whenever one of the values that `read` gives has changed.
   * @param {() => unknown[]} read
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  watchValues(read, listener, signal) {
    /** @type {unknown[] | undefined} */
    let last;
    this.watch(() => {
      const values = read();
      if (last?.every((value, index) => value === values[index])) return;
      last = values;
      listener();
    }, signal);
  }

  notify() {
    if (this.#batchDepth === 0) for (const listener of this.#listeners) inLanguage(this.language, listener);
  }

  /**
   * Makes several changes, and calls the listeners once, so that no state between them is drawn.
   * @param {() => void} changes
   */
  batch(changes) {
    this.#batchDepth++;
    try {
      changes();
    } finally {
      this.#batchDepth--;
      this.notify();
    }
  }

  /**
   * Jumps to a rank or a term. Bad input throws and changes nothing. A short jump is complete on
   * return. A long jump runs in a worker, and its promise gives false if it is cancelled or replaced.
   * @param {unknown} place
   * @param {Route} [route]
   * @param {Replay<Scene>} [via] The move to replay on arrival.
   * @returns {Promise<boolean>}
   */
  goTo(place, route = this.askedRoute, via) {
    if (typeof place === "bigint") {
      this.path.checkRank(route.sequence, place);
      checkOnRoute(route, place);
    }
    const search = this.path.find(route.sequence, place, this.#scene);
    if ("job" in search) return this.#startLongJump(search, place, route, via);
    this.#land(search.position, route, via);
    return Promise.resolve(true);
  }

  /**
   * Takes one Gray step, if there is one.
   * @param {Direction} direction
   */
  step(direction) {
    if (this.#jump) {
      this.#jump.waiting.push(() => this.step(direction));
      return;
    }
    const rank = this.#scene.rank + BigInt(direction);
    const via = this.#stepTo(rank);
    if (via?.step && isOnRoute(this.#route, rank))
      this.setPosition(this.path.after(via), { scene: via, t: 0 });
  }

  /**
   * Changes the bounds, and moves to the nearest rank within them.
   * @param {Route} route Must be in the sequence that was last asked for.
   */
  confineTo(route) {
    if (!this.#jump) {
      this.goTo(nearestRank(route, this.#scene.rank), route);
      return;
    }
    this.#jump.route = route;
    this.#jump.waiting.push(() => this.confineTo(route));
  }

  /**
   * Moves to another sequence, at the corresponding position.
   * @param {Route["sequence"]} wanted
   */
  carryTo(wanted) {
    if (this.#jump) {
      this.#jump.route = routeOf(this.path, wanted);
      this.#jump.waiting.push(() => this.carryTo(wanted));
      return;
    }
    const position = this.path.carried(this.#scene, wanted);
    this.#land(position, routeOf(this.path, position.sequence));
  }

  /**
   * Makes any legal move, on the Gray path or off it.
   * @param {AnyMove} move
   * @param {number} [t] How far the move has already been dragged.
   */
  makeMove(move, t = 0) {
    const scene = this.sceneOf(move);
    return this.goTo(scene.step ? this.path.after(scene).rank : move.to, this.#route, { scene, t });
  }

  /**
   * The scene of a legal move from here.
   * @param {AnyMove} move
   */
  sceneOf(move) {
    return /** @type {Scene} */ (this.#stepToTerm(move.to) ?? this.path.sceneOffPath?.(this.#scene, move));
  }

  /**
   * Whether a place is sure to be within the bounds. False if only a long search could tell.
   * @param {unknown} place
   */
  allows(place) {
    const route = this.#route;
    if (typeof place === "bigint") return isOnRoute(route, place);
    if (isWhole(route)) return true;
    const step = this.#stepToTerm(place);
    if (step) return isOnRoute(route, this.path.after(step).rank);
    try {
      const search = this.path.find(route.sequence, place);
      return "position" in search && isOnRoute(route, search.position.rank);
    } catch (error) {
      // A picture that is off screen may still offer terms of the previous sequence.
      asInputError(error);
      return false;
    }
  }

  /**
   * Sets the position, which must be on the current route and have both its rank and its term.
   * @param {AnyPosition} position
   * @param {Replay<Scene>} [via]
   */
  setPosition(position, via) {
    const scene = this.path.sceneAt(position, {
      isEnd: position.rank === this.#route.last,
      before: position.sequence === this.#scene.sequence ? this.#scene : undefined,
    });
    this.#scene = /** @type {Scene} */ ({
      ...scene,
      ...(this.#conceals && { move: null, isConcealed: scene.step !== null }),
      hidesAhead: this.#conceals,
    });
    this.#replay = via ?? null;
    this.notify();
  }

  /** Shows how the sequence has just grown out of the one before. */
  replayGrowth() {
    this.#replay = { scene: { ...this.#scene, move: null, isGrown: true }, t: 0 };
    this.notify();
  }

  /**
   * Announces that a picture's memory has changed, although the position may not have.
   * @param {number | void} [changeMilliseconds] How long the picture takes to show the change.
   */
  revise(changeMilliseconds) {
    this.#revision++;
    if (changeMilliseconds)
      this.#replay = { scene: { ...this.#scene, move: null, changeMilliseconds }, t: 0 };
    this.notify();
  }

  /** @param {number} share Of the whole replay. */
  advanceReplay(share) {
    if (!this.#replay) return;
    const t = this.#replay.t + share;
    this.#replay = t < 1 ? { ...this.#replay, t } : null;
    this.notify();
  }

  /** Ends the replay at once, for example while the reader is scrubbing. */
  skipReplay() {
    this.#replay = null;
    this.notify();
  }

  /** Cancels a long jump, and the requests that wait for it. */
  cancelJump() {
    if (this.#dropJump()) this.notify();
  }

  /** @param {boolean} conceals */
  conceal(conceals) {
    if (conceals === this.#conceals) return;
    this.#conceals = conceals;
    this.setPosition(this.#scene);
  }

  /** Shows the next step if it was hidden, and returns whether it was. */
  reveal() {
    if (!this.#scene.isConcealed) return false;
    this.#scene = { ...this.#scene, move: this.#scene.step, isConcealed: false };
    this.#replay = null;
    this.notify();
    return true;
  }

  /**
   * Records that the reader predicted the step that led here.
   * @param {Scene["step"]} step
   */
  markAnswered(step) {
    this.#scene = { ...this.#scene, answered: step };
    this.notify();
  }

  /**
   * The scene of the step to a rank, if that rank is adjacent to the current one.
   * @param {bigint} rank
   */
  #stepTo(rank) {
    const scene = this.#scene;
    const direction = Number(rank - scene.rank);
    if (direction !== 1 && direction !== -1) return undefined;
    if (direction > 0 && scene.move) return scene;
    return /** @type {Scene} */ (this.path.sceneAt(scene, { direction, before: scene }));
  }

  /**
   * The scene of the step to a term, if that term is adjacent to the current one.
   * @param {unknown} term
   */
  #stepToTerm(term) {
    return [1n, -1n]
      .map((stride) => this.#stepTo(this.#scene.rank + stride))
      .find((scene) => scene?.step && this.path.isSame(scene.step.to, term));
  }

  /** @type {(position: AnyPosition, route: Route, via?: Replay<Scene>) => void} */
  #land(position, route, via) {
    checkOnRoute(route, position.rank);
    this.#dropJump();
    const isSameSequence = position.sequence === this.#scene.sequence;
    const isSameRoute =
      isSameSequence && route.first === this.#route.first && route.last === this.#route.last;
    // A request for the current position must not cut short the replay in progress.
    if (isSameRoute && position.rank === this.#scene.rank) return this.notify();
    this.#route = route;
    const canReplay = isSameSequence && isOnRoute(route, this.#scene.rank);
    const scene = canReplay ? this.#stepTo(position.rank) : undefined;
    this.setPosition(position, via ?? (scene && { scene, t: 0 }));
  }

  /** @type {(search: Extract<Search, { job: unknown }>, place: unknown, route: Route, via?: Replay<Scene>) => Promise<boolean>} */
  #startLongJump({ job, positionFrom }, place, route, via) {
    this.#dropJump();
    const arrival = this.#background
      .run(job, (share) => {
        jump.progress = share;
        this.notify();
      })
      .then((result) => {
        if (result === undefined || this.#jump !== jump) return false;
        this.batch(() => {
          this.#dropJump();
          this.#land(positionFrom(result), route, via);
          for (const request of jump.waiting) request();
        });
        return true;
      });
    const jump = {
      route,
      place,
      progress: 0,
      waiting: /** @type {(() => unknown)[]} */ ([]),
      done: arrival.catch(() => {}),
    };
    this.#jump = jump;
    this.notify();
    return arrival;
  }

  /** Cancels any long jump without notifying listeners. Returns whether there was a jump. */
  #dropJump() {
    if (!this.#jump) return false;
    this.#jump = null;
    this.#background.cancel();
    return true;
  }
}
