// The attributes that choose what the figure shows.
import { inputError, readChoice } from "../core/input-error.js";
import { formatNumber } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { picturesOf } from "../pictures/catalog.js";
import { LEAST_PLAIN_HEIGHT } from "../pictures/heights.js";

const TALLEST_ROOM = 99_999;

/** @param {string} text */
const namesIn = (text) => text.split(/[\s,;+]+/);

/**
 * The pictures that `views` names, without any bad names.
 * @type {(path: import("../paths/path.js").Path, text: string | undefined) => string[]}
 */
export const knownViews = (path, text = "") =>
  [...new Set(namesIn(text.toLowerCase()))].filter((name) => Object.hasOwn(picturesOf(path), name));

/** Throws for a bad name. @type {typeof knownViews} */
export function readViews(path, text = "") {
  for (const name of namesIn(text)) readChoice("views", name, Object.keys(picturesOf(path)));
  return knownViews(path, text);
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

/** @param {string | null} text The `height` attribute. */
export function readHeight(text) {
  if (!text) return undefined;
  const height = Number(text.replace(/px\s*$/i, ""));
  if (height >= LEAST_PLAIN_HEIGHT && height <= TALLEST_ROOM) return height;
  throw inputError(
    "range",
    () =>
      tr`The height is a number of pixels, from ${{ least: LEAST_PLAIN_HEIGHT }} to ${{ most: formatNumber(TALLEST_ROOM) }}.`,
  );
}
