import { castOf } from "../pictures/cast.js";
import { memoriesFor } from "../pictures/settings.js";
import { Playback } from "../player/playback.js";
import { Player } from "../player/player.js";
import { Clock } from "./clock.js";

/**
 * One walk, which any number of pictures and controls can share.
 * @template {import("../paths/path.js").AnyScene} [Scene=any]
 * @typedef {object} Session
 * @property {Player<Scene>} player
 * @property {Playback<Scene>} playback
 * @property {Clock} clock
 * @property {(action: () => unknown) => Promise<void>} attempt Runs an action, and reports bad input.
 * @property {import("../pictures/cast.js").Cast} cast What its figure shows.
 * @property {import("../pictures/cast.js").Memories} memories
 * @property {import("../pictures/picture.js").Telling & { scene: Scene }} [verdict] On what the reader last did.
 *   It stands while the player is on that scene.
 * @property {(subject: "rule" | "epsilon") => void} [showReason] Set by a page that can lead to where each is explained.
 */

/**
 * Each element's session, once it is showing. This is for the site's own pages, and is no part of the public interface.
 * @type {WeakMap<Element, Promise<Session>>}
 */
export const sessions = new WeakMap();

/** @param {Element} element */
export const sessionOf = (element) => /** @type {Promise<Session>} */ (sessions.get(element));

/**
 * @param {import("../paths/path.js").Path} path
 * @param {Session["attempt"]} attempt
 * @returns {Session}
 */
export function startSession(path, attempt) {
  const player = new Player(path);
  const playback = new Playback(player);
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  playback.prefersStillness = () => reducedMotion.matches;
  const memories = memoriesFor({});
  /** @type {Session} */
  const session = {
    player,
    playback,
    clock: new Clock(playback),
    attempt,
    memories,
    cast: castOf(path, { views: [] }, memories),
  };
  player.watch(() => session.cast.game?.follow(player.scene, session.cast.game.memory));
  return session;
}

/**
 * Shows the position afresh, after a picture's memory has changed.
 * @param {Session} session
 * @param {number | void} [changeMilliseconds] How long the picture takes to show the change.
 */
export function refresh({ player }, changeMilliseconds) {
  player.scene = { ...player.scene };
  if (changeMilliseconds)
    player.replay = { scene: { ...player.scene, move: null, changeMilliseconds }, t: 0 };
  player.notify();
}

/** @type {(session: Session, words: string, mood?: "won" | "problem") => void} */
export function say(session, words, mood) {
  session.verdict = { words, mood, scene: session.player.scene };
  session.player.notify();
}
