import { tr, trPlural } from "../../language/messages.js";
import { amount } from "../../text/notation.js";

/**
 * The explorer's first sentence.
 * @param {import("../../player/route.js").Route} route
 */
export function introductionFor({ sequence, total }) {
  if (total === null || typeof sequence !== "bigint")
    return sequence === "all"
      ? tr`Every number can be built from blocks of size 1, 2, 4, 8,\u00a0…`
      : tr`Every even number can be built, with no 1s, from blocks of size 1, 2, 4, 8,\u00a0…`;
  const [count, n] = [amount(total, 11), amount(sequence, 11)];
  if (total >= 1e11)
    return tr`There are about ${count} ways to build ${n} from blocks of size 1, 2, 4, 8,\u00a0…`;
  return trPlural(
    total,
  )`There is one way to build ${n} from blocks of size 1, 2, 4, 8,\u00a0… | There are ${count} ways to build ${n} from blocks of size 1, 2, 4, 8,\u00a0…`;
}
