// The words of stage 7: why the two moves walk the columns.
import { sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { BOLD } from "../../text/markup.js";

/** @import { ProofView } from "./proof.js" */

/**
 * What becomes of the tock at the chosen end of a column.
 * @param {ProofView} view
 */
function tellEnd({ column: { number }, join }) {
  if (number === 0n)
    return tr`Column 0 has only 1s, so its tock is stuck. ${BOLD}The path starts here, and a tick leads to column 1.`;
  if (join?.move.kind === "split")
    return tr`At this end of the path for ${number}, the tock is stuck: it would split a 1. Doubled, that 1 is a 2, so ${BOLD}the tock splits it, and that is the join to column\u00a0${{ other: join.to.half.sum }}.`;
  return sentences(
    tr`At this end of the path for ${number}, the tock is stuck: there is no next size.`,
    join
      ? tr`The new 1s are a next size, so ${BOLD}the tock merges two, and that is the join to column\u00a0${{ other: join.to.half.sum }}.`
      : tr`The last column has no two 1s to merge, so ${BOLD}the tock is still stuck, and the path ends here.`,
  );
}

/**
 * @param {ProofView} view
 * @returns {import("../picture.js").Description & { title: string }}
 */
export function describeProof(view) {
  const { topic } = view;
  const { number } = view.column;
  if (topic === "inside")
    return {
      title: tr`Inside a column (1 of 3)`,
      words: tr`Say that tick and tock walk the path for ${number}. Doubling keeps each count, and the new 1s are smallest, so ${BOLD}they choose the same blocks in column\u00a0${number}, up or down.`,
    };
  if (topic === "between") return { title: tr`Between columns (2 of 3)`, words: tellEnd(view) };
  return {
    title: tr`The whole path (3 of 3)`,
    words: tr`A tick leaves column 0, and tocks join the rest. The last cell lacks two 1s. Its tock is stuck, as in the small paths, ${BOLD}so the argument carries on to larger n.`,
  };
}
