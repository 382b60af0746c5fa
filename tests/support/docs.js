import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.js";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

export const docText = (file) => readFileSync(join(ROOT, file), "utf8");

/** The fenced examples of one language in a page of the docs. */
export function examples(file, language) {
  return [...docText(file).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );
}

/** The example as a module that checks each `expression; // → value` line. */
export function withAssertions(code) {
  return `import assert from "node:assert/strict";\n${code.replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);")}`;
}
