import { Playback } from "../player/playback.js";
import { Player } from "../player/player.js";
import { Clock } from "./clock.js";

/**
 * One walk, which any number of pictures and controls can share.
 * @typedef {object} Session
 * @property {Player} player
 * @property {Playback} playback
 * @property {Clock} clock
 * @property {(action: () => unknown) => Promise<void>} attempt Runs an action, and reports bad input.
 */

/**
 * Each element's session, once it is showing. This is for the site's own pages, and is no part of the public interface.
 * @type {WeakMap<Element, Promise<Session>>}
 */
export const sessions = new WeakMap();

/** @param {Element} element */
export const sessionOf = (element) => /** @type {Promise<Session>} */ (sessions.get(element));

/**
 * @param {Session["attempt"]} attempt
 * @returns {Session}
 */
export function startSession(attempt) {
  const player = new Player();
  const playback = new Playback(player);
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  playback.prefersStillness = () => reducedMotion.matches;
  return { player, playback, clock: new Clock(playback), attempt };
}
