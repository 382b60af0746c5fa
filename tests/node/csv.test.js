import { parse } from "csv-parse/sync";
import assert from "node:assert/strict";
import { test } from "node:test";
import { format, readNumber, readPartition, step, unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { toCsv } from "../../www/export/csv.js";
import { scenesFrom } from "../../www/export/series.js";
import { bits } from "../../www/paths/bits.js";
import { partitions } from "../../www/paths/partitions.js";
import { counting, reflected } from "../support/bit-model.js";
import { literal, moveBetween, partsOf, ruleOf } from "../support/model.js";

await load();

const ranksTo = (last) => Array.from({ length: last }, (_, index) => BigInt(index + 1));

function scenesAt(sequence, ranks) {
  return ranks.map((rank) => {
    const partition = unrank(sequence, rank);
    return { path: partitions, sequence, rank, partition, step: step(sequence, partition, 1) };
  });
}

const textOf = async (sequence, ranks) => (await toCsv(scenesAt(sequence, ranks), async () => {})).join("");
const rowsOf = async (sequence, ranks) => parse(await textOf(sequence, ranks), { bom: true, columns: true });

test("a CSV has a byte-order mark, a header, and CRLF after every row", async () => {
  assert.equal(
    await textOf(2n, [1n, 2n]),
    "\ufeffrank,partition,rule,ε,move\r\n1,1^2,f,1,merge 1+1 into 2\r\n2,2,,,\r\n",
  );
});

test("each row of B(24) has the paper's partition, rule, ε and move", async () => {
  const path = literal(24);
  const rows = await rowsOf(24n, ranksTo(path.length));
  assert.deepEqual(
    rows.map(({ rank, partition }) => [Number(rank), partsOf(readPartition(partition))]),
    path.map((parts, index) => [index + 1, parts]),
  );
  rows.slice(0, -1).forEach((row, index) => {
    const { rule, epsilon } = ruleOf(path[index]);
    const { kind, size } = moveBetween(path[index], path[index + 1]);
    const result =
      kind === "merge" ? `${size}+${size} into ${2 * size}` : `${size} into ${size / 2}+${size / 2}`;
    assert.deepEqual([row.rule, Number(row.ε), row.move], [rule, epsilon, `${kind} ${result}`]);
  });
});

test("in B/2, a row can add a 1", async () => {
  const rows = await rowsOf("all", ranksTo(2));
  assert.deepEqual(
    rows.map(({ partition, move }) => [partition, move]),
    [
      ["∅", "add 1"],
      ["1", "add 1"],
    ],
  );
});

test("no cell looks like a date or loses digits in a spreadsheet, and each reads back", async () => {
  const ranks = [10n ** 11n - 1n, 10n ** 11n, 10n ** 12n + 34n, 10n ** 100n + 1n];
  const rows = await rowsOf("even", ranks);
  assert.deepEqual(
    rows.slice(0, 3).map(({ rank }) => rank),
    ["99999999999", "100_000_000_000", "1_000_000_000_034"],
  );
  assert.deepEqual(
    rows.map(({ rank, partition }) => [readNumber(rank), format(readPartition(partition))]),
    ranks.map((rank) => [rank, format(unrank("even", rank))]),
  );

  const cells = { 16: "16", "8 4 2": "8^1 4^1 2^1", "8^2 4": "8^2 4", [2 ** 40]: `${2 ** 40}^1` };
  for (const [text, cell] of Object.entries(cells)) {
    const [, line] = await toCsv(
      [{ path: partitions, rank: 1n, partition: readPartition(text), step: null }],
      async () => {},
    );
    assert.equal(parse(line)[0][1], cell);
  }
});

test("a long CSV reports its progress, and a report that throws stops it", async () => {
  const scenes = scenesAt("even", ranksTo(600));
  const reports = [];
  await toCsv(scenes, async (rows) => reports.push(rows));
  assert.deepEqual(reports, [250, 500]);
  await assert.rejects(
    toCsv(scenes, () => Promise.reject(new Error("Cancelled"))),
    /Cancelled/,
  );
});

test("a table of bits has each word as text, and the bit that flips next", async () => {
  const lines = await toCsv(scenesFrom(bits.find(3, 0n).position, 100), async () => {});
  assert.deepEqual(
    parse(lines.join(""), { bom: true, from: 2 }),
    reflected(3).map((word, position) => [
      String(position),
      `0b${counting(3)[position]}`,
      `0b${word}`,
      "1213121"[position] ?? "",
    ]),
  );
});
