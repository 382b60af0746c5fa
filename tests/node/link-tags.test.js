// What the pages' heads tell search engines and link previews.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { PREVIEW, readSiteUrl } from "../../scripts/build/link-tags.js";
import { bundleAssets, folderOf, pagesOf } from "../../scripts/build/pages.js";
import { checkTranslation } from "../../scripts/languages/catalogue.js";
import { readPo, readTemplate } from "../../scripts/languages/po-files.js";
import { ROOT, Stop } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";

const SITE = "https://example.org/a&b/";
const LOCALES = { en: "en_US", es: "es_ES", "zh-Hans": "zh_CN" };
const assets = bundleAssets();

/** The name, the head and the whole of each page of a language. */
function pagesIn(language, siteUrl) {
  const translation =
    language === "en" ? undefined : checkTranslation(language, readPo(language), readTemplate());
  return Object.entries(pagesOf(assets, { siteUrl, translation, isDraft: true }))
    .filter(([name]) => name.endsWith(".html"))
    .map(([name, html]) => [name, html.slice(0, html.indexOf("</head>")).replaceAll("&amp;", "&"), html]);
}
const meta = (head, name) => head.match(new RegExp(`"${name}"\\s+content="(.*?)"`))?.[1];

test("every page has its own description and Open Graph tags, in its language, and no relative address", () => {
  const descriptions = [];
  for (const [language, locale] of Object.entries(LOCALES))
    for (const [name, head] of pagesIn(language)) {
      assert.ok(meta(head, "description").length > 20, name);
      assert.equal(meta(head, "og:description"), meta(head, "description"));
      assert.equal(meta(head, "og:title"), head.match(/<title>(.*?)<\/title>/)[1]);
      assert.equal(meta(head, "og:locale"), locale);
      assert.doesNotMatch(head, /<link[^>]*hreflang|og:image|og:url/, name);
      if (name !== "offline.html") descriptions.push(meta(head, "description"));
    }
  assert.equal(new Set(descriptions).size, descriptions.length);
});

test("with the site's address, every page has a picture, and absolute links to each of its languages", () => {
  for (const language of Object.keys(LOCALES))
    for (const [name, head] of pagesIn(language, SITE).filter(([name]) => name !== "offline.html")) {
      assert.equal(meta(head, "og:image"), `${SITE}preview.png`);
      assert.equal(meta(head, "og:url"), SITE + folderOf(language) + name);
      assert.deepEqual(
        [...head.matchAll(/<link rel="alternate" hreflang="(.*?)" href="(.*?)"/g)].map((link) =>
          link.slice(1),
        ),
        Object.keys(LOCALES).map((other) => [other, SITE + folderOf(other) + name]),
      );
    }
  const { width, height } = PNG.sync.read(readFileSync(join(ROOT, PREVIEW.source)));
  assert.deepEqual([width, height], [PREVIEW.width, PREVIEW.height]);
  assert.match(docText(".github/workflows/pages.yml"), /npm run build\s+env:\s+SITE_URL: /);
});

test("SITE_URL may lack its last slash, and a malformed one gets a sentence", () => {
  for (const text of ["https://example.org/gray", " https://example.org/gray// "])
    assert.equal(readSiteUrl(text), "https://example.org/gray/");
  for (const text of [undefined, "", " "]) assert.equal(readSiteUrl(text), undefined);
  for (const text of [
    ...["example.org", "/gray/", "localhost:8000", "ftp://example.org", "https://", "https:example.org"],
    ...["/?", "/#top", "/index.html", "/a b", ":port"].map((end) => `https://example.org${end}`),
    "https://me:secret@example.org",
  ])
    assert.throws(
      () => readSiteUrl(text),
      (error) => error instanceof Stop && /^SITE_URL must be/.test(error.message),
      text,
    );
});

test("the footer, the README and the maths link the paper and credit Knuth", () => {
  const footers = Object.keys(LOCALES).map(
    (language) => pagesIn(language)[0][2].match(/<footer.*<\/footer>/s)[0],
  );
  for (const text of [...footers, docText("README.md"), docText("docs/maths.md")]) {
    assert.ok(text.includes("https://arxiv.org/abs/0907.3873"));
    assert.match(text, /Knuth.*4A.*7\.2\.1\.4/s);
  }
});
