// The figures change the page's height as they start, so the browser scrolls to the wrong place.
import { isRevisit } from "../../dom/navigation.js";

const KEY = "gray-partitions:lesson-scroll";

/** @param {(storage: Storage) => unknown} use If storage is blocked, only the scroll position is lost. */
function withSessionStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

/**
 * Returns a function to call once the figures have appeared. On a first visit it scrolls to the link's
 * anchor, and on a reload to where the reader was, unless they have already scrolled, clicked or typed.
 */
export function keepReadingPlace() {
  const kept = isRevisit() ? withSessionStorage((storage) => storage.getItem(KEY)) : null;
  let hasMoved = false;
  for (const type of ["wheel", "touchmove", "keydown", "pointerdown"])
    addEventListener(type, () => (hasMoved = true), { once: true, passive: true });
  return () => {
    addEventListener("pagehide", () =>
      withSessionStorage((storage) => storage.setItem(KEY, String(scrollY))),
    );
    if (hasMoved) return;
    if (kept !== null) scrollTo(0, Number(kept));
    else if (!isRevisit()) document.querySelector(":target")?.scrollIntoView();
  };
}
