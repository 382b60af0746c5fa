// The pictures of each path, by the names that `views` takes.
import { tr } from "../language/messages.js";
import { partitions } from "../paths/partitions.js";
import { blocks } from "./blocks/data.js";
import { columns, doubledColumns, joinedColumns, rankByColumns } from "./columns/data.js";
import { cube, karnaugh } from "./cube/data.js";
import { dial } from "./dial/data.js";
import { growth } from "./growth/data.js";
import { bitArrows } from "./bit-arrows/data.js";
import { graph, map } from "./map/data.js";
import { mirror } from "./mirror/data.js";
import { puzzle } from "./puzzle/data.js";
import { ruleCards, table } from "./rules/data.js";
import { shelf } from "./shelf/data.js";
import { carpet, compare, ribbon } from "./strips/data.js";
import { bitsWall } from "./wall/bits-data.js";
import { wall, why } from "./wall/data.js";
import { xor } from "./xor/data.js";

/** @import { Path } from "../paths/path.js" */
/** @import { Picture } from "./picture.js" */

/** @type {Record<string, Picture>} */
export const PICTURES = {
  blocks,
  map,
  columns,
  rules: ruleCards,
  table,
  ribbon,
  carpet,
  graph,
  compare,
  construction: { ...doubledColumns, title: () => tr`Construction` },
  trail: { ...rankByColumns, title: () => tr`Trail` },
  growth,
  shelf,
  puzzle,
  seams: { ...joinedColumns, title: () => tr`Seams` },
  wall,
  why,
  jump: { ...rankByColumns, title: () => tr`Jump` },
};

/** @type {Record<string, Picture<import("../paths/bits.js").WordScene>>} */
export const BIT_PICTURES = { dial, mirror, xor, cube, karnaugh, arrows: bitArrows, wall: bitsWall, why };

/** @type {(path: Path) => Record<string, Picture<any>>} */
export const picturesOf = (path) => (path === partitions ? PICTURES : BIT_PICTURES);

/**
 * What a figure shows if `views` names nothing.
 * @type {(path: Path, isPlain?: boolean) => string[]}
 */
export function usualPictures(path, isPlain) {
  if (path !== partitions) return ["mirror"];
  return isPlain ? ["blocks"] : ["blocks", "rules"];
}
