import * as core from "../../core/core.js";
import { nOf } from "../../paths/partition-scene.js";
import { sequenceName } from "../../text/notation.js";
import { choosing } from "../picture.js";
import { drawConstruction } from "./draw.js";

/**
 * A B(n) that the reader has opened, and the sums of the doubled halves that it lies within.
 * @typedef {{ construction: import("../../core/types.js").Construction, sums: bigint[] }} Opened
 */

/** @type {(n: bigint, sums: bigint[]) => Opened} */
const opening = (n, sums) => ({ construction: core.construction(n, sums), sums });

/** @type {import("../picture.js").Picture} */
export const construction = {
  title: "Construction",
  caption: "Two smaller walks, copied end to end, make this one. Open either to see it made the same way.",
  tellsAhead: true,
  open() {
    /** From the whole B(n) inward. @type {Opened[]} */
    let opened = [];
    return (scene) => {
      const n = nOf(scene);
      if (opened[0]?.construction.n !== n) opened = [opening(n, [])];
      const [{ construction, sums }, outer] = [opened[opened.length - 1], opened.at(-2)];
      const actions = construction.halves.map((half) => ({
        label: `Open ${sequenceName(half.n)}${half.doubled ? ", doubled" : ""}`,
        run: () => void opened.push(opening(half.n, half.doubled ? [...sums, construction.n] : sums)),
      }));
      if (outer)
        actions.push({
          label: `Back to ${sequenceName(outer.construction.n)}`,
          run: () => void opened.pop(),
        });
      const data = { construction, rank: scene.rank };
      return { actions, draw: (frame) => choosing(drawConstruction(data, frame), (place) => ({ place })) };
    };
  },
};
