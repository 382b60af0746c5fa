import { existsSync } from "node:fs";
import { findOnPath, outputOf, say, Stop } from "../shell.js";
import { ensureBankReaders, hasPip } from "./bank-readers.js";
import { canInstall, installDebianPackages } from "./debian.js";

/** Chromium without its toolbars, which would cost more to load with each page than the page does. */
const HEADLESS_SHELL = "chromium-headless-shell";

/**
 * @param {string | undefined} setting
 * @param {string[]} candidates Names on PATH, or whole paths.
 */
function findProgram(setting, candidates) {
  return setting || candidates.map((name) => (existsSync(name) ? name : findOnPath(name))).find(Boolean);
}

export function findChromium() {
  return findProgram(process.env.CHROMIUM, [
    HEADLESS_SHELL,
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
    // Debian's Chromium recommends this font, which has the widths of Arial that the pictures are spaced for.
    [HEADLESS_SHELL, "fonts-liberation"],
    "Install Chrome or Chromium, or set CHROMIUM to its path.",
  );
}

/**
 * What only the slow tests need, with the Debian packages that hold it.
 * @type {Record<string, { isPresent: () => unknown, packages: string[] }>}
 */
export const TEST_TOOLS = {
  Firefox: { isPresent: findFirefox, packages: ["firefox-esr"] },
  WebKit: {
    isPresent: () => findOnPath("WebKitWebDriver") && findOnPath("xvfb-run"),
    packages: ["webkit2gtk-driver", "xvfb", "xauth"],
  },
  TeX: {
    isPresent: () => findOnPath("pdflatex") && outputOf("kpsewhich", ["tikz.sty"]),
    packages: ["texlive-latex-base", "texlive-pictures"],
  },
  XeTeX: {
    isPresent: () => findOnPath("xelatex") && outputOf("kpsewhich", ["FandolHei-Regular.otf"]),
    packages: ["texlive-xetex", "texlive-lang-chinese"],
  },
  "Chinese fonts": { isPresent: () => outputOf("fc-list", [":lang=zh-cn"]), packages: ["fonts-noto-cjk"] },
  Poppler: { isPresent: () => findOnPath("pdftotext"), packages: ["poppler-utils"] },
  Hugo: { isPresent: () => findOnPath("hugo"), packages: ["hugo"] },
  Python: { isPresent: hasPip, packages: ["python3-pip"] },
};

/**
 * Installs as many of the slow tests' tools as it may.
 * @returns {string[]} Those that are still missing. In CI that is an error.
 */
export function ensureSlowTools() {
  let missing = Object.entries(TEST_TOOLS).filter(([, { isPresent }]) => !isPresent());
  if (missing.length > 0 && (canInstall() || process.env.CI)) {
    const advice = `Install ${missing.map(([name]) => name).join(", ")}.`;
    installDebianPackages(
      missing.flatMap(([, { packages }]) => packages),
      advice,
    );
    missing = [];
  }
  ensureBankReaders();
  return missing.map(([name, { packages }]) => `${name} (on Debian: ${packages.join(" ")})`);
}

export function ensureRustLinters() {
  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (outputOf("cargo", [command, "--version"])) continue;
    say(`Adding ${component}`);
    if (outputOf("rustup", ["component", "add", component]) === null) {
      throw new Stop(`Install ${component}: rustup component add ${component}`);
    }
  }
}
