// What the buttons and the keys do.
import { DEFAULT_SPEED } from "../player/playback.js";
import { goByMove } from "./choices.js";
import { goToStage, pressBackOrNext } from "./stages.js";

/** @import { Session } from "./session.js" */

/** The choices in the speed control, in steps a second. */
export const SPEEDS = [0.2, 0.4, DEFAULT_SPEED, 1, 2, 4, 30, 1000, 1e6, Infinity];

/** @type {(session: Session, direction: 1 | -1) => void} */
export function pauseAndStep({ player, playback }, direction) {
  playback.pause();
  player.step(direction);
}

/** @type {(session: Session, rank: bigint | null) => void} */
export function pauseAndJump({ player, playback, attempt }, rank) {
  if (rank === null) return;
  playback.pause();
  attempt(() => player.goTo(rank));
}

/**
 * Wraps First, Back or Next, so that a game or a picture with stages can override the command.
 * @type {(name: "first" | "back" | "next", usual: (session: Session) => void) => (session: Session) => void}
 */
const overridable = (name, usual) => (session) => {
  const { game, stages } = session.display;
  if (stages)
    return name === "first" ? goToStage(session, 1) : pressBackOrNext(session, name === "next" ? 1 : -1);
  if (!game) return usual(session);
  const place = game.placeFor(name, game.memory);
  if (place !== undefined) goByMove(session, place);
  session.player.revise();
};

/** @satisfies {Record<string, (session: Session) => void>} */
export const COMMANDS = {
  first: overridable("first", (session) => pauseAndJump(session, session.player.askedRoute.first)),
  back: overridable("back", (session) => pauseAndStep(session, -1)),
  play: ({ playback }) => playback.toggle(),
  next: overridable("next", (session) =>
    session.player.reveal() ? session.playback.pause() : pauseAndStep(session, 1),
  ),
  last: (session) => pauseAndJump(session, session.player.askedRoute.last),
  slower: ({ playback }) =>
    (playback.speed = SPEEDS.findLast((speed) => speed < playback.speed) ?? playback.speed),
  faster: ({ playback }) =>
    (playback.speed = SPEEDS.find((speed) => speed > playback.speed) ?? playback.speed),
};
