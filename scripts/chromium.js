import { chromium } from "playwright-core";
import { findChromium } from "./setup/test-tools.js";

/** @param {string[]} [moreArgs] */
export function launchChromium(moreArgs = []) {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    ...moreArgs,
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}
