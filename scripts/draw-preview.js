// Redraws the picture of link previews. The file is committed, so that building the site needs no browser.
import { join } from "node:path";
import { build } from "./build/index.js";
import { main, ROOT, say } from "./shell.js";

const MARGIN = 40;

await main(async () => {
  await build({});
  const { init, svg } = await import("../www/svg/index.js");
  const { LIGHT } = await import("../www/draw/palette.js");
  const { PREVIEW } = await import("./build/link-tags.js");
  const { launchChromium } = await import("./chromium.js");
  await init();
  const { width, height, source } = PREVIEW;
  const picture = svg({ n: 16, rank: 21, views: "blocks map", plain: true, width: 760, height: 370 });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.setContent(`<style>
      body { margin: ${MARGIN}px; background: ${LIGHT.paper} }
      svg { display: block; width: 100%; height: ${height - 2 * MARGIN}px }
      text[fill="${LIGHT.muted}"] { display: none }
    </style>${picture}`);
    await page.screenshot({ path: join(ROOT, source) });
  } finally {
    await browser.close();
  }
  say(`Wrote ${source}`);
});
