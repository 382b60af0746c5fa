import { transformSync } from "esbuild";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { catalogueScript, checkTranslation } from "../languages/catalogue.js";
import { extractMessages } from "../languages/extract.js";
import { poFileOf, readPo, translatedLanguages } from "../languages/po-files.js";
import { ROOT, say } from "../shell.js";
import { asciiOnly, bundle, COMMON, COMPILE_EAGERLY, squeezed } from "./bundle.js";
import { chunksOf } from "./chunks.js";
import { NOTICES, noticesFor, SEE_NOTICES, withNotices } from "./notices.js";
import { drawPosters, folderOf, PAGES, pagesOf } from "./pages.js";

/** Tests make the pages of a pseudo-language from this copy of the assets. */
export const ASSETS_FILE = join(ROOT, "pkg/site-assets.json");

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
  const translations = readTranslations();
  const drawingPosters = [undefined, ...translations].map(drawPosters);
  const assets = await buildAssets();
  const scripts = oneFileScripts(translations);
  const files = { ...assets.files, ...scripts };
  const [posters, ...translatedPosters] = await Promise.all(drawingPosters);
  Object.assign(files, pagesOf(assets, posters));
  translations.forEach((translation, index) => {
    const { language } = translation;
    const own = {
      ...pagesOf(assets, translatedPosters[index], translation),
      [`${language}.po`]: fs.readFileSync(poFileOf(language), "utf8"),
    };
    for (const [name, text] of Object.entries(own)) files[folderOf(language) + name] = text;
  });

  const dist = join(ROOT, "dist");
  fs.rmSync(dist, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dist, name)), { recursive: true });
    fs.writeFileSync(join(dist, name), text);
  }
  fs.writeFileSync(ASSETS_FILE, JSON.stringify(assets));
  const sizes = Object.entries(scripts).map(
    ([name, text]) => `${name} ${(gzipSync(text).length / 1000).toFixed(1)} kB`,
  );
  say(`Wrote dist/. Gzipped: ${sizes.join(", ")}.`);
}

function readTranslations() {
  const messages = extractMessages();
  return translatedLanguages().map((language) => {
    const translation = checkTranslation(language, readPo(language), messages);
    const missing = messages.length - translation.usable.length;
    if (missing > 0)
      say(
        `${language} falls back to English for ${missing} of its messages. To list them: node scripts/update-languages.js`,
      );
    return translation;
  });
}

/** @type {(translations: import("../languages/catalogue.js").Translation[]) => Record<string, string>} */
function oneFileScripts(translations) {
  const { text, inputs } = bundle("www/element/index.js");
  const script = withNotices(squeezed(text), inputs);
  const translated = translations.map((translation) => [
    `gray-partitions.${translation.language}.js`,
    COMPILE_EAGERLY + asciiOnly(catalogueScript(translation, (file) => inputs.includes(file))) + script,
  ]);
  return { "gray-partitions.js": COMPILE_EAGERLY + script, ...Object.fromEntries(translated) };
}

/** @returns {Promise<import("./pages.js").Assets>} */
async function buildAssets() {
  const boot = bundle("www/pages/boot/main.js");
  const offline = bundle("www/pages/explorer/main.js");
  const entries = Object.entries(PAGES)
    .map(([name, folder]) => [name, `www/pages/${folder}/main.js`])
    .filter(([, entry]) => fs.existsSync(join(ROOT, entry)));
  const chunks = await chunksOf(Object.fromEntries(entries), SHARED);
  return {
    files: {
      "boot.js": SEE_NOTICES + boot.text,
      "site.css": bundle("www/pages/site.css").text,
      "figures.css": posterStyles() + bundle("www/pages/figures.css").text,
      ...Object.fromEntries(
        chunks.map(({ fileName, code }) => [fileName, SEE_NOTICES + COMPILE_EAGERLY + code]),
      ),
      [NOTICES]: noticesFor([boot, offline, ...chunks].flatMap(({ inputs }) => inputs)),
    },
    styles: Object.fromEntries(
      Object.entries(PAGES).map(([name, folder]) => [name, bundle(`www/pages/${folder}/style.css`).text]),
    ),
    modules: Object.fromEntries(
      chunks.flatMap(({ entry, imports, fileName }) => (entry ? [[entry, [...imports, fileName]]] : [])),
    ),
    offline: {
      first: bundle("www/pages/boot/hide-posters.js").text,
      last: withNotices(offline.text, offline.inputs),
    },
  };
}

/** The figure's own styles, confined to posters. */
function posterStyles() {
  const nested = `:where(.poster){${bundle("www/element/styles/element.css").text}}`;
  return transformSync(nested, { loader: "css", minify: true, target: COMMON.target }).code;
}
