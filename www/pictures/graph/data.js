import { openMap } from "../map/data.js";

/** @type {import("../picture.js").Picture} */
export const graph = {
  title: "Graph",
  caption: "The path passes up most legal merges and splits, and still reaches every way.",
  follows: "time",
  isElastic: true,
  isScrubbable: true,
  tellsAhead: true,
  open: () => openMap(true),
};
