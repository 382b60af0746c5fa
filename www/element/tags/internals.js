// What the site's own pages may do with a tag. None of it is in the public interface.

/** @import { Session } from "../../session/session.js" */

/** @type {WeakMap<Element, Promise<Session>>} */
export const sessions = new WeakMap();

/**
 * A tag's session, once the tag is showing.
 * @param {Element} element
 */
export const sessionOf = (element) => /** @type {Promise<Session>} */ (sessions.get(element));

/**
 * For each tag, the way to show the slips of the link that last drove it.
 * @type {WeakMap<Element, (error: Error | undefined) => void>}
 */
export const linkReporters = new WeakMap();

/**
 * Each tag's attributes as the page wrote them, before any link or reader changed them.
 * @type {WeakMap<Element, Record<string, string>>}
 */
export const originals = new WeakMap();

/**
 * A bare tag shows one picture and nothing else. With a `leader`, it shares that tag's session.
 * @typedef {{ name: string, picture?: import("../../pictures/picture.js").Picture<any>, leader?: Element }} Bare
 */

/** @type {WeakMap<Element, Bare>} */
export const bareTags = new WeakMap();

/** @param {Bare} bare */
export function bareTag(bare) {
  const element = document.createElement("gray-partitions");
  bareTags.set(element, bare);
  return element;
}
