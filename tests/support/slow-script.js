import { frames, site } from "./site.js";
import { blankTab } from "./tabs.js";

const SCRIPT = /\/site\.([\w-]+\.)?js/;

/** Waits until a page's script has set it up, and the figures on screen have appeared. */
export async function started(page) {
  await page.waitForFunction(() => {
    const isOnScreen = ({ top, bottom }) => bottom > 0 && top < innerHeight;
    const figures = [...document.querySelectorAll("gray-partitions, gray-code")];
    return (
      document.querySelector(".started, [data-page=embed] #walk") &&
      !document.querySelector("#rest[hidden]") &&
      figures.every(
        (figure) =>
          !isOnScreen(figure.getBoundingClientRect()) || !figure.shadowRoot.querySelector(".starting"),
      )
    );
  });
  await frames(page, 3);
}

/** A tab in which each page's script arrives only when `release` is called. */
export async function slowTab(options) {
  const page = await blankTab({ separate: true, ...options });
  let arrival;
  let release;
  await page.route(SCRIPT, (route) => arrival.then(() => route.continue()).catch(() => {}));
  return {
    page,
    async visit(address) {
      await page.goto("about:blank");
      arrival = new Promise((resolve) => (release = resolve));
      await page.goto(site.url + address, { waitUntil: "domcontentloaded" });
      await page.waitForFunction(() => document.styleSheets.length > 0);
      await frames(page);
    },
    release: () => release(),
  };
}
