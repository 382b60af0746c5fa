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
 * Escapes what the minifiers leave: the text of tagged templates, which are the messages.
 * @param {string} script
 */
export const asciiOnly = (script) =>
  script.replace(
    /[\x80-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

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
  return { text: asciiOnly(outputFiles[0].text), inputs: Object.keys(metafile.inputs) };
}

/** Has Chromium compile a script whole while it downloads, and not function by function on the main thread. */
export const COMPILE_EAGERLY = "//# allFunctionsCalledOnLoad\n";

/**
 * A second pass with Terser, which saves 4% after gzip.
 * @param {string} script
 */
export const squeezed = (script) =>
  asciiOnly(
    String(minify(script, { ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } }).code),
  );
