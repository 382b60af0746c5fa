// How large a question bank is. The worksheet page says so before it loads the code that makes one.
import { sentences } from "../language/formats.js";
import { tr, trPlural } from "../language/messages.js";
import { kindsOf, LEVELS } from "./kinds.js";

/** With fewer questions in a group, too many students would draw the same question. */
export const SMALLEST_GROUP = 6;

/**
 * Describes a bank to the teacher without generating it.
 * @param {import("./bank.js").BankOrder} order
 */
export function describeBank({ kind, level, count, hasMethods }) {
  const groups = kindsOf(kind).length * (level ? 1 : LEVELS.length);
  const most = Math.max(count, SMALLEST_GROUP * groups);
  return sentences(
    hasMethods ? tr`For practice; leave the methods out for a test.` : tr`A test.`,
    trPlural(
      groups,
    )`It holds up to ${most} questions, and each student draws one. | It holds up to ${most} questions, and each student draws ${groups}: one of each kind and level.`,
  );
}
