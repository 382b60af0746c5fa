// The language of the page around the figure.
import { CATALOGUES, languageFor } from "../../language/language.js";

/** @type {(node: Element | undefined) => string | undefined} */
const nearestLang = (node) =>
  node &&
  (node.closest("[lang]")?.getAttribute("lang") ??
    nearestLang(/** @type {ShadowRoot} */ (node.getRootNode()).host));

/** @param {Element} node */
export const languageAround = (node) => languageFor(nearestLang(node));

/**
 * Reports a figure's language now, and whenever it may have changed.
 * @type {(figure: Element, report: (language: string) => void, signal: AbortSignal) => void}
 */
export function watchLanguage(figure, report, signal) {
  const reportLanguage = () => report(languageAround(figure));
  const observer = new MutationObserver(reportLanguage);
  for (const root of [figure.ownerDocument, figure.getRootNode()])
    observer.observe(root, { attributeFilter: ["lang"], subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  addEventListener(CATALOGUES, reportLanguage, { signal });
  reportLanguage();
}
