// A browser restores the scroll position before a page's script has built what was there, and so loses it.
import { isRevisit } from "../dom/navigation.js";

const folds = () => [...document.querySelectorAll("details")].filter(({ id }) => id);
const figures = () =>
  /** @type {NodeListOf<import("../element/tags/figure-element.js").FigureElement>} */ (
    document.querySelectorAll("gray-partitions")
  );

/** Puts the reader back after a reload. The key leaves out the settings, which may hold a test's seed. */
export function keepScrollPosition() {
  const key = `gray-partitions:scroll:${location.pathname}`;
  try {
    if (isRevisit()) restore(JSON.parse(sessionStorage.getItem(key) ?? ""));
  } catch {
    // Storage that is blocked or empty loses only the place.
  }
  addEventListener("pagehide", () => {
    const open = folds().flatMap((fold) => (fold.open ? fold.id : []));
    try {
      sessionStorage.setItem(key, JSON.stringify({ top: scrollY, height: document.body.offsetHeight, open }));
    } catch {
      // So does storage that is full.
    }
  });
}

/**
 * Scrolls each time that the page grows, until it is whole again or the reader takes over.
 * @param {{ top: number, height: number, open: string[] }} place
 */
function restore({ top, height, open }) {
  for (const fold of folds()) fold.open = open.includes(fold.id);
  const growth = new ResizeObserver(() => {
    // Asking for `ready` starts a figure that is far from the screen, and so gives it back its height.
    if (top > 0) for (const figure of figures()) figure.ready.catch(() => {});
    scrollTo(0, top);
    if (document.body.offsetHeight >= height) growth.disconnect();
  });
  growth.observe(document.body);
  for (const type of ["wheel", "pointerdown", "keydown", "hashchange"])
    addEventListener(type, () => growth.disconnect(), { capture: true, once: true, passive: true });
}
