// Puts a set's worksheets, or their answer key, on the page.
import { yieldToBrowser } from "../../dom/yield.js";
import { MONOCHROME } from "../../draw/palette.js";
import { versionsOf } from "../../questions/versions.js";
import { compactKey, sheet } from "./sheet.js";

/** @import { Question, QuestionSet } from "../../questions/generate.js" */
/** @import { Layout } from "./sheet.js" */

/** @param {HTMLElement} paper */
export function sheetViewIn(paper) {
  for (const [name, colour] of Object.entries(MONOCHROME)) paper.style.setProperty(`--${name}`, colour);
  /** The steps that are left of making the latest sheets. @type {Iterator<unknown> | undefined} */
  let job;

  /** @type {(set: QuestionSet, count: number, layout: Layout, onShown: (versions: (Question & { isRepeat?: boolean })[][]) => void) => Iterator<unknown>} */
  function* make(set, count, layout, onShown) {
    const versions = [];
    for (const questions of versionsOf(set, count)) {
      if (versions.push(questions) === layout.versions) break;
      yield;
    }
    const sheets = [];
    if (layout.isKey && layout.versions > 1) sheets.push(compactKey(versions, layout));
    else for (const questions of versions) sheets.push(yield* sheet(questions, layout, sheets.length + 1));
    paper.replaceChildren(...sheets);
    paper.style.minHeight = "";
    onShown(versions);
  }

  return {
    /** @param {Parameters<typeof make>} order */
    async show(...order) {
      const [, , { versions }] = order;
      // Several versions take too long to make in one go. The page keeps its height meanwhile, or it would
      // scroll the button that is being pressed from under the pointer.
      if (versions > 1) {
        paper.style.minHeight = `${paper.offsetHeight}px`;
        paper.replaceChildren();
      }
      const steps = (job = make(...order));
      // Pauses only while the page is empty, so that a stale sheet is never on show.
      while (job === steps && !steps.next().done) if (!paper.firstChild) await yieldToBrowser();
    },
    /** Finishes the sheets at once, since a browser that has begun to print does not wait. */
    prepareToPrint() {
      while (job && !job.next().done);
      if (paper.children.length > 1) alignRows(paper);
    },
  };
}

/**
 * Gives each row the height of the tallest in its place on any version. All versions then break into pages
 * at the same rows, whatever the paper and the words.
 * @param {HTMLElement} paper
 */
function alignRows(paper) {
  paper.classList.add("measured");
  const sheets = [...paper.children].map((one) => [
    .../** @type {NodeListOf<HTMLElement>} */ (one.querySelectorAll("header, .pair")),
  ]);
  const heights = sheets[0].map((_, index) => Math.max(...sheets.map((rows) => rows[index].offsetHeight)));
  for (const rows of sheets)
    rows.forEach((row, index) => row.style.setProperty("--row", `${heights[index]}px`));
  paper.classList.remove("measured");
}
