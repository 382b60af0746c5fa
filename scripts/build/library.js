import { buildSync } from "esbuild";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../shell.js";
import { COMMON } from "./bundle.js";
import { NOTICES, noticesFor } from "./notices.js";

const ENTRIES = { index: "www/api/index.js", element: "www/element/index.js", svg: "www/svg/index.js" };

/** Writes the npm package's modules to lib/. They share one wasm instance. */
export function buildLibrary() {
  rmSync(join(ROOT, "lib/chunks"), { recursive: true, force: true });
  const { metafile } = buildSync({
    ...COMMON,
    entryPoints: ENTRIES,
    outdir: "lib",
    chunkNames: "chunks/[hash]",
    format: "esm",
    splitting: true,
    metafile: true,
  });
  writeFileSync(join(ROOT, "lib", NOTICES), noticesFor(Object.keys(metafile.inputs)));
}
