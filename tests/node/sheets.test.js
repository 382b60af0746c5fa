// How exports lay pictures out, and which frames a GIF has.
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import assert from "node:assert/strict";
import { test } from "node:test";
import { LIGHT } from "../../www/draw/palette.js";
import { textWidth } from "../../www/draw/typeset.js";
import { framesFor } from "../../www/export/frames.js";
import { scenesFrom } from "../../www/export/series.js";
import { gridOf } from "../../www/export/sheets.js";
import { toSvg } from "../../www/export/svg.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { figureAt, shared } from "../support/figure.js";
import { fewOrAll } from "../support/sweep.js";

const orderOf = (link, fields, format = "svg") => shared(figureAt(link), { format }, fields).order;
const wordsOf = ({ layers }) =>
  layers
    .flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []))
    .join(" ")
    .replaceAll("\u00a0", " ");

/** The box around a layer's shapes, on the sheet. */
function extentOf({ x, y, shapes }) {
  const points = shapes.flatMap((shape) => {
    if (shape.type === "rect")
      return [
        [shape.x, shape.y],
        [shape.x + shape.w, shape.y + shape.h],
      ];
    if (shape.type === "path")
      return shape.d.match(/-?[\d.]+ -?[\d.]+/g).map((pair) => pair.split(" ").map(Number));
    const width = 0.9 * textWidth(shape.text, shape.size, shape.bold);
    const left = shape.x - width * { middle: 0.5, end: 1, start: 0 }[shape.anchor ?? "start"];
    return [
      [left, shape.y - 0.7 * shape.size],
      [left + width, shape.y],
    ];
  });
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return {
    left: x + Math.min(...xs),
    right: x + Math.max(...xs),
    top: y + Math.min(...ys),
    bottom: y + Math.max(...ys),
  };
}
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test("on a sheet nothing overlaps or is cut off, and no room is wasted", () => {
  for (const link of [
    "rank=21&views=blocks+map+rules",
    "views=blocks+map&explain=move",
    "views=rules",
    "views=columns&stage=4",
    "word=0110&views=cube+karnaugh",
    "sequence=even&rank=1e100&views=blocks+table",
  ])
    for (const steps of ["1", "5"])
      for (const mostWidth of [undefined, 300, 574]) {
        const sheet = gridOf(orderOf(link, { steps }), mostWidth);
        const boxes = sheet.layers.map(extentOf);
        const where = `${link}, ${steps} steps, ${mostWidth}`;
        const margins = [
          Math.min(...boxes.map(({ left }) => left)),
          Math.min(...boxes.map(({ top }) => top)),
          sheet.width - Math.max(...boxes.map(({ right }) => right)),
          sheet.height - Math.max(...boxes.map(({ bottom }) => bottom)),
        ];
        assert.ok(
          margins.every((margin) => margin >= (mostWidth ? 2 : 15)),
          `${where}: ${margins}`,
        );
        assert.ok(
          !boxes.some((box, index) => boxes.slice(0, index).some((other) => overlap(box, other))),
          where,
        );
        if (steps === "1")
          assert.ok(
            sheet.width <= (mostWidth ?? 1100) && margins.every((margin) => margin < 60),
            `${where}: ${margins}`,
          );
        else assert.ok(Math.abs(Math.log(sheet.width / sheet.height)) < 1.3, where);
      }
});

test("two pictures stand side by side where each has room, and the rules take a row of their own", () => {
  const layersAt = (mostWidth) => gridOf(orderOf("views=blocks+map+rules"), mostWidth).layers.slice(1);
  const [blocks, map, rules] = layersAt(574);
  assert.ok(blocks.y === map.y && map.x > 300 && rules.x === blocks.x && rules.y > blocks.y + 300);
  assert.equal(new Set(layersAt(540).map(({ x }) => x)).size, 1);
});

test("a sheet is titled with its place or its stage, and its name gives no rule away", () => {
  const sheet = gridOf(orderOf("rank=21&views=blocks+map", { steps: "3" }));
  assert.match(
    wordsOf(sheet),
    /^16 = 4 \+ 4 \+ 4 \+ 2 \+ 1 \+ 1 Rank 21 in B\(16\): rule \(b\).*Rank 22.*Rank 23/,
  );
  assert.match(
    sheet.label.replaceAll("\u00a0", " "),
    /^Blocks, Map: 16 = .*\. Partition 21 of the path, and the next 2$/,
  );
  assert.match(gridOf(orderOf("rank=21")).label, /path$/);
  const stage = gridOf(orderOf("views=columns&stage=4"));
  assert.deepEqual(
    [stage.label, stage.layers[0].shapes.map(({ text }) => text)],
    ["Columns: 4. Now join the columns", ["4. Now join the columns"]],
  );
  assert.equal(gridOf(orderOf("views=columns&stage=4&plain")).label, stage.label);
  const untitled = (link) => {
    const order = orderOf(link);
    return wordsOf(gridOf({ ...order, look: { ...order.look, isUntitled: true } }));
  };
  assert.doesNotMatch(untitled("rank=21"), /Rank 21/);
  assert.match(untitled("views=columns&stage=4"), /^4\. Now join/);
  assert.equal(gridOf(orderOf("", { transparent: true, steps: "2" })).isTransparent, true);
});

test("plain steps are numbered boxes of one size, each around its picture; one plain step is the picture alone", () => {
  const { layers, width, height } = gridOf(orderOf("rank=21&plain", { steps: "4" }));
  const [boxes, pictures] = [0, 1].map((side) => layers.filter((_, index) => index % 2 === side));
  assert.deepEqual(
    boxes.map((box) => wordsOf({ layers: [box] })),
    ["1", "2", "3", "4"],
  );
  boxes.forEach((box, index) => {
    const [outer, number, inner] = [box, { ...box, shapes: box.shapes.slice(1) }, pictures[index]].map(
      extentOf,
    );
    assert.ok(
      outer.left < number.left &&
        outer.top < number.top &&
        number.bottom < inner.top &&
        number.left < inner.left + 90,
    );
    assert.ok(
      outer.left + 5 < inner.left && inner.right + 5 < outer.right && inner.bottom + 5 < outer.bottom,
    );
    assert.ok(outer.right < width && outer.bottom < height && outer.left > 0 && outer.top > 0);
    assert.ok(boxes.slice(0, index).every((other) => !overlap(outer, extentOf(other))));
  });
  const alone = gridOf(orderOf("rank=21&plain"));
  assert.ok(alone.layers.length === 1 && alone.width < 460 && alone.height < 240);
});

test("a series stops at the path's end, hides only its last move from readers who predict, and plays a game", () => {
  const scenesOf = (link, steps, fields) => {
    const { position, look } = orderOf(link, fields);
    return [...scenesFrom(position, steps, look)];
  };
  const secrets = (scenes) =>
    scenes.map(({ move, isConcealed, hidesAhead }) =>
      [Boolean(move), isConcealed, Boolean(hidesAhead)].join(),
    );
  assert.deepEqual(
    scenesOf("rank=34", 9).map(({ rank }) => rank),
    [34n, 35n, 36n],
  );
  assert.deepEqual(secrets(scenesOf("rank=21", 2, { predict: true })), [
    "true,false,true",
    "false,true,true",
  ]);
  assert.deepEqual(secrets(scenesOf("rank=36", 1, { predict: true })), ["false,false,true"]);
  assert.deepEqual(secrets(scenesOf("views=columns&stage=7", 1, { predict: true })), ["false,true,true"]);
  const game = scenesOf("n=8&views=puzzle", 3);
  assert.deepEqual(
    [game.map(({ memories }) => memories.puzzle.walked.length), secrets(game).at(-1)],
    [[1, 2, 3], "false,true,true"],
  );
});

test("a GIF rests at each step for a second, and animates only what moves", () => {
  const pauses = (link, steps) =>
    framesFor(orderOf(link, { steps }, "gif"))
      .map(({ delay }) => (delay > 1000 ? "|" : "."))
      .join("");
  const move = ".".repeat(18);
  assert.equal(pauses("rank=35&views=blocks+ribbon", "2"), `|${move}|`);
  assert.equal(pauses("rank=21&plain", "2"), `|${move}|${move}`);
  assert.equal(pauses("views=ribbon", "3"), "|||");
  assert.match(pauses("views=columns&stage=4", "2"), /^\|\.{10,40}\|$/);

  const frames = framesFor(orderOf("rank=21&views=blocks", { steps: "2" }, "gif")).map(
    ({ draw }) => draw().layers[1].shapes,
  );
  const lefts = frames.slice(0, 19).map((shapes) => shapes.findLast(({ name }) => name === "moving").x);
  assert.ok(new Set(lefts).size > 8 && lefts.at(-1) < lefts[0] - 50);
  assert.ok(
    frames.every((shapes) => shapes.some(({ name }) => name === "digit")),
    "The digits never blink.",
  );
  const stages = framesFor(orderOf("views=columns&stage=4", { steps: "2" }, "gif"));
  assert.ok(new Set(stages.map(({ draw }) => JSON.stringify(draw()))).size > 0.7 * stages.length);
});

test("every frame of every picture's usual GIF is drawn, at one size and on its own ground", () => {
  for (const [link, pictures] of [
    ["n=10&rank=7", PICTURES],
    ["word=0110", BIT_PICTURES],
  ]) {
    for (const name of Object.keys(pictures)) {
      const order = orderOf(`${link}&views=${name}`, { steps: fewOrAll("2", "") }, "gif");
      const sheets = framesFor({ ...order, look: { ...order.look, isTransparent: true } }).map(({ draw }) =>
        draw(),
      );
      assert.equal(new Set(sheets.map(({ width, height }) => `${width} ${height}`)).size, 1, name);
      assert.ok(
        sheets.length >= 2 && !/NaN|undefined|:null/.test(JSON.stringify(sheets)) && !sheets[0].isTransparent,
        name,
      );
    }
  }
});

test("every picture's SVG is well-formed, and has its title and no stray markup", () => {
  const parser = new DOMParser({ onError: onWarningStopParsing });
  for (const [link, pictures, place] of [
    ["n=10&rank=7", PICTURES, /(Rank|Partition) 7/],
    ["word=0110", BIT_PICTURES, /Position 4/],
  ]) {
    for (const name of Object.keys(pictures)) {
      const svg = toSvg(gridOf(orderOf(`${link}&views=${name}`)), LIGHT);
      assert.match(
        parser.parseFromString(svg, "image/svg+xml").documentElement.textContent,
        name === "columns" ? /Each way to make 10/ : place,
      );
      assert.doesNotMatch(svg, /undefined|NaN|\^\{/);
    }
  }
});

test("on a phone, a stage's title is set smaller, and not cut short", () => {
  for (const stage of [1, 5, 6]) {
    const [title] = gridOf(orderOf(`n=10&views=columns&stage=${stage}`), 374).layers[0].shapes;
    assert.match(title.text, /^\d\. [^…]{25,}$/);
  }
});
