/** What the explorer's Share dialog offers, once it is open. */
export async function snippetsOf(page) {
  await page.waitForFunction(() => document.querySelector("#snippet-iframe").value);
  const names = ["link", "beside", "script", "iframe", "markdown"];
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await page.inputValue(`#snippet-${name}`)])),
  );
}
