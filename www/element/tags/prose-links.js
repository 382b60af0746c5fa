// A link to `#ID:settings`, anywhere in the page, sets those attributes on the figure with that id.
import { isRevisit } from "../../dom/navigation.js";
import { allSettings } from "../../paths/names.js";
import { slipsIn } from "../../paths/slips.js";
import { readLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";
import { bringIntoView } from "./bring-into-view.js";
import { linkReporters } from "./internals.js";

/** @import { FigureElement } from "./figure-element.js" */
/** @import { Path } from "../../paths/path.js" */

/**
 * Normalises a page's URL, since a site generator may write /a/index.html where the address bar has /a/.
 * @param {{ href: string }} address
 */
const pageOf = ({ href }) => href.replace(/[?#].*/, "").replace(/(\/index)?(\.html|\/)?$/, "");

/**
 * Some sites choose the page by the query, so a link's parameters must all match the current ones.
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
 * Applies a link's settings to the figure. Returns whether the link had any for this figure.
 * @type {(figure: FigureElement, path: Path, address: { href: string, search: string, hash: string }) => boolean}
 */
function applyLink(figure, path, address) {
  const hash = address.hash.replace(/%3A/gi, ":");
  const start = new URL(`x:#${figure.id}:`).hash;
  if (!figure.id || !hash.startsWith(start) || !isThisPage(address)) return false;
  const asked = readLink({ search: "", hash: hash.slice(start.length - 1) });
  const { names } = path;
  const known = allSettings(names).filter((name) => name in asked);
  const slips = slipsIn(path, Object.keys(asked));
  if (known.length === 0 && !slips) return false;
  linkReporters.get(figure)?.(slips);

  // `rank` overrides the term, and `sequence` overrides `n`, so remove any that would override the link.
  if (names.term in asked) figure.removeAttribute(names.rank);
  if ("n" in asked) figure.removeAttribute("sequence");
  for (const name of known) figure.setAttribute(name, String(asked[name]));
  if (!readFlag(asked.autoplay)) figure.pause();
  // A reader who clicks has asked for play, even if they prefer reduced motion.
  else if (address instanceof HTMLAnchorElement) figure.play();
  return true;
}

/**
 * Applies the URL that the page opened with. After a reload, the scroll position is left alone.
 * @type {(figure: FigureElement, path: Path) => void}
 */
export function applyPageAddress(figure, path) {
  if (applyLink(figure, path, location) && !isRevisit()) bringIntoView(figure);
}

/** @type {(figure: FigureElement, path: Path, signal: AbortSignal) => void} */
export function followLinks(figure, path, signal) {
  addEventListener("hashchange", () => applyLink(figure, path, location) && bringIntoView(figure), {
    signal,
  });
  addEventListener(
    "click",
    (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey || !applyLink(figure, path, link)) return;
      // A router or a slide deck would otherwise try to navigate to this hash.
      event.preventDefault();
      event.stopPropagation();
      bringIntoView(figure, link);
    },
    { capture: true, signal },
  );
}
