import { findOnPath, run, say, Stop } from "../shell.js";

let listsAreFresh = false;

export const canInstall = () => process.getuid?.() === 0 && Boolean(findOnPath("apt-get"));

/**
 * Installs system packages as root on a Debian-like system; anywhere else, says what to install.
 * @param {string[]} packages
 * @param {string} advice What is missing, and how to get it on any system.
 */
export function installDebianPackages(packages, advice) {
  if (!canInstall()) {
    const command = `sudo apt-get install --no-install-recommends ${packages.join(" ")}`;
    throw new Stop(`${advice}\nOn Debian:\n\n    ${command}\n\nThen run this command again.`);
  }
  say(`Installing ${packages.join(", ")} with apt-get (about a minute)`);
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  if (!listsAreFresh) run("apt-get", ["update", "-qq"], { env });
  listsAreFresh = true;
  run("apt-get", ["install", "-qq", "-y", "--no-install-recommends", ...packages], { env });
}
