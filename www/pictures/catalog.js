// The pictures of each path, by the names that `views` takes.
import { tr } from "../language/messages.js";
import { bits } from "../paths/bits.js";
import { partitions } from "../paths/partitions.js";
import { blocks } from "./blocks/data.js";
import { partitionCode, wordCode } from "./code/data.js";
import { COLUMN_STAGES, columns, doubledColumns, rankByColumns } from "./columns/data.js";
import { counting } from "./counting/data.js";
import { cube, karnaugh } from "./cube/data.js";
import { dial } from "./dial/data.js";
import { growth } from "./growth/data.js";
import { hanoi } from "./hanoi/data.js";
import { graph, map } from "./map/data.js";
import { mirror } from "./mirror/data.js";
import { puzzle } from "./puzzle/data.js";
import { bitRules, partitionRules } from "./rules/data.js";
import { shelf } from "./shelf/data.js";
import { carpet, compare, ribbon } from "./strips/data.js";
import { table } from "./table/data.js";
import { xor } from "./xor/data.js";

/** @import { Path, Settings } from "../paths/path.js" */
/** @import { Picture } from "./picture.js" */

/** @type {Record<string, Picture>} */
export const PICTURES = {
  blocks: { ...blocks, isPart: true },
  map: { ...map, isPart: true },
  columns: { ...columns, stages: COLUMN_STAGES },
  rules: partitionRules,
  table,
  code: partitionCode,
  ribbon,
  carpet,
  graph,
  compare,
  construction: { ...doubledColumns, title: () => tr`Construction` },
  trail: { ...rankByColumns, title: () => tr`Trail` },
  growth,
  shelf,
  puzzle,
};

/** @type {Record<string, Picture<import("../paths/bits.js").WordScene>>} */
export const BIT_PICTURES = {
  dial,
  mirror,
  xor,
  cube,
  karnaugh,
  rules: bitRules,
  hanoi,
  compare: counting,
  code: wordCode,
};

/** The tabs of the partitions' explorer, as the attributes that they set. */
export const TABS = {
  watch: { views: "blocks map" },
  moves: { views: "blocks rules" },
  why: { views: "columns" },
};

/**
 * @typedef {object} Catalog
 * @property {Record<string, Picture<any>>} pictures
 * @property {string[]} usual What a figure shows if `views` names nothing.
 * @property {string[]} plain The same, for a plain figure.
 * @property {{ size?: Settings, usual: Settings, inClass: Settings }} explorer What its explorer opens with.
 */

/** By tag. @type {Record<string, Catalog>} */
export const CATALOGS = {
  [partitions.tag]: {
    pictures: PICTURES,
    usual: ["blocks", "rules"],
    plain: ["blocks"],
    explorer: { usual: TABS.watch, inClass: TABS.moves },
  },
  [bits.tag]: {
    pictures: BIT_PICTURES,
    usual: ["mirror"],
    plain: ["mirror"],
    explorer: { size: { bits: "4" }, usual: { views: "mirror" }, inClass: { views: "mirror" } },
  },
};

/** @param {Path} path */
export const picturesOf = (path) => CATALOGS[path.tag].pictures;

/** @type {(path: Path, isPlain?: boolean) => string[]} */
export const usualPictures = (path, isPlain) => CATALOGS[path.tag][isPlain ? "plain" : "usual"];
