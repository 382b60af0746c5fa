// A browser restores the scroll position before a page's script has built what was there, and so loses it.
import { acrossLanguages, isRevisit } from "../dom/navigation.js";
import { keep, recall } from "../dom/storage.js";

const folds = () => [...document.querySelectorAll("details")].filter(({ id }) => id);
const textBlocks = () => [...document.querySelectorAll("main > section > *")];
/** @param {string} selector */
const figures = (selector) =>
  /** @type {import("../element/tags/figure-element.js").FigureElement[]} */ ([
    ...document.querySelectorAll(selector),
  ]);

/**
 * Stores the reader's place as they leave the page, and restores it when they reload, come back or switch language.
 * The key leaves out the settings, which may hold a test's seed.
 * @template Place
 * @param {() => Place} measure
 * @param {(place: Place) => void} restore
 */
function keepPlace(measure, restore) {
  const key = `scroll:${location.pathname}`;
  const carried = acrossLanguages("place", measure);
  addEventListener("pagehide", () => keep(key, measure(), "sessionStorage"));
  const place = isRevisit() && (carried ?? recall(key, "sessionStorage"));
  if (place) restore(/** @type {Place} */ (place));
}

/**
 * Calls `scroll` each time that the page changes size, until the reader takes over.
 * @param {() => void} scroll
 */
function scrollOnResize(scroll) {
  const observer = new ResizeObserver(scroll);
  observer.observe(document.body);
  for (const type of ["wheel", "pointerdown", "keydown", "hashchange"])
    addEventListener(type, () => observer.disconnect(), { capture: true, once: true, passive: true });
  return observer;
}

/** For a page that its script builds. */
export function keepScrollPosition() {
  keepPlace(
    () => ({
      top: scrollY,
      height: document.body.offsetHeight,
      open: folds().flatMap((fold) => (fold.open ? fold.id : [])),
    }),
    ({ top, height, open }) => {
      for (const fold of folds()) fold.open = open?.includes(fold.id);
      const observer = scrollOnResize(() => {
        // Asking for `ready` starts a figure that is far from the screen, and so gives it back its height.
        if (top > 0) for (const figure of figures("gray-partitions")) figure.ready.catch(() => {});
        scrollTo(0, top);
        if (document.body.offsetHeight >= height) observer.disconnect();
      });
    },
  );
}

/**
 * For an article, whose stills differ in height from its live figures. The place is the first paragraph or
 * figure on screen and its distance from the top, which hold whichever figures have started.
 */
export function keepPlaceInText() {
  keepPlace(
    () => {
      const boxes = textBlocks().map((block) => block.getBoundingClientRect());
      const onScreen = boxes.findIndex(({ bottom }) => bottom > 0);
      const index = onScreen < 0 ? boxes.length - 1 : onScreen;
      return { index, top: boxes[index].top, hash: location.hash };
    },
    ({ index, top, hash }) => {
      // Back may lead to an earlier visit, which was to another section.
      if (hash !== location.hash || !textBlocks()[index]) return;
      const scroll = () => scrollBy(0, textBlocks()[index].getBoundingClientRect().top - top);
      scroll();
      const observer = scrollOnResize(scroll);
      const starting = figures("gray-partitions, gray-code").filter(
        (figure) => Math.abs(figure.getBoundingClientRect().top) < 2 * innerHeight,
      );
      // The observer reports the last change of size in the next frame, so it is kept until the one after.
      Promise.allSettled(starting.map((figure) => figure.ready)).then(() =>
        requestAnimationFrame(() => requestAnimationFrame(() => observer.disconnect())),
      );
    },
  );
}
