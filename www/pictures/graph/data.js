import { map, openMap } from "../map/data.js";

/** @type {import("../picture.js").Picture} */
export const graph = {
  ...map,
  title: "Graph",
  caption:
    "Each thin blue line is a legal merge or split that the path passes up. It needs only its own line to reach every way once.",
  tellsAhead: true,
  open: () => openMap(true),
};
