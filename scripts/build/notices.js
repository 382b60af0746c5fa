// The licences of other people's code that the wasm and the scripts hold.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TARGET } from "../setup/wasm-compiler.js";
import { outputOf, ROOT, Stop } from "../shell.js";

export const NOTICES = "NOTICES.txt";
export const BANNER = `/*! gray-partitions, MIT OR Apache-2.0. It holds others' code: see ${NOTICES} of the site or package. */`;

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
 * For this project, and each crate that goes into the wasm.
 * @type {(cargoHome: string, env: NodeJS.ProcessEnv) => string}
 */
export function crateNotices(cargoHome, env) {
  const args = [
    "--locked",
    "--features=wasm",
    `--target=${TARGET}`,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
  ];
  const tree = outputOf("cargo", ["tree", ...args], { env });
  if (!tree) throw new Stop("Failed: cargo tree");
  const crates = new Set(
    tree
      .split("\n")
      .slice(1)
      .map((line) =>
        line
          .split(" ", 2)
          .join("-")
          .replace(/-v(?=\d)/, "-"),
      ),
  );
  const sources = join(cargoHome, "registry", "src");
  const notices = [...crates].sort().map((name) => {
    const folder = readdirSync(sources)
      .map((registry) => join(sources, registry, name))
      .find(existsSync);
    if (!folder) throw new Stop(`Cannot find the source of ${name}, for its licence.`);
    return noticeOf(name, folder);
  });
  return noticeOf("gray-partitions", ROOT) + notices.join("");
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
