// The site's pages in one language. English is at the top of the site, and each translation in a folder.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { svgAddress } from "../../www/export/svg.js";
import { tag, xmlOf } from "../../www/export/xml.js";
import { ENGLISH, inLanguage } from "../../www/language/language.js";
import { capitalised } from "../../www/text/reasons.js";
import { catalogueScript } from "../languages/catalogue.js";
import { translateHtml } from "../languages/html-messages.js";
import { translatedLanguages } from "../languages/po-files.js";
import { ROOT } from "../shell.js";
import { asciiOnly, bundle } from "./bundle.js";
import { linkTags } from "./link-tags.js";
import { withNotices } from "./notices.js";
import { REFERENCE, referenceListing } from "./reference.js";
import { openingSentence, withStills } from "./stills.js";

/** @import { Translation } from "../languages/catalogue.js" */

/** Has Chromium compile a script while it downloads, and not function by function on the main thread. */
const COMPILE_EAGERLY = "//# allFunctionsCalledOnLoad\n";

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

/**
 * Some hosts serve es/index.html as /es, where every relative address points one folder too high. The inline
 * script adds the slash and parses the page again, since a reload would loop on a host that redirects back.
 * A strict content policy reports any inline script, so where addresses work, the first script takes their
 * box out of the page before the parser reaches the second.
 * @param {string} probe The first script. Each folder has its own name for it, so the one above cannot answer.
 */
const restoreSlash = (probe) => `<div><script src="${probe}"></script><script>
addEventListener("DOMContentLoaded", () => {
  if (/\\/(index(\\.html)?)?$/.test(location.pathname)) return;
  history.replaceState(null, "", location.pathname + "/" + location.search + location.hash);
  const page = "<!doctype html>" + document.documentElement.outerHTML;
  document.open(); document.write(page); document.close();
});
</script></div>`;
const PROBE = "document.currentScript.parentNode.remove();\n";

/** @param {string} language */
export const folderOf = (language) => (language === ENGLISH ? "" : `${language}/`);

/** What the pages of every language have in common: one script, and each page's styles. */
export function bundleAssets() {
  const { text, inputs } = bundle("www/pages/main.js");
  const styles = Object.entries(PAGES).map(([page, folder]) => [
    `${page}.css`,
    bundle(`www/pages/${folder}/style.css`).text,
  ]);
  return { script: withNotices(text, inputs), inputs, styles: Object.fromEntries(styles) };
}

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

/**
 * A page's file in each language, from the top of the site.
 * @type {(page: string) => Record<string, string>}
 */
const versionsOf = (page) =>
  Object.fromEntries(
    [ENGLISH, ...translatedLanguages()].map((language) => [language, `${folderOf(language)}${page}.html`]),
  );

/**
 * The items of a page's language switch.
 * @type {(page: string, current: string) => string}
 */
function languageLinks(page, current) {
  const top = current === ENGLISH ? "" : "../";
  const items = Object.entries(versionsOf(page)).map(([language, file]) => {
    const link = { hreflang: language, href: top + file };
    const name = capitalised(String(new Intl.DisplayNames(language, { type: "language" }).of(language)));
    return tag(
      "li",
      {},
      tag("a", { ...link, lang: language, "aria-current": language === current ? "true" : undefined }, name),
      language === ENGLISH
        ? ""
        : tag("a", { href: `${top}${language}/${language}.po`, download: "" }, `${language}.po`),
    );
  });
  return xmlOf(...items);
}

/**
 * Fills the `<!-- name -->` slots of a page.
 * @type {(html: string, slots: Record<string, string>) => string}
 */
const filled = (html, slots) => html.replace(/<!-- (\w+) -->/g, (_, name) => slots[name] ?? "");

/**
 * The files of a language's folder, by name. A draft has no stills.
 * @type {(assets: ReturnType<typeof bundleAssets>, options: { siteUrl?: string, translation?: Translation, isDraft?: boolean }) => Record<string, string>}
 */
export function pagesOf(assets, { siteUrl, translation, isDraft }) {
  const language = translation?.language ?? ENGLISH;
  const catalogue = translation ? asciiOnly(catalogueScript(translation)) : "";
  runInThisContext(catalogue);
  const script = translation ? `site.${language}.js` : "site.js";
  const probe = `probe.${language}.js`;
  /** @type {Record<string, string>} */
  const files = {
    ...assets.styles,
    [probe]: PROBE,
    [script]: COMPILE_EAGERLY + catalogue + assets.script,
    [REFERENCE]: referenceListing(),
  };

  /** With a hash in the address, a new page never takes an old file from the cache. @param {string} file */
  const urlOf = (file) => `${file}?${createHash("sha256").update(files[file]).digest("hex").slice(0, 8)}`;
  const icon = source("icon.svg");
  const navigation = source("navigation.html", translation);
  /** @param {string} content */
  const header = (content) =>
    `<header class="site"><span class="brand">${icon}<span>gray-partitions</span></span>${content}</header>`;
  const common = {
    head: `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">`,
    footer: source("footer.html", translation),
    ways: inLanguage(language, openingSentence),
  };
  const waiting = source("waiting.html", translation);

  for (const [page, folder] of Object.entries(PAGES)) {
    const bare = source(`${folder}/page.html`, translation).replace("<body>", `<body data-page="${page}">`);
    const languages = languageLinks(page, language);
    const site = siteUrl ? { url: siteUrl, versions: versionsOf(page) } : undefined;
    const { html, stills } = isDraft
      ? { html: bare, stills: {} }
      : inLanguage(language, () => withStills(page, bare));
    const marked = navigation.replace(`href="${page}.html"`, '$& aria-current="page"');
    // The script is last and `async`, since a browser scrolls to an anchor only after `defer` scripts have run.
    const loading = tag("script", { async: "", src: urlOf(script) }).xml;
    Object.assign(files, stills);
    files[`${page}.html`] = filled(html, {
      ...common,
      assets: `${linkTags(bare, language, site)}<link rel="stylesheet" href="${urlOf(`${page}.css`)}">`,
      navigation: header(filled(marked, { languages })),
      script: (page === "teachers" ? "" : waiting) + loading + (page === "index" ? restoreSlash(probe) : ""),
    });
    if (page !== "index") continue;
    files["offline.html"] = filled(
      html.replace(/stills\/[\w-]+\.svg/g, (name) => svgAddress(files[name])),
      {
        ...common,
        assets: `${linkTags(bare, language)}<style>${files["index.css"]}</style>`,
        navigation: header(""),
        script: `<script>${files[script]}</script>`,
      },
    );
  }
  return files;
}
