import { displayOf } from "../pictures/display.js";
import { memoriesFor } from "../pictures/settings.js";
import { Clock } from "../player/clock.js";
import { Playback } from "../player/playback.js";
import { Player } from "../player/player.js";

/**
 * The state of one figure, which any number of pictures and controls can share.
 * @template {import("../paths/path.js").AnyScene} [Scene=any]
 * @typedef {object} Session
 * @property {Player<Scene>} player
 * @property {Playback<Scene>} playback
 * @property {Clock} clock
 * @property {(action: () => unknown) => Promise<void>} attempt Runs an action, and reports bad input.
 * @property {import("../pictures/display.js").Display} display What its figure shows.
 * @property {import("../pictures/display.js").Memories} memories
 * @property {import("../pictures/picture.js").Description & { scene: Scene, revision: number }} [verdict] Feedback on the reader's last
 *   action. It applies only while the player is on that scene and revision.
 */

/**
 * @param {import("../paths/path.js").Path} path
 * @param {import("../player/clock.js").Timers} timers
 * @param {Session["attempt"]} attempt
 * @returns {Session}
 */
export function startSession(path, timers, attempt) {
  const player = new Player(path);
  const playback = new Playback(player);
  const memories = memoriesFor({});
  const session = { player, playback, attempt, memories, display: displayOf(path, { views: [] }, memories) };
  // This listener is added before the clock's, so that a game is updated before it is drawn.
  player.watch(() => session.display.game?.follow(player.scene, session.display.game.memory));
  return Object.assign(session, { clock: new Clock(playback, timers) });
}

/** @type {(session: Session, words: string, mood?: "won" | "problem") => void} */
export function giveVerdict(session, words, mood) {
  const { scene, revision } = session.player;
  session.verdict = { words, mood, scene, revision };
  session.player.notify();
}

/**
 * The verdict on what the reader last did, unless the figure has moved on.
 * @param {Session} session
 */
export const currentVerdict = ({ verdict, player }) =>
  verdict?.scene === player.scene && verdict?.revision === player.revision ? verdict : undefined;
