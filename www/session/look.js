// The attributes that choose what the figure shows.
import { readChoice } from "../core/input-error.js";
import { picturesOf } from "../pictures/catalog.js";

/** @type {(path: import("../paths/path.js").Path, text: string | undefined) => string[]} */
export function readViews(path, text) {
  const names = (text ?? "")
    .split(/[\s,;+]+/)
    .flatMap((name) => readChoice("views", name, Object.keys(picturesOf(path))) ?? []);
  return [...new Set(names)];
}

/** @param {string | undefined} text */
export function readExplain(text) {
  return readChoice("explain", text, ["rule", "move", "none"]);
}

/** @param {string | undefined} text */
export function readTheme(text) {
  return readChoice("theme", text, ["light", "dark"]);
}

/** @param {string | undefined} text */
export function readControls(text) {
  return readChoice("controls", text, ["none", "steps"]);
}
