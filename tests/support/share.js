import { readFileSync } from "node:fs";
import { press } from "./site.js";

const offered = (page) => page.locator("#share .result:not([inert])").waitFor();

/**
 * Opens the Share dialog if need be, and chooses a destination, a way and any options.
 * `views` are pictures, a boolean is a tick, and anything else is the value of a field.
 */
export async function choose(page, titles, { views, ...options } = {}) {
  if ((await page.locator("#share").count()) === 0) await press(page, "Share");
  const dialog = page.locator("#share");
  for (const name of titles) await dialog.getByRole("radio", { name, exact: true }).check();
  if (views) {
    if (await dialog.locator(".tiles").isHidden()) await press(dialog, "Add or change pictures");
    const tile = (name) => dialog.locator(`[name=views][value=${name}]`);
    for (const name of views) await tile(name).check();
    const ticked = dialog.locator("[name=views]:checked");
    for (const name of await ticked.evaluateAll((all) => all.map(({ value }) => value)))
      if (!views.includes(name)) await tile(name).uncheck();
  }
  for (const [name, value] of Object.entries(options)) {
    await page.evaluate(() => void (document.querySelector("#share details").open = true));
    const control = dialog.locator(`[name=${name}]`);
    if (typeof value === "boolean") await control.setChecked(value);
    else
      await (["steps", "id", "folder"].includes(name)
        ? control.fill(String(value))
        : control.selectOption(value));
  }
}

/** What the dialog gives to copy. */
export async function codeFor(page, titles, options) {
  await choose(page, titles, options);
  await offered(page);
  return page.inputValue("#share-code");
}

/** The file that the dialog saves. */
export async function saved(page, label = /^Save the (?!script)/) {
  await offered(page);
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 120_000 }),
    page.locator("#share .result").getByText(label).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The tag for a post, with its picture put on `site`. */
export async function tagFor(page, site, options) {
  const code = await codeFor(page, ["A post", "Beside my post"], options);
  const { name, bytes } = await saved(page);
  site.pages[`/${name}`] = { body: bytes, headers: { "content-type": "image/svg+xml" } };
  return code;
}
