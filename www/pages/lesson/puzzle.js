// Visit every partition once, by your own moves.
import { graph } from "../../core/core.js";
import { button, el, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { drawPuzzle } from "../../pictures/puzzle/draw.js";
import { written } from "../../text/notation.js";

/** @import { GraphNode } from "../../core/types.js" */

const SIZES = [8, 12];

/** @param {HTMLElement} host */
export function setUpPuzzle(host) {
  /** @type {GraphNode[]} */
  let nodes;
  /** All 1s has one neighbour, so every complete path starts or ends there. */
  let walked = [0];
  let size = SIZES[0];
  const surface = new Surface({ onChoose: visit });
  const status = el("p", { class: "status", role: "status" });
  const undo = button("Undo", () => walk(walked.slice(0, Math.max(1, walked.length - 1))), {
    class: "spread",
  });
  const sizeButtons = SIZES.map((n) => button(`n = ${n}`, () => start(n)));

  /** @param {number} index */
  const name = (index) => written(nodes[index].partition).replaceAll(" ", "\u00a0");
  /** @param {number} index */
  const freeNeighbours = (index) =>
    nodes.flatMap(({ merges }, other) =>
      (merges.includes(index) || nodes[index].merges.includes(other)) && !walked.includes(other) ? other : [],
    );
  const here = () => walked[walked.length - 1];

  /** @param {number} n */
  function start(n) {
    size = n;
    nodes = graph(BigInt(n), n);
    sizeButtons.forEach((choice, index) => setAttribute(choice, "aria-pressed", SIZES[index] === n));
    walk([0]);
  }

  /** @param {number} index */
  function visit(index) {
    if (freeNeighbours(here()).includes(index)) walk([...walked, index]);
    else if (index === walked.at(-2)) walk(walked.slice(0, -1));
    else if (walked.includes(index)) tell(`You have been to ${name(index)} already.`, "problem");
    else tell(`No single merge or split leads from ${name(here())} to ${name(index)}.`, "problem");
  }

  /** @param {number[]} path */
  function walk(path) {
    walked = path;
    surface.show((frame) => drawPuzzle({ nodes, walked }, frame));
    setAttribute(undo, "aria-disabled", walked.length === 1);

    const reachable = new Set(freeNeighbours(here()));
    for (const index of reachable) for (const next of freeNeighbours(index)) reachable.add(next);
    const stranded = nodes.findIndex((_, index) => !walked.includes(index) && !reachable.has(index));
    if (walked.length === nodes.length) {
      tell(
        `Solved: all ${nodes.length} partitions of ${size}, once each.${size === SIZES[0] ? ` Now try n = ${SIZES[1]}.` : ""}`,
        "won",
      );
    } else if (stranded >= 0) {
      tell(`Dead end: ${name(stranded)} can no longer be reached. Undo, and try another way.`, "problem");
    } else {
      tell(
        `${walked.length} of ${nodes.length} visited. From ${name(here())} you can go to ${freeNeighbours(here()).map(name).join(" or ")}.`,
        "",
      );
    }
  }

  /** @type {(words: string, mood: string) => void} */
  function tell(words, mood) {
    status.className = `status ${mood}`;
    show(status, words);
  }

  host.append(
    el(
      "div",
      { class: "row" },
      ...sizeButtons,
      undo,
      button("Restart", () => walk([0])),
    ),
    status,
    surface.node,
  );
  start(size);
}
