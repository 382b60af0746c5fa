import { carry, cutBits, flippedCut } from "../../core/core.js";
import { capacityOf } from "../blocks/layout.js";
import { drawRibbon } from "./draw.js";

/** Enough bits on each side of the flipped one for any window. */
const REACH = 64;
const LARGEST_SUM = 10n ** 38n;

/** @type {import("../picture.js").Picture} */
export const ribbon = {
  title: "Ribbon",
  caption: "Write a 1 at every cut, and each step flips exactly one bit, as in a Gray code.",
  follows: "move",
  row: "notes",
  open: () => (scene) => {
    const { sequence, partition, move } = scene;
    const capacity = capacityOf(scene);
    const length = capacity < LARGEST_SUM ? capacity : LARGEST_SUM;
    const sides = (move ? [move.from, move.to] : [partition]).map((side) =>
      sequence === "even" ? carry(side, sequence, length) : side,
    );
    const flipped = move && flippedCut(sides[0], sides[1]);
    const firstBit = flipped && flipped > REACH ? flipped - BigInt(REACH) : 0n;
    const rows = sides.map((side) => ({ partition: side, bits: cutBits(side, firstBit, 2 * REACH + 1) }));
    return {
      draw: (frame) => drawRibbon({ rows, firstBit, length, flipped, growing: sequence === "all" }, frame),
    };
  },
};
