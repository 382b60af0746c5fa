// The words on the map: what it shows, and how to read it.
import { amount, sizeName, sizePlural } from "../../text/notation.js";

/** @import { MapData } from "./draw.js" */

/**
 * A title, and a line or two on how to read it.
 * @param {MapData} data
 * @param {boolean} isRound Whether the cells are dots.
 */
export function captionOf({ scene, window, total, baseLevel, count, here, there, showsMoves }, isRound) {
  const leaves = scene.move && !scene.isConcealed && there === null ? " Next it leaves this part." : "";
  const lines = "Thin lines are the other legal moves.";
  const columns = `One column for each length of the row\u00a0of\u00a0${sizePlural(baseLevel + 1)}.`;
  if (window.zoom > 0) {
    const turn = scene.step && there === here ? " Here it turns back." : "";
    const sweeps = showsMoves
      ? lines
      : scene.hasWall
        ? columns
        : "The path sweeps this part again and again.";
    return [`Just the blocks of ${sizeName(baseLevel)} and up`, sweeps + turn + leaves];
  }
  const how = scene.hasWall
    ? columns
    : `${isRound ? "A dot is one way, coloured as its largest block" : "Each tile is one way"}. ${showsMoves ? lines : "Up one column, down the next."}`;
  if (total === null) return [`The first ${count} of endless ways`, how + leaves];
  if (total > count) return [`The first ${count} of ${amount(total, 7)} ways`, how + leaves];
  if (count === 1) return ["The only way", ""];
  return here === count - 1
    ? [`All ${count} ways, visited once each`, how]
    : [`All ${count} ways, on one path`, how];
}
