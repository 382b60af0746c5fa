import { watch } from "chokidar";

/** An editor may save several files at once. */
const SETTLING_MS = 150;

/**
 * Calls `rebuild` whenever a file in these folders changes, but never twice at once.
 * @param {string[]} folders
 * @param {() => Promise<unknown>} rebuild
 */
export async function rebuildOnChange(folders, rebuild) {
  let [isBuilding, isStale] = [false, false];
  /** @type {NodeJS.Timeout | undefined} */
  let timer;

  async function catchUp() {
    isStale = isBuilding;
    if (isBuilding) return;
    isBuilding = true;
    await rebuild();
    isBuilding = false;
    if (isStale) catchUp();
  }
  const watcher = watch(folders, { ignoreInitial: true }).on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(catchUp, SETTLING_MS);
  });
  await new Promise((resolve) => watcher.on("ready", () => resolve(null)));
  return watcher;
}
