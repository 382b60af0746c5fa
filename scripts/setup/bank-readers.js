// Other people's readers of Moodle's and Canvas's formats, from PyPI, which the question banks are tested with.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { outputOf, run, say } from "../shell.js";
import { CACHE } from "./cache.js";

const PACKAGES = ["moodle-xml-parser==0.3.1", "qti2txt==0.1.0"];

export const PYTHON = process.platform === "win32" ? "python" : "python3";
export const BANK_READERS = join(CACHE, PACKAGES.join("-").replaceAll("==", "-"));

export const hasPip = () => outputOf(PYTHON, ["-m", "pip", "--version"]);

export function ensureBankReaders() {
  if (existsSync(BANK_READERS) || !hasPip()) return;
  say(`Installing ${PACKAGES.join(", ")} with pip`);
  mkdirSync(CACHE, { recursive: true });
  // Made aside, so that half an install does not pass for a whole one.
  const target = mkdtempSync(`${BANK_READERS}-`);
  try {
    // qti2txt asks for Python 3.13, but its parsers, which are all that we use, run on Debian 12's 3.11.
    const flags = ["--quiet", "--disable-pip-version-check", "--ignore-requires-python", "--target", target];
    run(PYTHON, ["-m", "pip", "install", ...flags, ...PACKAGES], { env: { PIP_ROOT_USER_ACTION: "ignore" } });
    renameSync(target, BANK_READERS);
  } finally {
    rmSync(target, { recursive: true, force: true });
  }
}
