import { serve } from "./server.js";
import { blankTab } from "./tabs.js";

export const site = await serve();

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };
export const ALL_AT_ONCE = "views=blocks%20map%20rules";

/** Opens a page of the site, or any URL. `before` prepares the tab; the other options are those of `blankTab`. */
export async function open(address, { before, ...options } = {}) {
  const page = await blankTab({ separate: Boolean(before), ...options });
  await before?.(page);
  await page.goto(new URL(address, site.url).href);
  return page;
}

/**
 * The explorer, at rest, with the two moves and the map unless `tab` asks for its own first tab.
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

export const ready = (page) => page.evaluate("testing.ready()");

/** Waits until every picture is there, and those on screen show the position. Every helper that reads a picture calls this. */
export const drawn = (page) => page.evaluate("testing.drawn()");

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

/** Waits for some frames, and moves the page's clock on by `skipEach` milliseconds before each. */
export const frames = (page, count = 2, skipEach = 0) =>
  page.evaluate(`testing.frames(${count}, ${skipEach})`);

/** What the first element's parts say. */
export function shown(page) {
  return page.evaluate(() => {
    const root = window.testing.figure().shadowRoot;
    const names = ["rank", "partition", "rule", "epsilon", "error"];
    return Object.fromEntries(names.map((name) => [name, root.querySelector(`[part=${name}]`)?.textContent]));
  });
}

export const rankOf = (page) => page.evaluate("testing.figure().rank");

/** Moves the page's clock on until no move is being replayed. */
export const atRest = (page) => page.evaluate("testing.atRest()");

/** Moves it on until the pictures that are off screen show the position too. */
export const caughtUp = (page) => page.evaluate("testing.caughtUp()");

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
