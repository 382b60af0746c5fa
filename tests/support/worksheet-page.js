// Opens and reads the worksheet page.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { open } from "./site.js";

export async function openSheet(settings, { folder = "", ...options } = {}) {
  const page = await open(`${folder}worksheet.html#${settings}`, options);
  await page.locator(".sheet").first().waitFor();
  return page;
}

export const seedOf = (page) => page.inputValue("#seed");
export const waitForSeed = (page, seed) =>
  page.waitForFunction((seed) => document.querySelector("#seed").value === seed, seed);

/** Both banks' file names and contents, but for Moodle's descriptions, which only teachers see. */
export async function banksOf(page) {
  const texts = [];
  for (const platform of ["moodle", "canvas"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#${platform}`)]);
    const bytes = readFileSync(await download.path());
    const files = platform === "canvas" ? unzipSync(bytes) : { bytes };
    texts.push(download.suggestedFilename());
    for (const [name, file] of Object.entries(files))
      texts.push(name, strFromU8(file).replace(/<info .*?<\/info>/g, ""));
  }
  return texts.join();
}
