// Shared by the cube and the Karnaugh map: the words, the path walked so far, and a ring on the current word.
import { paintOfPlace } from "../../draw/bits.js";
import { inset, path, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { shorten } from "../../draw/typeset.js";
import { tr } from "../../language/messages.js";
import { differingPlaces } from "../../text/bit-reasons.js";
import { brief, spelled } from "../../text/bits.js";

/** @import { Box, Drawing, Frame, Point, Shape } from "../../draw/shapes.js" */

/**
 * @typedef {object} Walk
 * @property {string[]} words In the order of the code.
 * @property {number} here The index of the current word.
 * @property {number | null} there Where the move leads, if that is among the words.
 * @property {string} prefix The bits before those that are drawn.
 */

export const PILL_HEIGHT = 22;
export const TITLE_HEIGHT = 44;
/** In less room than this, edges would run behind the words, so the drawing is shrunk whole. */
export const [LEAST_WIDTH, LEAST_HEIGHT] = [264, 334];

/** @param {Walk} walk */
export const pillWidthOf = ({ words }) => Math.max(28, 9 + 8 * words[0].length);

/** @type {(one: string, other: string) => number} */
const placeBetween = (one, other) => differingPlaces(one, other)[0];

/**
 * The drawing's targets are the words.
 * @param {Walk} walk
 * @param {{ title: string, note: string, backdrop: Shape[], points: Point[], closing: Point }} ground
 *   `closing` is where the last word meets the first again.
 * @param {Frame & { height: number }} frame
 * @returns {Drawing<string>}
 */
export function drawWalk(walk, { title, note, backdrop, points, closing }, { width, height, t }) {
  const { words, here, there, prefix } = walk;
  const w = pillWidthOf(walk);
  /** @type {(point: Point) => Box} */
  const pillAt = ({ x, y }) => ({ x: x - w / 2, y: y - PILL_HEIGHT / 2, w, h: PILL_HEIGHT });
  const share = there === null ? 0 : phase(t, 0, 1);
  const [from, to] = [points[here], points[there ?? here]];
  const ring = { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };

  /** @type {(start: Point, end: Point, place: number) => Shape[]} */
  function stroke(start, end, place) {
    const line = ["M", start.x, start.y, "L", end.x, end.y];
    const { fill, stroke } = paintOfPlace(place);
    return [path(line, { stroke, weight: 7.5 }), path(line, { stroke: fill, weight: 5.5, name: "walked" })];
  }
  const reached = Math.min(here, there ?? here);
  const trail = words.slice(1).flatMap((word, index) => {
    const place = placeBetween(words[index], word);
    if (index < reached) return stroke(points[index], points[index + 1], place);
    return index === reached && there !== null && (share > 0 || there < here)
      ? stroke(points[index], ring, place)
      : [];
  });
  const last = words.length - 1;
  if (here === last && last > 1 && !prefix) {
    const line = ["M", points[last].x, points[last].y, "L", closing.x, closing.y];
    trail.push(path(line, { stroke: "accent", weight: 3.5, dashed: true, name: "closing" }));
  }

  // Shapes and targets are in the order of the words' values, so that no list of them gives the walk away.
  const byValue = [...words.keys()].sort((a, b) => Number(words[a]) - Number(words[b]));
  const pills = byValue.flatMap((index) => {
    const point = points[index];
    const isWalked = index <= (share > 0.8 ? (there ?? here) : here);
    return [
      rect(
        pillAt(point),
        { name: "corner", ...(isWalked ? { fill: "ink" } : { fill: "paper", stroke: "faint" }) },
        8,
      ),
      text(point.x, point.y + 5, words[index], {
        size: 14,
        anchor: "middle",
        fill: isWalked ? "paper" : "ink",
      }),
    ];
  });
  const subtitle = prefix ? tr`Words that start with ${{ prefix: brief(prefix) }}` : note;
  return {
    width,
    height,
    shapes: [
      text(width / 2, 15, title, { size: 16, bold: true, anchor: "middle" }),
      text(width / 2, 34, shorten(subtitle, width + 20, 14), {
        size: 14,
        fill: "muted",
        anchor: "middle",
        name: "note",
      }),
      ...backdrop,
      ...trail,
      ...pills,
      rect(inset(pillAt(ring), -3), { stroke: "accent", weight: 2.5, name: "current" }, 11),
    ],
    targets: byValue.map((index) => ({
      ...inset(pillAt(points[index]), -5),
      label: spelled(words[index]),
      value: words[index],
      current: index === here,
    })),
    label: tr`${title}. ${subtitle}. Walked as far as ${{ word: spelled(words[here]) }}`,
  };
}
