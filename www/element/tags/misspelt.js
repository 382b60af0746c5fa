// A browser shows nothing for a tag that it does not know, such as <grey-code>.
import { isNearMiss } from "../../core/spelling.js";
import { el } from "../../dom/nodes.js";
import { sentences } from "../../language/formats.js";
import { inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";
import { PATHS } from "../../paths/index.js";
import { allSettings } from "../../paths/names.js";
import { languageAround } from "./page-language.js";

/** @param {string} tag */
const skeleton = (tag) => tag.replace("grey", "gray").replace(/[_-]|s$/g, "");

/**
 * A near miss such as <gray-mode> may be the page's own, so it counts only if it has a figure's attribute.
 * @type {(node: Element, path: import("../../paths/path.js").Path) => boolean}
 */
const isMeantFor = (node, { tag, names }) =>
  skeleton(node.localName) === skeleton(tag) ||
  (isNearMiss(node.localName, tag) && allSettings(names).some((name) => node.hasAttribute(name)));

function explain() {
  for (const node of document.querySelectorAll("*")) {
    const { localName } = node;
    // This quick check passes over all the tags of HTML and SVG.
    if (!/^g.{6}/.test(localName) || customElements.get(localName)) continue;
    const path = Object.values(PATHS).find((path) => isMeantFor(node, path));
    if (!path) continue;
    const words = inLanguage(languageAround(node), () =>
      sentences(tr`There is no tag ${{ tag: `<${localName}>` }}.`, tr`Did you mean “${{ name: path.tag }}”?`),
    );
    const message = el("span", { role: "alert" }, words);
    message.style.cssText = "display:block;padding:8px 12px;border:1px solid #d33;border-radius:9px";
    node.prepend(message);
  }
}

/** Says so in each misspelt tag, once the page has had its chance to define tags of its own. */
export function explainMisspeltTags() {
  if (document.readyState === "complete") explain();
  else addEventListener("load", explain);
}
