import { build } from "./build/index.js";
import { ensureChromium } from "./setup/test-tools.js";
import { main } from "./shell.js";

await main(async () => {
  await build({ site: true });
  ensureChromium();
  await (await import("../benches/report.js")).report(process.argv.slice(2));
});
