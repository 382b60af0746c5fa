// The wall's sentences and labels. The wasm chooses the row that moves; this file only words it.
import { withSemicolons } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { BOLD } from "../../text/markup.js";
import { numeral } from "../../text/notation.js";

/** @import { Row, WallView } from "./draw.js" */

/** @type {(row: Row, lays: boolean) => string} */
export const offerOf = ({ title: row }, lays) =>
  lays ? tr`Lay a block in ${row}` : tr`Lift a block from ${row}`;

/**
 * The note beside a row.
 * @type {(view: WallView, row: Row) => string}
 */
export function noteOn({ scene, move }, row) {
  if (row.index === move?.row) return move.lays ? tr`gains a block` : tr`loses a block`;
  if (scene.isConcealed) return "";
  if (row.isAtStop) return row.isGrowing ? tr`stop: no room` : tr`stop: empty`;
  return move && scene.step && scene.direction > 0 ? tr`waits` : "";
}

/** @type {(below: number, above: number) => string} */
export function footerOf(below, above) {
  if (below > 0 && above > 0) return tr`Rows not shown: ${below} below, ${above} above`;
  if (below > 0) return tr`Rows not shown: ${below} below`;
  return above > 0 ? tr`Rows not shown: ${above} above` : "";
}

/**
 * Describes the rows and their tracks for a screen reader.
 * @param {WallView} view
 */
export function describe({ scene, rows }) {
  const moving = rows.filter(({ isFixed }) => !isFixed).reverse();
  const states = moving.map(({ title: row, isGrowing, ...counts }) => {
    const [length, room] = [numeral(counts.length), numeral(counts.room)];
    if (scene.plain) return tr`${row} has ${length}`;
    return isGrowing
      ? tr`${row} has ${length}, room for ${room}, growing`
      : tr`${row} has ${length}, room for ${room}, shrinking`;
  });
  return tr`A wall of blocks. From the top: ${{ rows: withSemicolons(states) }}`;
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
    return { words: tr`Find the highest row that is not at its stop. ${BOLD}Which move comes next?` };
  if (step)
    return {
      words: step.lays
        ? tr`Now ${{ row: step.title }} is the highest that can move, so it gains a block: ${BOLD}${step.change}.`
        : tr`Now ${{ row: step.title }} is the highest that can move, so it loses a block: ${BOLD}${step.change}.`,
    };
  if (scene.move || !viewOf().isOver) return undefined;
  return {
    words: tr`Every row is at its stop, so the path ends. ${BOLD}It has built every wall exactly once.`,
  };
}

/**
 * What is wrong with a guess.
 * @param {WallView} view A view whose move is the guess.
 */
export function whyNotOf({ rows, move }) {
  const row = rows.find(({ index }) => index === move?.row);
  if (row && row.isGrowing !== move?.lays)
    return row.isGrowing
      ? tr`Not that one, because ${{ row: row.title }} is growing.`
      : tr`Not that one, because ${{ row: row.title }} is shrinking.`;
  return tr`Not that one, because a higher row can move, and the highest goes first.`;
}
