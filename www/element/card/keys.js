// A figure's keyboard shortcuts.
import { COMMANDS } from "../../session/commands.js";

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
 * Whether a key press can be a shortcut: neither the browser nor the focused control uses it.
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
 * @param {import("../../session/session.js").Session} session
 * @param {KeyboardEvent} event
 */
export function handleKey(session, event) {
  const command = KEYS[event.key];
  if (event.key === "Escape" && session.player.progress !== null) {
    event.preventDefault();
    session.player.cancelJump();
  }
  const { game, stages } = session.display;
  if (!command || !isFreeKey(event) || ((game || stages) && !["first", "back", "next"].includes(command)))
    return;
  event.preventDefault();
  COMMANDS[command](session);
}
