// TikZ exports, compiled by pdflatex and read back by Poppler.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { text } from "../../www/draw/shapes.js";
import { FORMATS } from "../../www/export/formats.js";
import { toTikz } from "../../www/export/tikz.js";
import { inLanguage } from "../../www/language/language.js";
import { BIT_PICTURES, PICTURES } from "../../www/pictures/catalog.js";
import { tikzSnippet } from "../../www/share/snippets.js";
import { figureAt, shared } from "../support/figure.js";
import { loadLanguage, TRANSLATIONS } from "../support/languages.js";
import { runIn, scratch } from "../support/scratch.js";
import { PALETTE, sheetOf } from "../support/sheet.js";
import { needs } from "../support/tools.js";

const PDFLATEX = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error"];

async function documentOf(link, steps) {
  const { order } = shared(figureAt(link), { format: "tex" }, { steps: String(steps) });
  return (await FORMATS.tex.make(order)).join("");
}

/**
 * Loading TikZ takes longer than drawing most pictures, so it is loaded once, into a format.
 * The test of the languages compiles whole documents without it.
 */
function folderWithFormat() {
  const folder = scratch({ "with-tikz.tex": String.raw`\RequirePackage{tikz}\dump` });
  runIn(folder, [...PDFLATEX, "-ini", "&pdflatex", "with-tikz.tex"]);
  return folder;
}
let formatFolder;

function pagesOf(document) {
  const folder = (formatFolder ??= folderWithFormat());
  writeFileSync(join(folder, "figure.tex"), document);
  runIn(folder, [...PDFLATEX, "-fmt=with-tikz", "figure.tex"]);
  return runIn(folder, ["pdftotext", "figure.pdf", "-"]).split("\f").slice(0, -1);
}

const pasted = (link, fields) =>
  tikzSnippet(shared(figureAt(link), { format: "tex", options: ["paper"] }, fields));

function assertFits(preamble, pictures) {
  const source = String.raw`${preamble}\usepackage{tikz}\begin{document}${pictures.join("\n\\clearpage\n")}\end{document}`;
  assert.doesNotMatch(
    runIn(scratch({ "paper.tex": source }), [...PDFLATEX, "paper.tex"]),
    /Overfull|Warning/,
  );
}

test("TikZ of large and long walks compiles to one page", needs("TeX", "Poppler"), async () => {
  for (const [place, pictures, steps] of [
    ["rank=21", ["blocks map rules"], 12],
    ["n=32&rank=21", ["carpet", "graph"], 12],
    ["sequence=all", ["blocks", "ribbon", "graph"], 2],
    ["sequence=even&rank=1e100", ["blocks map rules", "ribbon", "carpet", "graph"], 12],
    ["n=14&rank=21", ["compare", "construction", "trail", "growth"], 2],
  ]) {
    for (const views of pictures) {
      const pages = pagesOf(await documentOf(`${place}&views=${views}`, steps));
      assert.equal(pages.length, 1, `${place} ${views}`);
      assert.match(pages[0], place === "rank=21" ? /Rank 21 in B\(16\): rule \(b\)[^]*Rank 32/ : /Rank/);
    }
  }
});

test("every picture compiles to one page, under its title", needs("TeX", "Poppler"), async () => {
  for (const [link, pictures, place] of [
    ["n=10&rank=7", PICTURES, /(Rank|Partition) 7/],
    ["word=0110", BIT_PICTURES, /Position 4/],
  ]) {
    for (const name of Object.keys(pictures)) {
      const pages = pagesOf(await documentOf(`${link}&views=${name}`, 2));
      assert.equal(pages.length, 1, name);
      assert.match(pages[0], name === "columns" ? /Each way to make 10/ : place);
    }
  }
});

test(
  "TikZ in each language compiles with the engine that it names, and loses no character",
  needs("TeX", "XeTeX", "Poppler"),
  async () => {
    for (const translation of TRANSLATIONS) {
      loadLanguage(translation);
      const { language, usable } = translation;
      const { order } = shared(figureAt("rank=21&views=blocks+map+rules"), { format: "tex" });
      const [figure] = await inLanguage(language, () => FORMATS.tex.make(order));
      const [, engine = "pdflatex"] = figure.match(/^% !TeX program = (\w+)/) ?? [];
      const words = usable.filter(({ files }) =>
        files.some((file) => /^www\/(pictures|text|paths)\//.test(file)),
      );
      const characters = [...new Set(words.flatMap(({ forms }) => forms).join(""))]
        .filter((character) => character > "~")
        .join("");
      const sheet = { width: 9, height: 9, layers: [{ x: 0, y: 0, shapes: [text(0, 0, characters)] }] };
      const [allCharacters] = toTikz(sheet, order.palette).match(/^\\node.*/m);
      const folder = scratch({
        "figure.tex": figure.replace("\\end{tikzpicture}", (end) => allCharacters + end),
      });
      runIn(folder, [engine, ...PDFLATEX.slice(1), "figure.tex"]);
      assert.doesNotMatch(readFileSync(join(folder, "figure.log"), "utf8"), /Missing character/);
      const expected = { es: /Rango 21 en B\(16\)/, "zh-Hans": /中的序号\s*21/ }[language] ?? /21/;
      assert.match(runIn(folder, ["pdftotext", "figure.pdf", "-"]), expected);
    }
    assert.match(await inLanguage("zh-Hans", () => pasted("rank=21")), /% Compile with xelatex.*xeCJK/);
  },
);

/** Letters and punctuation of languages that are written in Latin script. */
const LATIN = [
  "Część „vier“ između",
  "ĄąĘęŁłŃńŻżŹź ĮįŲųĖė ĢģĶķĻļŅņĀāĪī",
  "ČčĎďĚěĽľĹĺŘřŤťŮů ĐđǄǅǆ ŐőŰű ȘșȚțĂăÎî",
  "ÐðÞþÆæØøÅåǾǿ ŒœŸÿÇçÏï ßẞ Ĳĳ ĿŀL·l",
  "ĞğİıŞş Əə ĦħĠġ ŊŋŦŧǤǥǮǯ ŴŵỲỳ ĈĉĴĵŬŭ ĸ",
  "Tiếng Việt: Đường đi, Ở chỗ Ấy, ẳ ặ ự Ư ỉ ị ỹ",
  "ƁɓƊɗƘƙƳƴ ƐɛƆɔƝɲƎǝ ƉɖƑƒƔɣƲʋ ƖɩƗɨɄʉƱʊƷʒ",
  "ẹ́ ọ̀ Ṣṣ ɛ́ ɔ̃ ą́ ḓ ṱ ṉ m̄ oʻ gʼ ǀǁǂǃ ʔ Cze\u0328s\u0301c\u0301",
  '«\u202fun\u202f» »zwei« ‹a› ‚b‘ „so?“ ”c” "d" a|b ¿e? ¡f!',
  "1ª 2º 3° 4² 1\u2009000 a\u2011b c\u00add – — § € 5\u200b",
];

test("TikZ in any Latin-script language compiles, whole or pasted", needs("TeX", "Poppler"), () => {
  const shapes = [{}, { bold: true }, { italic: true }].flatMap((face, column) =>
    LATIN.map((line, row) => text(330 * column, 20 + 26 * row, line, { ...face, size: 14, fill: "ink" })),
  );
  const whole = toTikz(sheetOf(shapes, { width: 1000, height: 290 }), PALETTE);
  const [picture] = whole.match(/\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s);
  const hosts = ["", String.raw`\usepackage[T1]{fontenc}`].map(
    (fonts) =>
      String.raw`\documentclass{article}${fonts}\usepackage{tikz}\begin{document}${picture}\end{document}`,
  );
  for (const source of [whole, ...hosts]) {
    const folder = scratch({ "figure.tex": source });
    runIn(folder, [...PDFLATEX, "figure.tex"]);
    assert.doesNotMatch(readFileSync(join(folder, "figure.log"), "utf8"), /Missing character|Warning/);
    assert.match(runIn(folder, ["pdftotext", "figure.pdf", "-"]), /Cz.*vier.*izme/);
  }
});

test("the TikZ to paste fits an article, with legible labels and no warnings", needs("TeX"), async () => {
  const pictures = await Promise.all(
    ["rank=21&views=blocks+map+rules", "bits=3&views=dial"].map((link) => pasted(link)),
  );
  assertFits(String.raw`\documentclass{article}`, pictures);
  assert.ok(
    Math.min(...[...pictures.join().matchAll(/scale=([\d.]+)/g)].map(([, scale]) => 10 * scale)) >= 6.5,
  );
});

test("TikZ fits a column of two and a beamer frame, for one step or several", needs("TeX"), async () => {
  // The body of a 4:3 beamer frame, under its title.
  const frame = String.raw`\documentclass{article}\setlength{\textwidth}{307pt}\setlength{\textheight}{215pt}`;
  for (const [paper, preamble] of [
    ["column", String.raw`\documentclass[twocolumn]{article}`],
    ["beamer", frame],
  ]) {
    const pictures = ["1", "3"].map((steps) => pasted("rank=21&views=blocks+map+rules", { paper, steps }));
    assertFits(preamble, await Promise.all(pictures));
  }
});
