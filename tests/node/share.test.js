// What Share makes of a figure and its form: attributes, orders, names and snippets.
import { DOMParser } from "@xmldom/xmldom";
import assert from "node:assert/strict";
import { test } from "node:test";
import { DARK, greys, LIGHT } from "../../www/draw/palette.js";
import { FORMATS } from "../../www/export/formats.js";
import { writeLink } from "../../www/player/link.js";
import { COMMANDS } from "../../www/session/commands.js";
import { fieldsFor, GREYS } from "../../www/share/choices.js";
import { exportName, qrName } from "../../www/share/file-names.js";
import { currentSettings, explorerDefaults, explorerSettings } from "../../www/share/links.js";
import * as snippets from "../../www/share/snippets.js";
import { figureAt, shared } from "../support/figure.js";

const LIVE = { options: ["id", "folder"] };
const linkOf = (settings) => decodeURIComponent(writeLink(settings)).slice(1);
const parse = (xml) => new DOMParser().parseFromString(`<all>${xml}</all>`, "text/xml").documentElement;
const attributesOf = (root, name) =>
  Object.fromEntries(
    [...root.getElementsByTagName(name)[0].attributes].map(({ name, value }) => [name, value]),
  );

test("each output shows just the fields that matter to it", () => {
  for (const [output, words, expected] of [
    [LIVE, "rule", "views words theme predict autoplay loop controls id folder"],
    [{}, "plain", "views words theme predict autoplay loop"],
    [{ format: "png" }, "rule", "views words theme predict transparent"],
    [{ format: "gif" }, "rule", "views words theme predict"],
    [{ format: "tex", options: ["paper"] }, "rule", "views words theme predict transparent paper"],
    [{ format: "csv" }, "rule", "predict"],
  ])
    assert.equal(
      Object.entries(fieldsFor(output, words))
        .flatMap(([name, matters]) => (matters ? name : []))
        .join(" "),
      expected,
    );
});

test("a live figure has the place, and what the form asks for", () => {
  for (const [link, fields, expected] of [
    ["rank=21", { id: " é-1 " }, "id=é-1&n=16&rank=21&views=blocks rules"],
    [
      "rank=21",
      { id: " ", views: ["map"], words: "move", steps: "7" },
      "n=16&rank=21&views=map&explain=move&from=21&to=28",
    ],
    [
      "rank=21&views=map",
      { steps: "99", words: "none" },
      "id=walk&n=16&rank=21&views=map&explain=none&from=21&to=36",
    ],
    [
      "views=map",
      { autoplay: true, loop: true, predict: true, controls: false, theme: "dark" },
      "id=walk&n=16&rank=1&views=map&loop&controls=none&theme=dark&predict&autoplay",
    ],
    ["views=map&controls=steps", { theme: GREYS }, "id=walk&n=16&rank=1&views=map&controls=steps"],
    ["views=map&controls=steps", { words: "plain", steps: " " }, "id=walk&n=16&rank=1&views=map&plain"],
    ["views=columns&stage=4", {}, "id=walk&n=16&rank=1&stage=4&views=columns&explain=none"],
    ["n=8&rank=3&views=puzzle", {}, "id=walk&n=8&rank=1&views=puzzle&explain=none"],
    ["word=0110&from=2", {}, "id=walk&bits=4&word=0110&from=2&views=mirror"],
  ])
    assert.equal(linkOf(shared(figureAt(link), LIVE, fields).settings), expected);
  assert.equal(shared(figureAt("n=8&rank=3&views=puzzle"), LIVE).start.rank, 1n);
  assert.deepEqual(
    ["", " /a/b ", "a/"].map((folder) => shared(figureAt(), LIVE, { folder }).folder),
    ["", "/a/b/", "a/"],
  );
  for (const id of ['a "b"', "a!", "!a"])
    assert.throws(() => shared(figureAt(), LIVE, { id }), { code: "syntax", message: /An id can have only/ });
  assert.equal(shared(figureAt(), {}, { id: "!" }).settings.id, undefined);
});

test("an export starts here, keeps to the bounds, and a GIF plays all between them", () => {
  for (const [link, format, steps, expected] of [
    ["rank=21", "svg", "", [21n, 1]],
    ["rank=21", "gif", "", [21n, 7]],
    ["rank=21", "gif", "50", [21n, 16]],
    ["n=32&rank=21", "gif", "50", [21n, 50]],
    ["sequence=even&from=3", "csv", "", [3n, 100]],
    ["from=33&rank=35", "gif", "", [33n, 3]],
    ["n=32&to=51&rank=5", "gif", "", [1n, 50]],
    ["n=32&to=52&rank=49", "gif", "", [49n, 3]],
    ["from=5&to=5", "gif", "", [5n, 1]],
    ["from=3&to=6&rank=4", "csv", "", [4n, 3]],
    ["from=3&to=6&rank=4&views=columns", "gif", "", [4n, 6]],
  ]) {
    const { order, settings } = shared(figureAt(link), { format }, { steps });
    assert.deepEqual([order.position.rank, order.steps], expected, `${link} ${format}`);
    assert.equal(settings.to, new URLSearchParams(link).get("to") ?? undefined);
  }
  for (const [format, most] of Object.entries({ svg: 36, png: 12, gif: 50, tex: 12, csv: 50_000 })) {
    const title = format === "tex" ? "TikZ" : format.toUpperCase();
    for (const steps of [0, most + 1])
      assert.throws(() => shared(figureAt(), { format }, { steps: String(steps) }), {
        code: "limit",
        message: new RegExp(
          `^${title} takes from 1 to ${most.toLocaleString("en").replace(",", ",?")} steps`,
        ),
      });
    assert.equal(shared(figureAt(), { format }, { steps: "1" }).order.steps, 1);
  }
});

test("a picture takes the page's theme unless one is chosen, and only some can be transparent", () => {
  const orderOf = (format, fields) => shared(figureAt(), { format }, fields).order;
  assert.deepEqual(
    [
      orderOf("png", {}),
      orderOf("png", { isPageDark: true }),
      orderOf(undefined, { isPageDark: true }),
      orderOf("png", { theme: GREYS }),
    ].map(({ palette }) => palette),
    [LIGHT, DARK, LIGHT, greys()],
  );
  assert.deepEqual(
    ["png", "gif"].map((format) => orderOf(format, { transparent: true }).look.isTransparent),
    [true, false],
  );
  assert.equal(orderOf("tex").paper, undefined);
});

test("a file's name says what it holds", () => {
  for (const [link, format, fields, expected] of [
    ["rank=21", "svg", {}, "gray-n16-rank21-blocks-rules.svg"],
    ["rank=21", "csv", { theme: "dark" }, "gray-n16-rank21-16-steps.csv"],
    ["rank=21", "csv", { steps: "1" }, "gray-n16-rank21.csv"],
    [
      "sequence=all&views=map",
      "gif",
      { words: "move", theme: "dark" },
      "gray-all-rank1-map-7-steps-explain-move-dark.gif",
    ],
    [
      "plain",
      "png",
      { predict: true, transparent: true, theme: GREYS },
      "gray-n16-rank1-blocks-plain-predict-transparent-black-and-white.png",
    ],
    [
      "word=0110&views=xor&convert=to-binary",
      "svg",
      {},
      "gray-code-4bits-position4-xor-convert-to-binary.svg",
    ],
    [
      "n=1e14&rank=1234567890123456&views=map",
      "svg",
      {},
      "gray-n100000000000000-rank1234_16digits_123456-map.svg",
    ],
  ])
    assert.equal(exportName(shared(figureAt(link), { format }, fields), format), expected);

  const columns = figureAt("views=columns&stage=6&rank=21");
  const names = [0, 1, 2].map(
    () => (COMMANDS.next(columns), exportName(shared(columns, { format: "svg" }), "svg")),
  );
  assert.deepEqual([names[0], new Set(names).size], ["gray-n10-columns-stage-7-explain-none.svg", 3]);
  const [one, other] = [false, true].map((loop) => qrName(shared(figureAt(), {}, { loop })));
  assert.ok(one !== other && /^gray-n16-rank1-qr-\w{1,4}\.svg$/.test(one));
});

test("an explorer's link leaves out what the explorer would show anyway", () => {
  for (const [link, expected] of [
    ["views=blocks+map", "n=16&rank=1"],
    ["views=blocks+rules&predict", "n=16&rank=1&predict"],
    ["views=blocks+map&explain=move", "n=16&rank=1&views=blocks map&explain=move"],
    ["", "n=16&rank=1&views=blocks rules"],
    ["plain", "n=16&rank=1&plain"],
    ["plain&explain=move", "n=16&rank=1&views=blocks&explain=move&plain"],
    ["bits=3&views=mirror", "bits=3&word=000"],
  ]) {
    const figure = figureAt(link);
    assert.equal(linkOf(explorerSettings(figure.player.path, currentSettings(figure, figure))), expected);
  }
  const defaultsOf = (link, given) => linkOf(explorerDefaults(figureAt(link).player.path, given));
  assert.deepEqual(
    [{ projector: "" }, { explain: "rule" }, { views: "map" }].map((given) => defaultsOf("", given)),
    ["views=blocks rules", "views=blocks rules", ""],
  );
  assert.deepEqual(
    [{}, { word: "01" }, { views: "cube" }].map((given) => defaultsOf("bits=3", given)),
    ["bits=4&views=mirror", "views=mirror", "bits=4"],
  );
});

test("a tag's snippet has the script, the figure and its fallback, and all text stays text", () => {
  const choices = shared(figureAt("rank=21"), LIVE, { id: "é" });
  const parts = { script: 'a"<b>.js', height: 500, alt: "ε & <i>", src: "f.svg" };
  const snippet = snippets.tagSnippet(choices, parts);
  assert.match(snippet, /^[\n -~]+$/);
  assert.deepEqual(
    ["script", "gray-partitions", "img"].map((name) => attributesOf(parse(snippet), name)),
    [
      { defer: "", src: parts.script },
      { id: "é", n: "16", rank: "21", height: "500" },
      { alt: parts.alt, width: "300", height: "500", src: "f.svg" },
    ],
  );
  assert.equal(snippets.attributesFor(shared(figureAt("views=map"), LIVE)).views, "map");
  assert.deepEqual([choices, shared(figureAt(), {})].map(snippets.sampleLinkFor), [
    '<a href="#é:rank=22">rank 22</a>',
    undefined,
  ]);

  const { src, title, height, sandbox, style } = attributesOf(
    parse(snippets.frameSnippet(choices, "e.html#a&b", 400)),
    "iframe",
  );
  assert.deepEqual(
    [src, title, height, sandbox, style.includes("max-width:100%")],
    ["e.html#a&b", "The Gray path on binary partitions", "400", "allow-scripts", true],
  );
  assert.equal(
    snippets.markdownSnippet("a [b] \\", "f.png", "x#(8)"),
    String.raw`[![a \[b\] \\](f.png)](x#%288%29)`,
  );
});

test("the fallback is as tall as the figure, and squeezes its picture before it is scaled down", () => {
  const choices = shared(figureAt("rank=21&views=blocks&explain=none"), LIVE);
  const drawnHeights = [600, 330, 100].map((height) => {
    const { svg, alt } = snippets.fallbackFor(choices, height);
    const banner = parse(svg).firstChild;
    assert.deepEqual(
      ["height", "width", "viewBox"].map((name) => banner.getAttribute(name)),
      [String(height), null, null],
    );
    assert.deepEqual(
      [
        banner.firstChild.getAttribute("fill"),
        banner.firstChild.getAttribute("width"),
        banner.lastChild.getAttribute("width"),
      ],
      ["none", "100%", "98%"],
    );
    assert.match(alt, /^Blocks: 16 = 4 \+ 4 \+ 4/);
    const [, , width, drawn] = banner.lastChild.getAttribute("viewBox").split(" ").map(Number);
    assert.equal(width, 300);
    return drawn;
  });
  assert.ok(drawnHeights[0] > 330 && drawnHeights[1] === 330 && drawnHeights[2] < 240, String(drawnHeights));
});

test("the TikZ to paste is the picture alone, no larger than its paper", async () => {
  for (const [paper, mostWidth, mostHeight] of [
    ["article", 345, 550],
    ["column", 229, 550],
    ["beamer", 307, 215],
  ]) {
    const picture = await snippets.tikzSnippet(
      shared(figureAt("views=blocks+map+rules"), { format: "tex", options: ["paper"] }, { paper }),
    );
    assert.match(picture, /^\\noindent\n\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}$/);
    const [, unit, width, height] = picture
      .match(/x=([\d.]+)pt[^]*?rectangle \(([\d.]+),([\d.]+)/)
      .map(Number);
    const fill = Math.max((unit * width) / mostWidth, (unit * height) / mostHeight);
    assert.ok(fill <= 1 && fill > 0.94, `${paper}: ${fill}`);
  }
});

test("each format makes a file of its own type", async () => {
  const made = async (format) => {
    const shares = [];
    const { order } = shared(figureAt("n=100"), { format }, { steps: format === "csv" ? "500" : "2" });
    return [
      (await FORMATS[format].make({ ...order, report: async (share) => shares.push(share) })).join(""),
      shares,
    ];
  };
  assert.match((await made("svg"))[0], /^<svg.*Rank 2 in/);
  assert.match(
    (await made("tex"))[0],
    /^\\documentclass\{article\}\n\\usepackage\{tikz\}\n.*geometry\}\n\\pagestyle\{empty\}\n\\begin\{document\}\n\\noindent\n[^]*Rank 2 in/,
  );
  const [table, shares] = await made("csv");
  assert.deepEqual([table.trim().split("\n").length, shares], [501, [0.5, 1]]);
  assert.deepEqual(
    Object.values(FORMATS).map(({ type }) => type),
    ["image/svg+xml", "image/png", "image/gif", "application/x-tex", "text/csv"],
  );
});

test("different pictures get different names", async () => {
  const files = [];
  async function save(figure, fields) {
    const choices = shared(figure, { format: "svg" }, fields);
    files.push([exportName(choices, "svg"), String(await FORMATS.svg.make(choices.order))]);
  }
  for (const words of ["none", "move", "rule"]) await save(figureAt("rank=21&views=blocks"), { words });
  for (const convert of ["to-gray", "to-binary"])
    await save(figureAt(`word=0110&views=xor&convert=${convert}`));
  const columns = figureAt("rank=21&views=columns&stage=7");
  for (let turn = 0; turn < 2; turn++, COMMANDS.next(columns)) await save(columns);
  for (const part of [0, 1]) assert.equal(new Set(files.map((file) => file[part])).size, 7);
});
