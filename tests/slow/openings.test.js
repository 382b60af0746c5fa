// The columns' numbers, against Theorem 1 built literally, and against `rank`.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { halved, literal, mergesOf, partsOf, seededRandom, sumOf } from "../support/model.js";

await load();
const termOf = (parts) => core.fromParts(parts.map(BigInt));
const columnOf = (parts) => sumOf(halved(parts));

/** Every place of some short paths, and seeded ones far along all three, with gaps between their sizes. */
function* places(rounds, mostLevels) {
  for (const n of [0n, 1n, 2n, 7n, 16n, 33n, 64n])
    for (let rank = 1n; rank <= core.count(n); rank++) yield [n, core.unrank(n, rank)];
  const random = seededRandom(24);
  for (let round = 0; round < rounds; round++) {
    const digits = Array.from({ length: random(mostLevels) }, () =>
      BigInt([0, 0, 0, 1, 2, 3, random(999)][random(7)]),
    );
    const sum = digits.reduce((sum, digit, level) => sum + (digit << BigInt(level)), 0n);
    for (const sequence of ["even", "all", sum + BigInt(random(3))])
      yield [sequence, core.fitTo(sequence, { digits, sum })];
  }
}

test("up the even columns and down the odd ones is the path, and a join holds just if it is one move", () => {
  for (let n = 0; n <= 17; n++) {
    const columns = core.columns(BigInt(n), termOf([]));
    const walked = columns.flatMap(({ cells, isWalkedDown }) => (isWalkedDown ? cells.toReversed() : cells));
    assert.deepEqual(
      walked.map(({ partition }) => partsOf(partition)),
      literal(n),
    );
    columns.forEach(({ number, cells, isLast }, index) => {
      assert.deepEqual(
        [cells.map(({ half }) => partsOf(half)), isLast],
        [literal(Number(number)), index === columns.length - 1],
      );
      for (const { partition, joinsRow } of cells) {
        const merges = mergesOf(partsOf(partition)).map(String);
        const reached = columns[index + 1]?.cells.find((cell) =>
          merges.includes(String(partsOf(cell.partition))),
        );
        assert.equal(joinsRow, reached?.row ?? null);
      }
    });
  }
});

test("a tall column shows its ends and the cells around a partition, with a gap just where some are left out", () => {
  for (const parts of literal(41).filter((parts) => columnOf(parts) > 8)) {
    const columns = core.columns(41n, termOf(parts));
    const own = columnOf(parts);
    assert.deepEqual(
      columns.map(({ number }) => Number(number)),
      [own - 1, own, own + 1].filter((column) => column <= 20),
    );
    for (const { number, cells } of columns) {
      const all = literal(Number(number)).map(String);
      const heights = cells.map(({ half }) => all.indexOf(String(partsOf(half))));
      assert.deepEqual([heights[0], heights.at(-1)], [0, all.length - 1]);
      for (let index = 1; index < cells.length; index++)
        assert.equal(
          Math.min(2, cells[index].row - cells[index - 1].row),
          Math.min(2, heights[index] - heights[index - 1]),
        );
      const here = all.indexOf(String(halved(parts)));
      if (Number(number) === own)
        assert.ok([here - 1, here, here + 1].every((height) => heights.includes(height) || !all[height]));
    }
  }
});

test("the sums give the rank, and each height is the rank in the opened column", () => {
  for (const [sequence, partition] of places(60, 30)) {
    const [sums, { paths }] = [core.working(sequence, partition), core.openings(sequence, partition)];
    assert.deepEqual([sums[0].rank, sums.length], [core.rank(sequence, partition), paths.length]);
    sums.forEach(({ before, cells, height, place, rank }, depth) => {
      const { column, isOdd } = paths[depth];
      assert.deepEqual(
        [before + place, cells, height],
        [rank, core.count(column), sums[depth + 1]?.rank ?? 1n],
      );
      assert.equal(place, isOdd ? cells + 1n - height : height);
    });
  }
});
