// The oldest browsers, and Safari, cannot be run by the tests, so
// every web feature that the source uses is looked up in MDN's data.
import binaryen from "binaryen";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { OLDEST_BROWSERS } from "../../scripts/setup/versions.js";
import { ROOT } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");
const OLDEST = { ...OLDEST_BROWSERS, safari_ios: OLDEST_BROWSERS.safari };

/** Features that the site works without. */
const OPTIONAL = {
  "api.ClipboardItem": "Share says that it cannot copy a picture, and can still save it",
  "api.Clipboard.write": "as above",
  "css.properties.zoom": "only shrinks the lesson's figures in print",
  "css.properties.content-visibility": "only shortens the lesson's first layout",
  "css.properties.content-visibility.auto": "as above",
  "css.properties.contain-intrinsic-height": "as above",
  "css.at-rules.page": "the print dialog has margins of its own",
  "css.properties.break-after.avoid": "only tidies page breaks",
  "css.properties.print-color-adjust.exact": "older Chrome has it under a prefix, which esbuild adds",
  "css.properties.text-wrap": "only evens out the lines of a sentence",
  "css.properties.text-wrap.pretty": "as above",
  "css.properties.text-wrap.balance": "as above",
  "css.properties.accent-color": "only colours sliders and boxes",
  "css.properties.-webkit-tap-highlight-color": "desktop Safari has no taps",
  "css.properties.cursor.pointer": "iOS has no cursor",
  "css.properties.cursor.default": "iOS has no cursor",
  "css.properties.cursor.grab": "iOS has no cursor",
  "css.properties.cursor.grabbing": "iOS has no cursor",
  "css.properties.forced-color-adjust": "Safari has no forced colours",
  "css.properties.forced-color-adjust.none": "as above",
  "css.properties.resize": "snippets can be copied without resizing their box",
  "css.properties.resize.vertical": "as above",
};

const sources = (ending) =>
  readdirSync(join(ROOT, "www"), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(ROOT, "www", file));
const lookUp = (path) => path.split(".").reduce((node, key) => node?.[key], data)?.__compat;

function isSupported(path) {
  return Object.entries(OLDEST).every(([browser, oldest]) => {
    const spans = [lookUp(path).support[browser]].flat().filter(({ flags }) => !flags);
    // A span that ends counts only if another takes over, as when partial support becomes full.
    const lasts = ({ version_removed: end }) =>
      !end || spans.some((span) => span.version_added === end && lasts(span));
    return spans.some(
      (span) => parseFloat(String(span.version_added).replace("≤", "")) <= oldest && lasts(span),
    );
  });
}

function assertSupported(paths, fewest) {
  const known = [...new Set(paths)].filter(lookUp);
  assert.ok(known.length >= fewest, `only ${known.length} features were recognised`);
  assert.deepEqual(
    known.filter((path) => !isSupported(path) && !(path in OPTIONAL)),
    [],
  );
}

test("the check notices what Safari 16.4 lacks", () => {
  assert.deepEqual(["api.DecompressionStream", "api.Element.checkVisibility"].map(isSupported), [
    true,
    false,
  ]);
});

test("the docs state the oldest browsers, once", () => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  const floors = `Chrome ${chrome}, Firefox ${firefox} and Safari ${safari}`;
  assert.ok(docText("docs/embedding.md").includes(floors));
  assert.doesNotMatch(docText("README.md"), /(Chrome|Firefox|Safari) \d/);
});

test("the scripts use nothing newer than the oldest browsers", () => {
  const files = sources(".js");
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options);
  const checker = program.getTypeChecker();
  const paths = [];
  const ancestry = (type) => [type.symbol?.name, ...(type.getBaseTypes() ?? []).flatMap(ancestry)];

  function visit(node) {
    const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (declaration && program.isSourceFileDefaultLibrary(declaration.getSourceFile())) {
      const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      const holders = isMember
        ? ancestry(checker.getNonNullableType(checker.getTypeAtLocation(node.parent.expression)))
        : ["Window"];
      for (const holder of [declaration.parent.name?.text, ...holders].filter(Boolean)) {
        const name = holder.replace(/^Readonly|Constructor$/, "");
        paths.push(`api.${name}.${node.text}`, `javascript.builtins.${name}.${node.text}`);
      }
      if (!isMember) paths.push(`api.${node.text}`, `javascript.builtins.${node.text}`);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file));
  assertSupported(paths, 150);
});

test("the styles and pages use nothing newer", () => {
  const text = (ending) =>
    sources(ending)
      .map((file) => readFileSync(file, "utf8"))
      .join("");
  const [css, html] = [text(".css"), text(".html")];
  const found = (source, pattern, toPaths) =>
    [...source.matchAll(pattern)].flatMap(([, ...groups]) => toPaths(...groups));
  assertSupported(
    [
      ...found(css, /^\s*([a-z-]+):\s+([^;{]+);/gm, (name, value) =>
        [name, ...value.split(" ").map((word) => `${name}.${word}`)].map((key) => `css.properties.${key}`),
      ),
      ...found(css, /@([a-z-]+)/g, (name) => `css.at-rules.${name}`),
      ...found(css, /:([a-z-]+)/g, (name) => `css.selectors.${name}`),
      ...found(css, /([a-z-]+)\(/g, (name) => [`css.types.${name}`, `css.types.color.${name}`]),
      ...found(css, /\d(cq)w/g, () => "css.types.length.container_query_length_units"),
      ...found(html, /<([a-z]+)/g, (name) =>
        lookUp(`html.elements.${name}`) ? `html.elements.${name}` : `mathml.elements.${name}`,
      ),
    ],
    120,
  );
});

/** Binaryen's name for each feature that the wasm may use, and MDN's. */
const WASM_FEATURES = {
  SIMD128: "fixed-width-SIMD",
  BulkMemory: "bulk-memory-operations",
  BulkMemoryOpt: "bulk-memory-operations",
  ReferenceTypes: "reference-types",
  Multivalue: "multi-value",
  SignExt: "sign-extension-operations",
  NontrappingFPToInt: "non-trapping-float-to-int-conversions",
  MutableGlobals: "mutable-globals",
};

function keepsToFeatures(bytes) {
  const module = binaryen.readBinary(bytes);
  // After reading, which turns on whatever the module's own `target_features` section asks for.
  module.setFeatures(Object.keys(WASM_FEATURES).reduce((all, name) => all | binaryen.Features[name], 0));
  return Boolean(module.validate());
}

test("the check notices a tail call, even in a module that declares it", () => {
  const verdicts = ["call", "return_call"].map((call) => {
    const module = binaryen.parseText(`(module (func $again (${call} $again)))`);
    module.addCustomSection("target_features", Buffer.from("\x01+\x09tail-call"));
    return keepsToFeatures(module.emitBinary());
  });
  assert.deepEqual(verdicts, [true, false]);
});

test("the wasm needs nothing newer", () => {
  assert.ok(keepsToFeatures(readFileSync(join(ROOT, "pkg/bindings_bg.wasm"))));
  assertSupported(
    [...Object.values(WASM_FEATURES), "BigInt-to-i64-integration"].map((name) => `webassembly.${name}`),
    7,
  );
});
