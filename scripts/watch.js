import { spawn } from "node:child_process";
import { watch } from "node:fs";
import { join } from "node:path";
import { ROOT, say } from "./shell.js";

/** An editor may save several files at once. */
const SETTLING_MS = 150;

/** Builds the site again whenever a source file changes. A build that fails says why, and watching goes on. */
export function rebuildOnChange() {
  let [isBuilding, isStale] = [false, false];
  /** @type {NodeJS.Timeout | undefined} */
  let timer;

  function rebuild() {
    isStale = isBuilding;
    if (isBuilding) return;
    isBuilding = true;
    say("Rebuilding");
    // A process of its own, since the build imports some of the sources.
    spawn(process.execPath, [join(ROOT, "scripts/build.js"), "--site"], { stdio: "inherit" }).on(
      "exit",
      () => {
        isBuilding = false;
        if (isStale) rebuild();
      },
    );
  }
  for (const folder of ["www", "src"]) {
    watch(join(ROOT, folder), { recursive: true }, () => {
      clearTimeout(timer);
      timer = setTimeout(rebuild, SETTLING_MS);
    });
  }
}
