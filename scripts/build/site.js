import { transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { ROOT, say } from "../shell.js";
import { bundle, COMMON, COMPILE_EAGERLY, squeezed } from "./bundle.js";
import { chunksOf } from "./chunks.js";
import { NOTICES, noticesFor, SEE_NOTICES, withNotices } from "./notices.js";
import { SCREENS } from "./poster-screens.js";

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

/** These, with all that they import, make the one file that every page loads. */
const SHARED = [
  "www/element/index.js",
  "www/dom/storage.js",
  ...["by-id", "field", "random", "single-press", "start-page", "tools"].map(
    (name) => `www/pages/${name}.js`,
  ),
];

/** Writes the static site to dist/. */
export async function buildSite() {
  const drawingPosters = drawPosters();
  /** @type {Set<string>} */
  const allInputs = new Set();
  /** @type {(entry: string, finish?: (text: string) => string) => string} */
  function wholeScript(entry, finish = String) {
    const { text, inputs } = bundle(entry);
    for (const input of inputs) allInputs.add(input);
    return withNotices(finish(text), inputs);
  }
  const boot = bundle("www/pages/boot/main.js");
  /** @type {Record<string, string>} */
  const files = {
    "gray-partitions.js": wholeScript("www/element/index.js", (text) => COMPILE_EAGERLY + squeezed(text)),
    "boot.js": SEE_NOTICES + boot.text,
    "site.css": bundle("www/pages/site.css").text,
    "figures.css": posterStyles() + bundle("www/pages/figures.css").text,
  };
  const entries = Object.entries(PAGES)
    .map(([name, folder]) => [name, `www/pages/${folder}/main.js`])
    .filter(([, entry]) => fs.existsSync(join(ROOT, entry)));
  const chunks = await chunksOf(Object.fromEntries(entries), SHARED);
  for (const { fileName, code } of chunks) files[fileName] = SEE_NOTICES + COMPILE_EAGERLY + code;
  for (const { inputs } of [boot, ...chunks]) for (const input of inputs) allInputs.add(input);

  /** With a hash in the address, a new page never takes an old file from the cache. @param {string} file */
  const urlOf = (file) => `${file}?${createHash("sha256").update(files[file]).digest("hex").slice(0, 8)}`;
  /** @param {string} file */
  const styleTag = (file) => `<link rel="stylesheet" href="${urlOf(file)}">`;
  /** @param {(typeof chunks)[0]} chunk */
  const scriptTags = ({ fileName, imports }) =>
    `<script src="${urlOf("boot.js")}" data-entry="${fileName}"></script>` +
    [...imports, fileName].map((file) => `<script async data-module src="${file}"></script>`).join("");

  const posters = await drawingPosters;
  for (const [name, folder] of Object.entries(PAGES)) {
    const chunk = chunks.find(({ entry }) => entry === name);
    const { html = source(`${folder}/page.html`), css = "", files: stills } = posters[name] ?? {};
    Object.assign(files, stills, { [`${name}.css`]: bundle(`www/pages/${folder}/style.css`).text + css });
    files[`${name}.html`] = filled(html, {
      assets: stylesOf(name).map(styleTag).join("") + (chunk ? scriptTags(chunk) : ""),
      navigation: navigation(name),
      end: chunk ? source("boot/notice.html") : "",
    });
  }
  files["offline.html"] = filled(posters.index.html, {
    assets: `<script>${bundle("www/pages/boot/hide-posters.js").text}</script><style>${stylesOf("index")
      .map((file) => files[file])
      .join("")}</style>`,
    navigation: navigation("index", {}),
    end: `<script>${wholeScript("www/pages/explorer/main.js")}</script>`,
  });
  files[NOTICES] = noticesFor(allInputs);

  const dist = join(ROOT, "dist");
  fs.rmSync(dist, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dist, name)), { recursive: true });
    fs.writeFileSync(join(dist, name), text);
  }
  const size = gzipSync(files["gray-partitions.js"]).length;
  say(`Wrote dist/. gray-partitions.js is ${(size / 1000).toFixed(1)} kB gzipped.`);
}

/** @param {string} page */
function stylesOf(page) {
  if (page === "embed") return ["embed.css"];
  return ["site.css", ...(page in SCREENS ? ["figures.css"] : []), `${page}.css`];
}

/** @returns {Promise<import("./posters.js").PagesWithPosters>} */
async function drawPosters() {
  const pages = Object.entries(PAGES)
    .filter(([name]) => name in SCREENS)
    .map(([name, folder]) => [name, source(`${folder}/page.html`)]);
  const worker = new Worker(new URL("posters.js", import.meta.url), {
    workerData: Object.fromEntries(pages),
  });
  const [withPosters] = await once(worker, "message");
  await worker.terminate();
  return withPosters;
}

/** The figure's own styles, confined to posters. */
function posterStyles() {
  const nested = `:where(.poster){${bundle("www/element/styles/element.css").text}}`;
  return transformSync(nested, { loader: "css", minify: true, target: COMMON.target }).code;
}

/**
 * Fills the `<!-- name -->` slots of a page.
 * @param {string} html
 * @param {Record<string, string>} slots
 */
function filled(html, slots) {
  const icon = encodeURIComponent(source("icon.svg"));
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">`;
  /** @type {Record<string, string>} */
  const all = {
    ...slots,
    head: `${head}<link rel="icon" href="data:image/svg+xml,${icon}">`,
    footer: source("footer.html"),
  };
  return html.replace(/<!-- (\w+) -->/g, (_, name) => all[name]);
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
