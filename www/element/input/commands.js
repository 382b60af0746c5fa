// What the buttons and the keys do.
import { DEFAULT_SPEED } from "../../player/playback.js";
import { refresh } from "../session.js";
import { travel } from "./choices.js";
import { goToStage, pressOn } from "./stages.js";

/** @import { Session } from "../session.js" */

/** The stops of the speed control, in steps a second. */
export const SPEEDS = [0.2, 0.4, DEFAULT_SPEED, 1, 2, 4, 30, 1000, 1e6, Infinity];

/** @type {(session: Session, direction: 1 | -1) => void} */
export function stepByHand({ player, playback }, direction) {
  playback.pause();
  player.step(direction);
}

/** @type {(session: Session, rank: bigint | null) => void} */
export function jumpByHand({ player, playback, attempt }, rank) {
  if (rank === null) return;
  playback.pause();
  attempt(() => player.goTo(rank));
}

/**
 * A game, and a picture with stages, have their own meanings for three of the commands.
 * @type {(name: "first" | "back" | "next", usual: (session: Session) => void) => (session: Session) => void}
 */
const unlessPlayed = (name, usual) => (session) => {
  const { game, stages } = session.cast;
  if (stages) return name === "first" ? goToStage(session, 1) : pressOn(session, name === "next" ? 1 : -1);
  if (!game) return usual(session);
  const place = game.lead(name, game.memory);
  if (place !== undefined) travel(session, place);
  refresh(session);
};

/** @satisfies {Record<string, (session: Session) => void>} */
export const COMMANDS = {
  first: unlessPlayed("first", (session) => jumpByHand(session, session.player.askedRoute.first)),
  back: unlessPlayed("back", (session) => stepByHand(session, -1)),
  play: ({ playback }) => playback.toggle(),
  next: unlessPlayed("next", (session) =>
    session.player.reveal() ? session.playback.pause() : stepByHand(session, 1),
  ),
  last: (session) => jumpByHand(session, session.player.askedRoute.last),
  slower: ({ playback }) =>
    (playback.speed = SPEEDS.findLast((speed) => speed < playback.speed) ?? playback.speed),
  faster: ({ playback }) =>
    (playback.speed = SPEEDS.find((speed) => speed > playback.speed) ?? playback.speed),
};

/** @type {Partial<Record<string, keyof typeof COMMANDS>>} */
const KEYS = {
  Home: "first",
  ArrowLeft: "back",
  " ": "play",
  ArrowRight: "next",
  End: "last",
  "-": "slower",
  "+": "faster",
  "=": "faster",
};

/**
 * Whether a key press is free: no shortcut of the browser's, and nothing that its control needs.
 * @param {KeyboardEvent} event
 */
export function isFreeKey(event) {
  const control = /** @type {Element} */ (event.composedPath()[0]);
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (control.closest?.("dialog, select, textarea, input:not([type=range], [type=checkbox])")) return false;
  return !isControlKey(event);
}

/**
 * Whether the control that has the focus acts on this key by itself.
 * @param {KeyboardEvent} event
 */
export function isControlKey(event) {
  const control = /** @type {Element} */ (event.composedPath()[0]);
  if (control.matches?.("select, input:not([type=range], [type=checkbox])"))
    return /^(.|Arrow.*|Enter|Home|End)$/.test(event.key);
  if (control.matches?.("[type=range]")) return /^Arrow(Up|Down)$/.test(event.key);
  return /^( |Enter)$/.test(event.key) && control.matches?.("button, a, summary, [type=checkbox]");
}

/**
 * @param {Session} session
 * @param {KeyboardEvent} event
 */
export function handleKey(session, event) {
  const command = KEYS[event.key];
  if (event.key === "Escape" && session.player.progress !== null) {
    event.preventDefault();
    session.player.cancelJump();
  }
  const { game, stages } = session.cast;
  if (!command || !isFreeKey(event) || ((game || stages) && !["first", "back", "next"].includes(command)))
    return;
  event.preventDefault();
  COMMANDS[command](session);
}
