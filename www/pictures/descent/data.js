// A jump to a rank as a descent through maps: find the column, and then look inside it.
import { count, unrank, working } from "../../core/core.js";

/** A wider map shows this many of its columns, evenly spaced. */
const MOST_COLUMNS = 36n;

/**
 * One map for each entry of the rank's trail.
 * @param {bigint} rank
 */
export function descentOf(rank) {
  const partition = unrank("even", rank);
  const { entries } = working("even", partition);
  const maps = entries.map((entry, depth) => ({
    rank: entry.rank,
    column: entry.tau / 2n,
    earlier: entry.low,
    height: entry.high - entry.low,
    goesDown: entry.reversed,
    row: entries[depth + 1]?.rank ?? 1n,
  }));
  return { partition, maps };
}

/**
 * The columns to draw, ending on `last`, with their heights.
 * @param {bigint} last
 */
export function columnsUpTo(last) {
  const gaps = last < MOST_COLUMNS ? last : MOST_COLUMNS;
  return Array.from({ length: Number(gaps) + 1 }, (_, index) => {
    const column = (last * BigInt(index)) / gaps;
    return { column, height: count(column) };
  });
}
