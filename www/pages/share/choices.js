// What to share: the pictures, the words around them, and the options that are folded away.
import { readNumber } from "../../core/core.js";
import { refusal } from "../../core/refusal.js";
import { button, el } from "../../dom/nodes.js";
import { DARK, greys, LIGHT } from "../../draw/palette.js";
import { FORMATS } from "../../export/formats.js";
import { PAPERS } from "../../export/tikz.js";
import { partitions } from "../../paths/partitions.js";
import { castOf } from "../../pictures/cast.js";
import { picturesOf } from "../../pictures/catalog.js";
import { isWhole, nearestRank } from "../../player/route.js";
import { readFlag } from "../../player/settings.js";
import { numeral } from "../../text/notation.js";
import { currentSettings } from "../links.js";
import { thumbnail } from "./thumbnail.js";

/** @import { Explain, Path, Settings } from "../../paths/path.js" */
/** @import { Way } from "./destinations.js" */

/**
 * @typedef {object} Choices
 * @property {Path} path
 * @property {Settings} settings The attributes of a live figure.
 * @property {Omit<import("../../export/formats.js").Order, "report">} order For a picture of it.
 * @property {import("../../paths/path.js").AnyPosition} start Where a live figure starts. A game starts afresh.
 * @property {string} theme That of a picture.
 * @property {string} folder Where the post serves its files from, if not from beside itself.
 */

const GREYS = "black and white";
const PLAIN = { plain: "None: the picture alone" };
const PARTITION_WORDS = {
  none: "Few: no rule or ε",
  move: "The rule, ε and a sentence",
  arrows: "The rule, ε and the arrows",
};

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

/** @param {string} text */
function readId(text) {
  if (/^[\p{L}\p{N}_-]*$/u.test(text.trim())) return text.trim() || undefined;
  throw refusal("syntax", "An id can have only letters, digits, - and _, since it goes into links.");
}

/**
 * The controls start as the figure is.
 * @param {import("../../session/session.js").Session} session
 * @param {Element} element
 */
export function chooser(session, element) {
  const { cast, memories, player } = session;
  const { path, route, scene } = player;
  const shown = currentSettings(session, element);
  const known = picturesOf(path);

  let views = cast.members.map(({ name }) => name);
  // What is on show comes first, so that it is seen to be chosen.
  const tiles = [...new Set([...views, ...Object.keys(known)])].map((name) =>
    Object.assign(tick("views", false), { value: name }),
  );
  const words = menu(
    "words",
    path === partitions ? { ...PLAIN, ...PARTITION_WORDS } : { ...PLAIN, arrows: "The word and a sentence" },
    cast.isPlain ? "plain" : (shown.explain?.trim().toLowerCase() ?? "arrows"),
  );
  const theme = menu(
    "theme",
    { "": "", light: "light", dark: "dark", [GREYS]: GREYS },
    shown.theme?.trim().toLowerCase() ?? "",
  );
  const steps = el("input", { name: "steps", autocomplete: "off", "aria-describedby": "share-message" });
  const [id, folder] = [
    ["id", "none"],
    ["folder", "beside the page"],
  ].map(([name, placeholder]) =>
    el("input", { name, placeholder, autocomplete: "off", autocapitalize: "none", spellcheck: "false" }),
  );
  id.value = path === partitions ? "walk" : "code";
  const paper = menu(
    "paper",
    Object.fromEntries(Object.entries(PAPERS).map(([name, { title }]) => [name, title])),
    "article",
  );
  const isPageDark = element.shadowRoot?.querySelector(".frame")?.getAttribute("data-theme") === "dark";
  const ticks = {
    autoplay: tick("autoplay", readFlag(element.getAttribute("autoplay") ?? undefined)),
    loop: tick("loop", session.playback.loop),
    controls: tick("controls", cast.isPlain || !cast.isQuiet),
    predict: tick("predict", readFlag(shown.predict)),
    transparent: tick("transparent", false),
  };
  const labels = ["Autoplay", "Loop", "Controls", "Readers predict", "No background"];

  const pictures = el("fieldset", { class: "tiles" }, el("legend", { class: "caption" }, "Pictures"));
  const otherPictures = button("Other pictures", () => {
    pictures.append(
      ...tiles.map((box) => el("label", {}, box, thumbnail(path, box.value), known[box.value].title)),
    );
    pictures.hidden = false;
    otherPictures.remove();
    tiles[0].focus();
  });
  const more = el(
    "details",
    {},
    el("summary", {}, "More options"),
    el(
      "div",
      { class: "more" },
      field("Steps from here", steps),
      field("Theme", theme),
      field("Its id, for links", id),
      field("Files are served from", folder),
      ...Object.values(ticks).map((box, index) => el("label", {}, box, labels[index])),
    ),
  );

  const explain = () =>
    /** @type {Explain | undefined} */ (["move", "none"].includes(words.value) ? words.value : undefined);
  function markViews() {
    for (const box of tiles) box.checked = views.includes(box.value);
  }
  markViews();
  // The pictures keep the order in which they were chosen, and the last one stays.
  pictures.addEventListener("change", ({ target }) => {
    const { value, checked } = /** @type {HTMLInputElement} */ (target);
    if (checked) views = [...views, value];
    else if (views.length > 1) views = views.filter((name) => name !== value);
    if (checked && value === "rules" && explain()) words.value = "arrows";
    markViews();
  });
  words.addEventListener("change", () => {
    if (words.value === "arrows") return;
    views = castOf(path, { views, explain: "move" }).members.map(({ name }) => name);
    markViews();
  });

  /**
   * A GIF plays all of a stretch that has been marked out.
   * @param {string} format
   */
  function usualWalk(format) {
    const { usualSteps, mostSteps } = FORMATS[format];
    if (route.last === null || isWhole(route) || cast.stages) return { position: scene, steps: usualSteps };
    const length = Number(route.last - route.first);
    if (format === "gif" && length > 0 && length <= mostSteps)
      return { position: at(route.first), steps: length };
    // A GIF's last step leads to the end of the stretch, and a table's last row is that end.
    const left = Number(route.last - scene.rank) + Number(format !== "gif");
    return { position: scene, steps: Math.max(1, Math.min(usualSteps, left)) };
  }

  /** @param {bigint} rank One too far to reach at once gives the present one. */
  function at(rank) {
    const found = path.find(route.sequence, rank, scene);
    return "position" in found ? found.position : scene;
  }

  /**
   * Hides what has no bearing on a way of sharing.
   * @param {Way} way
   */
  function offerFor({ format, options = [] }) {
    const isDrawn = format !== "csv";
    /** @type {(control: Element, bears: boolean) => unknown} */
    const show = (control, bears) => control.parentElement?.toggleAttribute("hidden", !bears);
    for (const box of [ticks.autoplay, ticks.loop]) show(box, !format);
    show(ticks.controls, !format && words.value !== "plain");
    show(ticks.transparent, Boolean(format) && isDrawn && format !== "gif");
    for (const control of [words, theme, ticks.predict]) show(control, isDrawn);
    for (const control of [id, folder, paper]) show(control, options.includes(control.name));
    theme.options[0].text = format ? `as here: ${isPageDark ? "dark" : "light"}` : "as the post";
    otherPictures.hidden = !isDrawn;
    pictures.hidden = !isDrawn || !pictures.contains(tiles[0]);
    if (!format && theme.value === GREYS) theme.value = "";
    theme.options[3].disabled = !format;
    steps.placeholder = format ? String(usualWalk(format).steps) : "all";
  }

  /** @param {string | undefined} format */
  function readSteps(format) {
    if (!steps.value.trim()) return undefined;
    const count = readNumber(steps.value);
    const { title, mostSteps } = format ? FORMATS[format] : {};
    if (mostSteps && (count < 1n || count > mostSteps))
      throw refusal("limit", `${title} takes from 1 to ${numeral(BigInt(mostSteps))} steps.`);
    return count;
  }

  /**
   * Throws if the steps or the id cannot be read.
   * @param {Way} way
   * @returns {Choices}
   */
  function read(way) {
    offerFor(way);
    const { format, options = [] } = way;
    const pictureTheme = theme.value || (format && isPageDark ? "dark" : "light");
    const [count, isPlain] = [readSteps(format), words.value === "plain"];
    /** @param {HTMLInputElement} box */
    const isOn = (box) => box.checked && !box.parentElement?.hidden;
    /** @param {boolean} isSet */
    const flag = (isSet) => (isSet ? "" : undefined);
    const shownControls = cast.controls === "steps" ? "steps" : undefined;
    const first = cast.game ? route.first : scene.rank;
    return {
      path,
      start: at(first),
      theme: pictureTheme,
      folder: folder.value.trim().replace(/[^/]$/, "$&/"),
      settings: {
        ...(options.includes("id") && { id: readId(id.value) }),
        ...shown,
        ...(count !== undefined &&
          !format && { from: String(first), to: String(nearestRank(route, first + count)) }),
        views: views.join(" "),
        explain: explain(),
        autoplay: flag(ticks.autoplay.checked),
        loop: flag(ticks.loop.checked),
        controls: isPlain ? undefined : ticks.controls.checked ? shownControls : "none",
        plain: flag(isPlain),
        predict: flag(ticks.predict.checked),
        theme: theme.value === GREYS ? undefined : theme.value || undefined,
      },
      order: {
        ...(format && !count ? usualWalk(format) : { position: scene, steps: format ? Number(count) : 1 }),
        look: {
          views,
          isPlain,
          explain: explain(),
          memories,
          isPredicting: ticks.predict.checked,
          isTransparent: isOn(ticks.transparent),
        },
        palette: pictureTheme === GREYS ? greys() : pictureTheme === "dark" ? DARK : LIGHT,
        paper: options.includes("paper") ? PAPERS[paper.value] : undefined,
      },
    };
  }

  return {
    pictures,
    otherPictures,
    words: [field("Words", words), field("To fit", paper)],
    more,
    typed: [steps, id, folder],
    read,
    isLooping: () => ticks.loop.checked,
  };
}
