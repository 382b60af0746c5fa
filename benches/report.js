// Runs the benchmarks: `npm run bench -- [part] [the dist/ of another build, to measure in the same run]`.
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { launchChromium } from "../scripts/chromium.js";
import { serveSite } from "../scripts/serve.js";
import { outputOf, Stop } from "../scripts/shell.js";
import { reportCore } from "./core.js";
import { reportDrags, reportPlay, reportStarts } from "./pages.js";

/** @type {Record<string, import("./pages.js").Report[]>} */
const PARTS = { core: [reportCore], pages: [reportStarts, reportPlay], drags: [reportDrags] };

/** @param {string[]} words */
export async function report(words) {
  const part = words.find((word) => Object.hasOwn(PARTS, word));
  const others = words.filter((word) => word !== part);
  if (others.length > 1 || others.some((folder) => !existsSync(join(folder, "index.html"))))
    throw new Stop(
      `Usage: npm run bench -- [${Object.keys(PARTS).join(" | ")}] [another build's dist folder]`,
    );

  const sites = [await serveSite()];
  for (const folder of others) sites.push(await serveSite(undefined, folder));
  const browser = await launchChromium();
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores; ${outputOf("rustc", ["--version"])}; Chromium ${browser.version()}`,
  );
  const urls = sites.map(({ url }) => url);
  try {
    for (const run of part ? PARTS[part] : Object.values(PARTS).flat()) await run(browser, urls);
  } finally {
    await Promise.all([browser.close(), ...sites.map(({ stop }) => stop())]);
  }
}
