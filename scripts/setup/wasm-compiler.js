import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { findOnPath, outputOf, run, say, Stop } from "../shell.js";
import { CACHE } from "./cache.js";
import { installDebianPackages } from "./debian.js";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUSTC = "/usr/bin/rustc";
const DEBIAN_CARGO = "/usr/bin/cargo";
const DEBIAN_LINKER = "wasm-ld-22";

/**
 * Finds or installs a Rust compiler that can build wasm.
 * @returns {NodeJS.ProcessEnv} The variables that select it.
 */
export function ensureWasmCompiler() {
  if (!findOnPath("cargo"))
    throw new Stop("Rust is missing. Install it from https://rustup.rs and try again.");
  if (hasWasmLibrary("rustc") && findOnPath("rustc") !== DEBIAN_RUSTC) return {};
  if (hasWasmLibrary(DEBIAN_RUSTC)) return debianEnvironment();

  say(`Adding Rust's ${TARGET} target`);
  if (outputOf("rustup", ["target", "add", TARGET]) !== null) return {};

  say("rustup cannot add it, so Debian's compiler will build it from source");
  if (!hasDebianSources()) {
    installDebianPackages(
      ["rustc-web", "cargo-web", "rust-web-src", "lld-22"],
      `Rust's wasm target is missing. Add it with: rustup target add ${TARGET}`,
    );
  }
  const env = debianEnvironment();
  buildWasmLibrary(env);
  return env;
}

/** @param {string} rustc */
function wasmLibraryFolder(rustc) {
  return outputOf(rustc, ["--print", "target-libdir", "--target", TARGET]) ?? "";
}

/** @param {string} rustc */
function hasWasmLibrary(rustc) {
  const folder = wasmLibraryFolder(rustc);
  return fs.existsSync(folder) && fs.readdirSync(folder).some((file) => file.startsWith("libstd-"));
}

function hasDebianSources() {
  const sysroot = outputOf(DEBIAN_RUSTC, ["--print", "sysroot"]);
  return sysroot && fs.existsSync(join(sysroot, "lib/rustlib/src/rust/library")) && findOnPath(DEBIAN_LINKER);
}

/** Puts Debian's cargo and rustc first on PATH, without the rest of /usr/bin. */
function debianEnvironment() {
  const links = join(CACHE, "debian-rust");
  fs.mkdirSync(links, { recursive: true });
  for (const [name, program] of Object.entries({ cargo: DEBIAN_CARGO, rustc: DEBIAN_RUSTC })) {
    if (!fs.existsSync(join(links, name))) fs.symlinkSync(program, join(links, name));
  }
  const linker = findOnPath(DEBIAN_LINKER) && { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: DEBIAN_LINKER };
  return { PATH: links + delimiter + process.env.PATH, ...linker };
}

/** @param {NodeJS.ProcessEnv} env */
function buildWasmLibrary(env) {
  const destination = wasmLibraryFolder(DEBIAN_RUSTC);
  try {
    fs.mkdirSync(destination, { recursive: true });
    fs.accessSync(destination, fs.constants.W_OK);
  } catch {
    throw new Stop(
      `Rust's wasm library belongs in ${destination}. Create that folder, make it writable and try again.`,
    );
  }

  say("Building Rust's standard library for wasm (about a minute, once)");
  const scratch = fs.mkdtempSync(join(tmpdir(), "wasm-std-"));
  run(DEBIAN_CARGO, ["init", "--quiet", "--lib", "--vcs=none", "--name=scratch"], { cwd: scratch, env });
  const flags = ["--release", `--target=${TARGET}`, "--target-dir=target"];
  run(DEBIAN_CARGO, ["build", ...flags, "-Zbuild-std=std,panic_abort", "-Zbuild-std-features="], {
    cwd: scratch,
    env: { ...env, RUSTC_BOOTSTRAP: "1", RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" },
  });

  const built = fs
    .readdirSync(join(scratch, "target", TARGET, "release"), { recursive: true, withFileTypes: true })
    .filter(({ name }) => /\.(rlib|rmeta)$/.test(name) && !name.startsWith("libscratch"));
  // libstd goes last: it marks the library as complete.
  built.sort((a, b) => Number(a.name.startsWith("libstd-")) - Number(b.name.startsWith("libstd-")));
  for (const { parentPath, name } of built) fs.copyFileSync(join(parentPath, name), join(destination, name));
  fs.rmSync(scratch, { recursive: true });
}
