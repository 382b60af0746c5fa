import { ensureNodeModules } from "../setup/node-modules.js";

/**
 * Installs what is missing and builds. The steps load late, because they import npm packages.
 * @param {{ site?: boolean, library?: boolean }} targets
 */
export async function build({ site, library }) {
  ensureNodeModules();
  await (await import("./inlined.js")).buildInlined();
  if (library) (await import("./library.js")).buildLibrary();
  if (site) (await import("./site.js")).buildSite();
}
