// The licences of other people's code that the wasm and the scripts hold.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TARGET } from "../setup/wasm-compiler.js";
import { outputOf, ROOT, Stop } from "../shell.js";

/** @typedef {{ id: string, name: string, version: string, manifest_path: string, targets: { kind: string[] }[] }} Crate */
/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} CrateLinks */

export const NOTICES = "NOTICES.txt";
const MIT_TERMS = /Permission is hereby granted[^#]*?IN\s+THE\s+SOFTWARE\./g;

/** @type {(name: string, folder: string) => string} */
function noticeOf(name, folder) {
  // Where there is a choice of licence, this takes MIT.
  const file = ["LICENSE-MIT", "LICENSE", "LICENSE.md"].map((file) => join(folder, file)).find(existsSync);
  const text = file
    ? readFileSync(file, "utf8").trim()
    : "Copyright its authors. Its package holds no licence file, and offers it under the MIT terms above.";
  return `# ${name}\n\n${text}\n\n`;
}

/**
 * For this project, Rust's own library, and each crate that goes into the wasm: not those that serve only
 * the tests, the build or macros.
 * @param {NodeJS.ProcessEnv} env
 */
export function crateNotices(env) {
  const args = ["--format-version=1", "--locked", "--features=wasm", `--filter-platform=${TARGET}`];
  const json = outputOf("cargo", ["metadata", ...args], { env });
  if (!json) throw new Stop("Failed: cargo metadata");
  /** @type {{ packages: Crate[], resolve: { root: string, nodes: CrateLinks[] } }} */
  const { packages, resolve } = JSON.parse(json);
  const libraries = packages.filter(({ targets }) => !targets[0].kind.includes("proc-macro"));
  const linked = new Set([resolve.root]);
  for (const id of linked)
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? [])
      if (dep_kinds.some(({ kind }) => kind === null) && libraries.some(({ id }) => id === pkg))
        linked.add(pkg);
  const notices = libraries
    .filter(({ id }) => linked.has(id) && id !== resolve.root)
    .map(({ name, version, manifest_path }) => noticeOf(`${name}-${version}`, dirname(manifest_path)));
  const rust = readFileSync(join(ROOT, "scripts/build/rust-notice.txt"), "utf8");
  return `${noticeOf("gray-partitions", ROOT)}${notices.join("")}# Rust's standard library\n\n${rust}\n`;
}

/**
 * For the wasm, and for the npm packages that these bundled files come from.
 * @param {Iterable<string>} inputs
 */
export function noticesFor(inputs) {
  const packages = new Set(
    [...inputs].flatMap((file) => file.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? []),
  );
  const notices = [...packages].sort().map((name) => noticeOf(name, join(ROOT, "node_modules", name)));
  return readFileSync(join(ROOT, "pkg", NOTICES), "utf8") + notices.join("");
}

/**
 * A script that can be passed on alone. Its notices give any terms once, and keep to ASCII as its code does.
 * @param {string} script
 * @param {Iterable<string>} inputs The files that went into it.
 */
export function withNotices(script, inputs) {
  const seen = new Set();
  const notices = noticesFor(inputs).replace(MIT_TERMS, (terms) => {
    const words = terms.replace(/\s+/g, " ");
    if (seen.has(words)) return "Under the MIT terms above.";
    seen.add(words);
    return terms;
  });
  const banner =
    "/*! gray-partitions, MIT OR Apache-2.0. The notices of the code that it holds are at its end. */";
  return `${banner}\n${script}/*!\n${notices.replaceAll("©", "(c)")}*/\n`;
}
