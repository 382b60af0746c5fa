import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { rebuildOnChange } from "../../scripts/watch.js";
import { scratch } from "../support/scratch.js";

/** A save that is missed leaves a test waiting, so this only ends a failure. */
const PATIENCE = { timeout: 120_000 };

test("every save that replaces a file is built", PATIENCE, async (context) => {
  const folder = scratch({ "deep/file.js": "" });
  const file = join(folder, "deep/file.js");
  const builds = new EventEmitter();
  const watcher = await rebuildOnChange([folder], async () =>
    builds.emit("built", readFileSync(file, "utf8")),
  );
  context.after(() => watcher.close());

  for (const text of ["one", "two", "three", "four"]) {
    // As `sed -i` and many editors do, a new file takes the place of the old.
    writeFileSync(`${file}.new`, text);
    renameSync(`${file}.new`, file);
    assert.deepEqual(await once(builds, "built"), [text]);
  }
});
