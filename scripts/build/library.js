import { buildSync } from "esbuild";
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SETTINGS } from "../../www/player/setting-names.js";
import { ROOT, run, say } from "../shell.js";
import { COMMON } from "./bundle.js";
import { NOTICES, noticesFor } from "./notices.js";

/** What JSDoc cannot say: the tag's type in the DOM and in JSX, and the types of its events. */
const GLOBAL_TYPES = `
export type GrayPartitionsEvents = {
  change: CustomEvent<{ rank: bigint; partition: import("../api/partition.js").Partition }>;
  error: CustomEvent<Error>;
};
type Listening = {
  [Method in "addEventListener" | "removeEventListener"]: <Type extends keyof GrayPartitionsEvents>(
    type: Type,
    listener: (event: GrayPartitionsEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void;
};
type FigureAttributes = { [Name in ${SETTINGS.map((name) => `"${name}"`).join(" | ")}]?: string | number | bigint | boolean };
declare global {
  interface HTMLElementTagNameMap {
    "gray-partitions": Listening & GrayPartitions;
  }
}
// @ts-ignore React need not be installed.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      // @ts-ignore
      "gray-partitions": import("react").DetailedHTMLProps<import("react").HTMLAttributes<GrayPartitions>, GrayPartitions> & FigureAttributes;
    }
  }
}
`;

/** Writes the npm package's modules and type declarations to lib/. Both entries share one wasm instance. */
export function buildLibrary() {
  say("Building lib/");
  rmSync(join(ROOT, "lib"), { recursive: true, force: true });
  const entryPoints = { index: "www/api/index.js", element: "www/element/index.js" };
  const { metafile } = buildSync({
    ...COMMON,
    entryPoints,
    outdir: "lib",
    format: "esm",
    splitting: true,
    metafile: true,
  });
  writeFileSync(join(ROOT, "lib", NOTICES), noticesFor(Object.keys(metafile.inputs)));
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"]);
  appendFileSync(join(ROOT, "lib/types/www/element/index.d.ts"), GLOBAL_TYPES);
}
