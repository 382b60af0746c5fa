import { csvFormatRows } from "d3-dsv";
import { scenesFrom } from "./series.js";

/** Spreadsheets show a longer number as 1.2E+11, and keep only 15 digits of it. */
const LONGEST_NUMBER = 11;
const ROWS_BETWEEN_REPORTS = 250;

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
 * @param {Iterable<import("../paths/path.js").AnyScene>} scenes
 * @param {(rows: number) => Promise<void>} report
 */
export async function toCsv(scenes, report) {
  const lines = [];
  for (const scene of scenes) {
    const row = scene.path.csvRow(scene);
    // The byte-order mark tells Excel that ε and ∅ are UTF-8.
    if (lines.length === 0) lines.push(`\ufeff${csvFormatRows([Object.keys(row)])}`);
    const cells = Object.values(row).map((value) => (typeof value === "bigint" ? rankCell(value) : value));
    lines.push(csvFormatRows([cells]));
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
