// The Export dialog.
import { readNumber } from "../../core/core.js";
import { refusal } from "../../core/refusal.js";
import { fileName } from "../../export/file-name.js";
import { FORMATS } from "../../export/formats.js";
import { PICTURES } from "../../pictures/catalog.js";
import { el } from "../../dom/nodes.js";
import { numeral } from "../../text/notation.js";
import { DARK, greys, LIGHT } from "../../draw/palette.js";
import { onEntry } from "../field.js";
import { byId } from "../page.js";
import { download } from "./download.js";

/** @type {Record<string, import("../../draw/palette.js").Palette>} */
const THEMES = { light: LIGHT, dark: DARK, "black and white": greys() };

/** @param {import("../../element/session.js").Session} session */
export function setUpExport({ player, playback }) {
  const dialog = byId("export", HTMLDialogElement);
  const form = byId("export-form");
  const [format, picture, theme] = form.querySelectorAll("select");
  const [plain, transparent] = /** @type {NodeListOf<HTMLInputElement>} */ (
    form.querySelectorAll("[type=checkbox]")
  );
  const bar = /** @type {HTMLProgressElement} */ (form.querySelector("progress"));
  const cancel = byId("cancel-export");
  let running = new AbortController();

  format.append(...Object.entries(FORMATS).map(([value, { title }]) => el("option", { value }, title)));
  picture.append(
    el("option", { value: "blocks map rules" }, "Blocks, map and rules"),
    el("option", { value: "blocks rules" }, "Blocks and rules"),
    ...Object.entries(PICTURES).map(([value, { title }]) => el("option", { value }, title)),
  );

  const steps = onEntry(form, async (text) => {
    const extension = format.value;
    const { title, type, mostSteps, make } = FORMATS[extension];
    const wanted = readNumber(text);
    if (wanted < 1n || wanted > mostSteps)
      throw refusal("limit", `${title} takes from 1 to ${numeral(BigInt(mostSteps))} steps.`);

    running.abort();
    const { signal } = (running = new AbortController());
    /** @param {number} share */
    const report = async (share) => {
      bar.value = share;
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    };
    const order = {
      position: player.scene,
      steps: Number(wanted),
      look: { views: picture.value.split(" "), isPlain: plain.checked, isTransparent: transparent.checked },
      palette: THEMES[theme.value],
      report,
    };
    const details = [
      !picture.disabled && picture.value,
      wanted > 1n && `${wanted} steps`,
      ...[plain, transparent].map((box) => box.checked && !box.disabled && box.name),
      !theme.disabled && theme.value !== "light" && theme.value,
    ];
    const name = fileName(order.position, details, extension);
    bar.hidden = cancel.hidden = false;
    try {
      await report(0);
      const parts = await make(order);
      signal.throwIfAborted();
      return download(new Blob(parts, { type }), name);
    } catch (error) {
      if (!signal.aborted) throw error;
      return signal === running.signal ? "Cancelled." : "";
    } finally {
      if (signal === running.signal) bar.hidden = cancel.hidden = true;
    }
  });

  let isStepsUntouched = true;
  function describeFormat() {
    const { mostSteps, usualSteps, note } = FORMATS[format.value];
    byId("export-limit").textContent =
      `Up to ${numeral(BigInt(mostSteps))} steps, or to the end of the sequence. ${note}`;
    picture.disabled = theme.disabled = plain.disabled = format.value === "csv";
    transparent.disabled = ["csv", "gif"].includes(format.value);
    if (isStepsUntouched) steps.input.value = String(usualSteps);
    steps.clearNote();
  }
  steps.input.addEventListener("input", () => (isStepsUntouched = false));
  // Most who ask for a plain picture want the blocks, and not the rule beside them.
  plain.addEventListener(
    "change",
    () => plain.checked && picture.value.includes(" ") && (picture.value = "blocks"),
  );
  format.addEventListener("change", describeFormat);
  cancel.addEventListener("click", () => running.abort());
  dialog.addEventListener("close", () => running.abort());
  byId("open-export").addEventListener("click", () => {
    playback.pause();
    describeFormat();
    dialog.showModal();
  });
}
