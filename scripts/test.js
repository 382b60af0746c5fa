import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./build/index.js";
import { ensureTestTools } from "./setup/test-tools.js";
import { main, ROOT, run, say } from "./shell.js";

/** @param {string} folder */
function testsIn(folder) {
  const files = readdirSync(join(ROOT, folder)).filter((file) => file.endsWith(".test.js"));
  return ["--test", "--test-reporter=spec", ...files.map((file) => join(folder, file))];
}

await main(async () => {
  await build({ site: true, library: true });
  ensureTestTools();

  const node = process.execPath;
  /** @type {[title: string, command: string, args: string[]][]} */
  const checks = [
    ["rustfmt", "cargo", ["fmt", "--check"]],
    ["Clippy", "cargo", ["clippy", "--all-targets", "--", "--deny=warnings"]],
    ["Clippy, with the bindings", "cargo", ["clippy", "--features=wasm", "--", "--deny=warnings"]],
    ["Prettier", node, ["node_modules/prettier/bin/prettier.cjs", "--check", "."]],
    ["ESLint", node, ["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."]],
    ["Types", node, ["node_modules/typescript/bin/tsc"]],
    ["Rust tests", "cargo", ["test", "--locked"]],
    ["Node tests", node, testsIn("tests/node")],
    ["Browser tests", node, testsIn("tests/browser")],
    ["Package tests", node, testsIn("tests/packages")],
  ];
  for (const [title, command, args] of checks) {
    say(title);
    run(command, args, { stdout: 1 });
  }
  say("All checks passed");
});
