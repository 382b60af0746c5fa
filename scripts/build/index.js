import { ensureNodeModules } from "../setup/node-modules.js";
import { unlessFresh } from "./stamp.js";

const WASM_INPUTS = [
  ...["Cargo.toml", "Cargo.lock", "src", "wasm/Cargo.toml", "wasm/src"],
  ...["notices.js", "rust-notice.txt", "wasm.js"].map((file) => `scripts/build/${file}`),
];
const inputs = ["www", "scripts/build", "scripts/setup/versions.js", "package-lock.json", "pkg/wasm.stamp"];

/**
 * Installs what is missing and builds. The steps load late, because they import npm packages.
 * @param {{ site?: boolean, library?: boolean }} targets
 */
export async function build({ site, library }) {
  ensureNodeModules();
  await unlessFresh({ name: "wasm", inputs: WASM_INPUTS, output: "pkg/wasm-gzip.js" }, async () =>
    (await import("./wasm.js")).buildWasm(),
  );
  await unlessFresh({ name: "inlined", inputs, output: "pkg/element-css.js" }, async () =>
    (await import("./inlined.js")).buildInlined(),
  );
  if (library)
    await unlessFresh(
      { name: "library", inputs: [...inputs, "tsconfig.json", "tsconfig.types.json"], output: "lib/types" },
      async () => (await import("./library.js")).buildLibrary(),
    );
  if (site)
    await unlessFresh(
      { name: "site", inputs: [...inputs, "LICENSE-MIT", "languages", "scripts/languages"], output: "dist" },
      async () => (await import("./site.js")).buildSite(),
    );
}
