// The links that name a set of questions, for practice and for worksheets.
import { listWithAnd } from "../language/formats.js";
import { tr } from "../language/messages.js";
import { readLink, withoutStrayEnd, writeLink } from "../player/link.js";
import { isTopicOrKind, LEVELS } from "./kinds.js";

/** @import { Settings } from "../paths/path.js" */

/** The settings that cause no warning: those of either page, and tracking parameters. */
const KNOWN = /^(seed|kind|level|question|count|key|versions|methods|bank|utm_\w+|\w+clid|)$/;

/** @param {string} text */
const quoted = (text) => tr`“${{ text: text.slice(0, 40) }}”`;

/**
 * @param {{ search: string, hash: string }} address
 * @param {string} spareSeed Used if the link has no seed.
 * @param {(words: string, link?: { href: string, label: string }) => void} note Reports a faulty setting.
 */
export function readSetLink(address, spareSeed, note) {
  const settings = readLink(address);

  /**
   * Reads a setting as a whole number, clamped between 1 and `most`.
   * @type {(name: string, most: number) => number | undefined}
   */
  function numberFor(name, most) {
    const text = settings[name];
    if (!text) return undefined;
    const asked = Number(text.normalize("NFKC"));
    const value = Math.floor(asked) ? Math.min(most, Math.max(1, Math.floor(asked))) : undefined;
    const setting = quoted(`${name}=${text}`);
    if (!value) note(tr`${setting} is not a whole number from 1 to ${most}, so it is left out.`);
    else if (value !== asked)
      note(tr`${setting} is not a whole number from 1 to ${most}, so it is taken as ${value}.`);
    return value;
  }

  const names = Object.keys(readLink({ search: "", hash: address.hash }));
  const unknown = names.filter((name) => !KNOWN.test(name));
  if (unknown.length > 0)
    note(tr`The link’s ${{ settings: listWithAnd(unknown.map(quoted)) }} means nothing here.`);

  const name = settings.kind?.trim().toLowerCase() ?? "";
  const kind = isTopicOrKind(name) ? name : undefined;
  if (name && !kind)
    note(tr`No questions are called ${{ name: quoted(name) }}, so these are on stepping and ranks.`);

  const seed = settings.seed?.trim() || spareSeed;
  const bare = withoutStrayEnd(seed);
  if (bare && bare !== seed && Object.keys(settings).at(-1) === "seed") {
    const link = {
      href: writeLink({ ...settings, seed: bare }),
      label: tr`Use ${{ seed: quoted(bare) }} instead.`,
    };
    note(
      tr`The link ends in the seed ${{ seed: quoted(seed) }}. Did that punctuation come along by mistake?`,
      link,
    );
  }
  return { set: { seed, kind, level: numberFor("level", LEVELS.length) }, settings, numberFor };
}

/**
 * The fragment of a link that names a set, with any further settings.
 * @type {(set: { seed: string, kind?: string, level?: number | string }, more?: Settings) => string}
 */
export function linkFor({ seed, kind, level }, more) {
  // If the seed ends in punctuation, an empty `kind` follows it, so that it is not reported as stray.
  const noKind = withoutStrayEnd(seed) === seed ? undefined : "";
  return writeLink({ seed, kind: kind || noKind, level: level ? String(level) : undefined, ...more });
}
