import { context } from "esbuild";
import { join } from "node:path";
import { ROOT, Stop } from "./shell.js";

/**
 * Serves dist/ to this computer alone.
 * @param {number} [port] By default, the first free one from 8000.
 */
export async function serveSite(port, folder = join(ROOT, "dist")) {
  const server = await context({});
  const served = await server.serve({ servedir: folder, host: "127.0.0.1", port }).catch((error) => {
    throw new Stop(`Cannot serve the site (${error.message}). Choose another port with PORT.`);
  });
  return { url: `http://localhost:${served.port}/`, stop: () => server.dispose() };
}
