import { map, openMap } from "../map/data.js";

/** @type {import("../picture.js").Picture} */
export const graph = {
  ...map,
  title: "Graph",
  caption: "The path passes up most legal merges and splits, and still reaches every way.",
  tellsAhead: true,
  open: () => openMap(true),
};
