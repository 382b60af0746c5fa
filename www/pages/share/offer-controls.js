// The Share dialog's controls for saving files and copying code.
import { errorInWords } from "../../core/input-error.js";
import { copyButton } from "../../dom/copy.js";
import { button, el } from "../../dom/nodes.js";
import { tr, trPlural } from "../../language/messages.js";
import { download } from "../download.js";

/** @import { Offer, FileToSave } from "./destinations.js" */

/**
 * @param {Offer} offer
 * @param {(words: string, isProblem?: boolean) => void} showMessage
 * @param {AbortSignal} signal Cancels a file that is being made.
 * @returns {HTMLElement[]}
 */
export function offerControls({ code, files = [], sampleLink, folder }, showMessage, signal) {
  const bar = el("progress", { "aria-label": tr`Progress of the file` });
  let cancelling = new AbortController();
  const cancel = button(tr`Cancel`, () => cancelling.abort());
  const progress = el("div", { class: "row", hidden: "" }, bar, cancel);

  /** @type {(name: string, make: NonNullable<FileToSave["make"]>) => Promise<void>} */
  async function save(name, make) {
    if (!progress.hidden) return;
    cancelling = new AbortController();
    const isStopped = () => signal.aborted || cancelling.signal.aborted;
    /** @param {number} share */
    async function report(share) {
      bar.value = share;
      await new Promise((resolve) => setTimeout(resolve));
      for (const stop of [signal, cancelling.signal]) stop.throwIfAborted();
    }
    progress.hidden = false;
    showMessage("");
    try {
      await report(0);
      const blob = await make(report);
      await report(1);
      showMessage(download(blob, name));
    } catch (error) {
      if (!isStopped()) showMessage(errorInWords(error), true);
      else if (!signal.aborted) showMessage(tr`Cancelled.`);
    } finally {
      progress.hidden = true;
    }
  }

  /** @param {FileToSave} file */
  function saveControl({ name, url = name, make }) {
    const label = code
      ? tr`Save the picture`
      : tr`Save the ${{ format: name.replace(/.*\./, "").toUpperCase() }} file`;
    if (make) return button(label, () => save(name, make), { class: code ? "save" : "save primary" });
    // The offline page has no script file to link to, and a browser opens a file: link without saving it.
    return location.protocol !== "file:" && document.querySelector("script[src]")
      ? el("a", { href: url, download: name }, tr`Save the script`)
      : el("small", {}, tr`Take ${name} from the site’s folder.`);
  }

  /** @param {NonNullable<FileToSave["make"]>} make */
  async function copyPicture(make) {
    const picture = make(async () => {});
    try {
      // Safari needs the ClipboardItem to be made during the click, so the picture is passed as a promise.
      await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
      showMessage(tr`Copied the picture.`);
    } catch {
      const refused = tr`This browser does not let the page copy a picture. Save it instead.`;
      showMessage(await picture.then(() => refused, errorInWords), true);
    }
  }

  const png = code ? undefined : files.find(({ name }) => name.endsWith(".png"))?.make;
  const saving = el(
    "div",
    { class: "row" },
    ...files.map(saveControl),
    png ? button(tr`Copy the picture`, () => copyPicture(png)) : "",
  );
  if (!code) return [saving, progress];
  const field = el(
    "textarea",
    { id: "share-code", readonly: "", rows: code.includes("\n") ? "7" : "4" },
    code,
  );
  /** @param {string} words */
  const copying = (words) => [
    el("label", { class: "caption", for: field.id }, words),
    field,
    copyButton(tr`Copy`, () => code, { class: "primary" }),
    ...(sampleLink
      ? [
          el(
            "p",
            { class: "hint" },
            `${tr`A link like this drives it:`} `,
            el("code", { id: "share-link" }, sampleLink),
          ),
        ]
      : []),
  ];
  if (files.length === 0) return copying(tr`Paste this`);
  const place = folder
    ? trPlural(
        files.length,
      )`1. Put this where ${folder} is served from | 1. Put these where ${folder} is served from`
    : trPlural(files.length)`1. Put this beside your page | 1. Put these beside your page`;
  return [el("span", { class: "caption" }, place), saving, progress, ...copying(tr`2. Paste this into it`)];
}
