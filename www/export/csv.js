import { csvFormatRows } from "d3-dsv";
import { format } from "../core/core.js";
import { tr } from "../language/messages.js";
import { bitsOf } from "../text/bits.js";
import { scenesFrom } from "./series.js";

/** Spreadsheets show a longer number as 1.2E+11, and keep only 15 digits of it. */
const LONGEST_NUMBER = 11;
const ROWS_BETWEEN_REPORTS = 250;

/** @type {(scene: import("../paths/partition-scene.js").Scene) => Record<string, string>} */
const partitionRow = ({ rank, partition, step }) => ({
  rank: rankCell(rank),
  partition: partitionCell(format(partition)),
  rule: step?.rule ?? "",
  ε: String(step?.epsilon ?? ""),
  move: step ? moveCell(step) : "",
});

/**
 * Without its 0b, a spreadsheet would take 0110 for the number 110.
 * @type {(scene: import("../paths/bits.js").WordScene) => Record<string, string>}
 */
const wordRow = ({ sequence, rank, word, step }) => ({
  position: rankCell(rank),
  binary: `0b${bitsOf(rank, sequence)}`,
  gray: `0b${word}`,
  "next flip, from the right": step ? String(step.place + 1) : "",
});

/**
 * The scenes of an order's table. For readers who predict, the last has no step.
 * @param {Omit<import("./formats.js").Order, "report">} order
 */
export function* rowsOf({ position, steps, look }) {
  const hiddenRank = look.isPredicting && position.rank + BigInt(steps - 1);
  for (const scene of scenesFrom(position, steps))
    yield scene.rank === hiddenRank ? { ...scene, step: null } : scene;
}

/**
 * One row for each scene. No cell can be taken for a formula, and none loses digits.
 * @param {Iterable<any>} scenes Of either path.
 * @param {(rows: number) => Promise<void>} report
 */
export async function toCsv(scenes, report) {
  const lines = [];
  for (const scene of scenes) {
    const row = "word" in scene ? wordRow(scene) : partitionRow(scene);
    // The byte-order mark tells Excel that ε and ∅ are UTF-8.
    if (lines.length === 0) lines.push(`\ufeff${csvFormatRows([Object.keys(row)])}`);
    lines.push(csvFormatRows([Object.values(row)]));
    if (lines.length % ROWS_BETWEEN_REPORTS === 0) await report(lines.length);
  }
  return lines.map((line) => `${line}\r\n`);
}

/**
 * Underscores make a long rank text to a spreadsheet; this site and Python still read it as a number.
 * @param {bigint} rank
 */
function rankCell(rank) {
  const digits = String(rank);
  if (digits.length <= LONGEST_NUMBER) return digits;
  const head = digits.length % 3 || 3;
  return digits.slice(0, head) + digits.slice(head).replace(/\d{3}/g, "_$&");
}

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
