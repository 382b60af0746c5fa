import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isAtLeast, oldestRust } from "../../scripts/setup/versions.js";
import { ROOT } from "../../scripts/shell.js";
import { docText } from "../support/docs.js";

test("every job that builds has the same exact Rust, so a new one cannot stop a release", () => {
  const versions = new Set();
  for (const file of readdirSync(join(ROOT, ".github/workflows"))) {
    const text = docText(`.github/workflows/${file}`);
    for (const job of text.slice(text.indexOf("\njobs:")).split(/^ {2}(?=\w)/m)) {
      if (!/npm|cargo|\.ci\/run/.test(job)) continue;
      const named = [...job.matchAll(/(?:image: rust:|rustup default |toolchain install )([\w.]+)/g)];
      assert.ok(named.length > 0, `${file} builds with whatever Rust the runner has`);
      for (const [, version] of named) {
        assert.ok(/^\d+\.\d+\.\d+$/.test(version) && isAtLeast(version, oldestRust()), `${file}: ${version}`);
        versions.add(version);
      }
    }
  }
  assert.equal(versions.size, 1);
});
