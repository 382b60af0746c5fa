import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { build } from "./build/index.js";
import { main, ROOT, say, Stop } from "./shell.js";

const SOURCES = ["www", "src", "wasm/src", "languages"].map((folder) => join(ROOT, folder));

/** In a process of its own, since the build imports some of the sources. If it fails, it says why. */
function rebuild() {
  say("Rebuilding");
  const args = [join(ROOT, "scripts/build.js"), "--draft"];
  return once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
}

await main(async () => {
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
    throw new Stop(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  }
  await build({ site: true });

  const { url } = await (await import("./serve.js")).serveSite(port);
  await (await import("./watch.js")).rebuildOnChange(SOURCES, rebuild);
  console.log(`Serving the site at ${url} (Ctrl+C stops it)`);
});
