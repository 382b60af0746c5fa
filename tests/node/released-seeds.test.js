// Teachers store seeds. If this fails, restore the generator; do not change the test.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { sampleOf } from "../support/question-sample.js";
import { oneIn } from "../support/sweep.js";

await load();

/** What commit 58b617b gives. */
const RELEASED = [
  [undefined, 3384, "360c6d58e845cdb0"],
  ["gray", 3372, "8892b9519d85e4a8"],
  ["stepping", 3384, "d1d2ad33d25e793a"],
  ["ranks", 3384, "35559f1e01210c95"],
  ["next-word", 3918, "1edd43a1d5cff3b5"],
  ["to-gray", 3918, "207f3887f5dadfee"],
  ["to-binary", 3918, "9abe1bc64f15a0f2"],
  ["wrong-step", 3984, "8131919cab04b3eb"],
  ["epsilon", 3984, "abe8856ceb86d470"],
  ["rule", 3984, "4ca5dfde5f8367cb"],
  ["move", 3984, "c98b86a2a13c47f0"],
  ["trail", 3984, "c522a55d12eaab8c"],
  ["rank", 3984, "65d9c869312888cc"],
  ["unrank", 3984, "51965710bdf0d72a"],
];

test("released seeds keep their questions, in practice and in every version of a worksheet", () => {
  for (const [kind, ...sample] of oneIn(7, RELEASED)) assert.deepEqual(sampleOf(kind), sample, kind);
});
