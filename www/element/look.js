// The attributes that choose what the figure shows.
import { PICTURES } from "../pictures/catalog.js";
import { readChoice } from "../player/settings.js";

/** @typedef {{ views: string[], isQuiet: boolean, isPlain: boolean }} Look With no `views`, the usual ones show. */

/** @param {string | undefined} text */
export function readViews(text) {
  const names = (text ?? "")
    .split(/[\s,;+]+/)
    .flatMap((name) => readChoice("views", name, Object.keys(PICTURES)) ?? []);
  return [...new Set(names)];
}

/** @param {string | undefined} text */
export function readTheme(text) {
  return readChoice("theme", text, ["light", "dark"]);
}

/** @param {string | undefined} text The `controls` attribute. */
export function readIsQuiet(text) {
  return readChoice("controls", text, ["none"]) !== undefined;
}
