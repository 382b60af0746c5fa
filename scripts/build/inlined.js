import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { FONT } from "../../www/draw/typeset.js";
import { ROOT } from "../shell.js";
import { bundle } from "./bundle.js";
import { buildWasm, writeTextModule } from "./wasm.js";

/** Fills pkg/ with all that the source imports but does not hold: wasm, colours, worker and styles. */
export function buildInlined() {
  buildWasm();
  writeFileSync(join(ROOT, "pkg/palette.css"), paletteCss());
  writeTextModule("worker-source.js", bundle("www/core/worker.js"));
  writeTextModule("element-css.js", bundle("www/element/element.css"));
}

function paletteCss() {
  /** @param {Record<string, string>} palette */
  const variables = (palette) =>
    Object.entries(palette)
      .map(([name, colour]) => `--${name}:${colour};`)
      .join("");
  const themed = ":is(:root, .frame)";
  const dark = `{color-scheme:dark;${variables(DARK)}}`;
  return [
    `${themed}{color-scheme:light;--font:${FONT};${variables(LIGHT)}}`,
    `@media screen and (prefers-color-scheme:dark){${themed}:where(:not([data-theme=light]))${dark}}`,
    `@media screen{${themed}:where([data-theme=dark])${dark}}`,
  ].join("\n");
}
