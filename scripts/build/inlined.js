import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { DARK, LIGHT } from "../../www/draw/palette.js";
import { fontFor } from "../../www/draw/typeset.js";
import { ROOT } from "../shell.js";
import { bundle } from "./bundle.js";
import { writeTextModule } from "./wasm.js";

/** Fills pkg/ with what the source imports beside the wasm: colours, worker and styles. */
export function buildInlined() {
  writeFileSync(join(ROOT, "pkg/palette.css"), paletteCss());
  writeTextModule("worker-source.js", bundle("www/core/worker.js").text);
  writeTextModule("element-css.js", bundle("www/element/styles/element.css").text);
}

/** The colours that a page can set, as `--gray-partitions-paper` and so on. */
const SETTABLE = ["paper", "ink", "accent"];
/** The shades between ink and paper follow those, as a percentage of ink, where one is set. */
const SHADES = { wash: ["paper", 6], line: ["paper", 16], muted: ["ink", 74] };

function paletteCss() {
  /** @type {(name: string, colour: string) => string} */
  const valueOf = (name, colour) =>
    SETTABLE.includes(name)
      ? `var(--gray-partitions-${name},${colour})`
      : name in SHADES
        ? `var(--mixed-${name},${colour})`
        : colour;
  /** @param {Record<string, string>} palette */
  const variables = (palette) =>
    Object.entries(palette)
      .map(([name, colour]) => `--${name}:${valueOf(name, colour)};`)
      .join("");
  const mixes = Object.entries(SHADES).map(([name, [source, share]]) => {
    const [ink, paper] = ["ink", "paper"].map(
      (end) => `var(--${end === source ? "gray-partitions-" : ""}${end})`,
    );
    return `--mixed-${name}:color-mix(in srgb,${ink} ${share}%,${paper});`;
  });
  const themed = ":is(:root, .frame)";
  const dark = `{color-scheme:dark;${variables(DARK)}}`;
  return [
    `${themed}{color-scheme:light;--font:var(--gray-partitions-font,${fontFor("en")});${mixes.join("")}${variables(LIGHT)}}`,
    `${themed}:lang(zh){--font:var(--gray-partitions-font,${fontFor("zh")})}`,
    `@media screen and (prefers-color-scheme:dark){:root:where(:not([data-theme=light]))${dark}}`,
    `@media screen{${themed}:where([data-theme=dark])${dark}}`,
  ].join("\n");
}
