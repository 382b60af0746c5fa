import { buildSync } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, say } from "../shell.js";
import { COMMON } from "./bundle.js";

/** Writes the npm package's modules and type declarations to lib/. Both entries share one wasm instance. */
export function buildLibrary() {
  say("Building lib/");
  rmSync(join(ROOT, "lib"), { recursive: true, force: true });
  const entryPoints = { index: "www/api/index.js", element: "www/element/index.js" };
  buildSync({ ...COMMON, entryPoints, outdir: "lib", format: "esm", splitting: true });
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"]);
}
