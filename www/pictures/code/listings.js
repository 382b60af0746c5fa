// The two moves in Python. No line is longer than 30 characters, so that the listings fit a phone.
import { tr } from "../../language/messages.js";
import { BOLD } from "../../text/markup.js";

/** @import { Beat, Rule } from "../../core/types.js" */

/**
 * @typedef {object} Line
 * @property {string} code
 * @property {Beat | "stuck"} [label] A comment of one word, which is always shown.
 * @property {string} [words] A longer comment, in the words of the picture of the two moves.
 * @property {(Rule | Beat | "stuck")[]} [litBy] The rules, or for bits the beat, that this line carries out.
 */

/** @returns {Line[]} */
export const partitionListing = () => [
  { code: "def partitions(n):" },
  { code: "  p = [1] * n" },
  { code: "  yield p[:]" },
  { code: "  while n > 1:" },
  { code: "    k = p.count(p[0])", label: "tick", words: tr`How many have the largest size?` },
  { code: "    if k == 1: split(p, 0)", words: tr`One: ${BOLD}split it`, litBy: ["a"] },
  { code: "    else: merge(p, 0)", words: tr`More: ${BOLD}merge two`, litBy: ["b", "f"] },
  { code: "    yield p[:]" },
  { code: "    k = p.count(p[0])", label: "tock" },
  { code: "    if k % 2 == 0:" },
  { code: "      split(p, k - 1)", words: tr`Even: ${BOLD}split one`, litBy: ["e"] },
  { code: "    elif sum(p[k:]) < 2:" },
  { code: "      return", label: "stuck", litBy: ["stuck"] },
  { code: "    elif p.count(p[k]) == 1:", words: tr`Odd: count the next size present.` },
  { code: "      split(p, k)", words: tr`One: ${BOLD}split it`, litBy: ["c"] },
  { code: "    else: merge(p, k)", words: tr`More: ${BOLD}merge two`, litBy: ["d"] },
  { code: "    yield p[:]" },
  { code: "" },
  { code: "def split(p, i):" },
  { code: "  p[i:i+1] = [p[i] // 2] * 2" },
  { code: "def merge(p, i):" },
  { code: "  p[i:i+2] = [p[i] * 2]" },
];

/** @returns {Line[]} */
export const wordListing = () => [
  { code: "def words(bits):" },
  { code: '  w = "0" * bits' },
  { code: "  yield w" },
  { code: "  while True:" },
  { code: "    i = bits - 1", label: "tick" },
  { code: "    w = flip(w, i)", words: tr`Flip ${BOLD}the rightmost bit`, litBy: ["tick"] },
  { code: "    yield w" },
  { code: '    i = w.rfind("1")', label: "tock" },
  { code: "    if i == 0:" },
  { code: "      return", label: "stuck", litBy: ["stuck"] },
  { code: "    w = flip(w, i - 1)", words: tr`Flip ${BOLD}the bit left of the rightmost 1`, litBy: ["tock"] },
  { code: "    yield w" },
  { code: "" },
  { code: "def flip(w, i):" },
  { code: "  b = str(1 - int(w[i]))" },
  { code: "  return w[:i] + b + w[i+1:]" },
];
