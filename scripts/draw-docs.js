// Redraws the pictures in the docs: docs/views/, and with --gif the README's animation, which needs Chromium.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "./build/index.js";
import { main, ROOT, say } from "./shell.js";

/** Runs in a page, because Share's GIF exporter needs a canvas. Ranks 21 to 27 show all six letters. */
const EXPORT_GIF = `
  import { FORMATS } from "./www/export/formats.js";
  import { partitions } from "./www/paths/partitions.js";
  import { init } from "./www/svg/index.js";
  import { readOrder } from "./www/svg/order.js";

  window.gif = init().then(async () => {
    const order = readOrder(partitions, { n: "16", rank: "21", steps: "7", views: "blocks", width: "520" });
    order.look.elasticHeight = 190;
    const [bytes] = await FORMATS.gif.make({ ...order, report: async () => {} });
    return [...bytes];
  });`;

async function drawViews() {
  const { init } = await import("../www/svg/index.js");
  const { viewPictures } = await import("./doc-views.js");
  await init();
  const pictures = viewPictures();
  rmSync(join(ROOT, "docs/views"), { recursive: true, force: true });
  mkdirSync(join(ROOT, "docs/views"));
  for (const { path, text } of pictures) writeFileSync(join(ROOT, path), text);
  say("Wrote docs/views/");
}

async function drawGif() {
  const { buildSync } = await import("esbuild");
  const { COMMON } = await import("./build/bundle.js");
  const { launchChromium } = await import("./chromium.js");
  const stdin = { contents: EXPORT_GIF, resolveDir: ROOT };
  const [script] = buildSync({ ...COMMON, stdin, write: false }).outputFiles;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: script.text });
    writeFileSync(join(ROOT, "docs/blocks.gif"), Uint8Array.from(await page.evaluate("gif")));
  } finally {
    await browser.close();
  }
  say("Wrote docs/blocks.gif");
}

await main(async () => {
  await build({});
  await drawViews();
  if (process.argv.includes("--gif")) await drawGif();
});
