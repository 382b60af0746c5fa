import { build } from "./build/index.js";
import { main, Stop } from "./shell.js";
import { rebuildOnChange } from "./watch.js";

await main(async () => {
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
    throw new Stop(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  }
  await build({ site: true, library: true });

  const { url } = await (await import("./serve.js")).serveSite(port);
  console.log(`Serving the site at ${url} (Ctrl+C stops it)`);
  rebuildOnChange();
});
