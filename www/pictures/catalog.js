// The one list of pictures, by the names that `views` takes.
import { blocks } from "./blocks/data.js";
import { carpet } from "./carpet/data.js";
import { compare } from "./compare/data.js";
import { construction } from "./construction/data.js";
import { graph } from "./graph/data.js";
import { growth } from "./growth/data.js";
import { map } from "./map/data.js";
import { ribbon } from "./ribbon/data.js";
import { rules } from "./rules/data.js";
import { trail } from "./trail/data.js";

/** @type {Record<string, import("./picture.js").Picture>} */
export const PICTURES = {
  blocks,
  map,
  rules,
  ribbon,
  carpet,
  graph,
  compare,
  construction,
  trail,
  growth,
};

/** What the element shows if `views` names nothing. @param {boolean} isPlain */
export const usualPictures = (isPlain) => (isPlain ? ["blocks"] : ["blocks", "rules"]);
