// The Share dialog.
import { isQuick } from "../../core/background.js";
import { GrayPartitionsElement } from "../../element/tags/gray-partitions.js";
import { fileName } from "../../export/file-name.js";
import { sheetOf } from "../../export/sheets.js";
import { toPng } from "../../export/raster.js";
import { PICTURES } from "../../pictures/catalog.js";
import { nearestRank } from "../../player/route.js";
import { readFlag } from "../../player/settings.js";
import { copyButton } from "../../dom/copy.js";
import { button, el, setAttribute } from "../../dom/nodes.js";
import { DARK, LIGHT } from "../../draw/palette.js";
import { byId } from "../page.js";
import { currentSettings } from "../links.js";
import { download } from "./download.js";
import { SCRIPT_FILE, snippets, WIDTHS } from "./snippets.js";

/** @import { Settings } from "../../player/settings.js" */

const LABELS = {
  link: "Link",
  beside: "Script beside your post",
  script: "Script from this site",
  iframe: "Iframe",
  markdown: "Markdown",
};

/** @type {(session: import("../../element/session.js").Session, element: Element) => void} */
export function setUpShare(session, element) {
  const dialog = byId("share", HTMLDialogElement);
  const preview = byId("share-preview");
  const viewBoxes = Object.keys(PICTURES).map((value) => el("input", { type: "checkbox", value }));
  byId("share-views").append(...viewBoxes.map((box) => el("label", {}, box, PICTURES[box.value].title)));
  const [autoplay, loop, controls, plain] = byId("share-options").querySelectorAll("input");
  const [steps, theme] = byId("share-options").querySelectorAll("select");

  /** The pictures on show keep their order, and any others follow. */
  function chosenViews() {
    const ticked = viewBoxes.filter(({ checked }) => checked).map(({ value }) => value);
    return [...new Set([...shownViews().filter((name) => ticked.includes(name)), ...ticked])];
  }
  const shownViews = () =>
    [...(element.shadowRoot?.querySelectorAll("[data-view]") ?? [])].map(
      (node) => node.getAttribute("data-view") ?? "",
    );
  const sheet = () =>
    sheetOf(session.player.scene, { views: chosenViews().slice(0, 3), isPlain: plain.checked });
  const pictureFile = () =>
    fileName(
      session.player.scene,
      [...chosenViews().slice(0, 3), plain.checked && "plain", theme.value === "dark" && "dark"],
      "png",
    );
  const palette = () => (theme.value === "dark" ? DARK : LIGHT);
  const savePicture = button("Save the picture", async () =>
    download(await toPng(sheet(), palette()), pictureFile()),
  );
  // The offline page has no script beside it, and a browser would open one from a disk and not save it.
  const isServed = location.protocol !== "file:" && document.querySelector("script[src]") !== null;
  /** @type {Partial<Record<string, Node | string>>} */
  const files = {
    markdown: savePicture,
    beside: isServed
      ? el("a", { href: SCRIPT_FILE, download: SCRIPT_FILE }, `Download ${SCRIPT_FILE}`)
      : el("small", {}, "The file is in dist/"),
  };

  const fields = Object.entries(LABELS).map(([name, label]) => {
    const field = el("textarea", { id: `snippet-${name}`, readonly: "", rows: name === "link" ? "2" : "3" });
    const copy = copyButton("Copy", () => field.value, { "aria-describedby": `label-${name}` });
    const heading = el("label", { class: "caption", id: `label-${name}`, for: field.id }, label);
    byId("snippets").append(
      el("div", {}, el("div", { class: "row" }, heading, files[name] ?? "", copy), field),
    );
    return { name: /** @type {keyof typeof LABELS} */ (name), field };
  });

  /** @returns {Settings} */
  function chosenSettings() {
    const { route, scene } = session.player;
    const views = chosenViews().join(" ");
    const stretch = steps.value && {
      from: String(scene.rank),
      to: String(nearestRank(route, scene.rank + BigInt(steps.value))),
    };
    return {
      ...currentSettings(session, element),
      ...stretch,
      views,
      autoplay: autoplay.checked ? "" : undefined,
      loop: loop.checked ? "" : undefined,
      controls: controls.checked ? undefined : "none",
      plain: plain.checked ? "" : undefined,
      theme: theme.value || undefined,
      predict: scene.hidesAhead ? "" : undefined,
    };
  }

  async function update() {
    if (chosenViews().length === 0) viewBoxes[0].checked = true;
    controls.disabled = plain.checked;
    const settings = chosenSettings();
    const figure = elementWith(settings);
    preview.replaceChildren(figure);
    const heights = await measureHeights(settings, dialog);
    if (!figure.isConnected) return;
    const texts = snippets(settings, { sheet: sheet(), palette: palette(), file: pictureFile() }, heights);
    for (const { name, field } of fields) field.value = texts[name];
  }

  plain.addEventListener("change", () => {
    for (const box of viewBoxes)
      box.checked = (plain.checked ? "blocks" : "blocks map rules").split(" ").includes(box.value);
  });
  dialog.addEventListener("change", ({ target }) => target instanceof GrayPartitionsElement || update());
  dialog.addEventListener("close", () => dialog.open || preview.replaceChildren());
  byId("open-share").addEventListener("click", () => {
    session.playback.pause();
    const isLocal = location.protocol === "file:" || /^(localhost|127\.0\.0\.1)$/.test(location.hostname);
    byId("share-warning").textContent = isLocal
      ? "This site is on your computer, so only “Script beside your post” will work for your readers. For the others, put the site on a web host and share from there."
      : "";
    const shown = currentSettings(session, element);
    for (const box of viewBoxes) box.checked = shownViews().includes(box.value);
    plain.checked = readFlag(shown.plain);
    loop.checked = session.playback.loop;
    autoplay.checked = readFlag(element.getAttribute("autoplay") ?? undefined);
    controls.checked = shown.controls?.trim().toLowerCase() !== "none";
    theme.value = document.documentElement.dataset.theme ?? "";
    if (theme.selectedIndex < 0) theme.value = "";
    for (const { field } of fields) field.value = "";
    dialog.showModal();
    update();
  });
}

/** @param {Settings} settings */
function elementWith(settings) {
  const figure = new GrayPartitionsElement();
  for (const [name, value] of Object.entries(settings)) setAttribute(figure, name, value);
  return figure;
}

/**
 * The element's height at each of the widths. Only that of a still, plain figure depends on the rank.
 * @type {(settings: Settings, host: Element) => Promise<number[]>}
 */
async function measureHeights({ n, sequence, views, explain, controls, plain, rank, autoplay }, host) {
  const isStill = plain !== undefined && autoplay === undefined && isQuick(BigInt(rank ?? 1));
  const bench = el("div", { class: "unseen", inert: "" });
  const figures = WIDTHS.map((width) => {
    const figure = elementWith({
      n,
      sequence,
      views,
      explain,
      controls,
      plain,
      ...(isStill ? { rank } : { autoplay }),
    });
    figure.style.minWidth = `${width}px`;
    return bench.appendChild(figure);
  });
  host.append(bench);
  await Promise.all(figures.map(({ ready }) => ready));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const heights = figures.map(({ offsetHeight }) => offsetHeight + 2);
  bench.remove();
  return heights;
}
