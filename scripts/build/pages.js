// The site's pages in one language. English is at the top of the site, and each translation in a folder.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { attributeList, tag } from "../../www/export/xml.js";
import { ENGLISH } from "../../www/language/language.js";
import { capitalised } from "../../www/text/reasons.js";
import { catalogueScript } from "../languages/catalogue.js";
import { translateHtml } from "../languages/html-messages.js";
import { translatedLanguages } from "../languages/po-files.js";
import { ROOT } from "../shell.js";
import { asciiOnly } from "./bundle.js";
import { SCREENS } from "./poster-screens.js";

/** @import { Translation } from "../languages/catalogue.js" */
/** @import { PagesWithPosters } from "./posters.js" */

/**
 * What the pages of every language have in common.
 * @typedef {object} Assets
 * @property {Record<string, string>} files At the top of the site, by name.
 * @property {Record<string, string>} styles Each page's own.
 * @property {Record<string, string[] | undefined>} modules The scripts that each page needs, with its own last.
 * @property {{ first: string, last: string }} offline The offline page's two scripts.
 */

/** Each page, and the folder in www/pages that holds it. */
export const PAGES = {
  index: "explorer",
  bits: "bits",
  lesson: "lesson",
  teachers: "teachers",
  practice: "practice",
  worksheet: "worksheet",
  embed: "embed",
};

/** @param {string} language */
export const folderOf = (language) => (language === ENGLISH ? "" : `${language}/`);

/** @param {string} text */
const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 8);

/** @type {(file: string, translation?: Translation) => string} */
function source(file, translation) {
  const html = readFileSync(join(ROOT, "www/pages", file), "utf8");
  if (!translation) return html;
  /** @param {string} text */
  const translationOf = (text) =>
    translation.usable.find((message) => message.text === text && !message.context)?.forms[0];
  return translateHtml(html, translationOf).replace(
    `<html lang="${ENGLISH}"`,
    `<html lang="${translation.language}"`,
  );
}

/** @type {(translation?: Translation) => Promise<PagesWithPosters>} */
export async function drawPosters(translation) {
  const sources = Object.entries(PAGES)
    .filter(([name]) => name in SCREENS)
    .map(([name, folder]) => [name, source(`${folder}/page.html`, translation)]);
  const language = translation?.language ?? ENGLISH;
  const worker = new Worker(new URL("posters.js", import.meta.url), {
    workerData: {
      sources: Object.fromEntries(sources),
      language,
      folder: folderOf(language),
      catalogue: translation ? catalogueScript(translation) : "",
    },
  });
  const [withPosters] = await once(worker, "message");
  await worker.terminate();
  return withPosters;
}

/**
 * The links from a page to itself in every language: for its head, and for its switch.
 * @type {(page: string, current: string, top: string) => { alternates: string, languages: string }}
 */
function languageLinks(page, current, top) {
  const all = [ENGLISH, ...translatedLanguages()].map((language) => {
    const link = { hreflang: language, href: `${top}${folderOf(language)}${page}.html` };
    const name = capitalised(String(new Intl.DisplayNames(language, { type: "language" }).of(language)));
    const item = tag(
      "li",
      {},
      tag("a", { ...link, lang: language, "aria-current": language === current ? "true" : undefined }, name),
      language === ENGLISH
        ? ""
        : tag("a", { href: `${top}${language}/${language}.po`, download: "" }, `${language}.po`),
    );
    return { alternate: `<link${attributeList({ rel: "alternate", ...link })}>`, item };
  });
  return {
    alternates: all.map(({ alternate }) => alternate).join(""),
    languages: all.map(({ item }) => item.xml).join(""),
  };
}

/**
 * Fills the `<!-- name -->` slots of a page.
 * @type {(html: string, slots: Record<string, string>) => string}
 */
const filled = (html, slots) => html.replace(/<!-- (\w+) -->/g, (_, name) => slots[name] ?? "");

/**
 * The files of a language's folder, by name.
 * @type {(assets: Assets, posters: PagesWithPosters, translation?: Translation) => Record<string, string>}
 */
export function pagesOf(assets, posters, translation) {
  const language = translation?.language ?? ENGLISH;
  const top = translation ? "../" : "";
  const catalogue = translation ? asciiOnly(catalogueScript(translation)) : "";
  const catalogueFile = `catalogue-${hashOf(catalogue)}.js`;
  /** @type {Record<string, string>} */
  const files = translation ? { [catalogueFile]: `System.register([],()=>{${catalogue}return{}});` } : {};

  /** With a hash in the address, a new page never takes an old file from the cache. @param {string} file */
  const urlOf = (file) =>
    file in files ? `${file}?${hashOf(files[file])}` : `${top}${file}?${hashOf(assets.files[file])}`;
  /** @param {string[]} modules */
  function scriptTags(modules) {
    const own = translation ? [catalogueFile] : [];
    const urls = modules.map((file) => top + file);
    return (
      `<script src="${urlOf("boot.js")}" data-entries="${[...own, urls.at(-1)].join(" ")}"></script>` +
      [...own, ...urls].map((url) => `<script async data-module src="${url}"></script>`).join("")
    );
  }
  const icon = source("icon.svg");
  const navigation = source("navigation.html", translation);
  const notice = source("boot/notice.html", translation);
  /** @param {string} content */
  const header = (content) =>
    `<header class="site"><span class="brand">${icon}<span>gray-partitions</span></span>${content}</header>`;
  const common = {
    head: `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">`,
    footer: source("footer.html", translation),
  };
  /** @param {keyof typeof PAGES} page */
  const htmlOf = (page) => posters[page]?.html ?? source(`${PAGES[page]}/page.html`, translation);

  for (const page of /** @type {(keyof typeof PAGES)[]} */ (Object.keys(PAGES))) {
    Object.assign(files, posters[page]?.files, {
      [`${page}.css`]: assets.styles[page] + (posters[page]?.css ?? ""),
    });
    const modules = assets.modules[page];
    const { alternates, languages } = languageLinks(page, language, top);
    const styles = stylesOf(page).map((file) => `<link rel="stylesheet" href="${urlOf(file)}">`);
    const marked = navigation.replace(`href="${page}.html"`, '$& aria-current="page"');
    files[`${page}.html`] = filled(htmlOf(page), {
      ...common,
      assets: alternates + styles.join("") + (modules ? scriptTags(modules) : ""),
      navigation: header(filled(marked, { languages })),
      end: modules ? notice : "",
    });
  }
  const styles = stylesOf("index").map((file) => files[file] ?? assets.files[file]);
  files["offline.html"] = filled(htmlOf("index"), {
    ...common,
    assets: `<script>${assets.offline.first}</script><style>${styles.join("")}</style>`,
    navigation: header(""),
    end: `<script>${catalogue}${assets.offline.last}</script>`,
  });
  return files;
}

/** @param {string} page */
function stylesOf(page) {
  if (page === "embed") return ["embed.css"];
  return ["site.css", ...(page in SCREENS ? ["figures.css"] : []), `${page}.css`];
}
