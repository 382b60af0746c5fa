import { carry, cutBits, flippedCut } from "../core/core.js";
import { capacityOf } from "../views/blocks/layout.js";
import { drawRibbon } from "../views/ribbon.js";

/** Enough bits on each side of the flipped one for any window. */
const REACH = 64;
const LARGEST_SUM = 10n ** 38n;

/** @type {import("./figure.js").Figure} */
export const ribbon = {
  title: "Ribbon",
  caption: "Write a 1 at every cut, and each step flips exactly one bit: a true Gray code.",
  follows: "move",
  prepare(scene) {
    const { sequence, partition, move } = scene;
    const capacity = capacityOf(scene);
    const length = capacity < LARGEST_SUM ? capacity : LARGEST_SUM;
    const terms = (move ? [move.from, move.to] : [partition]).map((term) =>
      sequence === "even" ? carry(term, sequence, length) : term,
    );
    const flipped = move && flippedCut(terms[0], terms[1]);
    const firstBit = flipped && flipped > REACH ? flipped - BigInt(REACH) : 0n;
    const rows = terms.map((term) => ({ partition: term, bits: cutBits(term, firstBit, 2 * REACH + 1) }));
    return (frame) => drawRibbon({ rows, firstBit, length, flipped, growing: sequence === "all" }, frame);
  },
};
