// Reads and writes the settings in a URL, and repairs links that mail or chat programs have damaged.
/** @import { Settings } from "./settings.js" */

/** Characters that a sentence, or a chat app's markup, can leave on the end of a link. */
const PUNCTUATION = ".,;:!?*_~>/\\|»。、，！？」";
const INVISIBLE = /[\s\p{Default_Ignorable_Code_Point}]/u;
/** @type {Partial<Record<string, string>>} */
const OPENERS = Object.fromEntries(
  ["()", "[]", "{}", "（）", "“”", "‘’", '""', "''", "``"].map(([opener, closer]) => [closer, opener]),
);

/**
 * The parameters after `?` and `#`. Each of `groups` lists names that belong together: if the part
 * after `#` has one of them, it replaces them all.
 * @param {{ search: string, hash: string }} address
 * @param {(readonly string[])[]} [groups]
 * @returns {Settings}
 */
export function readLink({ search, hash }, groups = []) {
  const [query, fragment] = [search, hash].map(parameters);
  for (const group of groups) {
    if (group.some((name) => name in fragment)) for (const name of group) delete query[name];
  }
  return { ...query, ...fragment };
}

/** @param {string} text */
function parameters(text) {
  // A + means a space, except in 1e+9. Links copied from HTML have &amp;, and trackers append a second ?.
  const repaired = withoutDoubleEncoding(text.slice(1))
    .replace(/(\de)\+(?=\d)/gi, "$1%2B")
    .replace(/&(amp;)+|\?(?=(utm_\w+|\w+clid)=)/g, "&");
  return Object.fromEntries(
    // A seed or a question bank's name is free text, so its final punctuation is kept.
    [...new URLSearchParams(repaired)].map(([name, value]) => [
      withoutStrayEnd(name),
      name === "seed" || name === "bank" ? value : withoutStrayEnd(value),
    ]),
  );
}

/**
 * Drops the punctuation that came along when a link was cut from a sentence. Brackets and quotes that
 * pair up stay. So does "...", so that a truncated value is not mistaken for a complete one.
 * @param {string} text
 */
export function withoutStrayEnd(text) {
  /** @param {string} sign */
  const count = (sign) => text.split(sign).length - 1;
  for (;;) {
    const last = text.slice(-1);
    const opener = OPENERS[last];
    const isUnpaired = opener && (opener === last ? count(last) % 2 === 1 : count(last) > count(opener));
    const isStray = isUnpaired || PUNCTUATION.includes(last) || INVISIBLE.test(last);
    if (!text || text.endsWith("...") || !isStray) return text;
    text = text.slice(0, -1);
  }
}

/**
 * Mail and chat programs sometimes encode a whole link again, so that its = and & become %3D and %26.
 * @param {string} text
 * @returns {string}
 */
function withoutDoubleEncoding(text) {
  const pairs = text.split("&").map((pair) => {
    if (pair.includes("=") || !/%(25)*(3D|26)/i.test(pair)) return pair;
    return withoutDoubleEncoding(pair.replace(/%(25|26|3D)/gi, (code) => decodeURIComponent(code)));
  });
  return pairs.join("&");
}

/**
 * The part of a link from `#` on.
 * @param {Settings} settings
 */
export function writeLink(settings) {
  const pairs = Object.entries(settings).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return (value === "" ? [name] : [name, value]).map(encodeURIComponent).join("=");
  });
  return `#${pairs.join("&")}`;
}
