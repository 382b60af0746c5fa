// From a page's address to its figure, and from a figure to a link.
import { setAttribute } from "../dom/nodes.js";
import { linkReporters } from "../element/tags/internals.js";
import { allSettings, placeSettings } from "../paths/names.js";
import { withoutRetired } from "../paths/retired.js";
import { slipsIn } from "../paths/slips.js";
import { readLink, writeLink } from "../player/link.js";
import { explorerSettings } from "../share/links.js";

/** @import { Path, Settings } from "../paths/path.js" */

/**
 * Gives an element the settings in the page's address, now and whenever the address changes.
 * @param {Element} element
 * @param {Path} path
 * @param {(path: Path, given: Settings) => Settings} [defaultsFor]
 */
export function followAddress(element, path, defaultsFor) {
  const places = placeSettings(path.names);
  function apply() {
    const given = withoutRetired(readLink(location, [places]));
    linkReporters.get(element)?.(slipsIn(path, Object.keys(given), ["projector"]));
    const settings = { ...defaultsFor?.(path, given), ...given };
    element.classList.toggle(
      "linked",
      allSettings(path.names).some((name) => name in given),
    );
    // An address with no position sends the figure back to its start, wherever it has got to.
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
  // An explorer links to its own address, since the offline copy has no index.html beside it.
  const isHere = document.body.dataset.explores === path.tag;
  return linkTo(explorerSettings(path, settings), isHere ? location.href : path.page);
}
