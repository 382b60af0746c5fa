// Opens the explorer's tabs, and reads what is on screen.
import { openExplorer } from "./site.js";

export const openTab = (settings, options) => openExplorer(settings, { tab: true, ...options });

/** Every run of text in the window, with its size on screen. */
export const firstScreen = (page) =>
  page.evaluate(() => {
    const runs = [];
    (function visit(node) {
      const isSeen = node.checkVisibility?.({ visibilityProperty: true }) ?? true;
      if (node.matches?.(".unseen, option") || (!isSeen && node.localName !== "slot")) return;
      const text =
        node.dataset?.text ??
        [...node.childNodes].flatMap((child) => (child.nodeType === 3 ? child.data : [])).join(" ");
      const box = node.getBoundingClientRect?.();
      if (text.trim() && box?.top < innerHeight)
        runs.push([text.trim(), parseFloat(getComputedStyle(node).fontSize)]);
      [...(node.shadowRoot?.children ?? []), ...node.children].forEach(visit);
    })(document.body);
    return runs;
  });
