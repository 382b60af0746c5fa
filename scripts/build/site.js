import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { catalogueScript, checkTranslation } from "../languages/catalogue.js";
import { poFileOf, readPo, readTemplate, translatedLanguages } from "../languages/po-files.js";
import { ROOT, say } from "../shell.js";
import { asciiOnly, bundle } from "./bundle.js";
import { PREVIEW, readSiteUrl } from "./link-tags.js";
import { NOTICES, noticesFor, withNotices } from "./notices.js";
import { bundleAssets, folderOf, pagesOf } from "./pages.js";

/**
 * Writes the static site to dist/.
 * @param {boolean} [isDraft] Leaves out the translations' stills, which take most of the time.
 */
export function buildSite(isDraft) {
  const siteUrl = readSiteUrl(process.env.SITE_URL);
  const assets = bundleAssets();
  const tags = bundle("www/element/index.js");
  const script = withNotices(tags.text, tags.inputs);
  /** @type {Record<string, string>} */
  const files = {
    "gray-partitions.js": script,
    [NOTICES]: noticesFor(assets.inputs),
    ...pagesOf(assets, { siteUrl }),
  };
  for (const translation of readTranslations()) {
    const { language } = translation;
    const catalogue = catalogueScript(translation, (file) => tags.inputs.includes(file));
    files[`gray-partitions.${language}.js`] = asciiOnly(catalogue) + script;
    const own = {
      ...pagesOf(assets, { siteUrl, translation, isDraft }),
      [`${language}.po`]: fs.readFileSync(poFileOf(language), "utf8"),
    };
    for (const [name, text] of Object.entries(own)) files[folderOf(language) + name] = text;
  }

  const dist = join(ROOT, "dist");
  fs.rmSync(dist, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dist, name)), { recursive: true });
    fs.writeFileSync(join(dist, name), text);
  }
  if (siteUrl) fs.copyFileSync(join(ROOT, PREVIEW.source), join(dist, PREVIEW.name));
  say(`Built dist/ in ${process.uptime().toFixed(1)} s`);
}

function readTranslations() {
  const messages = readTemplate();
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
