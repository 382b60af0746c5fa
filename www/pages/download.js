import { el } from "../dom/nodes.js";

const KEEP_URL_MS = 60_000;

/**
 * Hands a file to the browser, and says so. A frame may refuse downloads without telling its page.
 * @type {(blob: Blob, name: string) => string}
 */
export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
  return window === window.parent
    ? `Saved ${name}.`
    : `Made ${name}. If no download starts, this frame forbids them: open the page in a tab of its own.`;
}
