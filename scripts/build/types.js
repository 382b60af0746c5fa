import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { allSettings, BIT_NAMES, FLAGS, PARTITION_NAMES } from "../../www/paths/names.js";
import { ROOT, run, say } from "../shell.js";

/** @param {string[]} names */
const union = (names) => names.map((name) => `"${name}"`).join(" | ");

/** @param {import("../../www/paths/names.js").Names} names */
const reflected = (names) =>
  allSettings(names)
    .filter((name) => name !== names.rank && name !== names.term)
    .map(
      (name) =>
        `get ${name}(): ${FLAGS.includes(name) ? "boolean" : "string | null"}; set ${name}(value: Setting | null | undefined);`,
    )
    .join("\n  ");

/** What JSDoc cannot say: the tags' types in the DOM and in JSX, their reflected properties, and their events. */
const GLOBAL_TYPES = `
export type GrayPartitionsEvents = {
  change: CustomEvent<{ rank: bigint; partition: import("../api/partition.js").Partition }>;
  error: CustomEvent<Error>;
};
export type GrayCodeEvents = {
  change: CustomEvent<{ position: bigint; word: string }>;
  error: CustomEvent<Error>;
};
type Listening<Events> = {
  [Method in "addEventListener" | "removeEventListener"]: <Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void;
};
type Setting = string | number | bigint | boolean;
declare module "./tags/gray-partitions.js" {
  interface GrayPartitionsElement {
  ${reflected(PARTITION_NAMES)}
  }
}
declare module "./tags/gray-code.js" {
  interface GrayCodeElement {
  ${reflected(BIT_NAMES)}
  }
}
declare global {
  interface HTMLElementTagNameMap {
    "gray-partitions": Listening<GrayPartitionsEvents> & GrayPartitions;
    "gray-code": Listening<GrayCodeEvents> & GrayCode;
  }
}
// @ts-ignore
type Props<Element, Name extends string> = import("react").DetailedHTMLProps<import("react").HTMLAttributes<Element>, Element> & { [Key in Name]?: Setting };
// @ts-ignore React need not be installed.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "gray-partitions": Props<GrayPartitions, ${union(allSettings(PARTITION_NAMES))}>;
      "gray-code": Props<GrayCode, ${union(allSettings(BIT_NAMES))}>;
    }
  }
}
`;

/** Writes the npm package's type declarations to lib/types. */
export function buildTypes() {
  say("Writing the type declarations");
  rmSync(join(ROOT, "lib/types"), { recursive: true, force: true });
  run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"]);
  appendFileSync(join(ROOT, "lib/types/www/element/index.d.ts"), GLOBAL_TYPES);
}
