// From a page's address to its figure, and from a figure to a link.
import { setAttribute } from "../dom/nodes.js";
import { bits } from "../paths/bits.js";
import { allSettings, placeSettings } from "../paths/names.js";
import { usualPictures } from "../pictures/catalog.js";
import { settingsIn } from "../pictures/settings.js";
import { readLink, writeLink } from "../player/link.js";
import { readFlag, writePlace, writeSpeed } from "../player/settings.js";

/** @import { Path, Settings } from "../paths/path.js" */

/** The explorer's tabs, as the attributes that they set. */
export const TABS = {
  watch: { views: "blocks map", explain: "move" },
  why: { views: "columns", explain: undefined },
  paper: { views: "blocks table", explain: undefined },
};

/**
 * What an explorer shows where its link does not say.
 * @type {(path: Path, settings: Settings) => Settings}
 */
export function explorerDefaults(path, { views, plain, predict, projector, explain, word }) {
  const size = path === bits && word === undefined ? { bits: "4" } : {};
  if (views !== undefined || readFlag(plain)) return size;
  if (path === bits) return { ...size, views: "mirror" };
  return readFlag(predict) || readFlag(projector) || explain === "arrows" ? TABS.paper : TABS.watch;
}

/**
 * Gives an element the settings in the page's address, now and whenever the address changes.
 * @param {Element} element
 * @param {Path} path
 * @param {typeof explorerDefaults} [defaultsFor]
 */
export function followAddress(element, path, defaultsFor) {
  const places = placeSettings(path.names);
  function apply() {
    const given = readLink(location, [places]);
    const settings = { ...defaultsFor?.(path, given), ...given };
    // With no place named, the start is the place, and not wherever the walk has got to.
    if (!places.some((name) => name in settings)) settings[places[0]] = String(path.usual);
    for (const name of allSettings(path.names)) {
      const value = settings[name];
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    setAttribute(document.documentElement, "data-theme", settings.theme?.trim().toLowerCase());
  }
  apply();
  addEventListener("hashchange", apply);
}

/**
 * The attributes that would make a figure as this one is now.
 * @type {(session: import("../session/session.js").Session, element: Element) => Settings}
 */
export function currentSettings({ player, playback, cast }, element) {
  const kept = ["views", "explain", "loop", "controls", "theme", "plain", "predict"];
  return {
    // A game starts afresh.
    ...writePlace(player.route, cast.game ? player.route.first : player.scene.rank),
    speed: writeSpeed(playback.speed),
    ...settingsIn(cast.members),
    ...Object.fromEntries(kept.map((name) => [name, element.getAttribute(name) ?? undefined])),
  };
}

/**
 * The address of a page of this site, with these settings.
 * @type {(settings: Settings, page: string) => string}
 */
export const linkTo = (settings, page) =>
  Object.assign(new URL(page, location.href), { search: "", hash: writeLink(settings) }).href;

/**
 * The link that opens a figure with these attributes in its path's explorer.
 * @type {(path: Path, settings: Settings) => string}
 */
export function explorerLink(path, settings) {
  const usual = explorerDefaults(path, { ...settings, views: undefined, explain: undefined });
  const isUsual = settings.views === usual.views && settings.explain === usual.explain;
  const look = isUsual
    ? { views: undefined, explain: undefined }
    : { views: settings.views ?? usualPictures(path, readFlag(settings.plain)).join(" ") };
  // The offline page is its own explorer.
  const isHere = document.body.dataset.explores === path.tag;
  return linkTo(
    { ...settings, ...look },
    isHere ? location.href : path === bits ? "bits.html" : "index.html",
  );
}
