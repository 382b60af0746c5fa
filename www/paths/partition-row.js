// A partition's row in a CSV file.
import { format } from "../core/core.js";
import { tr } from "../language/messages.js";

/** @param {import("./partition-scene.js").Scene} scene */
export const partitionRow = ({ rank, partition, step }) => ({
  rank,
  partition: partitionCell(format(partition)),
  rule: step?.rule ?? "",
  ε: String(step?.epsilon ?? ""),
  move: step ? moveCell(step) : "",
});

/**
 * Bare numbers such as "8 4 2" could be taken for a date, and one long part for a float.
 * @param {string} text
 */
function partitionCell(text) {
  return /^\d{1,11}$|[\^∅]/.test(text) ? text : text.replace(/\d+/g, "$&^1");
}

/** @param {import("../core/types.js").Step} step */
function moveCell({ kind, level }) {
  const [small, large] = [level, level + 1].map((exponent) => 1n << BigInt(exponent));
  const moves = {
    merge: tr`merge ${small}+${small} into ${large}`,
    split: tr`split ${large} into ${small}+${small}`,
    add: tr`add 1`,
    remove: tr`remove 1`,
  };
  // A spreadsheet would take a translation that starts with one of these signs for a formula.
  return moves[kind].replace(/^[\s=+@-]+/, "");
}
