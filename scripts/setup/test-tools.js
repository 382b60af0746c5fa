import { existsSync } from "node:fs";
import { findOnPath, outputOf, say, Stop } from "../shell.js";
import { installDebianPackages } from "./debian.js";

/**
 * @param {string | undefined} setting
 * @param {string[]} candidates Names on PATH, or whole paths.
 */
function findProgram(setting, candidates) {
  return setting || candidates.map((name) => (existsSync(name) ? name : findOnPath(name))).find(Boolean);
}

export function findChromium() {
  return findProgram(process.env.CHROMIUM, [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ]);
}

export function findFirefox() {
  return findProgram(process.env.FIREFOX, [
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    "C:/Program Files/Mozilla Firefox/firefox.exe",
  ]);
}

export function ensureChromium() {
  if (findChromium()) return;
  installDebianPackages(
    ["chromium", "fonts-liberation", "fonts-dejavu-core"],
    "Install Chrome or Chromium, or set CHROMIUM to its path.",
  );
}

/** Installs the browsers, the readers that check exports, Hugo, and Rust's formatter and linter. */
export function ensureTestTools() {
  ensureChromium();
  if (!findFirefox()) installDebianPackages(["firefox-esr"], "Install Firefox, or set FIREFOX to its path.");
  if (!outputOf("kpsewhich", ["tikz.sty"]) || !findOnPath("pdflatex")) {
    installDebianPackages(["texlive-latex-base", "texlive-pictures"], "Install pdflatex and TikZ.");
  }
  if (!findOnPath("pdftotext")) installDebianPackages(["poppler-utils"], "Install Poppler, for pdftotext.");
  if (!findOnPath("hugo")) installDebianPackages(["hugo"], "Install Hugo.");

  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (outputOf("cargo", [command, "--version"])) continue;
    say(`Adding ${component}`);
    if (outputOf("rustup", ["component", "add", component]) === null) {
      throw new Stop(`Install ${component}: rustup component add ${component}`);
    }
  }
}
