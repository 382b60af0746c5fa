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

/** @type {WeakMap<Element, Session>} */
const sessions = new WeakMap();

/**
 * For the site's own pages, once the wasm is there. It is no part of the public interface.
 * @param {Element} element
 */
export function sessionOf(element) {
  return /** @type {Session} */ (sessions.get(element));
}

/**
 * @param {Element} element
 * @param {Session["attempt"]} attempt
 * @returns {Session}
 */
export function startSession(element, attempt) {
  const player = new Player();
  const playback = new Playback(player);
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  playback.prefersStillness = () => reducedMotion.matches;
  const session = { player, playback, clock: new Clock(playback), attempt };
  sessions.set(element, session);
  return session;
}
