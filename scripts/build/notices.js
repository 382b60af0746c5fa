// The licences of other people's code that the wasm and the scripts hold.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TARGET } from "../setup/wasm-compiler.js";
import { outputOf, ROOT, Stop } from "../shell.js";

export const NOTICES = "NOTICES.txt";
/** Heads each script that works only as a part of the site. */
export const SEE_NOTICES = `/*! Licences: ${NOTICES} */\n`;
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
 * For this project, Rust's own library, and each crate that goes into the wasm.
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
