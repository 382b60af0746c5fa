import { el } from "../dom/nodes.js";
import { tr } from "../language/messages.js";

const KEEP_URL_MS = 60_000;

/**
 * Starts a download, and returns a message for the user. An iframe may block downloads silently.
 * @type {(blob: Blob, name: string) => string}
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  return window === window.parent
    ? tr`Saved ${name}.`
    : tr`Made ${name}. If no download starts, this frame forbids them: open the page in a tab of its own.`;
}
