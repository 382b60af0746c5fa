// A game in which the reader tries to visit every partition once, by legal moves.
import { graph } from "../../core/core.js";
import { tr } from "../../language/messages.js";
import { isSame } from "../../paths/partition-scene.js";
import { asSum } from "../../text/sums.js";
import { withChoices } from "../picture.js";
import { smallN, tooLarge } from "../small-n.js";
import { drawPuzzle, neighboursOf } from "./draw.js";

/** `walked` holds indexes into the graph of `n`, which is in the order of the Gray path. @typedef {{ n?: number, walked?: number[] }} Memory */

const SIZES = { name: () => "n", least: 8, most: 12, stride: 2 };

/** @param {Memory} memory */
function gameOf({ n = 0, walked = [0] }) {
  const nodes = graph(BigInt(n), n);
  /** @param {number} index */
  const free = (index) => neighboursOf(nodes, index).filter((other) => !walked.includes(other));
  /** @param {number} index */
  const name = (index) => asSum(nodes[index].partition);
  return { nodes, walked, here: walked[walked.length - 1], free, name };
}

/** @type {import("../picture.js").Picture<import("../../paths/partition-scene.js").Scene, Memory>} */
export const puzzle = {
  title: () => tr`Puzzle`,
  follows: "move",
  row: "main",
  fitsAboveControls: true,
  hidesRule: true,
  sizes: SIZES,
  sheetWidth: 440,
  open:
    (_, memory = {}) =>
    () => {
      if (!memory.n) return tooLarge(SIZES);
      const { nodes, walked, here } = gameOf(memory);
      return {
        draw: (frame) =>
          withChoices(drawPuzzle({ nodes, walked }, frame), (index) =>
            index === here ? {} : { place: nodes[index].partition },
          ),
      };
    },
  game: {
    labels: () => ({ first: tr`Restart`, back: tr`Undo`, next: tr`Hint` }),
    follow({ sequence, rank }, memory) {
      const [n, index] = [smallN(sequence, SIZES), Number(rank) - 1];
      const walked = (n === memory.n && memory.walked) || [];
      memory.n = n;
      if (!n || walked.at(-1) === index) return;
      if (walked.includes(index)) memory.walked = walked.slice(0, walked.indexOf(index) + 1);
      else
        memory.walked =
          walked.length > 0 &&
          gameOf(memory)
            .free(walked[walked.length - 1])
            .includes(index)
            ? [...walked, index]
            : [index];
    },
    placeFor(command, memory) {
      if (!memory.n) return undefined;
      const { nodes, walked } = gameOf(memory);
      if (command === "first") return BigInt(walked[0] + 1);
      // A hint is one step of a solution, or one step back toward it.
      const isOnTrack =
        command === "next" &&
        (walked.length === nodes.length || walked.every((index, order) => index === order));
      return nodes[isOnTrack ? walked.length : (walked.at(-2) ?? 0)]?.partition;
    },
  },
  whyNot(_, term, memory) {
    if (!memory.n) return undefined;
    const { nodes, walked, here, free, name } = gameOf(memory);
    const index = nodes.findIndex(({ partition }) => isSame(partition, term));
    if (free(here).includes(index) || index === walked.at(-2)) return undefined;
    return walked.includes(index)
      ? tr`You have been to ${{ partition: name(index) }} already.`
      : tr`No single merge or split leads from ${{ from: name(here) }} to ${{ to: name(index) }}.`;
  },
  describe(_, memory) {
    if (!memory.n) return { words: "" };
    const { nodes, walked, here, free, name } = gameOf(memory);
    if (walked.length === nodes.length)
      return {
        words: tr`Solved: all ${{ count: nodes.length }} partitions of ${memory.n}, once each.`,
        mood: "won",
      };
    const reachable = new Set(free(here));
    for (const index of reachable) for (const next of free(index)) reachable.add(next);
    const stranded = nodes.findIndex((_, index) => !walked.includes(index) && !reachable.has(index));
    return stranded < 0
      ? {
          words: tr`${{ count: walked.length }} of ${{ total: nodes.length }} visited. You are at ${{ partition: name(here) }}.`,
        }
      : {
          words: tr`Dead end: ${{ partition: name(stranded) }} can no longer be reached. Undo, and try another way.`,
          mood: "problem",
        };
  },
};
