// The way back up from a jump: each partition is the one before, doubled and filled with 1s.
import { fitTo, fromParts, working } from "../../core/core.js";

/**
 * From the innermost column outward, and last the partition itself.
 * @param {import("../../core/types.js").Partition} partition A term of B.
 */
export function ascentOf(partition) {
  const { entries } = working("even", partition);
  const halves = entries.map(({ tau }, depth) =>
    fitTo(tau / 2n, entries[depth + 1]?.partition ?? fromParts([])),
  );
  return [...halves.reverse(), partition];
}
