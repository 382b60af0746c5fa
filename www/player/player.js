import { Background, isQuick } from "../core/background.js";
import * as core from "../core/core.js";
import { runJob } from "../core/jobs.js";
import { DEFAULT_N, checkOnRoute, isOnRoute, isWhole, nearestRank, routeOf } from "./route.js";
import { after, concealed, isSame, revealed, sceneAt, sceneOffPath } from "./scene.js";

/** @import { Job, JobResult } from "../core/jobs.js" */
/** @import { Direction, Move, Partition, Sequence } from "../core/types.js" */
/** @import { Route } from "./route.js" */
/** @import { Position, Scene } from "./scene.js" */

/**
 * A move that is being shown, and how far it has got. See `t` in a drawing's frame.
 * @typedef {{ scene: Scene, t: number }} Replay
 */

/** Walking to a rank this near is quicker than searching for it. */
const WALKING_DISTANCE = 64;

/**
 * The one answer to "where is the figure?". Every way of moving it is a request to this class.
 *
 * A request that names a place replaces any that is still being worked out. One that counts from
 * the place, such as a step, waits for it. The position changes at once, and an animation only
 * replays the move, so no click can leave the pictures and the position apart.
 */
export class Player {
  /** @type {Route} */
  route = routeOf(DEFAULT_N);
  /** The position, with the next step forward. */
  scene = sceneAt({ sequence: DEFAULT_N, rank: 1n, partition: core.unrank(DEFAULT_N, 1n) });
  /**
   * The move that led here, while it is being replayed.
   * @type {Replay | null}
   */
  replay = null;
  /**
   * The long jump that is being worked out, and the requests that wait for it.
   * @type {{ route: Route, progress: number, waiting: (() => unknown)[], done: Promise<unknown> } | null}
   */
  #jump = null;
  /** Whether each next step stays hidden until it is revealed. */
  #conceals = false;
  /** While several requests are applied as one, listeners hear nothing. */
  #isLanding = false;
  #background = new Background();
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /** How much of a long jump is done; null if there is none. */
  get progress() {
    return this.#jump?.progress ?? null;
  }

  /** The route that was last asked for. It differs from `route` only during a long jump. */
  get askedRoute() {
    return this.#jump?.route ?? this.route;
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
    listener();
  }

  notify() {
    if (!this.#isLanding) for (const listener of this.#listeners) listener();
  }

  /**
   * Jumps to a rank or a partition. Bad input throws and changes nothing. A short jump is over on
   * return; a long one gives a promise of whether it arrived, since a newer one replaces it.
   * @param {bigint | Partition} place
   * @param {Route} [route]
   * @param {Replay} [via] The move to replay on arrival.
   * @returns {Promise<boolean>}
   */
  goTo(place, route = this.askedRoute, via) {
    const { sequence } = route;
    if (typeof place !== "bigint") {
      const partition = core.fitTo(sequence, place);
      const quick = isQuick(core.carry(partition, sequence, "even"));
      const job = /** @type {Job<"rank">} */ ({ name: "rank", args: [sequence, partition] });
      return this.#work(job, quick, route, (rank) => this.#land({ sequence, rank, partition }, route, via));
    }
    core.checkRank(sequence, place);
    checkOnRoute(route, place);
    /** @param {Partition} partition */
    const land = (partition) => this.#land({ sequence, rank: place, partition }, route, via);
    const distance = Number(place - this.scene.rank);
    if (sequence !== this.scene.sequence || Math.abs(distance) > WALKING_DISTANCE)
      return this.#work({ name: "unrank", args: [sequence, place] }, isQuick(place), route, land);
    const walked = core.terms(
      sequence,
      this.scene.partition,
      Math.max(0, -distance),
      Math.max(0, distance) + 1,
    );
    land(walked[walked.length - 1]);
    return Promise.resolve(true);
  }

  /**
   * Takes one Gray step, if there is one.
   * @param {Direction} direction
   */
  step(direction) {
    if (this.#jump) return void this.#jump.waiting.push(() => this.step(direction));
    const rank = this.scene.rank + BigInt(direction);
    const via = this.#stepTo(rank);
    if (via?.step && isOnRoute(this.route, rank)) this.standAt(after(via, via.step), { scene: via, t: 0 });
  }

  /**
   * Changes the bounds, and moves no further than they demand.
   * @param {Route} route One in the sequence that was last asked for.
   */
  confineTo(route) {
    if (!this.#jump) return void this.goTo(nearestRank(route, this.scene.rank), route);
    this.#jump.route = route;
    this.#jump.waiting.push(() => this.confineTo(route));
  }

  /**
   * Keeps the rank, in another sequence. A B(n) that is too short for it grows.
   * @param {Sequence} wanted
   */
  carryTo(wanted) {
    if (this.#jump) {
      this.#jump.route = routeOf(wanted);
      return void this.#jump.waiting.push(() => this.carryTo(wanted));
    }
    const { sequence: source, rank, partition } = this.scene;
    const least = core.carry(partition, source, "even").sum;
    const sequence = typeof wanted === "bigint" && wanted < least ? least : wanted;
    this.#land({ sequence, rank, partition: core.carry(partition, source, sequence) }, routeOf(sequence));
  }

  /**
   * Makes any legal move, on the Gray path or off it.
   * @param {Move} move
   * @param {number} [t] How far a hand has taken it already.
   */
  makeMove(move, t = 0) {
    const scene = this.sceneOf(move);
    return this.goTo(scene.step ? after(scene, scene.step).rank : move.to, this.route, { scene, t });
  }

  /**
   * The scene of a legal move from here.
   * @param {Move} move
   */
  sceneOf(move) {
    const steps = [1n, -1n].map((stride) => this.#stepTo(this.scene.rank + stride));
    return (
      steps.find((scene) => scene?.step && isSame(scene.step.to, move.to)) ?? sceneOffPath(this.scene, move)
    );
  }

  /**
   * Whether a place is sure to be within the bounds. Where only a long search could tell, it is not.
   * @param {bigint | Partition} place
   */
  allows(place) {
    const { route } = this;
    if (typeof place === "bigint") return isOnRoute(route, place);
    if (isWhole(route)) return true;
    const neighbour = [1n, -1n]
      .map((stride) => this.scene.rank + stride)
      .find((rank) => isSame(this.#stepTo(rank)?.step?.to ?? this.scene.partition, place));
    if (neighbour !== undefined) return isOnRoute(route, neighbour);
    return isQuick(place) && isOnRoute(route, core.rank(route.sequence, place));
  }

  /**
   * Stands on a position of the current route whose rank and partition are both known.
   * @param {Position} position
   * @param {Replay} [via]
   */
  standAt(position, via) {
    const scene = sceneAt(position, {
      isEnd: position.rank === this.route.last,
      before: position.sequence === this.scene.sequence ? this.scene : undefined,
    });
    const arrivedBy = via && { from: via.scene.partition, direction: via.scene.direction };
    this.scene = { ...(this.#conceals ? concealed(scene) : scene), hidesAhead: this.#conceals, arrivedBy };
    this.replay = via ?? null;
    this.notify();
  }

  /** For when a hand sets the pace. */
  skipReplay() {
    this.replay = null;
    this.notify();
  }

  /** Gives up a long jump, and the requests that wait for it. */
  cancelJump() {
    if (this.#dropJump()) this.notify();
  }

  /** @param {boolean} conceals */
  conceal(conceals) {
    if (conceals === this.#conceals) return;
    this.#conceals = conceals;
    this.standAt(this.scene);
  }

  /** Shows the next step if it was hidden, and says whether it was. */
  reveal() {
    if (!this.scene.isConcealed) return false;
    this.scene = revealed(this.scene);
    this.replay = null;
    this.notify();
    return true;
  }

  /**
   * The scene of the step to a rank, if that is next to this one.
   * @param {bigint} rank
   */
  #stepTo(rank) {
    const { scene } = this;
    const direction = Number(rank - scene.rank);
    if (direction !== 1 && direction !== -1) return undefined;
    return direction > 0 && scene.move ? scene : sceneAt(scene, { direction, before: scene });
  }

  /** @type {(position: Position, route: Route, via?: Replay) => void} */
  #land(position, route, via) {
    checkOnRoute(route, position.rank);
    this.#dropJump();
    const isSameSequence = position.sequence === this.scene.sequence;
    const isSameRoute = isSameSequence && route.first === this.route.first && route.last === this.route.last;
    // Asking for where we are must not cut short the move that brought us here.
    if (isSameRoute && position.rank === this.scene.rank) return this.notify();
    this.route = route;
    const canReplay = isSameSequence && isOnRoute(route, this.scene.rank);
    const scene = canReplay ? this.#stepTo(position.rank) : undefined;
    this.standAt(position, via ?? (scene && { scene, t: 0 }));
  }

  /**
   * @template {"rank" | "unrank"} Name
   * @param {Job<Name>} job
   * @param {boolean} quick
   * @param {Route} route
   * @param {(result: JobResult<Name>) => void} land
   */
  #work(job, quick, route, land) {
    if (quick) {
      land(runJob(job));
      return Promise.resolve(true);
    }
    this.#dropJump();
    const arrival = this.#background
      .run(job, (share) => {
        jump.progress = share;
        this.notify();
      })
      .then((result) => {
        if (result === undefined || this.#jump !== jump) return false;
        this.#isLanding = true;
        try {
          this.#dropJump();
          land(result);
          for (const request of jump.waiting) request();
        } finally {
          this.#isLanding = false;
          this.notify();
        }
        return true;
      });
    const jump = {
      route,
      progress: 0,
      waiting: /** @type {(() => unknown)[]} */ ([]),
      done: arrival.catch(() => {}),
    };
    this.#jump = jump;
    this.notify();
    return arrival;
  }

  /** Says whether there was one. */
  #dropJump() {
    if (!this.#jump) return false;
    this.#jump = null;
    this.#background.cancel();
    return true;
  }
}
