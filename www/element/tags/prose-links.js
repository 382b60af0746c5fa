// A link to `#ID:settings`, anywhere in the page, sets those attributes on the figure with that id.
import { isRevisit } from "../../dom/navigation.js";
import { allSettings } from "../../paths/names.js";
import { readLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";
import { bringIntoView } from "./bring-into-view.js";

/** @import { FigureElement } from "./figure-element.js" */
/** @import { Names } from "../../paths/names.js" */

/**
 * A site's builder may spell out the path of the page, and not as the address bar does.
 * @param {{ href: string }} address
 */
const pageOf = ({ href }) => href.replace(/[?#].*/, "").replace(/(\/index)?(\.html|\/)?$/, "");

/**
 * A query names the page on some sites, so a link with one of its own leads elsewhere.
 * @param {{ href: string, search: string }} address
 */
function isThisPage(address) {
  const here = new URLSearchParams(location.search);
  return (
    pageOf(address) === pageOf(location) &&
    [...new URLSearchParams(address.search)].every(([name, value]) => here.getAll(name).includes(value))
  );
}

/**
 * Does what an address asks of a figure, and says whether it asked anything.
 * @type {(figure: FigureElement, names: Names, address: { href: string, search: string, hash: string }) => boolean}
 */
function obey(figure, names, address) {
  const hash = address.hash.replace(/%3A/gi, ":");
  const start = new URL(`x:#${figure.id}:`).hash;
  if (!figure.id || !hash.startsWith(start) || !isThisPage(address)) return false;
  const asked = readLink({ search: "", hash: hash.slice(start.length - 1) });
  const known = allSettings(names).filter((name) => name in asked);
  if (known.length === 0) return false;

  // Or what the figure had before would win over what the link asks for.
  if (names.term in asked) figure.removeAttribute(names.rank);
  if ("n" in asked) figure.removeAttribute("sequence");
  for (const name of known) figure.setAttribute(name, String(asked[name]));
  if (!readFlag(asked.autoplay)) figure.pause();
  // A reader who clicks has asked for play, even if they prefer reduced motion.
  else if (address instanceof HTMLAnchorElement) figure.play();
  return true;
}

/**
 * For the address that the page opens with. On a reload, the reader stays where they were.
 * @type {(figure: FigureElement, names: Names) => void}
 */
export function obeyAddress(figure, names) {
  if (obey(figure, names, location) && !isRevisit()) bringIntoView(figure);
}

/** @type {(figure: FigureElement, names: Names, signal: AbortSignal) => void} */
export function followLinks(figure, names, signal) {
  addEventListener("hashchange", () => obey(figure, names, location) && bringIntoView(figure), { signal });
  addEventListener(
    "click",
    (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey || !obey(figure, names, link)) return;
      // A router, or a deck of slides, would look for a place of that name.
      event.preventDefault();
      event.stopPropagation();
      bringIntoView(figure, link);
    },
    { capture: true, signal },
  );
}
