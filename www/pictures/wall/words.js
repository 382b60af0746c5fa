// The wall's sentences and labels. The wasm chooses the row that moves; this file only words it.
import { BOLD } from "../../text/markup.js";
import { numeral } from "../../text/notation.js";

/** @import { Row, WallView } from "./draw.js" */

/** @param {{ isGrowing: boolean }} row */
const headingOf = ({ isGrowing }) => (isGrowing ? "growing" : "shrinking");

/** @param {boolean} lays */
const changeInWords = (lays) => (lays ? "gains a block" : "loses a block");

/** @type {(row: Row, lays: boolean) => string} */
export const offerOf = ({ title }, lays) => (lays ? `Lay a block in ${title}` : `Lift a block from ${title}`);

/**
 * The note beside a row.
 * @type {(view: WallView, row: Row, isTurning: boolean) => string}
 */
export function noteOn({ scene, move }, row, isTurning) {
  if (isTurning) return row.hasTurned ? "turns round" : "";
  if (row.index === move?.row) return changeInWords(move.lays);
  if (scene.isConcealed) return "";
  if (row.isAtStop) return row.isGrowing ? "stop: no room" : "stop: empty";
  return move && scene.step && scene.direction > 0 ? "waits" : "";
}

/** @type {(below: number, above: number) => string} */
export function footerOf(below, above) {
  const parts = [below > 0 && `${below} below`, above > 0 && `${above} above`].filter(Boolean);
  return parts.length > 0 ? `Rows not shown: ${parts.join(", ")}` : "";
}

/**
 * Describes the rows and their tracks for a screen reader.
 * @param {WallView} view
 */
export function describe({ scene, rows }) {
  const moving = rows.filter(({ isFixed }) => !isFixed).reverse();
  const states = moving.map((row) => {
    const state = scene.plain ? "" : `, room for ${numeral(row.room)}, ${headingOf(row)}`;
    return `${row.title} has ${numeral(row.length)}${state}`;
  });
  return `A wall of blocks. From the top: ${states.join("; ")}`;
}

/**
 * Why the step is what it is, or why there is none. Undefined if the path's usual sentence will do.
 * @param {WallView["scene"] & { move: unknown }} scene
 * @param {{ title: string, lays: boolean, change: string } | null} step `change` is as the path names it: "split a 4".
 * @param {() => WallView} viewOf
 */
export function descriptionOf(scene, step, viewOf) {
  if (scene.isFast || scene.direction < 0) return undefined;
  if (scene.isConcealed)
    return { words: `Find the highest row that is not at its stop. ${BOLD}Which move comes next?` };
  if (step)
    return {
      words: `Now ${step.title} is the highest that can move, so it ${changeInWords(step.lays)}: ${BOLD}${step.change}.`,
    };
  if (scene.move || !viewOf().isOver) return undefined;
  return {
    words: `Every row is at its stop, so the path ends. ${BOLD}It has built every wall exactly once.`,
  };
}

/**
 * What is wrong with a guess.
 * @param {WallView} view A view whose move is the guess.
 */
export function whyNotOf({ rows, move }) {
  const row = rows.find(({ index }) => index === move?.row);
  if (row && row.isGrowing !== move?.lays) return `${row.title} is ${headingOf(row)}`;
  return "a higher row can move, and the highest goes first";
}
