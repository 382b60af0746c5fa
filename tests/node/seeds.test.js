import assert from "node:assert/strict";
import { test } from "node:test";
import { randomUpTo } from "../../www/pages/random.js";
import { drawSeed, isTestSeed } from "../../www/questions/sheet-seed.js";

test("a sheet's own seed has at least 64 random bits, and says whether it is a test's", () => {
  for (const isTest of [true, false]) {
    const seeds = Array.from({ length: 1000 }, () => drawSeed(isTest, randomUpTo));
    const choices = [...seeds[0]].map((_, at) => new Set(seeds.map((seed) => seed[at])).size);
    assert.ok(choices.reduce((bits, count) => bits + Math.log2(count), 0) >= 64);
    assert.ok(seeds.every((seed) => isTestSeed(seed) === isTest));
  }
});
