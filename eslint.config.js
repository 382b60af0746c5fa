import js from "@eslint/js";
import globals from "globals";

/** What Node and a worker have too. Anything else belongs to the page. */
const WITHOUT_A_PAGE = ["performance", "TextEncoder", "URLSearchParams"];
const PAGELESS = ["www/{text,draw,api,paths,player,pictures,questions,session,share,svg}/**"];

const WASM = "**/pkg/bindings*";

const NO_LATE_IMPORT = { selector: "ImportExpression", message: "Import at the top, where it is checked." };
const NO_SHARED_STATE = {
  selector: [
    ":matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind=let]",
    ":matches(Program, ExportNamedDeclaration) > VariableDeclaration > * > :matches(NewExpression, [callee.name=lastResult])",
    // An empty array or object is there to be filled.
    ":matches(Program, ExportNamedDeclaration) > VariableDeclaration > * > :matches([elements.length=0], [properties.length=0])",
  ].join(),
  message: "Figures on one page would share this. Keep it in the picture's open().",
};

export default [
  { ignores: ["dist", "lib", "**/pkg", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  {
    files: ["www/**", "tests/**", "benches/**"],
    ignores: PAGELESS,
    languageOptions: { globals: globals.browser },
  },
  { files: ["scripts/**", "tests/**", "benches/**"], languageOptions: { globals: globals.node } },
  {
    files: PAGELESS,
    languageOptions: { globals: Object.fromEntries(WITHOUT_A_PAGE.map((name) => [name, "readonly"])) },
    rules: { "no-restricted-globals": ["error", "globalThis"] },
  },
  { files: ["www/**"], rules: { "no-restricted-syntax": ["error", NO_LATE_IMPORT] } },
  { files: ["www/pages/main.js"], rules: { "no-restricted-syntax": "off" } },
  {
    files: ["www/{text,draw,pictures}/**"],
    rules: { "no-restricted-syntax": ["error", NO_LATE_IMPORT, NO_SHARED_STATE] },
  },
  ...layers({
    language: [],
    core: [],
    text: [],
    draw: ["text"],
    api: ["core"],
    paths: ["core", "text"],
    player: ["core", "paths"],
    dom: ["text", "draw"],
    pictures: ["core", "text", "draw", "paths"],
    session: ["core", "text", "draw", "paths", "player", "pictures"],
    questions: ["core", "text", "paths", "player"],
    export: ["core", "text", "draw", "paths", "pictures", "questions"],
    share: ["core", "text", "draw", "paths", "player", "pictures", "questions", "export"],
    svg: ["core", "draw", "api", "paths", "player", "pictures", "session", "export"],
    element: ["core", "text", "draw", "api", "paths", "player", "dom", "pictures", "session"],
    pages: [
      "core",
      "text",
      "draw",
      "api",
      "paths",
      "player",
      "dom",
      "pictures",
      "session",
      "questions",
      "export",
      "share",
      "svg",
      "element",
    ],
  }),
  // In a picture, only the files whose names end in data.js may ask the wasm.
  {
    files: ["www/pictures/**"],
    ignores: ["www/pictures/*/*data.js", "www/pictures/{catalog,display}.js"],
    rules: forbidding(
      [
        "core",
        "api",
        "paths",
        "player",
        "dom",
        "session",
        "questions",
        "export",
        "share",
        "svg",
        "element",
        "pages",
      ],
      WASM,
      "**/*data.js",
      "**/catalog.js",
      "**/display.js",
    ),
  },
];

/**
 * @param {string[]} folders
 * @param {string[]} files
 */
function forbidding(folders, ...files) {
  return {
    "no-restricted-imports": [
      "error",
      { patterns: [...folders.map((folder) => `**/${folder}/*`), ...files] },
    ],
  };
}

/**
 * Imports point one way: each folder of www/ may use only `language`, and the folders listed for it.
 * @param {Record<string, string[]>} allowed
 */
function layers(allowed) {
  return Object.entries(allowed).map(([layer, below]) => {
    const others = Object.keys(allowed).filter((other) => ![layer, "language", ...below].includes(other));
    return {
      files: [`www/${layer}/**`],
      rules: layer === "core" ? forbidding(others) : forbidding(others, WASM),
    };
  });
}
