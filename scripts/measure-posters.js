// Records the sizes at which the build draws its posters. Run it when a test says that they are out of date.
import { writeFileSync } from "node:fs";
import { ENGLISH } from "../www/language/language.js";
import { build } from "./build/index.js";
import { SCREENS, SIZED_NODES, SIZES_FILE } from "./build/poster-screens.js";
import { ensureChromium } from "./setup/test-tools.js";
import { main, say } from "./shell.js";

/**
 * Runs in the page, and gives each figure's height and the sizes of its nodes, such as "584x36 579x400".
 * @param {string} selector
 */
async function measureFigures(selector) {
  await customElements.whenDefined("gray-partitions");
  /** @type {Record<string, { height: number, sizes: string }>} */
  const figures = {};
  for (const figure of document.querySelectorAll("figure > :first-child, #walk")) {
    if (!("ready" in figure)) continue;
    await figure.ready;
    const nodes = [...(figure.shadowRoot?.querySelectorAll(selector) ?? [])];
    const { id } = figure.closest("figure") ?? figure;
    const sizes = nodes.map((node) => `${node.clientWidth}x${node.clientHeight}`).join(" ");
    figures[id] = { height: Number(figure.getBoundingClientRect().height.toFixed(2)), sizes };
  }
  return figures;
}

await main(async () => {
  await build({ site: true });
  ensureChromium();
  const site = await (await import("./serve.js")).serveSite();
  const browser = await (await import("./chromium.js")).launchChromium();
  const tab = await browser.newPage({ reducedMotion: "reduce" });
  /** @type {Record<string, unknown>} */
  const sizes = {};
  const { folderOf } = await import("./build/pages.js");
  const { translatedLanguages } = await import("./languages/po-files.js");
  for (const folder of [ENGLISH, ...translatedLanguages()].map(folderOf))
    for (const [page, screens] of Object.entries(SCREENS))
      for (const { name, width, height } of screens) {
        await tab.setViewportSize({ width, height });
        await tab.goto(`${site.url}${folder}${page}.html`);
        sizes[`${folder}${page} ${name}`] = await tab.evaluate(measureFigures, SIZED_NODES);
      }
  await Promise.all([browser.close(), site.stop()]);
  const { format, resolveConfig } = await import("prettier");
  writeFileSync(
    SIZES_FILE,
    await format(JSON.stringify(sizes), { ...(await resolveConfig(SIZES_FILE)), parser: "json" }),
  );
  say(`Wrote ${SIZES_FILE}`);
});
