// An encoder disc under its row of sensors. Angles are counted in slices.
import { paintOfPlace } from "../../draw/bits.js";
import { dot, path, text } from "../../draw/shapes.js";

/** The share of the radius that has no track. */
const HUB = 0.24;
/** The innermost sensor is this many slices ahead, and the outermost as far behind. */
const MOST_LEAD = 0.22;

/**
 * The misalignment of each bit's sensor, in slices; positive is ahead.
 * @param {number} bits
 */
export const leadsOf = (bits) =>
  Array.from({ length: bits }, (_, place) => (bits > 1 ? MOST_LEAD * ((2 * place) / (bits - 1) - 1) : 0));

/** @typedef {{ x: number, y: number, radius: number }} Circle */

/**
 * The hub, and the sensors that stand over the tracks.
 * @type {(bits: number, circle: Circle) => import("../../draw/shapes.js").Shape[]}
 */
export function sensorsOf(bits, { x, y, radius }) {
  const track = (radius * (1 - HUB)) / bits;
  const sensors = leadsOf(bits).map((lead, place) => {
    const turn = (lead * 2 * Math.PI) / 2 ** bits;
    const distance = radius - (place + 0.5) * track;
    const paint = { fill: "ink", stroke: "paper", weight: 1.5 };
    return dot(
      x + distance * Math.sin(turn),
      y - distance * Math.cos(turn),
      Math.min(5.5, track * 0.42),
      paint,
    );
  });
  return [dot(x, y, radius * HUB, { fill: "paper", stroke: "faint" }), ...sensors];
}

/**
 * The parts of a disc that turn: its tracks, spokes and numbers.
 * @param {(string | null)[]} words The word of each slice, clockwise. The last slices may be hidden, as null.
 * @param {Circle} circle
 * @param {number} angle The point of the disc that is at the top, in slices.
 * @returns {import("../../draw/shapes.js").Shape[]}
 */
export function turningDisc(words, { x, y, radius }, angle) {
  const bits = String(words[0]).length;
  const track = (radius * (1 - HUB)) / bits;
  /** Clockwise from the top. @param {number} slice */
  const turnOf = (slice) => ((slice - angle) * 2 * Math.PI) / words.length;
  /** @type {(turn: number, r: number, along?: number) => number[]} */
  const point = (turn, r, along = 0) => [
    x + r * Math.sin(turn) + along * Math.cos(turn),
    y - r * Math.cos(turn) + along * Math.sin(turn),
  ];
  /** @type {(from: number, to: number, r: number) => (string | number)[]} */
  function arc(from, to, r) {
    const pieces = Math.ceil(Math.abs(to - from) / 1.6);
    const sweep = (to - from) / pieces;
    const handle = (4 / 3) * Math.tan(sweep / 4) * r;
    return Array.from({ length: pieces }, (_, piece) => {
      const [start, end] = [from + piece * sweep, from + (piece + 1) * sweep];
      return ["C", ...point(start, r, handle), ...point(end, r, -handle), ...point(end, r)];
    }).flat();
  }

  const tracks = Array.from({ length: bits }, (_, place) => {
    const [outer, inner] = [radius - place * track, radius - (place + 1) * track];
    /** @param {number} slice */
    const isOne = (slice) => words[slice]?.at(-1 - place) === "1";
    const outline = words.flatMap((_, first) => {
      if (!isOne(first) || isOne(first - 1)) return [];
      let end = first;
      while (isOne(end)) end++;
      const [from, to] = [first, end].map(turnOf);
      const rim = ["M", ...point(from, outer), ...arc(from, to, outer)];
      return [...rim, "L", ...point(to, inner), ...arc(to, from, inner), "Z"];
    });
    return outline.length > 0 ? path(outline, { ...paintOfPlace(place), weight: 0.8 }) : [];
  }).flat();
  const [from, to] = [words.indexOf(null), words.length].map(turnOf);
  const sector = ["M", x, y, "L", ...point(from, radius), ...arc(from, to, radius), "Z"];
  // Without its question mark, a hidden slice would look like a word of 0s.
  const marks = words.flatMap((word, slice) => {
    const [x, y] = point(turnOf(slice + 0.5), radius * 0.8);
    const fits = word === null && (slice + 1) % Math.max(1, words.length / 16) === 0;
    return fits ? text(x, y + 5, "?", { size: 14, fill: "muted", anchor: "middle" }) : [];
  });
  const cover = words.includes(null)
    ? [path(sector, { fill: "paper", stroke: "faint", dashed: true, name: "secret" }), ...marks]
    : [];
  const spokes = words.flatMap((_, slice) => [
    ...["M", ...point(turnOf(slice), radius * HUB)],
    ...["L", ...point(turnOf(slice), radius + 5)],
  ]);
  const every = Math.max(1, words.length / (radius < 70 ? 8 : 16));
  const numbers = words.flatMap((_, slice) => {
    const [x, y] = point(turnOf(slice + 0.5), radius + 13);
    return slice % every ? [] : text(x, y + 5, String(slice), { size: 14, fill: "muted", anchor: "middle" });
  });
  return [...tracks, ...cover, path(spokes, { stroke: "faint", weight: 0.6 }), ...numbers];
}
