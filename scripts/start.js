import { join } from "node:path";
import { build } from "./build/index.js";
import { main, ROOT, Stop } from "./shell.js";

await main(async () => {
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65536)) {
    throw new Stop(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  }
  await build({ site: true, library: true });

  const context = await (await import("esbuild")).context({});
  const server = await context
    .serve({ servedir: join(ROOT, "dist"), host: "127.0.0.1", port })
    .catch((error) => {
      throw new Stop(`Cannot serve the site (${error.message}). Choose another port with PORT.`);
    });
  console.log(`Serving the site at http://localhost:${server.port}/ (Ctrl+C stops it)`);
});
