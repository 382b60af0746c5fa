import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "lib", "pkg", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["www/**", "tests/**", "benches/**"], languageOptions: { globals: globals.browser } },
  { files: ["scripts/**", "tests/**", "benches/**"], languageOptions: { globals: globals.node } },
  ...layers({
    core: [],
    views: [],
    api: ["core"],
    player: ["core"],
    render: ["views"],
    figures: ["core", "player", "views"],
    export: ["core", "player", "views", "figures", "render"],
    questions: ["core", "player", "views"],
    element: ["core", "api", "player", "views", "figures", "render"],
    pages: ["core", "api", "player", "views", "figures", "render", "export", "questions", "element"],
  }),
];

/**
 * Imports point one way: each folder of www/ may use only the folders listed for it.
 * @param {Record<string, string[]>} allowed
 */
function layers(allowed) {
  return Object.entries(allowed).map(([layer, below]) => {
    const others = Object.keys(allowed).filter((other) => other !== layer && !below.includes(other));
    const patterns = others.map((other) => `**/${other}/*`);
    return { files: [`www/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  });
}
