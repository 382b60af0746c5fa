// The pages' scripts. Rollup splits them, since esbuild splits only into ES modules, which not every page can load.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { transformSync } from "esbuild";
import { join, relative } from "node:path";
import { rollup } from "rollup";
import { ROOT } from "../shell.js";
import { COMMON, squeezed } from "./bundle.js";

/**
 * Splits some entries so that no module is in two files. A file's name holds a hash of its contents, so
 * files of two deploys never mix.
 * @param {Record<string, string>} entries Paths from the root, by name.
 * @param {string[]} shared Modules that make one file, with all that they import.
 */
export async function chunksOf(entries, shared) {
  const build = await rollup({
    input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(ROOT, path)])),
    plugins: [
      nodeResolve({ browser: true }),
      {
        name: "minify",
        renderChunk: (code) => squeezed(transformSync(code, { minify: true, target: COMMON.target }).code),
      },
    ],
  });
  const { output } = await build.generate({
    format: "system",
    entryFileNames: "[name]-[hash].js",
    manualChunks: { shared: shared.map((path) => join(ROOT, path)) },
  });
  return output
    .filter((file) => file.type === "chunk")
    .map(({ name, fileName, code, isEntry, imports, moduleIds }) => ({
      entry: isEntry ? name : undefined,
      fileName,
      code,
      imports,
      inputs: moduleIds.map((id) => relative(ROOT, id).replaceAll("\\", "/")),
    }));
}
