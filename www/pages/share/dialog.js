// The Share dialog: a choice of destination, a preview, and the files or code to take away.
import { errorInWords } from "../../core/input-error.js";
import { button, el, setAttribute } from "../../dom/nodes.js";
import { tr } from "../../language/messages.js";
import { ignoreRepeatedPresses } from "../single-press.js";
import { shareForm } from "./form.js";
import { destinationsOf } from "./destinations.js";
import { followPreview } from "./follow-preview.js";
import { offerControls } from "./offer-controls.js";

const localWarning = () =>
  tr`This site is on your computer, so the address in this will not work for others. Share from a copy on a web host.`;

/** Kept between dialogs, since a second figure usually goes where the first went. */
let lastDestination = "";

/** @type {(name: string, titles: string[], chosen: string) => HTMLElement[]} */
const radios = (name, titles, chosen) =>
  titles.map((value) =>
    el(
      "label",
      {},
      el("input", { type: "radio", name, value, ...(value === chosen && { checked: "" }) }),
      value,
    ),
  );

/** @param {HTMLElement} group */
const chosenIn = (group) => /** @type {HTMLInputElement} */ (group.querySelector(":checked")).value;

/** @type {(session: import("../../session/session.js").Session, element: Element) => void} */
export function share(session, element) {
  const form = shareForm(session, element);
  const waysTo = destinationsOf();
  lastDestination ||= Object.keys(waysTo)[0];
  const destinations = el(
    "fieldset",
    { class: "destinations" },
    el("legend", { class: "unseen" }, tr`Where is it going?`),
    ...radios("destination", Object.keys(waysTo), lastDestination),
  );
  const ways = el("fieldset", { class: "ways", "aria-label": tr`In what form?` });
  const hint = el("p", { class: "hint" });
  const result = el("div", { class: "result" });
  const message = el("p", { class: "message", id: "share-message", role: "status" });
  const preview = el("div", { id: "share-preview", role: "group", "aria-label": tr`Preview`, tabindex: "0" });
  const dialog = el(
    "dialog",
    { id: "share", "aria-labelledby": "share-heading" },
    el(
      "div",
      { class: "title" },
      el("h2", { id: "share-heading" }, tr`Where is this figure going?`),
      button(tr`Close`, () => dialog.close()),
    ),
    destinations,
    el("div", { class: "output" }, ways, hint, result, message),
    el("div", { class: "preview" }, form.pictures, preview),
    el("div", { class: "options" }, ...form.words, form.otherPictures, form.more),
  );

  /** @type {(words: string, isProblem?: boolean) => void} */
  function showMessage(words, isProblem = false) {
    message.textContent = words;
    message.classList.toggle("problem", isProblem);
  }

  function offerWays() {
    lastDestination = chosenIn(destinations);
    const offered = waysTo[lastDestination];
    const looping =
      lastDestination === "Markdown" && form.isLooping() && offered.find(({ format }) => format === "gif");
    ways.replaceChildren(
      ...radios(
        "way",
        offered.map(({ title }) => title),
        (looping || offered[0]).title,
      ),
    );
  }

  let current = new AbortController();
  let following = new AbortController();
  let [lastTyped] = form.typed;
  /** @param {Element} [moved] The live preview, if the reader has just moved it. It stays, and keeps the focus. */
  async function update(moved) {
    current.abort();
    if (!moved) following.abort();
    current = new AbortController();
    const { signal } = current;
    const way = waysTo[lastDestination].filter(({ title }) => title === chosenIn(ways))[0];
    const isLocal = location.protocol === "file:" || /^(localhost|127\.0\.0\.1)$/.test(location.hostname);
    hint.textContent = way.hint;
    // The old files and code no longer match the form, so they are disabled until the new ones are ready.
    result.inert = true;
    let fault;
    try {
      const offer = await way.offer(form.read(way));
      if (signal.aborted) return;
      const fresh = /** @type {Element} */ (offer.preview);
      if (moved)
        for (const name of ["from", "to", "height"])
          setAttribute(moved, name, fresh.getAttribute(name) ?? undefined);
      else {
        preview.replaceChildren(fresh);
        following = new AbortController();
        if (fresh.localName === session.player.path.tag)
          followPreview(session, fresh, () => update(fresh), following.signal);
      }
      result.replaceChildren(...offerControls(offer, showMessage, signal));
      result.inert = false;
    } catch (error) {
      fault = errorInWords(error);
      form.more.open = true;
    }
    showMessage(fault ?? (way.needsSite && isLocal ? localWarning() : ""), fault !== undefined);
    for (const field of form.typed)
      setAttribute(field, "aria-invalid", fault && field === lastTyped ? "true" : undefined);
  }

  destinations.addEventListener("change", offerWays);
  // Text fields update on input. Their change event fires on blur, when a redraw would swallow the click.
  for (const field of form.typed)
    field.addEventListener("input", () => {
      lastTyped = field;
      update();
    });
  dialog.addEventListener("change", ({ target }) => {
    if (!form.typed.some((field) => field === target) && !preview.contains(/** @type {Node} */ (target)))
      update();
  });
  ignoreRepeatedPresses(result);
  dialog.addEventListener("close", () => {
    current.abort();
    following.abort();
    dialog.remove();
  });
  offerWays();
  update();
  document.body.append(dialog);
  dialog.showModal();
  /** @type {HTMLElement} */ (destinations.querySelector(":checked")).focus();
}
