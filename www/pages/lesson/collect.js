// Find every partition of a number by hand, and meet the recurrence.
import { construction, graph } from "../../core/core.js";
import { button, el, show } from "../../dom/nodes.js";
import { Surface } from "../../dom/surface.js";
import { drawShelf } from "../../pictures/shelf/draw.js";
import { isSame } from "../../player/scene.js";
import { asWords } from "../../text/sums.js";
import { controlRow, statusLine, stepper } from "./parts.js";
import { toyBlocks } from "./toy-blocks.js";

/** @import { Partition } from "../../core/types.js" */

/** @param {bigint} n */
function recurrence(n) {
  const { halves } = construction(n, []);
  const sums = [
    halves.map((half) => `b(${half.n})`),
    halves.length > 1 ? halves.map(({ count }) => count) : [],
  ];
  return [`b(${n})`, ...sums.map((terms) => terms.join(" + ")).filter(Boolean)].join(" = ");
}

/** @type {(host: HTMLElement) => import("./parts.js").Clicker} */
export function setUpCollecting(host) {
  /** @type {Partition[]} */
  let all = [];
  /** In the order that they were found. @type {Partition[]} */
  let found = [];
  const blocks = toyBlocks(collect);
  const shelf = new Surface();
  const status = statusLine();

  /** @param {Partition} partition */
  function collect(partition) {
    const current = /** @type {Partition} */ (all.find((known) => isSame(known, partition)));
    const isNew = !found.includes(current);
    if (isNew) found = [...found, current];
    shelf.show((frame) => drawShelf({ found, current }, frame));
    const isDone = found.length === all.length;
    const sum = `${current.sum} = ${asWords(current)}`;
    show(
      status,
      isDone
        ? `That is all ${all.length} of them. In the notation below, ${recurrence(current.sum)}.`
        : `${sum}${isNew ? "" : ", again"}. You have found ${found.length} ${found.length > 1 ? "ways" : "way"}, and there are more.`,
    );
    status.classList.toggle("won", isDone);
  }

  /** @param {Partition | undefined} partition */
  function visit(partition) {
    if (!partition) return;
    blocks.go(partition);
    collect(partition);
  }
  const clicker = {
    back() {
      if (found.length > 1) found = found.slice(0, -1);
      visit(found.at(-1));
    },
    // Fewest 2s first, which is not the order that solves the puzzle.
    next() {
      const missing = all.filter((partition) => !found.includes(partition));
      visit(missing.sort((a, b) => Number(a.digits[1] ?? 0n) - Number(b.digits[1] ?? 0n))[0]);
    },
  };
  const size = stepper("n", { least: 4, most: 10 }, (n) => {
    all = graph(BigInt(n), n).map(({ partition }) => partition);
    found = [];
    visit(all[0]);
  });
  host.append(
    el("div", { class: "pair" }, blocks.node, shelf.node),
    controlRow(button("Show me one", clicker.next), size.node),
    status,
  );
  size.set(6);
  return clicker;
}
