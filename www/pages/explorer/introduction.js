import { amount } from "../../text/notation.js";

/**
 * The explorer's first sentence.
 * @param {import("../../player/route.js").Route} route
 */
export function introductionFor({ sequence, total }) {
  const blocks = "from blocks of size 1, 2, 4, 8,\u00a0…";
  if (total === null || typeof sequence !== "bigint")
    return sequence === "all"
      ? `Every number can be built ${blocks}`
      : `Every even number can be built, with no 1s, ${blocks}`;
  const ways = total === 1n ? "is one way" : `are ${total < 1e11 ? "" : "about "}${amount(total, 11)} ways`;
  return `There ${ways} to build ${amount(sequence, 11)} ${blocks}`;
}
