// Jump to a rank, one map at a time.
import { isQuick } from "../../core/background.js";
import { readNumber } from "../../core/core.js";
import { refusal } from "../../core/refusal.js";
import { button, el, rich, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { columnsUpTo, descentOf } from "../../pictures/descent/data.js";
import { drawDescent } from "../../pictures/descent/draw.js";
import { amount } from "../../text/notation.js";
import { capitalised } from "../../text/reasons.js";
import { asWords, copiesOf } from "../../text/sums.js";
import { onEntry } from "../field.js";
import { controlRow, statusLine } from "./parts.js";

/** @typedef {ReturnType<typeof descentOf>} Descent */

/** Older lines of working leave, so that the figure stays a steady size. */
const MOST_LINES = 4;

/** @type {(map: Descent["maps"][0], depth: number) => string} */
function lineFor({ rank, earlier, column, height, goesDown, row }, depth) {
  const along = `${amount(rank - earlier)} more in column ${amount(column)}, going ${goesDown ? "down" : "up"}`;
  const place = `That column is ${amount(height)} tall, so this is row ${amount(row)} from the floor.`;
  return `Map ${depth + 1}. Rank ${amount(rank)} is ${amount(earlier)} in earlier columns, and ${along}. ${place}`;
}

/** @param {Descent} descent */
function answerOf({ partition, maps }) {
  const counts = maps.map(({ column, blocks }, depth) => {
    const next = maps[depth + 1]?.column;
    return `${next ? `${column} − 2 × ${next} leaves` : `the last column is`} ${copiesOf(blocks, depth + 1)}`;
  });
  const working = maps.length > MOST_LINES ? "" : `${capitalised(counts.join("; "))}. `;
  return `That took ${maps.length} ${maps.length > 1 ? "maps" : "map"}. ${working}The partition is ${asWords(partition)}.`;
}

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpJump(host) {
  const form = /** @type {HTMLElement} */ (host.querySelector("form"));
  /** @type {Descent} */
  let descent;
  let depth = 0;
  const surface = new Surface();
  const lines = el("div", { class: "working" });
  const status = statusLine();

  /** @param {number} wanted */
  function look(wanted) {
    const { maps } = descent;
    depth = Math.max(0, Math.min(maps.length - 1, wanted));
    const data = { map: maps[depth], columns: columnsUpTo(maps[depth].column) };
    surface.show((frame) => drawDescent(data, frame));
    const done = maps
      .slice(0, depth + 1)
      .map(lineFor)
      .slice(-MOST_LINES);
    lines.replaceChildren(...done.map((line) => el("p", {}, ...rich(line))));
    const isLast = depth === maps.length - 1;
    show(
      status,
      isLast ? answerOf(descent) : `So next find rank ${amount(maps[depth].row)} inside that column.`,
    );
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
  const [back, next] = [
    button("Back", clicker.back),
    button("Look inside", clicker.next, { class: "primary" }),
  ];
  const finish = button("Finish", () => look(Infinity));
  host.append(surface.node, controlRow(back, next, finish), lines, status);
  start(onEntry(form, start).input.defaultValue);
  return clicker;
}
