// Visit every partition once, by your own moves.
import { graph } from "../../core/core.js";
import { button, el, setAttribute, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { drawPuzzle } from "../../pictures/puzzle/draw.js";
import { isSame } from "../../player/scene.js";
import { asWords } from "../../text/sums.js";
import { controlRow, statusLine, stepper } from "./parts.js";
import { toyBlocks } from "./toy-blocks.js";

/** @import { GraphNode } from "../../core/types.js" */

const SIZES = { least: 8, most: 12, stride: 2 };

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpPuzzle(host) {
  /** In the order of the Gray path. @type {GraphNode[]} */
  let nodes;
  /** All 1s has one neighbour, so every complete path starts or ends there. */
  let walked = [0];
  const surface = new Surface({ onChoose: visit });
  const status = statusLine();
  const blocks = toyBlocks((moved) => {
    visit(nodes.findIndex(({ partition }) => isSame(partition, moved)));
    // A move that the puzzle refuses goes home again.
    queueMicrotask(() => blocks.go(nodes[here()].partition));
  });

  /** @param {number} index */
  const name = (index) => asWords(nodes[index].partition);
  /** @param {number} index */
  const freeNeighbours = (index) =>
    nodes.flatMap(({ merges }, other) =>
      (merges.includes(index) || nodes[index].merges.includes(other)) && !walked.includes(other) ? other : [],
    );
  const here = () => walked[walked.length - 1];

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
    blocks.go(nodes[here()].partition);
    surface.show((frame) => drawPuzzle({ nodes, walked }, frame));
    setAttribute(undo, "aria-disabled", walked.length === 1);

    const reachable = new Set(freeNeighbours(here()));
    for (const index of reachable) for (const next of freeNeighbours(index)) reachable.add(next);
    const stranded = nodes.findIndex((_, index) => !walked.includes(index) && !reachable.has(index));
    const n = nodes[0].partition.sum;
    if (walked.length === nodes.length) {
      const onward = n < SIZES.most ? " Now raise n." : "";
      tell(`Solved: all ${nodes.length} partitions of ${n}, once each.${onward}`, "won");
    } else if (stranded >= 0) {
      tell(`Dead end: ${name(stranded)} can no longer be reached. Undo, and try another way.`, "problem");
    } else {
      tell(`${walked.length} of ${nodes.length} visited. You are at ${name(here())}.`, "");
    }
  }

  /** @type {(words: string, mood: string) => void} */
  function tell(words, mood) {
    status.className = `status ${mood}`;
    show(status, words);
  }

  const clicker = {
    back: () => walk(walked.slice(0, Math.max(1, walked.length - 1))),
    /** One step of a solution, or one step back toward it. */
    next() {
      if (walked.length === nodes.length) return;
      if (walked.every((index, order) => index === order)) visit(walked.length);
      else clicker.back();
    },
  };
  const undo = button("Undo", clicker.back);
  const size = stepper("n", SIZES, (n) => {
    nodes = graph(BigInt(n), n);
    walk([0]);
  });
  const controls = controlRow(
    undo,
    button("Restart", () => walk([0])),
    size.node,
  );
  host.append(
    el("div", { class: "pair" }, el("div", { class: "beside" }, blocks.node, controls, status), surface.node),
  );
  size.set(SIZES.least);
  return clicker;
}
