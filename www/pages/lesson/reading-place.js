// The figures change the page's height as they start, which defeats the browser's own scrolling.
import { isRevisit } from "../../dom/navigation.js";

const KEY = "gray-partitions:lesson-scroll";

/** @param {(storage: Storage) => unknown} use Storage may be blocked, which loses only the place. */
function withSession(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

/**
 * Gives a function to call once the figures are there. On a first visit it goes to the link's anchor,
 * and on a reload to where the reader was, unless they have moved on by themselves.
 */
export function keepReadingPlace() {
  const kept = isRevisit() ? withSession((storage) => storage.getItem(KEY)) : null;
  let hasMoved = false;
  for (const type of ["wheel", "touchmove", "keydown", "pointerdown"])
    addEventListener(type, () => (hasMoved = true), { once: true, passive: true });
  return () => {
    addEventListener("pagehide", () => withSession((storage) => storage.setItem(KEY, String(scrollY))));
    if (hasMoved) return;
    if (kept !== null) scrollTo(0, Number(kept));
    else if (!isRevisit()) document.querySelector(":target")?.scrollIntoView();
  };
}
