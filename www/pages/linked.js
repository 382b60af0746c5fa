import { readLink } from "../player/link.js";
import { DEFAULT_N } from "../player/route.js";
import { PLACE_SETTINGS, SETTINGS } from "../player/setting-names.js";
import { readFlag } from "../player/settings.js";
import { setAttribute } from "../dom/nodes.js";

/**
 * Gives an element the settings in the page's address, now and whenever the address changes.
 * @param {Element} element
 * @param {import("../player/settings.js").Settings} [defaults]
 */
export function followAddress(element, defaults = {}) {
  function apply() {
    const settings = readLink(location, [PLACE_SETTINGS]);
    // With no place named, the start is the place, and not wherever the walk has got to.
    if (!PLACE_SETTINGS.some((name) => name in settings)) settings.n = String(DEFAULT_N);
    for (const name of SETTINGS) {
      const value = settings[name] ?? (readFlag(settings.plain) ? undefined : defaults[name]);
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    setAttribute(document.documentElement, "data-theme", settings.theme?.trim().toLowerCase());
  }
  apply();
  addEventListener("hashchange", apply);
}
