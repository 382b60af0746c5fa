// What a page's head tells search engines and link previews.
import { parse } from "parse5";
import { attributeList } from "../../www/export/xml.js";
import { Stop } from "../shell.js";

/** The picture of a link preview. It is a PNG, since previews refuse SVG, and has no words to translate. */
export const PREVIEW = { name: "preview.png", source: "www/pages/preview.png", width: 1200, height: 630 };

/**
 * The address of the site's top folder, with its final slash, if SITE_URL gives one.
 * @param {string | undefined} text
 */
export function readSiteUrl(text) {
  if (!text?.trim()) return undefined;
  const url = /^https?:\/\/[^\s/?#][^\s?#]*$/i.test(text.trim()) && URL.canParse(text) && new URL(text);
  if (url && !url.username && !url.password && !/\.html?$/i.test(url.pathname))
    return url.href.replace(/\/*$/, "/");
  throw new Stop(
    "SITE_URL must be the full address of the site's folder, such as https://example.org/gray/, with no page, password, ? or #.",
  );
}

/** @param {string} html */
function titleAndDescription(html) {
  /** @type {(node: any) => any[]} */
  const within = (node) => [node, ...(node.childNodes ?? []).flatMap(within)];
  const nodes = within(parse(html.slice(0, html.indexOf("</head>"))));
  /** @type {(node: any, name: string) => string | undefined} */
  const attribute = (node, name) => node?.attrs?.find((/** @type {any} */ one) => one.name === name)?.value;
  const description = nodes.find((node) => attribute(node, "name") === "description");
  return {
    title: nodes.find(({ nodeName }) => nodeName === "title").childNodes[0].value.trim(),
    description: attribute(description, "content"),
  };
}

/**
 * Open Graph tags that repeat the page's title and description. The tags that hold an address are valid
 * only if it is absolute, so they need `site`.
 * @param {string} html The page, in its language.
 * @param {string} language
 * @param {{ url: string, versions: Record<string, string> }} [site] `versions` has the page's file in each language.
 */
export function linkTags(html, language, site) {
  const likely = new Intl.Locale(language).maximize();
  const properties = {
    type: "website",
    site_name: "gray-partitions",
    ...titleAndDescription(html),
    locale: [likely.language, likely.region].filter(Boolean).join("_"),
    ...(site && {
      url: site.url + site.versions[language],
      image: site.url + PREVIEW.name,
      "image:width": PREVIEW.width,
      "image:height": PREVIEW.height,
    }),
  };
  const tags = Object.entries(properties).map(
    ([name, content]) => `<meta${attributeList({ property: `og:${name}`, content })}>`,
  );
  if (!site) return tags.join("");
  const alternates = Object.entries(site.versions).map(
    ([hreflang, file]) => `<link${attributeList({ rel: "alternate", hreflang, href: site.url + file })}>`,
  );
  return [...tags, '<meta name="twitter:card" content="summary_large_image">', ...alternates].join("");
}
