import { enter, openExplorer } from "./site.js";

/** An explorer whose worker waits until the page calls `release`. */
export async function duringJump(field, text) {
  const page = await openExplorer("n=16&rank=5");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      window.release = () => postMessage.call(this, message);
    };
  });
  await enter(page, field, text);
  await page.getByRole("progressbar").waitFor();
  return page;
}
