// A page's first script. It links the others, which are classic scripts in SystemJS's format, because a
// browser refuses ES modules from a file, and in a sandbox unless the host allows CORS.
import "systemjs/dist/s.js";
import "./hide-posters.js";
import "./language-switch.js";
import { offerRetry, retryAll } from "./retry.js";

/**
 * @type {{
 *   import: (url: string, parent?: string) => Promise<unknown>,
 *   instantiate: (url: string, parent?: string) => Promise<unknown>,
 *   register: (...module: unknown[]) => void,
 * }}
 */
const loader = Reflect.get(window, "System");
const { import: importModule, instantiate: fetchScript } = loader;
/** The modules to run, in order: any translation, and then the page's own. */
const { entries = "" } = /** @type {HTMLElement} */ (document.currentScript).dataset;
/** The modules whose scripts have run, by URL. @type {Map<string, unknown>} */
const arrived = new Map();

async function start() {
  for (const entry of entries.split(" ")) await importModule.call(loader, `./${entry}`);
}

/** The page's script tags are `async`, since a browser scrolls to an anchor only after `defer` scripts have run. */
function startIfAllArrived() {
  const awaited = [...document.scripts].filter(
    (script) => "module" in script.dataset && !arrived.has(script.src),
  );
  if (document.readyState !== "loading" && awaited.length === 0) start();
}

loader.register = (...module) => {
  arrived.set(/** @type {HTMLScriptElement} */ (document.currentScript).src, module);
  startIfAllArrived();
};
// SystemJS would remember a failure for good, so a failed fetch stays pending until it is tried again.
loader.instantiate = async (url, parent) => {
  while (!arrived.has(url)) {
    await fetchScript.call(loader, url, parent).catch(() => {});
    if (!arrived.has(url)) await offerRetry();
  }
  return arrived.get(url);
};
loader.import = (url, parent) => {
  retryAll();
  return importModule.call(loader, url, parent);
};

document.documentElement.classList.add("booted");
addEventListener("DOMContentLoaded", startIfAllArrived);
// Any script that is missing by now has failed.
addEventListener("load", start);
