import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { init, Partition, step, unrank, walk } from "gray-partitions";
import { viewPictures } from "../../scripts/doc-views.js";
import { ROOT } from "../../scripts/shell.js";
import { load } from "../../www/core/load.js";
import { docText, examples, PAGES, withAssertions } from "../support/docs.js";
import { runIn, runModule, scratch } from "../support/scratch.js";

await Promise.all([init(), load()]);

test("the JavaScript examples give what they say", () => {
  for (const code of ["README.md", "docs/api.md"].flatMap((file) =>
    examples(file, "m?js").map(withAssertions),
  )) {
    assert.match(code, /assert\.deepEqual/);
    runModule(code);
  }
});

test("the recipe for fallback pictures writes a picture and a tag for each figure", () => {
  const post = scratch({
    "figures.mjs": examples("docs/recipes.md", "js").find((code) => /\/svg"/.test(code)),
  });
  mkdirSync(join(post, "node_modules"));
  symlinkSync(ROOT, join(post, "node_modules/gray-partitions"), "junction");
  runIn(post, [process.execPath, "figures.mjs"]);
  for (const [id, tag] of Object.entries({ walk: "gray-partitions", code: "gray-code" })) {
    const [html, picture] = ["html", "svg"].map((end) =>
      readFileSync(join(post, `figures/${id}.${end}`), "utf8"),
    );
    const [, size] = picture.match(/^<svg [^>]*?(width="300" height="\d+")/);
    assert.match(
      html,
      new RegExp(`^<${tag} id="${id}".*<img alt="[^"]{20,}" ${size} src="figures/${id}.svg"`, "s"),
    );
  }
});

test("the partitions that the docs call accepted or refused are", () => {
  const [, , accepted, refused] = docText("docs/api.md")
    .match(/^\| Partitions.*/m)[0]
    .split("|")
    .map((cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, text]) => text));
  assert.ok(accepted.length > 5 && refused.length > 0);
  for (const text of accepted) assert.doesNotThrow(() => Partition.from(text));
  for (const text of refused) assert.throws(() => Partition.from(text), { code: "syntax" });
});

test("the lesson plan's ranks show all six rules, and the maths page has their first uses", () => {
  const [, from, to] = docText("www/pages/teachers/page.html")
    .match(/Ranks\s+(\d+)\s+to\s+(\d+)\s+show\s+all\s+six/)
    .map(Number);
  const ruleAt = (rank) => step(unrank(rank)).rule;
  assert.equal(new Set(Array.from({ length: to - from + 1 }, (_, index) => ruleAt(from + index))).size, 6);
  const rules = [...walk({ n: 16 })].map(({ rank }) => ruleAt(rank));
  const rows = [...docText("docs/maths.md").matchAll(/^\| ([a-f]) .*\| (\d+) +\|$/gm)];
  assert.deepEqual(
    rows.map(([, , rank]) => Number(rank)),
    [..."abcdef"].map((rule) => rules.indexOf(rule) + 1),
  );
});

test("the manual shows a current picture of every view, and keeps no others", () => {
  const pictures = viewPictures();
  const page = docText("docs/embedding.md");
  for (const { path, text } of pictures) {
    assert.ok(page.includes(`src="${path.replace("docs/", "")}"`), `embedding.md does not show ${path}`);
    assert.ok(docText(path) === text, `${path} is out of date. Run node scripts/draw-docs.js.`);
  }
  assert.equal(readdirSync(join(ROOT, "docs/views")).length, pictures.length);
});

test("every file that the docs link to or name exists", () => {
  for (const page of PAGES) {
    const text = docText(page);
    const links = [...text.matchAll(/(?:\]\(|<img src=")([^)#:"]+)[)#"]/g)].map(([, link]) =>
      join(dirname(page), link),
    );
    const paths = [...text.matchAll(/`((?:src|www|tests|scripts|benches)\/[\w./-]*)`/g)].map(
      ([, path]) => path,
    );
    for (const path of [...links, ...paths]) assert.ok(existsSync(join(ROOT, path)), `${page}: ${path}`);
  }
});
