// A new browser context costs twice as much as loading a page, so tests take turns in the same few tabs.
import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { launchChromium } from "../../scripts/chromium.js";
import { installHelpers } from "./in-page.js";

const TIMEOUT_MS = Number(process.env.PAGE_TIMEOUT_MS ?? 60_000);
const OWN_ADDRESS = /^(http:\/\/(127\.0\.0\.1|localhost):|data:|blob:|file:)/;

/**
 * RenderDocument builds a new frame for every page, which is a fifth of the cost of loading one.
 * Chromium reads only its last list of disabled features, so the rest repeat Playwright's own.
 */
const DISABLED_FEATURES =
  `RenderDocument AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
  SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning`.split(/\s+/);

const browser = await launchChromium([`--disable-features=${DISABLED_FEATURES}`]);
after(() => browser.close());

/** By the options that cannot change once a tab is made. */
const sharedTabs = new Map();
let sharedVisit;
let separateVisits = [];
let complaints = [];

// Every test ends with a clean console, and without a request to another site.
afterEach(async () => {
  for (const visit of [sharedVisit, ...separateVisits]) await visit?.end();
  const found = complaints;
  [sharedVisit, separateVisits, complaints] = [undefined, [], []];
  assert.deepEqual(found, []);
});

async function newTab(options) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(TIMEOUT_MS);
  await context.addInitScript(installHelpers, TIMEOUT_MS);
  const page = await context.newPage();
  const tab = { page, expected: /^$/ };
  page.on("console", (message) => tab.expected.test(message.text()) || complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.stack));
  page.on("request", (request) => OWN_ADDRESS.test(request.url()) || complaints.push(request.url()));
  return tab;
}

async function clear(page) {
  page.removeAllListeners("download");
  if (page.url().startsWith("http")) await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
}

/**
 * A blank tab with nothing stored. It replaces the test's last one, which then throws if it is used.
 * One that is `separate` has a context of its own, and lasts until the test ends.
 * `expected` matches the console messages that are not faults.
 */
export async function blankTab({ separate, expected = /^$/, ...options }) {
  const {
    viewport = { width: 1280, height: 800 },
    colorScheme = "light",
    reducedMotion = "no-preference",
    ...fixed
  } = options;
  if (separate || Object.keys(fixed).some((name) => !["hasTouch", "isMobile"].includes(name))) {
    const { page } = Object.assign(await newTab({ viewport, ...options }), { expected });
    separateVisits.push({ end: () => page.context().close() });
    return page;
  }

  await sharedVisit?.end();
  const key = JSON.stringify(fixed);
  if (!sharedTabs.has(key)) sharedTabs.set(key, await newTab({ viewport, ...fixed }));
  const { page } = Object.assign(sharedTabs.get(key), { expected });
  if (!isDeepStrictEqual(page.viewportSize(), viewport)) await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme, reducedMotion });
  const { proxy, revoke } = Proxy.revocable(page, {
    get: (_, name) => (typeof page[name] === "function" ? page[name].bind(page) : page[name]),
  });
  sharedVisit = { end: () => clear(page).finally(revoke) };
  return proxy;
}
