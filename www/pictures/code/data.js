// A listing of the two moves. The wasm names the step's rule or beat, and the listing has a line for each.
import * as core from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { drawListing, sourceOf } from "./draw.js";
import { partitionListing, wordListing } from "./listings.js";

/** @import { AnyScene } from "../../paths/path.js" */
/** @import { Picture } from "../picture.js" */
/** @import { Line } from "./listings.js" */

/**
 * @template {AnyScene} Scene
 * @param {() => Line[]} listing
 * @param {(scene: Scene) => NonNullable<Line["litBy"]>[number] | undefined} caseOf
 * @param {(scene: Scene) => boolean} isLast Whether the program returns after this term.
 * @returns {Picture<Scene>}
 */
const codePicture = (listing, caseOf, isLast) => ({
  title: () => tr`The code`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  sheetWidth: "row",
  copy: { label: () => tr`Copy the code`, text: () => sourceOf(listing()) },
  open: () => (scene) => {
    const lines = listing();
    const isStuck = !scene.move && !scene.hidesAhead && isLast(scene);
    const live = isStuck ? "stuck" : scene.move && caseOf(scene);
    const isShown = !scene.isConcealed && !scene.isFast;
    const lit = live && isShown ? lines.find(({ litBy }) => litBy?.includes(live)) : undefined;
    return { draw: (frame) => drawListing({ lines, lit }, frame) };
  },
});

/** @type {Picture} */
export const partitionCode = codePicture(
  partitionListing,
  ({ step }) => step?.rule,
  // For n = 0 and 1 the loop never starts, and B and B/2 have no end.
  ({ sequence, partition }) =>
    typeof sequence === "bigint" && sequence > 1n && !core.step(sequence, partition, 1),
);

/** @type {Picture<import("../../paths/bits.js").WordScene>} */
export const wordCode = codePicture(
  wordListing,
  ({ step }) => step?.beat,
  ({ isLastWord }) => isLastWord,
);
