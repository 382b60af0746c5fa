// What crooked sensors read from a turning disc. Angles are counted in sectors.
import { grayPosition, grayWord } from "../../core/core.js";

/**
 * A range of angles over which no sensor passes from one sector to the next.
 * @typedef {{ from: number, to: number, word: number, value: number, isMisread: boolean }} Reading
 */

/**
 * `words` go round the disc, and `leads` say how far ahead the sensor of each place stands.
 * @typedef {{ title: string, words: number[], leads: number[], readings: Reading[] }} Disc
 */

/** The innermost sensor is this far ahead, and the outermost as far behind. */
const MOST_LEAD = 0.17;

/**
 * The binary disc and the Gray one.
 * @param {number} bits
 * @returns {Disc[]}
 */
export function discsOf(bits) {
  const sectors = [...Array(2 ** bits).keys()];
  const leads = Array.from({ length: bits }, (_, place) => MOST_LEAD * ((2 * place) / (bits - 1) - 1));
  const crossings = sectors.flatMap((sector) => leads.map((lead) => sector + 1 - lead)).sort((a, b) => a - b);
  const edges = [crossings[crossings.length - 1] - sectors.length, ...crossings];

  /** @type {(title: string, words: number[], decode: (word: number) => number) => Disc} */
  function disc(title, words, decode) {
    const readings = crossings.map((to, index) => {
      const from = edges[index];
      const under = leads.map((lead) => Math.floor((from + to) / 2 + lead) % sectors.length);
      const word = under.reduce((word, sector, place) => word | (words[sector] & (1 << place)), 0);
      return { from, to, word, value: decode(word), isMisread: !under.includes(decode(word)) };
    });
    return { title, words, leads, readings };
  }
  return [
    disc("Binary", sectors, (word) => word),
    disc(
      "Gray code",
      sectors.map((sector) => grayWord(sector)),
      grayPosition,
    ),
  ];
}

/**
 * The index of the reading at any angle, however many turns it holds.
 * @type {(disc: Disc, angle: number) => number}
 */
export function readingIndex({ words, readings }, angle) {
  const turns = Math.floor((angle - readings[0].from) / words.length);
  return Math.max(
    0,
    readings.findIndex(({ to }) => angle - turns * words.length < to),
  );
}
