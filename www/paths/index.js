import { bits } from "./bits.js";
import { partitions } from "./partitions.js";

/** By tag. @type {Record<string, import("./path.js").Path>} */
export const PATHS = { [partitions.tag]: partitions, [bits.tag]: bits };

/** The path that a link asks for. @param {import("./path.js").Settings} settings */
export const pathNamedIn = (settings) => ("bits" in settings || "word" in settings ? bits : partitions);
