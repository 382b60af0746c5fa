import assert from "node:assert/strict";
import { test } from "node:test";
import { unrank } from "../../www/core/core.js";
import { load } from "../../www/core/load.js";
import { scenesFrom } from "../../www/export/series.js";
import { sheetOf } from "../../www/export/sheets.js";
import { partitions } from "../../www/paths/partitions.js";
import { PICTURES } from "../../www/pictures/catalog.js";
import { sceneAt } from "../../www/paths/partition-scene.js";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { mergedByColour, strip } from "../../www/draw/strip.js";
import { fewOrAll } from "../support/sweep.js";

await load();
const walk = (sequence, rank, most) => [
  ...scenesFrom({ path: partitions, sequence, rank, partition: unrank(sequence, rank) }, most),
];
const drawBlocks = (scene, frame) => PICTURES.blocks.open()(scene).draw(frame);
const named = (picture, name) =>
  [...picture.shapes, ...picture.moving].filter((shape) => shape.name === name);

test("blocks keep their area and their scale through all of B(16), and land where the next step finds them", () => {
  const scenes = walk(16n, 1n, 36);
  const places = (picture) =>
    [...named(picture, "block"), ...named(picture, "moving")].map(({ x, y, w, h }) =>
      [x, y, w + 3, h + 3].map(Math.round),
    );
  const areas = new Set();
  scenes.forEach((scene, index) => {
    const [start, end] = [0, 1].map((t) => places(drawBlocks(scene, { width: 660, t })));
    areas.add(start.reduce((area, [, , w, h]) => area + w * h, 0));
    if (scene.step)
      assert.deepEqual(end.sort(), places(drawBlocks(scenes[index + 1], { width: 660, t: 0 })).sort());
  });
  assert.equal(areas.size, 1);
});

test("no block leaves the picture, at any time of any move", () => {
  const starts = [
    [16n, 1n],
    [7n, 1n],
    [32n, 150n],
    [100n, 5000n],
    ["even", 1n],
    ["all", 1n],
    [1382n, 17936042444n],
    ["even", 10n ** 300n],
  ];
  for (const forward of starts.flatMap(([sequence, rank]) => walk(sequence, rank, fewOrAll(4, 60)))) {
    for (const scene of [forward, sceneAt(forward, { direction: -1 })]) {
      const { draw } = PICTURES.blocks.open()(scene);
      for (const [width, height] of [
        [254, 220],
        [340, 290],
        [400, 180],
        [660, 210],
        [1100, 440],
      ]) {
        for (let t = 0; t <= 1; t += 0.125) {
          const picture = draw({ width, height, t });
          for (const { x, y, w, h } of [...named(picture, "block"), ...named(picture, "moving")]) {
            assert.ok(
              x >= 0 && y >= 0 && x + w <= width && h > 0 && y + h <= picture.height,
              `${scene.sequence} ${scene.rank} ${width} ${t}`,
            );
          }
        }
      }
    }
  }
});

test("no picture changes height along a walk, or grows with the number of parts", () => {
  for (const [name, picture] of Object.entries(PICTURES)) {
    // These have as many rows as their numbers need.
    if (["compare", "growth"].includes(name)) continue;
    for (const [sequence, rank] of [
      [16n, 1n],
      ["even", 1n],
      ["all", 190n],
      [10n ** 38n, 1n],
      ["even", 10n ** 1000n],
    ]) {
      const prepare = picture.open();
      const pictures = walk(sequence, rank, fewOrAll(3, 50)).map((scene) =>
        prepare(scene).draw({ width: 600, t: 0 }),
      );
      assert.equal(new Set(pictures.map(({ height }) => height)).size, 1, `${name} in ${sequence}`);
      assert.ok(
        pictures.every(
          ({ shapes }) => shapes.length < 1000 && !/NaN|null|undefined/.test(JSON.stringify(shapes)),
        ),
        name,
      );
    }
  }
});

test("two figures do not take each other's memory", () => {
  const [one, other] = [walk(16n, 21n, 1), walk(32n, 99n, 1)].map(
    ([scene]) => PICTURES.blocks.open()(scene).draw,
  );
  const before = one({ width: 600, t: 0.1 }).shapes;
  other({ width: 600, t: 0.1 });
  assert.equal(one({ width: 600, t: 0.2 }).shapes, before);
});

test("text and marks have the contrast of WCAG AA in both themes", () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const value = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const palette of [LIGHT, DARK]) {
    const contrast = (a, b) => Math.exp(Math.abs(Math.log(luminance(palette[a]) / luminance(palette[b]))));
    for (const ground of ["page", "paper", "wash"]) {
      for (const ink of ["ink", "muted", "accent", "epsilon", "alert", "good", "tick", "tock"])
        assert.ok(contrast(ink, ground) >= 4.5, `${ink} on ${ground}`);
      assert.ok(contrast("faint", ground) >= 3, `faint on ${ground}`);
      for (let index = 0; index < 8; index++) {
        assert.ok(contrast("label", `fill${index}`) >= 4.5);
        assert.ok(contrast(`hollow${index}`, ground) >= 3);
        assert.ok(Math.max(contrast(`fill${index}`, ground), contrast(`edge${index}`, ground)) >= 3);
      }
    }
    for (const ink of ["ink", "muted"]) assert.ok(contrast(ink, "glow") >= 4.5);
  }
});

test("joined strips cover what the bars did, in one path for each colour", () => {
  const bars = walk(100n, 5000n, 12).flatMap(({ partition }, row) =>
    strip(partition, { x: 3, y: 14 * row, w: 200, h: 14 }, 100n),
  );
  const boxes = bars.filter(({ type }) => type === "rect");
  const paths = mergedByColour(bars).filter(({ fill }) => fill);
  const drawn = paths.flatMap(({ d, fill }) =>
    d
      .split("Z")
      .slice(0, -1)
      .map((outline) => `${fill} ${outline.match(/[\d.]+/g).map(Math.round)}`),
  );
  const corners = ({ x, y, w, h }) => [x, y, x + w, y, x + w, y + h, x, y + h].map(Math.round);
  assert.deepEqual(drawn.sort(), boxes.map((box) => `${box.fill} ${corners(box)}`).sort());
  assert.equal(paths.length, new Set(boxes.map(({ fill }) => fill)).size);
});

test("every colour that a picture names is in the palette, since TikZ has no default for it", () => {
  for (const [sequence, rank] of [
    [16n, 21n],
    [32n, 21n],
    [14n, 21n],
    ["all", 1n],
    ["even", 10n ** 100n],
  ])
    for (const scene of walk(sequence, rank, fewOrAll(1, 3)))
      for (const name of Object.keys(PICTURES))
        for (const mostWidth of fewOrAll([280], [200, 280, 574])) {
          const shapes = sheetOf(scene, { views: [name], mostWidth }).layers.flatMap(({ shapes }) => shapes);
          for (const colour of shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()))
            assert.ok(colour in LIGHT, `${name} at ${rank} of ${sequence} is painted “${colour}”`);
        }
});
