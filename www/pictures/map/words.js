// The words on the map: what it shows, and how to read it.
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { amount, sizeName } from "../../text/notation.js";

/** @import { MapData } from "./draw.js" */

/**
 * A title, and a line or two on how to read it.
 * @param {MapData} data
 * @param {boolean} isRound Whether the cells are dots.
 */
export function captionOf({ scene, window, total, baseLevel, count, here, there, showsMoves }, isRound) {
  const leaves = scene.move && !scene.isConcealed && there === null && tr`Next it leaves this part.`;
  const lines = tr`Thin lines are the other legal moves.`;
  if (window.zoom > 0) {
    const turn = scene.step && there === here && tr`Here it turns back.`;
    const sweeps = showsMoves ? lines : tr`The path sweeps this part again and again.`;
    return [tr`Just the blocks of ${{ size: sizeName(baseLevel) }} and up`, sentences(sweeps, turn, leaves)];
  }
  const how = sentences(
    isRound ? tr`A dot is one way, coloured as its largest block.` : tr`One way per tile.`,
    showsMoves ? lines : tr`Up one column, down the next.`,
  );
  if (total === null) return [tr`The first ${count} of endless ways`, sentences(how, leaves)];
  if (total > count)
    return [tr`The first ${count} of ${{ total: amount(total, 7) }} ways`, sentences(how, leaves)];
  if (count === 1) return [tr`The only way`, ""];
  return here === count - 1
    ? [tr`All ${count} ways, visited once each`, how]
    : [tr`All ${count} ways, on one path`, how];
}
