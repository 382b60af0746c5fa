// Where the pictures put things: inside their room, clear of each other, centred, and no smaller than need be.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as core from "../../www/core/core.js";
import { styled } from "../../www/paths/path.js";
import * as blocks from "../../www/pictures/blocks/layout.js";
import * as columns from "../../www/pictures/columns/layout.js";
import { gridOf, link } from "../../www/pictures/map/grid.js";
import { mosaic } from "../../www/pictures/map/mosaic.js";
import { figureAt } from "../support/figure.js";

const near = (one, other) => Math.abs(one - other) < 0.02;
const overlap = (a, b) =>
  a.x + 0.01 < b.x + b.w && b.x + 0.01 < a.x + a.w && a.y + 0.01 < b.y + b.h && b.y + 0.01 < a.y + a.h;
const anyOverlap = (boxes) =>
  boxes.some((box, index) => boxes.slice(0, index).some((other) => overlap(box, other)));
const isInside = (box, w, h) =>
  box.w > 0 && box.h > 0 && box.x >= 0 && box.y >= 0 && box.x + box.w <= w && box.y + box.h <= h;
const sceneOf = (link) => figureAt(link).player.scene;
const ROOMS = [
  [254, 130],
  [340, 190],
  [480, 110],
  [660, 230],
  [1100, 340],
];
const SKETCHED = [
  "n=1000&rank=9",
  "n=1000&rank=1e6",
  "sequence=even&rank=1e100",
  "sequence=all&rank=1e9",
  "partition=1024 2 2 2",
  "partition=512 4 1",
  "n=1e38",
];

test("stacks stand centred, largest on the left, with a gap just where sizes are left out", () => {
  for (const link of [
    "n=1",
    "n=7",
    "rank=21",
    "n=64&rank=99",
    "sequence=even",
    "sequence=all&rank=30",
    ...SKETCHED,
  ])
    for (const [width, headroom] of ROOMS) {
      const scene = sceneOf(link);
      const { columns: all, gaps } = blocks.layOut(scene, width, headroom);
      const stacks = all.toSorted((a, b) => a.x - b.x);
      const where = `${link} in ${width}`;
      const [first, last] = [stacks[0], stacks.at(-1)];
      const spaces = stacks.flatMap(({ level, x, w }, index) => {
        const next = stacks[index + 1] ?? { level: -1 };
        assert.ok(level > next.level, where);
        if (next.x !== undefined) assert.ok(near(next.x - x - w, level - next.level > 1 ? 24 : 0), where);
        return level - next.level > 1 ? x + w + 12 : [];
      });
      assert.ok(gaps.length === spaces.length && gaps.every((x, index) => near(x, spaces[index])), where);
      assert.ok(first.x > -0.01 && near(first.x, width - last.x - last.w - (last.level > 0 ? 24 : 0)), where);
      const slots = stacks.flatMap((stack) =>
        Array.from({ length: stack.most }, (_, index) => blocks.slot(stack, index, headroom)),
      );
      assert.ok(
        slots.every((box) => isInside(box, width, headroom + 0.01) && box.w >= 10 && box.h >= 10) &&
          !anyOverlap(slots),
        where,
      );
    }
});

test("a small sum is drawn to scale, and its blocks grow with the room", () => {
  const unitOf = (scene, ...room) => {
    const { toScale, columns: stacks } = blocks.layOut(scene, ...room);
    // A 1 and a 2 are both one unit tall, whatever shape the larger blocks have.
    const unit = stacks[0].blockHeight;
    assert.ok(
      toScale &&
        stacks.every(
          ({ level, blockWidth, blockHeight }) => blockWidth * blockHeight === unit ** 2 * 2 ** level,
        ),
    );
    return unit;
  };
  const units = [
    [254, 130],
    [340, 190],
    [660, 230],
    [1100, 340],
  ].map((room) => unitOf(sceneOf("rank=21"), ...room));
  assert.ok(units.slice(1).every((unit, index) => unit > units[index]) && units[2] >= 24, String(units));
  const still = styled(sceneOf("partition=8 4 2 2"), { isPlain: true }, "still");
  assert.deepEqual(
    [unitOf(still, 440, 200), blocks.layOut(still, 440, 200).columns.map(({ level, most }) => [level, most])],
    [
      48,
      [
        [1, 2],
        [2, 1],
        [3, 1],
      ],
    ],
  );
  assert.deepEqual(
    ["n=256", "n=257"].map((link) => blocks.layOut(sceneOf(link), 3000, 900).toScale),
    [true, false],
  );
  assert.deepEqual(
    ["even", "all"].map((name) =>
      [1, 24, 36, 37].map((rank) => blocks.capacityOf(sceneOf(`sequence=${name}&rank=${rank}`))).join(),
    ),
    ["16,16,32,32", "8,8,16,16"],
  );
});

test("a sketch shows the move and the largest blocks, fills up with the sizes below, and leaves room to fly", () => {
  for (const link of SKETCHED)
    for (const [width, headroom] of ROOMS) {
      const scene = sceneOf(link);
      const { columns: stacks } = blocks.layOut(scene, width, headroom);
      const [levels, top] = [
        stacks.map(({ level }) => level),
        blocks.capacityOf(scene).toString(2).length - 1,
      ];
      const largest = scene.partition.digits.length - 1;
      assert.ok(
        [largest, scene.move.level, scene.move.level + 1].every((level) => levels.includes(level)),
        link,
      );
      assert.equal(
        levels.length,
        (top + 1) * 66 <= width ? top + 1 : Math.max(4, Math.floor((width - 24) / 66)),
        link,
      );
      assert.ok(levels[0] <= Math.min(top, Math.max(largest + 3, levels.length - 1)), link);
      stacks
        .slice(1)
        .forEach(({ blockHeight, blockWidth }, index) =>
          assert.ok(blockHeight <= stacks[index].blockHeight && blockWidth <= stacks[index].blockWidth),
        );
      for (const { most, blockHeight } of stacks)
        assert.ok(
          most >= 4 && most * blockHeight + stacks[0].blockHeight + blocks.LIFT <= headroom + 0.01,
          link,
        );

      const levelsAs = (other) => blocks.layOut(other, width, headroom).columns.map(({ level }) => level);
      assert.deepEqual(
        levelsAs(styled(scene, { isPlain: true }, "resting")),
        levels,
        "A plain figure's stacks do not shift as it moves.",
      );
      const predicted = levelsAs({ ...sceneOf(`${link}&predict`), ceiling: largest });
      assert.ok(
        predicted.includes(Math.min(top, largest + 1)) &&
          predicted[0] <= top &&
          predicted.includes(Math.max(0, scene.step.j - Number(scene.sequence === "all"))),
        link,
      );
    }
});

test("the columns fill their room, clear of the corner, or there is no layout", () => {
  for (const n of [2n, 6n, 10n, 12n, 16n])
    for (const [width, height, corner] of [
      [1100, 420, { w: 300, h: 150 }],
      [680, 420, { w: 260, h: 200 }],
      [340, 330, { w: 200, h: 60 }],
      [900, 300, { w: 0, h: 0 }],
    ]) {
      const board = { sum: n, columns: core.columns(n, core.unrank(n, 1n)) };
      const layout = columns.layOut(board, { width, height, corner });
      const where = `${n} in ${width}`;
      const cells = board.columns.flatMap(({ cells }, index) =>
        cells.map(({ row }) => layout.cellAt(index, row)),
      );
      const strips = board.columns.map((_, index) => layout.columnAt(index));
      assert.ok(
        cells.every((cell) => isInside(cell, width, height - columns.AXIS_HEIGHT)) &&
          !anyOverlap([...cells, { x: 0, y: 0, w: corner.w - 1, h: corner.h }]),
        where,
      );
      assert.ok(strips.every((strip) => isInside(strip, width, height)) && !anyOverlap(strips), where);
      strips.forEach(({ x, y, w, h }, index) => {
        const [bottom, top] = [0, columns.rowsOf(board.columns[index]) - 1].map((row) =>
          layout.cellAt(index, row),
        );
        assert.ok(
          near(bottom.x + bottom.w / 2, x + w / 2) &&
            near(top.y - y, layout.base - bottom.y - bottom.h) &&
            y + h > layout.base + 20,
          where,
        );
      });
      const [left, right] = [strips[0].x, width - strips.at(-1).x - strips.at(-1).w];
      assert.ok(near(left, right) || near(left - corner.w, right - 2), where);
      assert.ok(right < 3 || layout.across >= 150, where);
      const spare = height - columns.AXIS_HEIGHT - layout.base;
      assert.ok(
        near(Math.min(...strips.map(({ y }) => y)) - 8 - (left < corner.w - 1 ? corner.h : 0), spare) ||
          spare === 0,
        where,
      );
    }
  const board = { sum: 10n, columns: core.columns(10n, core.unrank(10n, 1n)) };
  const leftIn = (width, height, corner) => columns.layOut(board, { width, height, corner })?.columnAt(0).x;
  assert.deepEqual(
    [
      leftIn(1600, 420, { w: 300, h: 100 }) >= 300,
      leftIn(1100, 420, { w: 300, h: 100 }),
      leftIn(600, 420, { w: 300, h: 100 }),
      leftIn(800, 420, { w: 60, h: 360 }),
    ],
    [true, 2, 2, 60],
  );
  assert.deepEqual(
    [leftIn(150, 420, { w: 0, h: 0 }), leftIn(900, 110, { w: 0, h: 0 })],
    [undefined, undefined],
  );
});

test("the map's cells keep clear of each other and of the caption, and its lines run from edge to edge", () => {
  for (const n of [6, 16, 32])
    for (const [width, height] of [
      [260, 260],
      [420, 330],
      [900, 460],
    ])
      for (const hasCaption of [true, false]) {
        const nodes = core.graph("even", n);
        const grid = gridOf({
          nodes,
          count: nodes.length,
          largestSum: n,
          paddedSum: n,
          baseLevel: 0,
          width,
          height,
          left: 30,
          hasCaption,
        });
        const { boxes, across, up, start, captionWidth } = grid;
        const where = `${n} in ${width}`;
        assert.ok(
          boxes.every((box) => isInside(box, width - 12, height - 22) && box.x > 30),
          where,
        );
        assert.ok(n === 32 || !anyOverlap(boxes), where);
        assert.ok(
          !hasCaption ||
            boxes.every((box) => !overlap(box, { x: 0, y: 0, w: captionWidth - across / 4, h: 82 })),
          where,
        );
        assert.ok(
          near(start - 30, width - 12 - start - (n / 2 + 1) * across) && (across >= 90 || near(start, 30)),
          where,
        );
        assert.ok(hasCaption || up === 62 || Math.min(...boxes.map(({ y }) => y)) < 3 + up / 2, where);
        assert.deepEqual(
          [grid.isRound, grid.links.length],
          [n === 32 || (n === 16 && width === 260 && grid.unit < 3), nodes.length - 1],
          where,
        );
        boxes.slice(1).forEach((to, index) => {
          const from = boxes[index];
          const [, x, y, , u, v] = link(from, to);
          const length = from.x === to.x ? up - from.h : across - from.w;
          assert.ok(
            near(Math.hypot(u - x, v - y), Math.abs(length)) && near((x + u) / 2, (from.x + to.x + to.w) / 2),
            where,
          );
        });
        const curves = grid.edges().flatMap(({ d }) => d.split("M").slice(1));
        assert.equal(curves.length, nodes.flatMap(({ merges }) => merges).length - (nodes.length - 1));
        for (const [x, , reach] of curves
          .filter((curve) => curve.includes("C"))
          .map((curve) => curve.match(/[\d.]+/g).map(Number)))
          assert.ok(reach > x && reach < x + across - boxes[0].w, where);
        const [walked, ahead] = [true, false].map((isWalked) => grid.cell(1, isWalked).at(-1).opacity ?? 1);
        assert.ok(walked === 1 && ahead < 0.8);
      }
});

test("a tile's blocks have seams between them, wider in a larger tile", () => {
  const seams = [4, 20].map((unit) => {
    const [{ d }] = mosaic([2], { box: { x: 0, y: 0, w: 2 * unit, h: unit }, unit, baseLevel: 0 }, {});
    const [one, other] = d
      .split("M")
      .slice(1)
      .map((outline) => outline.match(/[\d.]+/g).map(Number));
    return other[0] - one[2];
  });
  assert.ok(seams[0] > 0.5 && seams[1] > seams[0] && seams[1] < 2, String(seams));
});

test("on a phone the blocks stand upright, and so use the picture's height", () => {
  for (const [n, leastShare] of [
    [8, 0.6],
    [10, 0.75],
    [16, 0.9],
  ]) {
    const { columns: stacks } = blocks.layOut(sceneOf(`n=${n}`), 302, 220);
    for (const stack of stacks.filter(({ level }) => n % 2 ** level === 0))
      assert.ok(blocks.pileHeight(stack, stack.most) >= leastShare * 220, `n = ${n}, level ${stack.level}`);
  }
});
