// The numbers that the wasm supplies to the figures, against brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { randomUpTo } from "../../www/pages/random.js";
import * as model from "../support/model.js";

await load();
const { literal, nameOf, partsOf } = model;
const termOf = (parts) => core.fromParts(parts.map(BigInt));

test("every legal move, in each sequence, flips the one cut that is reported", () => {
  const neighbours = (parts, all) =>
    all.filter((other) =>
      model
        .mergesOf(parts)
        .concat(model.mergesOf(other))
        .some((merged) => [nameOf(other), nameOf(parts)].includes(nameOf(merged))),
    );
  for (const parts of literal(22)) {
    const moves = core.legalMoves(22n, termOf(parts));
    assert.deepEqual(
      moves.map(({ to }) => nameOf(partsOf(to))).sort(),
      neighbours(parts, literal(22)).map(nameOf).sort(),
    );
    for (const { from, to } of [...moves, ...core.legalMoves("all", termOf(parts))]) {
      assert.deepEqual([Number(core.flippedCut(from, to))], model.differingCuts(partsOf(from), partsOf(to)));
    }
    const bits = core.cutBits(termOf(parts), 0n, 30);
    assert.deepEqual(
      [...bits.keys()].filter((at) => bits[at]),
      model.cutsOf(parts),
    );
  }
});

test("the graph has every merge, and falls into layers", () => {
  for (const n of [0, 1, 7, 32]) {
    const nodes = core.graph(BigInt(n), 32);
    assert.deepEqual(
      nodes.map(({ partition }) => partsOf(partition)),
      literal(n),
    );
    nodes.forEach(({ layer, merges }, index) => {
      assert.equal(layer, n - literal(n)[index].length);
      assert.deepEqual(
        merges.map((other) => literal(n)[other]),
        model.mergesOf(literal(n)[index]),
      );
    });
  }
});

test("lexicographic order, and the cuts that it changes", () => {
  for (const [n, worst] of [
    [16, 7n],
    [64, 43n],
  ]) {
    const { gray, lexicographic } = core.comparison(termOf([n]), 2000, 2000);
    const expected = model.lexicographic(n);
    assert.deepEqual(
      lexicographic.map(({ partition }) => partsOf(partition)),
      expected,
    );
    const cuts = lexicographic.slice(1).map(({ cuts }) => cuts);
    assert.deepEqual(
      cuts,
      expected.slice(1).map((parts, index) => BigInt(model.differingCuts(parts, expected[index]).length)),
    );
    assert.equal(
      cuts.reduce((a, b) => (a > b ? a : b)),
      worst,
    );
    assert.deepEqual(new Set(gray.slice(1).map(({ cuts }) => cuts)), new Set([1n]));
  }
});

test("de Bruijn's estimate misses by its known bounded term, and Mahler's is his leading term", () => {
  for (const [h, term] of [
    [10n, "-0.32"],
    [1000n, "-0.41"],
    [10n ** 12n, "-0.33"],
    [10n ** 37n, "-0.23"],
  ]) {
    const { exact, deBruijn } = core.growth(2n * h);
    assert.equal(((exact - deBruijn) * Math.LN10).toFixed(2), term);
  }
  assert.equal((core.growth(1024n).mahler * Math.log2(10)).toFixed(6), "50.000000");
});

test("a random rank is uniform", (t) => {
  let next = 0n;
  t.mock.method(crypto, "getRandomValues", (words) => words.fill(next++));
  const ranks = Array.from({ length: 72 }, () => Number(randomUpTo(36n)));
  assert.deepEqual(
    ranks,
    ranks.map((_, index) => (index % 36) + 1),
  );
});
