// Jump to a rank, one map at a time.
import { isQuick } from "../../core/background.js";
import { readNumber } from "../../core/core.js";
import { refusal } from "../../core/refusal.js";
import { button, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { ascentOf } from "../../pictures/ascent/data.js";
import { drawAscent } from "../../pictures/ascent/draw.js";
import { columnsUpTo, descentOf } from "../../pictures/descent/data.js";
import { drawDescent } from "../../pictures/descent/draw.js";
import { amount, spoken } from "../../text/notation.js";
import { asWords } from "../../text/sums.js";
import { onEntry } from "../field.js";
import { controlRow, statusLine } from "./parts.js";

/** @typedef {ReturnType<typeof descentOf>} Descent */

/** A longer sum would be hard to read, so it is listed. */
const MOST_MAPS_SUMMED = 6;

/** @type {(map: Descent["maps"][0], depth: number) => string} */
function wordsFor({ rank, earlier, column, height, goesDown, row }, depth) {
  // Between two rounded numbers, the subtraction would look wrong.
  const skip = amount(rank).includes("×")
    ? `Earlier columns hold all but ${amount(rank - earlier)} of the ranks up to it.`
    : `Earlier columns hold ${amount(earlier)}, which leaves ${amount(rank - earlier)}.`;
  const walk = `Column ${amount(column)} is ${amount(height)} tall and is walked ${goesDown ? "down" : "up"}, so this is row ${amount(row)} from the floor.`;
  const next =
    row === 1n
      ? "That is the start of its path, so the search is over."
      : `Next, find rank ${amount(row)} inside it.`;
  return `Map ${depth + 1}. ${skip} ${walk} ${next}`;
}

/** @param {Descent} descent */
function answerOf({ partition, maps }) {
  const blocks = maps.length > MOST_MAPS_SUMMED ? `has ${spoken(partition)}` : `is ${asWords(partition)}`;
  return `That took ${maps.length} ${maps.length > 1 ? "maps" : "map"}. The partition ${blocks}.`;
}

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpJump(host) {
  const form = /** @type {HTMLElement} */ (host.querySelector("form"));
  /** @type {Descent} */
  let descent;
  let depth = 0;
  const surface = new Surface();
  const status = statusLine();

  /** After the last map comes the way back up. @param {number} wanted */
  function look(wanted) {
    const { maps, partition } = descent;
    depth = Math.max(0, Math.min(maps.length, wanted));
    const isLast = depth === maps.length;
    if (isLast) {
      const data = { rows: ascentOf(partition), rank: maps[0].rank };
      surface.show((frame) => drawAscent(data, frame));
    } else {
      const data = { map: maps[depth], columns: columnsUpTo(maps[depth].column) };
      surface.show((frame) => drawDescent(data, frame));
    }
    show(status, isLast ? answerOf(descent) : wordsFor(maps[depth], depth));
    show(next, depth < maps.length - 1 ? "Look inside" : "Build it");
    status.classList.toggle("won", isLast);
    setAttribute(back, "aria-disabled", depth === 0);
    for (const onward of [next, finish]) setAttribute(onward, "aria-disabled", isLast);
  }

  /** @param {string} text */
  function start(text) {
    const rank = readNumber(text);
    if (rank === 1n) return "Rank 1 is the start: nothing but 1s, and no jump to make.";
    if (!isQuick(rank)) throw refusal("limit", "This figure stops at 10^200. The explorer goes further.");
    descent = descentOf(rank);
    look(0);
    return "";
  }
  const clicker = { back: () => look(depth - 1), next: () => look(depth + 1) };
  const [back, next] = [button("Back", clicker.back), button("", clicker.next, { class: "primary" })];
  const finish = button("Finish", () => look(Infinity));
  host.append(surface.node, controlRow(back, next, finish), status);
  start(onEntry(form, start).input.defaultValue);
  return clicker;
}
