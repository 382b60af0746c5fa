import { Background, isQuick } from "../core/background.js";
import * as core from "../core/core.js";
import { runJob } from "../core/jobs.js";
import { checkOnRoute, DEFAULT_N, routeOf } from "./route.js";
import { after, isConcealed, isSame, sceneAt } from "./scene.js";

/** @import { Direction, Move, Term } from "../core/types.js" */
/** @import { Route } from "./route.js" */
/** @import { Position, Scene } from "./scene.js" */

/**
 * Where we are, and the move that brought us here. The position changes at once; an animation only
 * replays the move, so no click can leave the picture and the state apart.
 */
export class Player {
  /** @type {Route} */
  route = routeOf(DEFAULT_N);
  /** The current position, with the next step forward. */
  rest = sceneAt({ sequence: DEFAULT_N, rank: 1n, partition: core.unrank(DEFAULT_N, 1n) });
  /**
   * The move that is being replayed, and how far it has got, from 0 to 1.
   * @type {{ scene: Scene, t: number } | null}
   */
  motion = null;
  /**
   * How much of a long jump is done; null if there is none.
   * @type {number | null}
   */
  progress = null;
  /** Whether each next step stays hidden until it is revealed. */
  #conceals = false;
  #background = new Background();
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /**
   * Calls `listener` now, and after every change.
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  watch(listener, signal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
    listener();
  }

  notify() {
    for (const listener of this.#listeners) listener();
  }

  /**
   * Takes one Gray step, and says whether there was one.
   * @param {Direction} direction
   */
  step(direction) {
    this.cancelJump();
    const { rest, route } = this;
    const isEnd = rest.rank === (direction > 0 ? route.last : route.first);
    const scene = direction > 0 && rest.move ? rest : sceneAt(rest, { direction, isEnd, before: rest });
    if (scene.step) this.arrive(after(scene, scene.step), scene);
    return scene.step !== null;
  }

  /**
   * Jumps to a rank or a partition. Bad input throws and changes nothing. A short jump is over on
   * return; a long one gives a promise of whether it arrived, since a newer request cancels it.
   * @param {bigint | Term} place
   * @param {Route} [route]
   * @param {Scene} [via] The move to replay on arrival.
   * @returns {Promise<boolean>}
   */
  goTo(place, route = this.route, via) {
    const { sequence } = route;
    /** @type {(rank: bigint, partition: Term) => void} */
    const land = (rank, partition) => {
      checkOnRoute(route, rank);
      this.route = route;
      this.arrive({ sequence, rank, partition }, via);
    };
    if (typeof place === "bigint") {
      core.checkRank(sequence, place);
      checkOnRoute(route, place);
      return this.#work({ name: "unrank", args: [sequence, place] }, isQuick(place), (term) =>
        land(place, term),
      );
    }
    const term = core.carry(place, sequence, sequence);
    const quick = isQuick(core.carry(term, sequence, "even"));
    return this.#work({ name: "rank", args: [sequence, term] }, quick, (rank) => land(rank, term));
  }

  /**
   * Makes any legal move, on the Gray path or off it.
   * @param {Move} move
   */
  makeMove(move) {
    for (const direction of /** @type {const} */ ([1, -1])) {
      const { step } = sceneAt(this.rest, { direction });
      if (step && isSame(step.to, move.to) && this.step(direction)) return Promise.resolve(true);
    }
    const ceiling = Math.max(this.rest.ceiling, move.level + 1);
    return this.goTo(move.to, this.route, { ...this.rest, step: null, move, ceiling });
  }

  /**
   * Stands on a position of the current route whose rank and partition are both known.
   * @param {Position} position
   * @param {Scene} [via]
   */
  arrive(position, via) {
    const isEnd = position.rank === this.route.last;
    const scene = sceneAt(position, {
      isEnd,
      before: position.sequence === this.rest.sequence ? this.rest : undefined,
    });
    this.rest = this.#conceals ? { ...scene, move: null } : scene;
    this.motion = via ? { scene: via, t: 0 } : null;
    this.notify();
  }

  cancelJump() {
    if (this.progress === null) return;
    this.#background.cancel();
    this.#showProgress(null);
  }

  /** @param {boolean} conceals */
  conceal(conceals) {
    this.#conceals = conceals;
    this.arrive(this.rest);
  }

  /** Shows the next step if it was hidden, and says whether it was. */
  reveal() {
    if (!isConcealed(this.rest)) return false;
    this.rest = { ...this.rest, move: this.rest.step };
    this.motion = null;
    this.notify();
    return true;
  }

  /**
   * @template {"rank" | "unrank"} Name
   * @param {import("../core/jobs.js").Job<Name>} job
   * @param {boolean} quick
   * @param {(result: import("../core/jobs.js").JobResult<Name>) => void} finish
   */
  #work(job, quick, finish) {
    this.cancelJump();
    if (quick) {
      finish(runJob(job));
      return Promise.resolve(true);
    }
    this.#showProgress(0);
    return this.#background
      .run(job, (share) => this.#showProgress(share))
      .then((result) => {
        if (result === undefined) return false;
        this.#showProgress(null);
        finish(result);
        return true;
      });
  }

  /** @param {number | null} share */
  #showProgress(share) {
    this.progress = share;
    this.notify();
  }
}
