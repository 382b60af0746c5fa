// Shows a figure that a link in the prose has just driven, and leaves the reader a way back.
import { button } from "../../dom/nodes.js";

/** @param {Element} node */
function openFoldsAround(node) {
  for (let fold = node.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
}

/**
 * It is a button, and not an entry in the history, which a site's router would take for a new page.
 * @type {(figure: Element, link: HTMLElement) => void}
 */
function offerWayBack(figure, link) {
  const frame = figure.shadowRoot?.querySelector(".frame");
  const back = button(
    "Back to the text",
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
  // If the page has not scrolled by then, it is the reader who leaves the link behind.
  setTimeout(() => hasLeft || observer.disconnect(), 1500);
}

/**
 * @param {import("./figure-element.js").FigureElement} figure
 * @param {HTMLElement} [link]
 */
export async function bringIntoView(figure, link) {
  openFoldsAround(figure);
  try {
    await figure.ready;
  } catch {
    // The figure says what went wrong.
    return;
  }
  const { top, height } = figure.getBoundingClientRect();
  const margin = parseFloat(getComputedStyle(figure).scrollMarginTop);
  // "nearest" would show the foot of a figure that is taller than the window.
  figure.scrollIntoView({ block: top < margin || height + margin > innerHeight ? "start" : "nearest" });
  if (link) offerWayBack(figure, link);
}
