import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { serve } from "../support/server.js";
import { needs } from "../support/tools.js";
import { launchWebKit } from "../support/webkit.js";

const post = `<!doctype html><body style="background:#111;color:#eee"><script src="gray-partitions.js"></script><gray-partitions plain partition="8 4 2 2"></gray-partitions>`;

test(
  "in WebKit: a drag, a long jump, an export, the lesson and the one-file script",
  needs("WebKit"),
  async (t) => {
    const { url } = await serve({ pages: { "/post.html": post } });
    const page = await launchWebKit();
    t.after(page.close);

    await page.goto(`${url}index.html#rank=21`);
    // A figure has its blocks before it is shown, and takes no input until then.
    await page.waitFor(() => document.querySelector("#walk").ready?.then(() => true));
    const stack = await page.evaluate(() => {
      const { x, y, width, height } = document
        .querySelector("#walk")
        .shadowRoot.querySelector('[aria-label="three 4s"]')
        .getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
    await page.drag(stack, -140);
    await page.waitFor(() => document.querySelector("#walk").rank === 22n);

    await page.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        if (blob.type === "image/png")
          blob.arrayBuffer().then((bytes) => (window.png = [...new Uint8Array(bytes)]));
        return createObjectURL(blob);
      };
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelector("#tools button").click();
    });
    await page.waitFor(() => Boolean(document.querySelector("#share")));
    await page.evaluate(() => document.querySelector("#share [value=Slides]").click());
    await page.waitFor(() => Boolean(document.querySelector("#share .save.primary")));
    await page.evaluate(() => document.querySelector("#share .save.primary").click());
    await page.waitFor(() => Boolean(window.png));
    const { data } = PNG.sync.read(Buffer.from(await page.evaluate(() => window.png)));
    assert.ok(data.includes(Buffer.from("f7bd42ff".repeat(50), "hex")), "An amber 8 is in the PNG.");

    await page.evaluate(() => void (location.hash = "sequence=even&rank=10^1000"));
    await page.waitFor(() => document.querySelector("#walk").partition.sum === 148550579443705406473433314n);

    await page.goto(`${url}lesson.html`);
    await page.waitFor(() => document.querySelectorAll("figure .tools").length === 17);
    await page.evaluate(() => void (document.querySelector("#discs").position = 3));
    await page.waitFor(
      () =>
        document.querySelector("#discs").shadowRoot.querySelector("[data-name=reading]")?.textContent ===
        "slice 3",
    );

    await page.goto(`${url}post.html`);
    await page.waitFor(() =>
      document
        .querySelector("gray-partitions")
        .shadowRoot.querySelector("[data-theme=dark] [data-name=block]"),
    );
    await page.evaluate(() => void Object.assign(document.body.style, { background: "#fff", color: "#000" }));
    await page.waitFor(() =>
      document.querySelector("gray-partitions").shadowRoot.querySelector("[data-theme=light]"),
    );
  },
);
