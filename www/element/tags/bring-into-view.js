// Scrolls to a figure that a link in the text has just changed, and offers a button to scroll back.
import { button } from "../../dom/nodes.js";
import { inLanguage } from "../../language/language.js";
import { tr } from "../../language/messages.js";

/** @param {Element} node */
function openEnclosingDetails(node) {
  for (let fold = node.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
}

/**
 * Adds "Back to the text". A history entry would not do, since a site's router would take it for a new page.
 * @type {(figure: Element, link: HTMLElement) => void}
 */
function offerWayBack(figure, link) {
  const frame = figure.shadowRoot?.querySelector(".frame");
  const back = button(
    inLanguage(frame?.getAttribute("lang") ?? undefined, () => tr`Back to the text`),
    () => {
      link.scrollIntoView({ block: "center" });
      link.focus({ preventScroll: true });
    },
    { class: "way-back" },
  );
  frame?.querySelector(".way-back")?.remove();
  let hasLeft = false;
  // A sticky header may cover the top of the window, so a link up there counts as out of sight.
  const observer = new IntersectionObserver(
    (entries) => {
      const isInSight = entries[entries.length - 1].isIntersecting;
      if (!isInSight && !hasLeft) frame?.append(back);
      if (isInSight && hasLeft) {
        back.remove();
        observer.disconnect();
      }
      hasLeft ||= !isInSight;
    },
    { rootMargin: "-80px 0px 0px" },
  );
  observer.observe(link);
  // If the link is still in sight by then, any later scrolling is the reader's own and needs no button.
  setTimeout(() => hasLeft || observer.disconnect(), 1500);
}

/**
 * @param {import("./figure-element.js").FigureElement} figure
 * @param {HTMLElement} [link]
 */
export async function bringIntoView(figure, link) {
  openEnclosingDetails(figure);
  try {
    await figure.ready;
  } catch {
    // The figure shows the error itself.
    return;
  }
  const { top, height } = figure.getBoundingClientRect();
  const margin = parseFloat(getComputedStyle(figure).scrollMarginTop);
  // "nearest" would show the bottom of a figure that is taller than the window.
  figure.scrollIntoView({ block: top < margin || height + margin > innerHeight ? "start" : "nearest" });
  if (link) offerWayBack(figure, link);
}
