import { chromium } from "playwright-core";
import { findChromium } from "./setup/test-tools.js";

export function launchChromium() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}
