import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, hostPage, open, site } from "../support/site.js";

// People's posts hold these heights, so they can never be changed here.
const STORED_FRAMES = [
  ["", [680, 720, 900, 1160], 551],
  ["", [280, 320, 400, 559, 560, 679], 1016],
  ["&views=blocks", [680, 1160], 542],
  ["&views=blocks&controls=none", [680], 530],
  ["&views=graph", [680, 1160], 480],
  ["&views=blocks+rules+ribbon+carpet+graph", [680, 1160], 1300],
];

test("embed.html is whole in the frames that snippets have given it", async () => {
  for (const [settings, widths, height] of STORED_FRAMES) {
    const frame = `<iframe src="${site.url}embed.html#n=16&rank=21${settings}" sandbox="allow-scripts" style="border:0;width:100%;height:${height}px"></iframe>`;
    const post = await open(hostPage(`<body style="margin:0">${frame}`, { head: "" }));
    await post.frameLocator("iframe").locator("[part=rank]").waitFor();
    const inside = post.frames()[1];
    for (const width of widths) {
      await post.setViewportSize({ width, height: 1400 });
      await inside.waitForFunction((width) => innerWidth === width, width);
      await frames(inside, 6);
      const [bottom, scale, hidden] = await inside.evaluate(() => {
        const element = document.querySelector("#walk").shadowRoot.querySelector(".card");
        const { bottom, width } = element.getBoundingClientRect();
        return [bottom, width / element.offsetWidth, document.documentElement.scrollHeight - innerHeight];
      });
      const least = settings.includes("graph") ? 0.85 : 0.99;
      assert.ok(
        bottom <= height + 0.5 && hidden === 0 && scale >= least,
        `${settings} at ${width}: ${bottom}, ${scale}, ${hidden}`,
      );
    }
  }
});
