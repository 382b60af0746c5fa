import { ensureNodeModules } from "../setup/node-modules.js";
import { unlessFresh } from "./stamp.js";

const WASM_INPUTS = [
  ...["Cargo.toml", "Cargo.lock", "src", "wasm/Cargo.toml", "wasm/src"],
  ...["notices.js", "rust-notice.txt", "wasm.js"].map((file) => `scripts/build/${file}`),
];
const TYPE_INPUTS = [
  "www",
  "scripts/build/types.js",
  "tsconfig.json",
  "tsconfig.types.json",
  "pkg/wasm.stamp",
];

/**
 * Installs what is missing and builds. The steps load late, because they import npm packages.
 * Only the two slow steps, the wasm and the types, are skipped when nothing has changed.
 * @param {{ site?: boolean, library?: boolean, types?: boolean, isDraft?: boolean }} targets
 */
export async function build({ site, library, types, isDraft }) {
  ensureNodeModules();
  await unlessFresh({ name: "wasm", inputs: WASM_INPUTS, output: "pkg/wasm-gzip.js" }, async () =>
    (await import("./wasm.js")).buildWasm(),
  );
  (await import("./inlined.js")).buildInlined();
  if (library) (await import("./library.js")).buildLibrary();
  if (types)
    await unlessFresh({ name: "types", inputs: TYPE_INPUTS, output: "lib/types" }, async () =>
      (await import("./types.js")).buildTypes(),
    );
  if (site) (await import("./site.js")).buildSite(isDraft);
}
