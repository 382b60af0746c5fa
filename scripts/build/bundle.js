import { buildSync } from "esbuild";
import { ROOT } from "../shell.js";

/** @type {import("esbuild").BuildOptions} */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: ["chrome111", "firefox115", "safari16.4"],
  // Only ASCII, so that the host page's charset cannot matter.
  charset: "ascii",
};

/**
 * A script or a style sheet with all its imports, minified.
 * @param {string} entry
 * @param {Set<string>} [inputs] Gains the files that went into it.
 */
export function bundle(entry, inputs) {
  const { outputFiles, metafile } = buildSync({
    ...COMMON,
    entryPoints: [entry],
    minify: true,
    format: "iife",
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) inputs?.add(input);
  return outputFiles[0].text;
}
