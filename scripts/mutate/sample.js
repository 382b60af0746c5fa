import { createHash } from "node:crypto";

/**
 * The same seed picks the same names, in any order and on any machine.
 * @type {(names: string[], seed: number | string, size: number) => string[]}
 */
export function seededSample(names, seed, size) {
  return names
    .map((name) => ({ name, key: createHash("sha256").update(`${seed} ${name}`).digest("hex") }))
    .sort((a, b) => a.key.localeCompare(b.key, "en"))
    .slice(0, size)
    .map(({ name }) => name);
}
