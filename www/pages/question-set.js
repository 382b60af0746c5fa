// What the practice page and the worksheet share: the set that a link names, and its controls.
import { readLink, withoutStrayEnd, writeLink } from "../player/link.js";
import { isTopicOrKind, LEVELS, NAMES, TOPICS } from "../questions/kinds.js";
import { el } from "../dom/nodes.js";
import { byId } from "./page.js";
import { randomUpTo } from "./random.js";

/** @import { Settings } from "../player/settings.js" */
/** @import { QuestionSet } from "../questions/generate.js" */
/** @import { Topic } from "../questions/kinds.js" */

/** Either page takes the other's link, and what trackers add. */
const KNOWN = /^(seed|kind|level|question|count|key|versions|methods|bank|utm_\w+|\w+clid|)$/;

export function newSeed() {
  return String(999n + randomUpTo(9000n));
}

/** @param {string} text */
const quoted = (text) => `“${text.slice(0, 40)}”`;

/** Reads the address, with a new seed if it has none. What it cannot follow, the page then says. */
export function readAddress() {
  const settings = readLink(location);
  const notes = byId("notes");
  notes.replaceChildren();
  /** @type {(...words: (string | Node)[]) => void} */
  const note = (...words) => notes.append(el("p", {}, ...words));

  /**
   * A whole number, held within bounds.
   * @type {(name: string, most: number) => number | undefined}
   */
  function numberFor(name, most) {
    const text = settings[name];
    if (!text) return undefined;
    const asked = Number(text.normalize("NFKC"));
    const value = Math.floor(asked) ? Math.min(most, Math.max(1, Math.floor(asked))) : undefined;
    const outcome = value ? `so it is taken as ${value}` : "so it is left out";
    if (value !== asked)
      note(`${quoted(`${name}=${text}`)} is not a whole number from 1 to ${most}, ${outcome}.`);
    return value;
  }

  const names = Object.keys(readLink({ search: "", hash: location.hash }));
  const unknown = names.filter((name) => !KNOWN.test(name));
  if (unknown.length > 0) note(`The link’s ${unknown.map(quoted).join(" and ")} means nothing here.`);

  const name = settings.kind?.trim().toLowerCase() ?? "";
  const kind = isTopicOrKind(name) ? name : undefined;
  if (name && !kind) note(`No questions are called ${quoted(name)}, so these are on stepping and ranks.`);

  const seed = settings.seed?.trim() || newSeed();
  const bare = withoutStrayEnd(seed);
  if (bare && bare !== seed && Object.keys(settings).at(-1) === "seed") {
    const link = el("a", { href: writeLink({ ...settings, seed: bare }) }, `use ${quoted(bare)}`);
    note(`The link ends in the seed ${quoted(seed)}. If that punctuation came along by mistake, `, link, ".");
  }
  return { set: { seed, kind, level: numberFor("level", LEVELS.length) }, settings, numberFor, note };
}

/**
 * The part of a link that names a set, and more.
 * @type {(set: { seed: string, kind?: string, level?: number | string }, more?: Settings) => string}
 */
export function linkFor({ seed, kind, level }, more) {
  // Punctuation at the very end of a link would look stray.
  const noKind = withoutStrayEnd(seed) === seed ? undefined : "";
  return writeLink({ seed, kind: kind || noKind, level: level ? String(level) : undefined, ...more });
}

/** Fills the controls for a set. */
export function setFields() {
  const seed = byId("seed", HTMLInputElement);
  const [kind, level] = ["kind", "level"].map((id) => byId(id, HTMLSelectElement));
  for (const [topic, kinds] of Object.entries(TOPICS)) {
    const label = NAMES[/** @type {Topic} */ (topic)];
    const options = kinds.map((kind) => new Option(NAMES[kind], kind));
    kind.append(el("optgroup", { label }, new Option(label, topic), ...options));
  }
  kind.append(el("optgroup", { label: "Mixed" }, new Option("Stepping and ranks", "")));
  level.append(
    new Option("Rising", ""),
    ...LEVELS.map(
      (value) =>
        new Option(
          `${value}${value === 1 ? ", easiest" : value === LEVELS.length ? ", hardest" : ""}`,
          String(value),
        ),
    ),
  );
  return {
    read: () => ({ seed: seed.value, kind: kind.value, level: level.value }),
    /** @param {QuestionSet} set */
    show(set) {
      [seed.value, kind.value, level.value] = [set.seed, set.kind ?? "", String(set.level ?? "")];
    },
  };
}
