// A link to `#ID:settings`, anywhere in the page, sets those attributes on the figure with that id.
import { allSettings } from "../../paths/names.js";
import { readLink } from "../../player/link.js";
import { readFlag } from "../../player/settings.js";

/** @import { FigureElement } from "./figure-element.js" */
/** @import { Names } from "../../paths/names.js" */

/**
 * A site's builder may spell out the path of the page, and not as the address bar does.
 * @param {{ href: string }} address
 */
const pageOf = ({ href }) => href.replace(/[?#].*/, "").replace(/(\/index)?(\.html|\/)?$/, "");

/**
 * Does what an address asks of a figure, and says whether it asked anything.
 * @type {(figure: FigureElement, names: Names, address: { href: string, hash: string }) => boolean}
 */
export function obey(figure, names, address) {
  const hash = address.hash.replace(/%3A/gi, ":");
  const start = new URL(`x:#${figure.id}:`).hash;
  if (!figure.id || !hash.startsWith(start) || pageOf(address) !== pageOf(location)) return false;
  const asked = readLink({ search: "", hash: hash.slice(start.length - 1) });
  const known = allSettings(names).filter((name) => name in asked);
  if (known.length === 0) return false;

  // Or what the figure had before would win over what the link asks for.
  if (names.term in asked) figure.removeAttribute(names.rank);
  if ("n" in asked) figure.removeAttribute("sequence");
  for (const name of known) figure.setAttribute(name, String(asked[name]));
  if (!readFlag(asked.autoplay)) figure.pause();
  figure.ready.then(
    () => figure.scrollIntoView({ block: "nearest" }),
    // The figure says what went wrong.
    () => {},
  );
  return true;
}

/** @type {(figure: FigureElement, names: Names, signal: AbortSignal) => void} */
export function followLinks(figure, names, signal) {
  addEventListener("hashchange", () => obey(figure, names, location), { signal });
  addEventListener(
    "click",
    (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey || !obey(figure, names, link)) return;
      // A router, or a deck of slides, would look for a place of that name.
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true, signal },
  );
}
