/** @import { Settings } from "./settings.js" */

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
  // A + usually stands for a space, but not in 1e+9. Copied HTML brings &amp; along.
  const repaired = unwrapped(text.slice(1))
    .replace(/(\de)\+(?=\d)/gi, "$1%2B")
    .replaceAll("&amp;", "&");
  return Object.fromEntries(new URLSearchParams(repaired));
}

/**
 * Mail and chat programs sometimes encode a whole link again, so that its = and & become %3D and %26.
 * @param {string} text
 * @returns {string}
 */
function unwrapped(text) {
  const pairs = text.split("&").map((pair) => {
    if (pair.includes("=") || !/%(25)*(3D|26)/i.test(pair)) return pair;
    return unwrapped(pair.replace(/%(25|26|3D)/gi, (code) => decodeURIComponent(code)));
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
