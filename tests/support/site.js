import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { launchChromium } from "../../scripts/chromium.js";
import { serve } from "./server.js";

export const site = await serve();
const browser = await launchChromium();
after(() => browser.close());

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };
export const ALL_AT_ONCE = "views=blocks%20map%20rules";
let opened = [];

// Every test ends with a clean console, and without a request to another site.
afterEach(async () => {
  const visits = opened;
  opened = [];
  for (const { context } of visits) await context.close();
  assert.deepEqual(
    visits.flatMap(({ complaints }) => complaints),
    [],
  );
});

/** Opens a page of the site, or any URL. `expected` matches the console messages that are not faults. */
export async function open(address, { expected = /^$/, before, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(Number(process.env.PAGE_TIMEOUT_MS ?? 30_000));
  const complaints = [];
  opened.push({ context, complaints });
  page.on("console", (message) => expected.test(message.text()) || complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on(
    "request",
    (request) =>
      /^(http:\/\/(127\.0\.0\.1|localhost):|data:|blob:|file:)/.test(request.url()) ||
      complaints.push(request.url()),
  );
  await before?.(page);
  await page.goto(new URL(address, site.url).href);
  return page;
}

/**
 * The explorer, at rest, with the arrows and the map unless `tab` asks for its own first tab.
 * The settings come last, so that they can override these.
 */
export async function openExplorer(settings = "", { unfolded, tab, ...options } = {}) {
  const page = await open(`index.html#autoplay=off&${tab ? "" : `${ALL_AT_ONCE}&`}${settings}`, options);
  await ready(page);
  if (unfolded) {
    await page.locator("#paper").evaluate((fold) => (fold.open = true));
    await drawn(page);
  }
  return page;
}

export async function ready(page) {
  await page.evaluate(async () => {
    await customElements.whenDefined("gray-partitions");
    await Promise.all(
      [...document.querySelectorAll("gray-partitions, gray-code")].map((element) => element.ready),
    );
  });
  // The explorer and the lesson add their own parts once their figures are ready.
  await page.waitForFunction(
    () => !document.querySelector("#rest[hidden], section > figure:not(:has(.tools))"),
  );
  await frames(page);
  await drawn(page);
}

/**
 * Waits until every picture is there and drawn: the explorer's gallery fills over later frames, a
 * picture is empty until it is measured, and a long calculation comes from a worker. Pictures on
 * screen must also have had their turn to show the position. Every helper that reads a picture calls this.
 */
export function drawn(page) {
  return page.waitForFunction(() => {
    const roots = [
      document,
      ...[...document.querySelectorAll("gray-partitions, gray-code")].flatMap((tag) => tag.shadowRoot ?? []),
    ];
    const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    const isOnScreen = ({ top, bottom }) => bottom > 0 && top < innerHeight;
    const isDrawn = (surface) =>
      surface.querySelector(':scope > svg[role]:not([aria-label^="Working"], [aria-label^="Counting"])');
    return (
      all("[data-picture]:not(:has(gray-partitions))").every((slot) => slot.closest("details:not([open])")) &&
      all(".starting").length === 0 &&
      all(".surface").every((surface) => !surface.checkVisibility() || isDrawn(surface)) &&
      !all(".picture[aria-busy]").some((picture) => isOnScreen(picture.getBoundingClientRect()))
    );
  });
}

let hosts = 0;

/** Serves a blog post with this body, beside the one-file script, and gives its URL. */
export function hostPage(
  body,
  { head = '<script src="gray-partitions.js"></script>', headers, server = site } = {},
) {
  const path = `/post-${hosts++}.html`;
  server.pages[path] = {
    body: `<!doctype html><html lang="en"><title>Post</title>${head}<body>${body}`,
    headers,
  };
  return new URL(path, server.url).href;
}

export async function openPost(body, { head, headers, ...options } = {}) {
  const page = await open(hostPage(body, { head, headers }), options);
  await ready(page);
  return page;
}

export function frames(page, count = 2) {
  return page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);
}

/** What the first element's parts say. */
export function shown(page) {
  return page.evaluate(() => {
    const root = document.querySelector("gray-partitions").shadowRoot;
    const names = ["rank", "partition", "rule", "epsilon", "error"];
    return Object.fromEntries(names.map((name) => [name, root.querySelector(`[part=${name}]`)?.textContent]));
  });
}

export const rankOf = (page) => page.evaluate(() => document.querySelector("gray-partitions").rank);

/** Waits until no move is being replayed. */
export function atRest(page) {
  return page.waitForFunction(() =>
    [...document.querySelectorAll("gray-partitions, gray-code")].every(({ shadowRoot }) =>
      shadowRoot.querySelector(".frame > :is(.picture, .card:not(.replaying))"),
    ),
  );
}

/** Waits until the pictures that are off screen show the position too. */
export async function caughtUp(page) {
  await page.locator("[aria-busy]").first().waitFor({ state: "detached" });
  await drawn(page);
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();

export async function enter(page, field, text) {
  await page.fill(field, text);
  await page.press(field, "Enter");
}

/** What a screen reader calls each target of a picture. */
export async function targetLabels(scope, selector = "[role=option]") {
  const targets = scope.locator(selector);
  await drawn(targets.page());
  return targets.evaluateAll((nodes) => nodes.map((node) => node.getAttribute("aria-label")));
}

/** The shapes with this name. */
export async function shapesNamed(scope, name) {
  const shapes = scope.locator(`[data-name="${name}"]`);
  await drawn(shapes.page());
  return shapes;
}

/** The text of the shapes with this name, with ^ before what is raised. */
export async function texts(scope, name) {
  return (await shapesNamed(scope, name)).evaluateAll((nodes) =>
    nodes.map((node) =>
      [...node.childNodes]
        .map(
          (span) =>
            (span.hasAttribute?.("font-size") && span.getAttribute("dy") < 0 ? "^" : "") + span.textContent,
        )
        .join("")
        .replaceAll("\u00a0", " "),
    ),
  );
}

/** What a figure's sentence says, and what its live region does. */
export const sentenceOf = async (scope) =>
  (await scope.locator(".status").first().textContent()).replaceAll("\u00a0", " ");
export const heardOf = async (scope) =>
  (await scope.locator(".card > [role=status]").first().textContent()).replaceAll("\u00a0", " ");

export async function dragBy(locator, dx) {
  const { mouse } = locator.page();
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2 + dx, y + height / 2, { steps: 6 });
  await mouse.up();
}

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
