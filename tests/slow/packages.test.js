// The packages, used from outside the checkout as someone else would.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { ensureWasmTools } from "../../scripts/setup/wasm-tools.js";
import { ROOT } from "../../scripts/shell.js";
import { docText, examples, withAssertions } from "../support/docs.js";
import { runIn, scratch } from "../support/scratch.js";
import { serve } from "../support/server.js";
import { atRest, open, press, ready, shown } from "../support/site.js";

const APP = {
  "package.json": '{ "name": "app", "private": true, "type": "module" }',
  "example.js": withAssertions(examples("docs/api.md", "js")[0]),
  "pictures.js": withAssertions(examples("docs/api.md", "js")[1]),
  "figures.mjs": examples("docs/recipes.md", "js").find((code) => /\/svg"/.test(code)),
  "typed.mts": `import { fromGray, init, step, toGray, unrank, type Partition } from "gray-partitions";
    import { init as initSvg, svg, type SvgSettings } from "gray-partitions/svg";
    import type { GrayPartitions } from "gray-partitions/element";
    await Promise.all([init(), initSvg()]);
    export const numbers: bigint[] = [toGray(4), fromGray("0b110"), ...unrank(5).parts()];
    const settings: SvgSettings = { n: 16n, partition: unrank(5), plain: true, steps: 2 };
    export const picture: string = svg(settings);
    // @ts-expect-error There is no such setting.
    svg({ rnak: 3 });
    // @ts-expect-error Parts are bigints.
    export const parts: string[] = unrank(5).parts();
    export const next: Partition | undefined = step(unrank(5n, { n: 9 }), { direction: -1 })?.to;
    export const rank: bigint | undefined = ({} as GrayPartitions).rank;
    const figure = document.querySelector("gray-partitions")!;
    figure.addEventListener("change", ({ detail }) => (figure.rank = detail.rank + detail.partition.sum));
    figure.addEventListener("click", ({ clientX }) => clientX);
    // @ts-expect-error An error is not a position.
    figure.addEventListener("error", ({ detail }) => detail.rank);
    document.querySelector("gray-code")!.addEventListener("change", ({ detail }) => detail.position + BigInt(detail.word.length));
    document.querySelector("gray-code")!.bits = 4;
    // @ts-expect-error Only partitions have an n.
    document.querySelector("gray-code")!.n = 4;
    // @ts-expect-error A rank is not an array.
    unrank([5]);`,
  "typed.tsx": `import "gray-partitions/element";
    export const figure = <gray-partitions n={16} rank={21n} plain className="wide" />;
    export const code = <gray-code bits={4} word="0110" views="cube karnaugh" predict />;
    // @ts-expect-error There is no such attribute.
    export const wrong = <gray-partitions rnak="3" />;`,
  "index.html":
    '<!doctype html><gray-partitions></gray-partitions><script type="module" src="/main.js"></script>',
  "main.js": `import { init, rank } from "gray-partitions";
    import "gray-partitions/element";
    import { svg } from "gray-partitions/svg";
    init().then(() => {
      document.querySelector("gray-partitions").rank = rank("4 2");
      document.body.insertAdjacentHTML("beforeend", svg({ word: "0110" }));
    });`,
};

/** A repository with the checkout's files as they are now, and nothing built. */
const repository = scratch();
for (const file of runIn(ROOT, ["git", "ls-files", "--cached", "--others", "--exclude-standard"])
  .trim()
  .split("\n")) {
  // The timestamps tell Cargo which of its earlier builds still hold.
  if (existsSync(join(ROOT, file)))
    cpSync(join(ROOT, file), join(repository, file), { preserveTimestamps: true });
}
const git = (...args) =>
  runIn(repository, [
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
    ...args,
  ]);
git("init");
git("add", "--all");
git("commit", "--message=Snapshot");

/** Compiled dependencies are kept between runs. */
const CARGO = { CARGO_TARGET_DIR: join(ROOT, "target/packages") };

function checkTypes(app, ...args) {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  runIn(app, [
    process.execPath,
    tsc,
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    ...args,
  ]);
}

async function assertAppWorks(app, env) {
  for (const file of ["example.js", "pictures.js", "figures.mjs"]) runIn(app, [process.execPath, file], env);
  assert.ok(existsSync(join(app, "figures/walk.svg")));
  checkTypes(app, "typed.mts");

  const options = { root: app, configFile: false, logLevel: "silent" };
  await vite.build(options);
  const dev = await (await vite.createServer({ ...options, server: { host: "127.0.0.1" } })).listen();
  try {
    for (const url of [dev.resolvedUrls.local[0], (await serve({ folder: join(app, "dist") })).url]) {
      const page = await open(url, { expected: /\[vite\]|404/ });
      await ready(page);
      await press(page, "Next");
      await atRest(page);
      assert.equal((await shown(page)).partition, "2^3 1^10");
      assert.match(await page.textContent("body > svg > title"), /0110|0 1 1 0/);
    }
  } finally {
    await dev.close();
  }
}

test("the packed package works with no Rust, from Node, TypeScript and Vite", async () => {
  const app = scratch(APP);
  runIn(ROOT, ["npm", "pack", "--pack-destination", app]);
  const filename = readdirSync(app).find((file) => file.endsWith(".tgz"));
  const withoutRust = {
    PATH: process.env.PATH.split(delimiter)
      .filter((folder) => !/cargo|rust/.test(folder))
      .join(delimiter),
  };
  runIn(app, ["npm", "install", "--offline", `./${filename}`], withoutRust);
  assert.deepEqual(
    readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith(".")),
    ["gray-partitions"],
  );
  const installed = join(app, "node_modules/gray-partitions");
  for (const [, link] of readFileSync(join(installed, "README.md"), "utf8").matchAll(/\]\(([^)#:]+)[)#]/g))
    assert.ok(existsSync(join(installed, link)), link);
  await assertAppWorks(app, withoutRust);
  for (const name of ["@types/react", "csstype"])
    cpSync(join(ROOT, "node_modules", name), join(app, "node_modules", name), { recursive: true });
  checkTypes(app, "--jsx", "react-jsx", "typed.tsx");
});

test("installing from a git URL, with the command that the docs give, builds the package", async () => {
  const app = scratch(APP);
  const [, command] = docText("docs/api.md").match(/`(npm install [^`]*?) ?git\+file:/);
  // This is npm 12's default, so an older npm is held to it too.
  const env = { ...CARGO, npm_config_allow_git: "none" };
  runIn(app, [...command.split(" "), `git+${pathToFileURL(repository)}`], env);
  await assertAppWorks(app);
});

test("wasm-pack builds a working module, with the command that the docs give", () => {
  const [command] = examples("docs/architecture.md", "sh")
    .join("")
    .match(/^wasm-pack build.*?(?= *#|$)/m);
  runIn(repository, command.split(" "), { ...ensureWasmTools(), ...CARGO });
  const code = `import { readFileSync } from "node:fs";
    import { count, initSync } from "./wasm/pkg/gray_partitions_wasm.js";
    initSync({ module: readFileSync("wasm/pkg/gray_partitions_wasm_bg.wasm") });
    console.log(String(count(24n)));`;
  assert.equal(runIn(repository, [process.execPath, "--input-type=module", "--eval", code]), "94\n");
});

test("the packaged crate, and the git repository, work as dependencies with or without the bindings", () => {
  runIn(repository, ["cargo", "package", "--locked", "--no-verify"], CARGO);
  const [unpacked, packages] = [scratch(), join(CARGO.CARGO_TARGET_DIR, "package")];
  runIn(unpacked, [
    "tar",
    "-xzf",
    join(
      packages,
      readdirSync(packages).findLast((file) => file.endsWith(".crate")),
    ),
    "--strip-components=1",
  ]);

  for (const source of [
    ["--path", unpacked],
    ["--git", String(pathToFileURL(repository))],
  ]) {
    const app = scratch({
      "Cargo.toml": '[package]\nname = "app"\nedition = "2024"\n',
      "src/main.rs": examples("docs/api.md", "rust")[0],
    });
    runIn(app, ["cargo", "add", "gray-partitions", ...source]);
    runIn(app, ["cargo", "run"], CARGO);
    assert.doesNotMatch(runIn(app, ["cargo", "tree"]), /wasm|js-sys/);
    runIn(app, ["cargo", "check", "--features=gray-partitions/wasm"], CARGO);
  }
});
