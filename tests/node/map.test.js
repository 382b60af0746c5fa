import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { scenesFrom } from "../../www/export/series.js";
import { partitions } from "../../www/paths/partitions.js";
import { PICTURES } from "../../www/pictures/catalog.js";
import { sceneAt } from "../../www/paths/partition-scene.js";
import { halved, literal, seededRandom, sumOf, withoutOnes } from "../support/model.js";
import { oneIn } from "../support/sweep.js";

await load();
const at = (sequence, rank) => ({ path: partitions, sequence, rank, partition: core.unrank(sequence, rank) });
const draw = (scene, t = 0) => PICTURES.map.open()(scene).draw({ width: 460, height: 320, t });
const named = ({ shapes, moving }, wanted) => [...shapes, ...moving].filter(({ name }) => name === wanted);
const distance = (a, b) => Math.abs(a.column - b.column) + Math.abs(a.row - b.row);

test("a cell's column is half the sum and its row the rank of the half, and every step is one cell", () => {
  const terms = literal(64).map((parts) => String(withoutOnes(parts)));
  const cells = core.graph("even", 64);
  literal(64).forEach((parts, index) => {
    const { column, row } = cells[index];
    assert.deepEqual(
      [column, row],
      [sumOf(halved(parts)), terms.indexOf(String(withoutOnes(halved(parts))))],
    );
    if (index > 0) assert.equal(distance(cells[index], cells[index - 1]), 1);
  });
});

test("zoomed, a step is one cell along the snake, or a turn at its end; and the zoom seldom changes", (t) => {
  const random = seededRandom(5);
  const starts = [
    ...[100n, "even", "all"].map((sequence) => at(sequence, 1n)),
    ...[6n, 9n, 14n, 25n, 40n, 100n, 500n].flatMap((digits) =>
      ["even", "all"].map((sequence) => at(sequence, BigInt(1 + random(9999)) * 10n ** digits)),
    ),
  ];
  const seen = { steps: 0, turns: 0, zooms: 0 };
  for (const { sequence, partition } of oneIn(4, starts, 1)) {
    const walk = core.terms(sequence, partition, 0, 2000);
    const windows = walk.slice(1).map((next, index) => core.mapWindow(sequence, walk[index], next, 9));
    windows.slice(1).forEach((after, index) => {
      const { zoom, m, cells, runsForward, from, to } = windows[index];
      const top = core.carry(walk[index], sequence, "even").digits.slice(zoom + 1);
      assert.deepEqual(core.unrank("even", from).digits.slice(1), top);
      seen.steps++;
      if (after.zoom !== zoom) return seen.zooms++;
      assert.equal(after.from, to);
      if (to !== from)
        return assert.deepEqual(
          [to - from, after.m, after.runsForward],
          [runsForward ? 1n : -1n, m, runsForward],
        );
      seen.turns++;
      assert.deepEqual([from, after.runsForward], [runsForward ? cells : 1n, !runsForward]);
      assert.ok(after.m - m <= 1n && m - after.m <= 1n);
    });
  }
  t.diagnostic(JSON.stringify(seen));
  assert.ok(seen.turns > 100 && seen.zooms > 0 && seen.zooms < seen.steps / 50);
});

test("choosing a cell goes to the rank that is shown there, at any zoom", () => {
  for (const position of [at(16n, 21n), at(100n, 5000n), at("all", 777n), at("even", 10n ** 30n)]) {
    const { targets } = draw(sceneAt(position));
    assert.ok(targets.length >= 10);
    for (const { x, y, value } of targets) {
      const there = draw(sceneAt(at(position.sequence, value.place))).targets.find(({ current }) => current);
      assert.deepEqual([there.x, there.y], [x, y]);
    }
  }
});

test("the ring travels to where the next step finds it, forward and back", () => {
  const ring = (scene, t) => named(draw(scene, t), "current").map(({ x, y }) => [x, y].map(Math.round));
  const scenes = [...scenesFrom(at(16n, 1n), 36)];
  scenes.slice(1).forEach((scene, index) => {
    assert.deepEqual(ring(scenes[index], 1), ring(scene, 0));
    assert.deepEqual(ring(sceneAt(scene, { direction: -1 }), 1), ring(scenes[index], 0));
    assert.notDeepEqual(ring(scenes[index], 0.5), ring(scene, 0));
  });
});

test("each cell's blocks tile its square: the right number of each size, none on another", () => {
  const { shapes } = draw(sceneAt(at(16n, 36n)));
  const cells = [];
  for (const shape of shapes) {
    if (shape.name === "node") cells.push({ frame: shape, tiles: [] });
    if (shape.name !== "tiles") continue;
    for (const outline of shape.d.split("Z").filter(Boolean)) {
      const [left, bottom, right, , , top] = outline.match(/[\d.]+/g).map(Number);
      cells.at(-1).tiles.push({ left, right, top, bottom, size: 2 ** Number(shape.fill.at(-1)) });
    }
  }
  assert.deepEqual(
    cells.map(({ tiles }) => tiles.map(({ size }) => size)),
    literal(16),
  );
  for (const { frame, tiles } of cells) {
    const owners = Array.from({ length: 16 }, (_, unit) => {
      const [x, y] = [
        frame.x + (((unit % 4) + 0.5) * frame.w) / 4,
        frame.y + (((unit >> 2) + 0.5) * frame.h) / 4,
      ];
      return tiles.filter(({ left, right, top, bottom }) => left < x && x < right && top < y && y < bottom);
    });
    assert.ok(owners.every(({ length }) => length === 1));
    for (const tile of tiles) assert.equal(owners.filter(([owner]) => owner === tile).length, tile.size);
  }
});

test("every walk ends on a map that is all walked", () => {
  for (const n of [2n, 8n, 17n, 32n, 34n, 100n, 1382n, 10n ** 12n]) {
    const drawing = draw(sceneAt(at(n, core.count(n))));
    assert.deepEqual([named(drawing, "ahead").length, named(drawing, "walked").length], [0, 1], String(n));
    const cells = [...named(drawing, "node"), ...named(drawing, "tiles")];
    assert.deepEqual([...new Set(cells.map(({ opacity }) => opacity ?? 1))], [1], String(n));
  }
});

test("each step is marked and named with its beat, zoomed too, but not ahead of readers who predict", () => {
  for (const [sequence, rank] of [
    [16n, 21n],
    ["even", 5000n],
    ["all", 10n ** 9n],
  ]) {
    const scene = sceneAt(at(sequence, rank));
    const drawing = draw(scene);
    const reached = drawing.targets.filter(({ details }) => details);
    assert.equal(named(drawing, "tick").length + named(drawing, "tock").length, reached.length);
    for (const { details, value } of reached) {
      const { beat } = core.step(sequence, core.unrank(sequence, value.place), -1);
      assert.equal(details, `Reached by ${beat}`);
    }
  }
  const hidden = draw({ ...sceneAt(at(16n, 21n)), hidesAhead: true, isConcealed: true });
  assert.deepEqual([named(hidden, "tick").length, named(hidden, "tock").length], [10, 10]);
});
