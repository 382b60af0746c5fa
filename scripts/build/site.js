import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT, say } from "../shell.js";
import { bundle, squeezed } from "./bundle.js";
import { NOTICES, noticesFor, withNotices } from "./notices.js";

/** Each page, and the folder in www/pages that holds it. */
const PAGES = {
  index: "explorer",
  bits: "bits",
  lesson: "lesson",
  teachers: "teachers",
  practice: "practice",
  worksheet: "worksheet",
  embed: "embed",
};
const NAVIGATION = { index: "Partitions", bits: "Gray code", lesson: "Lesson", practice: "Practice" };

/** Writes the static site to dist/. */
export function buildSite() {
  /** @type {Set<string>} */
  const allInputs = new Set();
  /** @type {(entry: string, finish?: (text: string) => string) => string} */
  function script(entry, finish = String) {
    const { text, inputs } = bundle(entry);
    for (const input of inputs) allInputs.add(input);
    return withNotices(finish(text), inputs);
  }
  /** @type {Record<string, string>} */
  const files = { "gray-partitions.js": script("www/element/index.js", squeezed) };
  for (const [name, folder] of Object.entries(PAGES)) {
    const entry = `www/pages/${folder}/main.js`;
    const hasScript = fs.existsSync(join(ROOT, entry));
    if (hasScript) files[`${name}.js`] = script(entry);
    files[`${name}.css`] = bundle(`www/pages/${folder}/style.css`).text;
    const assets = `<link rel="stylesheet" href="${name}.css">${hasScript ? `<script defer src="${name}.js"></script>` : ""}`;
    files[`${name}.html`] = page(folder, {
      assets,
      navigation: navigation(name),
      end: "",
    });
  }
  files["offline.html"] = page(PAGES.index, {
    assets: `<style>${files["index.css"]}</style>`,
    navigation: navigation("index", {}),
    end: `<script>${files["index.js"]}</script>`,
  });

  files[NOTICES] = noticesFor(allInputs);

  const dist = join(ROOT, "dist");
  fs.rmSync(dist, { recursive: true, force: true });
  fs.mkdirSync(dist);
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(dist, name), text);

  const size = gzipSync(files["gray-partitions.js"]).length;
  say(`Wrote dist/. gray-partitions.js is ${(size / 1000).toFixed(1)} kB gzipped.`);
}

/**
 * Fills the `<!-- name -->` slots of a page.
 * @param {string} folder
 * @param {Record<string, string>} slots
 */
function page(folder, slots) {
  const icon = encodeURIComponent(source("icon.svg"));
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">`;
  /** @type {Record<string, string>} */
  const all = {
    ...slots,
    head: `${head}<link rel="icon" href="data:image/svg+xml,${icon}">`,
    footer: source("footer.html"),
  };
  return source(`${folder}/page.html`).replace(/<!-- (\w+) -->/g, (_, name) => all[name]);
}

/**
 * @param {string} current
 * @param {Record<string, string>} [links]
 */
function navigation(current, links = NAVIGATION) {
  const items = Object.entries(links).map(
    ([name, label]) => `<a href="${name}.html"${name === current ? ' aria-current="page"' : ""}>${label}</a>`,
  );
  const nav = items.length > 0 ? `<nav aria-label="Site">${items.join("")}</nav>` : "";
  return `<header class="site"><span class="brand">${source("icon.svg")}<span>gray-partitions</span></span>${nav}</header>`;
}

/** @param {string} file */
function source(file) {
  return fs.readFileSync(join(ROOT, "www/pages", file), "utf8");
}
