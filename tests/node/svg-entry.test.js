// `svg(settings)`, as the package exports it.
import { DOMParser } from "@xmldom/xmldom";
import { init as initMain, unrank } from "gray-partitions";
import { init, svg } from "gray-partitions/svg";
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../www/core/load.js";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { FORMATS } from "../../www/export/formats.js";
import { PATHS } from "../../www/paths/index.js";
import { allSettings } from "../../www/paths/names.js";
import { picturesOf } from "../../www/pictures/catalog.js";
import { memoriesFor } from "../../www/pictures/settings.js";
import { docText } from "../support/docs.js";
import { runModule } from "../support/scratch.js";

const rootOf = (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
const sizeOf = (text) => ["width", "height"].map((name) => Number(rootOf(text).getAttribute(name)));
const titleOf = (text) => rootOf(text).firstChild.textContent;
const SIZES = { "gray-partitions": { n: 8 }, "gray-code": { bits: 3 } };

test("svg needs init, and the main entry's will do", async () => {
  // In a process of its own, since other tests may have started the wasm in this one.
  const run = (code) => runModule(`import { svg } from "gray-partitions/svg"; ${code}`);
  assert.throws(() => run("svg()"), /await init\(\) first/);
  const drawn = run('import { init } from "gray-partitions"; await init(); console.log(svg())');
  assert.equal(rootOf(drawn.trim()).tagName, "svg");
  assert.equal(init, initMain);
  await init();
  await load();
});

test("every picture is the file that Share exports", async () => {
  for (const path of Object.values(PATHS))
    for (const view of Object.keys(picturesOf(path))) {
      const { position } = path.find(path.sequenceOf(Object.values(SIZES[path.tag])[0]), 3n);
      const look = { views: [view], memories: memoriesFor({}) };
      const [file] = await FORMATS.svg.make({ position, steps: 2, look, palette: LIGHT });
      assert.equal(svg({ ...SIZES[path.tag], [path.names.rank]: 3, views: view, steps: 2 }), file, view);
    }
});

test("settings that mean the same draw the same", () => {
  for (const [one, ...others] of [
    [{ n: "16", rank: "21" }, { rank: 21 }, { n: 16n, rank: 21n }, { from: 21 }, { partition: "4^3 2 1^2" }],
    [{ n: 16, rank: 21 }, { partition: unrank(21, { n: 16 }) }, { rank: 21, partition: "16" }],
    [{}, { plain: false, predict: "false", views: undefined, n: null }, { autoplay: true, speed: 0.5 }],
    [{ plain: "" }, { plain: true }, { plain: 1 }],
    [{ word: "0110" }, { bits: 4, position: 4 }],
    [{ views: "rules" }, { views: "wall" }, { views: "Why", explain: "arrows" }],
    [{ views: "columns", stage: 4 }, { views: "seams" }],
    [
      { rank: 3, steps: 2 },
      { from: 3, to: 4, steps: 9 },
    ],
    [
      { height: 400, width: 500 },
      { height: "400px", width: "500px" },
    ],
  ])
    for (const other of others) assert.ok(svg(other) === svg(one), Object.keys(other).join());
});

test("each setting that a still can show changes it", () => {
  for (const [base, change] of [
    ...[{ predict: true }, { plain: true }, { explain: "none" }, { steps: 2 }, { sequence: "all" }].map(
      (change) => [{ rank: 5 }, change],
    ),
    [{ views: "columns" }, { stage: 3 }],
    [{ word: "0110", views: "xor" }, { convert: "to-binary" }],
    [{ word: "0110", views: "karnaugh" }, { rows: "first" }],
  ])
    assert.ok(svg(base) !== svg({ ...base, ...change }), Object.keys(change).join());
  assert.ok(svg({ theme: "dark" }).includes(`fill="${DARK.paper}"`));
  assert.match(titleOf(svg({ sequence: "even", rank: "10^100", views: "blocks" })), /Blocks/);
});

test("every picture keeps the height and the width that it is given", () => {
  for (const path of Object.values(PATHS))
    for (const views of Object.keys(picturesOf(path)))
      for (const height of [60, 700]) {
        const text = svg({ ...SIZES[path.tag], views, width: 300, height });
        assert.deepEqual(sizeOf(text), [300, height], views);
        assert.doesNotMatch(text, /NaN|undefined/, views);
      }
});

test("a bad or unknown setting throws with a code, and is named", () => {
  for (const [settings, code, name] of [
    [{ rnak: 3 }, "syntax", "rnak"],
    [{ constructor: 3 }, "syntax", "constructor"],
    [{ position: 3 }, "syntax", "position"],
    [{ bits: 3, n: 8 }, "syntax", "n"],
    [{ n: "many" }, "syntax", "n"],
    [{ n: -1 }, "range", "n"],
    [{ n: "10^39" }, "limit", "n"],
    [{ n: NaN }, "syntax", "n"],
    [{ n: true }, "syntax", "n"],
    [{ n: "many", sequence: "all" }, "syntax", "n"],
    [{ sequence: "odd" }, "syntax", "sequence"],
    [{ rank: 0 }, "range", "rank"],
    [{ rank: 37 }, "range", "rank"],
    [{ rank: 1.5 }, "range", "rank"],
    [{ sequence: "even", rank: 2 ** 60 }, "range", "rank"],
    [{ rank: 2, from: 3 }, "range", "rank"],
    [{ from: 5, to: 3 }, "range", "to"],
    [{ to: 99 }, "range", "to"],
    [{ rank: 1, partition: "3" }, "syntax", "partition"],
    [{ n: 4, partition: "8" }, "range", "partition"],
    [{ bits: 65 }, "range", "bits"],
    [{ bits: 3, position: 8 }, "range", "position"],
    [{ bits: 2, word: "0110" }, "range", "word"],
    [{ word: 0b1010 }, "syntax", "word"],
    [{ views: "dial" }, "syntax", "views"],
    [{ views: ["map"] }, "syntax", "views"],
    [{ stage: 9 }, "syntax", "stage"],
    [{ theme: "blue" }, "syntax", "theme"],
    [{ explain: "all" }, "syntax", "explain"],
    [{ controls: "few" }, "syntax", "controls"],
    [{ speed: 0 }, "range", "speed"],
    [{ height: 5 }, "range", "height"],
    [{ width: 5 }, "range", "width"],
    [{ steps: 0 }, "range", "steps"],
    [{ steps: 37 }, "limit", "steps"],
  ])
    assert.throws(() => svg(settings), { code, message: new RegExp(`“${name}”`) }, JSON.stringify(settings));
  for (const settings of [null, "n=16", 16, [], new URLSearchParams("n=8"), new Map()])
    assert.throws(() => svg(settings), { code: "syntax" });
});

test("the type of the settings lists every attribute", () => {
  const [type] = docText("www/svg/index.js").match(/@typedef \{\{.*SvgSettings\n/s);
  for (const name of Object.values(PATHS).flatMap(({ names }) => allSettings(names)))
    assert.match(type, new RegExp(`"${name}"|\\b${name}\\?:`));
});

test("any `within` draws, or is refused with a sentence", () => {
  const places = [
    "stage4-columns1.3",
    "stage5",
    "stage6",
    "stage6-columns3",
    "stage6-columns400.7",
    "stage6-columns0.0",
    "slide9",
    "cell99",
    "columns77",
  ];
  for (const views of ["columns", "construction", "trail", "blocks"])
    for (const size of [{ n: 1 }, { n: 16 }, { n: 1000, rank: 5000 }, { sequence: "all", rank: 77 }])
      for (const within of places)
        try {
          assert.doesNotMatch(svg({ views, ...size, within }), /NaN|undefined/);
        } catch (error) {
          assert.match(error.message, /is no place within this stage/, JSON.stringify([views, size, within]));
        }
  assert.notEqual(svg({ views: "construction", within: "stage5" }), svg({ views: "construction" }));
});
