import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { ROOT } from "../shell.js";

/**
 * @param {string} path A file or a folder.
 * @returns {string[]}
 */
export function filesAt(path) {
  if (!fs.statSync(join(ROOT, path)).isDirectory()) return [path];
  return fs
    .readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/**
 * Runs a step of the build, unless its output is there and none of its inputs has changed.
 * @param {{ name: string, inputs: string[], output: string }} step
 * @param {() => unknown} work
 */
export async function unlessFresh({ name, inputs, output }, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesAt)) hash.update(file).update(fs.readFileSync(join(ROOT, file)));
  const fingerprint = hash.digest("hex");
  const stamp = join(ROOT, "pkg", `${name}.stamp`);
  if ([stamp, join(ROOT, output)].every(fs.existsSync) && fs.readFileSync(stamp, "utf8") === fingerprint)
    return;
  fs.rmSync(stamp, { force: true });
  await work();
  fs.writeFileSync(stamp, fingerprint);
}
