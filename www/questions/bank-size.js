// How large a question bank is. The worksheet page says so before it loads the code that makes one.
import { kindsOf, LEVELS } from "./kinds.js";

/** With fewer questions in a group, too many students would draw the same question. */
export const SMALLEST_GROUP = 6;

/**
 * Describes a bank to the teacher without generating it.
 * @param {import("./bank.js").BankOrder} order
 */
export function describeBank({ kind, level, count, hasMethods }) {
  const groups = kindsOf(kind).length * (level ? 1 : LEVELS.length);
  const purpose = hasMethods ? "For practice; leave the methods out for a test." : "A test.";
  const draw = groups > 1 ? `${groups}: one of each kind and level` : "one";
  return `${purpose} It holds up to ${Math.max(count, SMALLEST_GROUP * groups)} questions, and each student draws ${draw}.`;
}
