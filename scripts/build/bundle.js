import { buildSync } from "esbuild";
import { minify_sync as minify } from "terser";
import { OLDEST_BROWSERS } from "../setup/versions.js";
import { ROOT } from "../shell.js";

/** @type {import("esbuild").BuildOptions} */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
  // Only ASCII, so that the host page's charset cannot matter.
  charset: "ascii",
  // SystemJS's package.json has a `type` that esbuild does not know.
  logOverride: { "package.json": "silent" },
};

/**
 * A script or a style sheet with all its imports, minified, and the files that went into it.
 * @param {string} entry
 */
export function bundle(entry) {
  const { outputFiles, metafile } = buildSync({
    ...COMMON,
    entryPoints: [entry],
    minify: true,
    format: "iife",
    write: false,
    metafile: true,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** Has Chromium compile a script whole while it downloads, and not function by function on the main thread. */
export const COMPILE_EAGERLY = "//# allFunctionsCalledOnLoad\n";

/**
 * A second pass with Terser, which saves 4% after gzip.
 * @param {string} script
 */
export const squeezed = (script) =>
  String(minify(script, { ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } }).code);
