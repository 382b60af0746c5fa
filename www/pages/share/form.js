// The Share dialog's fields: the pictures, the words around them, and the options that are folded away.
import { button, el } from "../../dom/nodes.js";
import { PAPERS } from "../../export/tikz.js";
import { tr, trAs } from "../../language/messages.js";
import { displayOf } from "../../pictures/display.js";
import { picturesOf } from "../../pictures/catalog.js";
import { readFlag } from "../../player/settings.js";
import { choicesOf, fieldsFor, GREYS } from "../../share/choices.js";
import { hashOf } from "../../share/file-names.js";
import { currentSettings } from "../../share/links.js";
import { thumbnail } from "./thumbnail.js";

/** @type {(name: string, options: Record<string, string>, value: string) => HTMLSelectElement} */
function menu(name, options, value) {
  const items = Object.entries(options).map(([value, label]) => el("option", { value }, label));
  const node = el("select", { name }, ...items);
  if (Object.hasOwn(options, value)) node.value = value;
  return node;
}

/** @type {(name: string, checked: boolean) => HTMLInputElement} */
const tick = (name, checked) => Object.assign(el("input", { type: "checkbox", name }), { checked });

/** @type {(caption: string, control: HTMLElement) => HTMLElement} */
const field = (caption, control) =>
  el("label", { class: "field" }, el("span", { class: "caption" }, caption), control);

/**
 * The controls start with the figure's current settings.
 * @param {import("../../session/session.js").Session} session
 * @param {Element} element
 */
export function shareForm(session, element) {
  const { display } = session;
  const { path } = session.player;
  const shown = currentSettings(session, element);
  const known = picturesOf(path);

  let views = display.members.map(({ name }) => name);
  // The figure's current pictures are listed first, so that their ticks are in view.
  const tiles = [...new Set([...views, ...Object.keys(known)])].map((name) =>
    Object.assign(tick("views", false), { value: name }),
  );
  const words = menu(
    "words",
    { plain: tr`None: the picture alone`, ...path.words.explainChoices() },
    display.isPlain ? "plain" : (shown.explain?.trim().toLowerCase() ?? "rule"),
  );
  const theme = menu(
    "theme",
    { "": "", light: tr`light`, dark: tr`dark`, [GREYS]: tr`black and white` },
    shown.theme?.trim().toLowerCase() ?? "",
  );
  const steps = el("input", { name: "steps", autocomplete: "off", "aria-describedby": "share-message" });
  const [id, folder] = [
    ["id", trAs("no id")`none`],
    ["folder", tr`beside the page`],
  ].map(([name, placeholder]) =>
    el("input", { name, placeholder, autocomplete: "off", autocapitalize: "none", spellcheck: "false" }),
  );
  // Until the author types an id, each figure gets one that no other in the post is likely to have.
  const salt = Math.random();
  let isIdTyped = false;
  id.addEventListener("input", () => (isIdTyped = true));
  const paper = menu(
    "paper",
    Object.fromEntries(Object.entries(PAPERS).map(([name, { title }]) => [name, title()])),
    "article",
  );
  const isPageDark = element.shadowRoot?.querySelector(".frame")?.getAttribute("data-theme") === "dark";
  const ticks = {
    autoplay: tick("autoplay", readFlag(element.getAttribute("autoplay") ?? undefined)),
    loop: tick("loop", session.playback.loop),
    controls: tick("controls", display.isPlain || !display.isQuiet),
    predict: tick("predict", readFlag(shown.predict)),
    transparent: tick("transparent", false),
  };
  const labels = [tr`Autoplay`, tr`Loop`, tr`Controls`, tr`Readers predict`, tr`No background`];

  const pictures = el(
    "fieldset",
    { class: "tiles" },
    el("legend", { class: "caption" }, tr`Pictures: choose one or more`),
  );
  const otherPictures = button(tr`Add or change pictures`, () => {
    pictures.append(
      ...tiles.map((box) => el("label", {}, box, thumbnail(path, box.value), known[box.value].title())),
    );
    pictures.hidden = false;
    otherPictures.remove();
    tiles[0].focus();
  });
  const more = el(
    "details",
    {},
    el("summary", {}, tr`More options`),
    el(
      "div",
      { class: "more" },
      field(tr`Steps from here`, steps),
      field(tr`Theme`, theme),
      field(tr`Its id, for links`, id),
      field(tr`Files are served from`, folder),
      ...Object.values(ticks).map((box, index) => el("label", {}, box, labels[index])),
    ),
  );

  function markViews() {
    for (const box of tiles) box.checked = views.includes(box.value);
  }
  markViews();
  // The pictures keep the order in which they were chosen, and the only one left cannot be unticked.
  pictures.addEventListener("change", ({ target }) => {
    const { value, checked } = /** @type {HTMLInputElement} */ (target);
    if (checked) views = [...views, value];
    else if (views.length > 1) views = views.filter((name) => name !== value);
    if (checked && value === "rules" && words.value === "none") words.value = "rule";
    markViews();
  });
  words.addEventListener("change", () => {
    if (words.value !== "none") return;
    views = displayOf(path, { views, explain: "none" }).members.map(({ name }) => name);
    markViews();
  });

  /**
   * Hides the fields that do not matter for an output, and reads the rest. Throws if one cannot be read.
   * @param {import("../../share/choices.js").Output} output
   */
  function read(output) {
    const { format } = output;
    const applies = fieldsFor(output, words.value);
    for (const control of [words, theme, id, folder, paper, ...Object.values(ticks)])
      control.parentElement?.toggleAttribute("hidden", !applies[control.name]);
    otherPictures.hidden = !applies.views;
    pictures.hidden = !applies.views || !pictures.contains(tiles[0]);
    // Only a tag, which alone has an id, can see the post around it.
    if (format) theme.options[0].text = isPageDark ? tr`as here: dark` : tr`as here: light`;
    else theme.options[0].text = applies.id ? tr`as the post` : tr`as the reader’s browser`;
    if (!format && theme.value === GREYS) theme.value = "";
    theme.options[3].disabled = !format;

    const values = [
      ...[words, theme, steps, folder, paper].map(({ name, value }) => [name, value]),
      ...Object.values(ticks).map(({ name, checked }) => [name, checked]),
    ];
    const form = { ...Object.fromEntries(values), views, isPageDark };
    const current = currentSettings(session, element);
    if (!isIdTyped) id.value = `${path.usualId}-${hashOf([salt, current, form])}`;
    const choices = choicesOf(session, current, output, { ...form, id: id.value });
    steps.placeholder = format ? String(choices.order.steps) : trAs("all the steps")`all`;
    return choices;
  }

  return {
    pictures,
    otherPictures,
    words: [field(tr`Words`, words), field(tr`To fit`, paper)],
    more,
    typed: [steps, id, folder],
    read,
    isLooping: () => ticks.loop.checked,
  };
}
