// Puts a set's worksheets, or their answer key, on the page.
import { yieldToBrowser } from "../../dom/yield.js";
import { MONOCHROME } from "../../draw/palette.js";
import { versionsOf } from "../../questions/versions.js";
import { compactKey, sheet } from "./sheet.js";

/**
 * @param {HTMLElement} paper
 * @param {HTMLButtonElement} printButton
 */
export function sheetViewIn(paper, printButton) {
  for (const [name, colour] of Object.entries(MONOCHROME)) paper.style.setProperty(`--${name}`, colour);
  let latestCall = 0;
  // Yields only while the page is empty. A sheet is replaced in one go, so a stale one cannot be printed.
  const pause = () => paper.firstChild ?? yieldToBrowser();

  /**
   * Returns each version's questions, or undefined if a later call has superseded this one.
   * @param {import("../../questions/generate.js").QuestionSet} set
   * @param {number} count
   * @param {import("./sheet.js").Layout} layout
   */
  return async function showSheets(set, count, layout) {
    const thisCall = ++latestCall;
    // Several versions take too long to make in one go. Emptying the page lets `pause` yield.
    if (layout.versions > 1) paper.replaceChildren();
    printButton.disabled = !paper.firstChild;

    const versions = [];
    for (const questions of versionsOf(set, count)) {
      versions.push(questions);
      if (versions.length === layout.versions) break;
      await pause();
    }
    const sheets = [];
    if (layout.isKey && layout.versions > 1) sheets.push(compactKey(versions, layout));
    else
      for (const questions of versions)
        if (thisCall === latestCall) sheets.push(await sheet(questions, layout, sheets.length + 1, pause));
    if (thisCall !== latestCall) return undefined;
    paper.replaceChildren(...sheets);
    printButton.disabled = false;
    return versions;
  };
}
