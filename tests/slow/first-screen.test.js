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
  ...Object.entries({
    "": 730,
    "&views=blocks+map&explain=move": 680,
    "&views=blocks+table": 730,
    "&views=rules": 560,
    "&views=wall": 580,
    "&views=why": 790,
    "&views=wall+map+why&explain=move": 1270,
    "&views=seams": 880,
    "&views=jump": 850,
    "&views=table": 560,
    "&views=ribbon": 520,
    "&word=0110": 660,
    "&word=0110&views=arrows": 490,
    "&word=0110&views=wall": 570,
    "&word=0110&views=why": 760,
  }).map(([settings, height]) => [settings, [280, 320, 360, 560, 680, 1160], height]),
];

test("embed.html is whole in the frames that snippets have given it", async () => {
  const cutOff = [];
  for (const [settings, widths, height] of STORED_FRAMES) {
    const place = settings.includes("word") ? "bits=4" : "n=16&rank=21";
    const frame = `<iframe src="${site.url}embed.html#${place}${settings}" sandbox="allow-scripts" style="border:0;width:100%;height:${height}px"></iframe>`;
    const post = await open(hostPage(`<body style="margin:0">${frame}`, { head: "" }));
    await post.frameLocator("iframe").locator(".card").waitFor();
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
      if (bottom > height + 0.5 || hidden !== 0 || scale < least)
        cutOff.push(`${settings} in ${width} × ${height}: ${bottom}, ${scale}, ${hidden}`);
    }
  }
  assert.deepEqual(cutOff, []);
});
