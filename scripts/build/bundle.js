import { buildSync } from "esbuild";
import { OLDEST_BROWSERS } from "../setup/versions.js";
import { ROOT } from "../shell.js";

/** @type {import("esbuild").BuildOptions} */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
  // Only ASCII, so that the host page's charset cannot matter.
  charset: "ascii",
};

/**
 * Escapes what esbuild leaves: the text of tagged templates, which are the messages.
 * @param {string} script
 */
export const asciiOnly = (script) =>
  script.replace(
    /[\x80-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/**
 * A style sheet or a script with all its imports, minified, and the files that went into it. Scripts are
 * classic, since a browser refuses ES modules from a file, and in a sandbox unless the host allows CORS.
 * @param {string} entry
 */
export function bundle(entry) {
  const options = { entryPoints: [entry], minify: true, format: /** @type {const} */ ("iife") };
  const { outputFiles, metafile } = buildSync({ ...COMMON, ...options, write: false, metafile: true });
  return { text: asciiOnly(outputFiles[0].text), inputs: Object.keys(metafile.inputs) };
}
