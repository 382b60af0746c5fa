// A saved file holds what its picture shows and its name says, and a snippet points at where its files are.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FORMATS } from "../../www/export/formats.js";
import { exportName } from "../../www/share/file-names.js";
import { tagSnippet } from "../../www/share/snippets.js";
import { figureAt, shared } from "../support/figure.js";

async function csvOf(link, fields) {
  const choices = shared(figureAt(link), { format: "csv" }, fields);
  const [, ...rows] = await FORMATS.csv.make({ ...choices.order, report: async () => {} });
  return { name: exportName(choices, "csv"), rows };
}

test("the CSV of stages 1 to 7 lists the ways that they draw", async () => {
  for (const [place, n] of [
    ["n=16&rank=21", 10],
    ["n=8&rank=5&to=6", 8],
    ["sequence=all&rank=5", 10],
  ])
    for (let stage = 1; stage <= 7; stage++)
      assert.deepEqual(await csvOf(`${place}&views=columns&stage=${stage}`), await csvOf(`n=${n}`));
  assert.deepEqual(await csvOf("rank=21&to=24&views=columns&stage=8"), await csvOf("rank=21&to=24"));
});

test("a name counts the steps that its file has", async () => {
  for (const [link, steps, expected] of [
    ["rank=21", "", 16],
    ["rank=21", "500", 16],
    ["rank=36", "", 1],
    ["bits=3&position=2", "", 6],
    ["sequence=even", "", 100],
  ]) {
    const { name, rows } = await csvOf(link, { steps });
    assert.deepEqual([Number(name.match(/(\d+)-steps/)?.[1] ?? 1), rows.length], [expected, expected], name);
  }
  for (const format of ["svg", "png", "gif", "tex"])
    for (const [link, expected] of [
      ["rank=34&views=map", "gray-n16-rank34-map-3-steps"],
      ["rank=36&views=map", "gray-n16-rank36-map"],
      ["bits=2&position=2", "gray-code-2bits-position2-mirror-2-steps"],
      ["rank=21&views=columns&stage=5", "gray-n10-columns-stage-5-2-steps-explain-none"],
    ])
      assert.equal(
        exportName(shared(figureAt(link), { format }, { steps: "9" }), format),
        `${expected}.${format}`,
      );
});

test("a name lists only the pictures that are drawn", () => {
  const choices = shared(figureAt("views=blocks+rules"), { format: "svg" }, { words: "none" });
  assert.equal(exportName(choices, "svg"), "gray-n16-rank1-blocks-explain-none.svg");
});

function sourcesIn(folder) {
  const choices = shared(figureAt(), { options: ["folder"] }, { folder });
  const parts = { script: "s.js", src: "f.svg", alt: "", height: 100 };
  return [...tagSnippet(choices, parts).matchAll(/ src="(.*)(?:s\.js|f\.svg)"/g)].map(([, start]) => start);
}

test("a folder's name is escaped in the snippet", () => {
  for (const [folder, expected] of [
    ["C#/figs", "C%23/figs/"],
    ["/why?/100%/a b", "/why%3F/100%25/a%20b/"],
    ["my%20figs/%C3%A9", "my%20figs/%C3%A9/"],
    ["50%ab", "50%25ab/"],
    ['é/"a"&<b>', "%C3%A9/%22a%22%26%3Cb%3E/"],
    ["week:1/figs", "week%3A1/figs/"],
    ["..\\figs\\", "../figs/"],
    ["https://example.org:8080/C#", "https://example.org:8080/C%23/"],
    ["//example.org:8080", "//example.org:8080/"],
  ])
    assert.deepEqual(sourcesIn(folder), [expected, expected]);
  for (const folder of ["C:\\blog\\figs", "c:/blog", "file:///home/me"])
    assert.throws(() => sourcesIn(folder), { code: "syntax", message: /on your computer/ });
});

test("a template in a folder is left as typed", () => {
  for (const template of [
    "{{ site.url }}",
    '{{ "/é #1" | relative_url }}',
    '{{< ref "a" >}}',
    "{% static 'a b' %}",
    "${ base }",
    "{base}",
    "<%= root %>",
    "<?php echo $root ?>",
    "%PUBLIC_URL%",
  ])
    assert.deepEqual(sourcesIn(`${template}/C# a`), Array(2).fill(`${template}/C%23%20a/`));
});
