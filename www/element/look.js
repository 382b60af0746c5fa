// The attributes that choose what the figure shows.
import { DEFAULT_PICTURES, PICTURES } from "../pictures/catalog.js";
import { readChoice } from "../player/settings.js";

/** @param {string | undefined} text */
export function readViews(text) {
  const names = (text ?? "")
    .split(/[\s,;+]+/)
    .flatMap((name) => readChoice("views", name, Object.keys(PICTURES)) ?? []);
  return names.length > 0 ? [...new Set(names)] : DEFAULT_PICTURES;
}

/** @param {string | undefined} text */
export function readTheme(text) {
  return readChoice("theme", text, ["light", "dark"]);
}

/** @param {string | undefined} text The `controls` attribute. */
export function readIsQuiet(text) {
  return readChoice("controls", text, ["none"]) !== undefined;
}
