// Three pegs and their discs, over the smallest disc's way round and the rules of the puzzle.
import { paintOfPlace } from "../../draw/bits.js";
import { arrowhead, clamp, paragraph, path, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";
import { listOf, sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { beatName } from "../../text/beats.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

/** The pegs' names, from the left. */
export const PEGS = ["A", "B", "C"];
/** The times in a move at which the disc is clear of its peg, and at which it starts to come down. */
export const [LIFTED, LOWERING] = [0.28, 0.72];
/** In a tower of more than twice this many discs, only these smallest keep their thickness. */
const THICK_DISCS = 5;
const ARROWS_HEIGHT = 50;

/**
 * Arrows from each peg's name to the next, and one that returns underneath.
 * @type {(stops: number[], y: number) => Shape[]} `stops` are the pegs' x, in the order of the visits.
 */
function wayRound([first, second, last], y) {
  const way = Math.sign(last - first);
  const paint = { stroke: "tick", weight: 1.6, name: "way" };
  const [top, low, bend] = [y + 11, y + 25, 14 * way];
  const down = ["M", last, top, "C", last, low, last, low, last - bend, low];
  const up = ["L", first + 2 * bend, low, "C", first + bend, low, first, low, first, top + 4];
  return [
    ...[first, second].flatMap((x) => {
      const tip = x + second - first - bend;
      return [path(["M", x + bend, y, "L", tip - 4 * way, y], paint), arrowhead(tip, y, way, 0, "tick")];
    }),
    path([...down, ...up], paint),
    arrowhead(first, top - 3, -0.2 * way, -1, "tick"),
  ];
}

/**
 * @param {{ pegs: number[][], smallestGoesRight: boolean, word: string, isPlain: boolean, isStep: boolean }} data
 * @param {number[] | undefined} flight The pegs that a disc leaves and makes for, in a step or else in a drag.
 * @param {Frame} frame
 * @returns {Drawing<{ peg: number }>}
 */
export function drawHanoi({ pegs, smallestGoesRight, word, isPlain, isStep }, flight, frame) {
  const { width, height = 320, t } = frame;
  const count = word.length;
  const rules = sentences(
    tr`Move the tower from A to C, one disc at a time, never onto a smaller one.`,
    count > 2 * THICK_DISCS
      ? tr`The larger discs are drawn thin.`
      : tr`Each disc shows its bit. Tick leads on if the 1s are even in number.`,
  );
  /** @param {number} y */
  function wordsAt(y) {
    const box = { x: width / 2, y, w: width - 4 };
    const way = paragraph(
      box,
      tr`Each ${{ tick: beatName("tick") }} takes the smallest disc this way round.`,
      {
        anchor: "middle",
        fill: "tick",
        bold: true,
      },
    );
    const rest = paragraph({ ...box, y: way.bottom + 6 }, rules, { anchor: "middle", fill: "muted" });
    return { shapes: [...way.shapes, ...rest.shapes], bottom: rest.bottom + 2 };
  }
  const footHeight = isPlain ? 8 : wordsAt(ARROWS_HEIGHT).bottom;

  // The room above the base holds the whole tower, the tip of its peg, and a disc in flight.
  const pitch = Math.min(width / 3, 260);
  const room = Math.max(isPlain ? 52 : 110, height - footHeight) - 18;
  const slots = Math.min(count, 2 * THICK_DISCS);
  const thick = Math.min(Math.max(26, pitch / 6.5), room / (slots + 1));
  const thin = count > slots ? (thick * THICK_DISCS) / (count - THICK_DISCS) : thick;
  /** @param {number} disc */
  const thicknessOf = (disc) => (disc < THICK_DISCS ? thick : thin);
  /** @param {number[]} discs */
  const heightOf = (discs) => discs.reduce((sum, disc) => sum + thicknessOf(disc), 0);
  const base = thick * (slots + 1) + 18;
  /** @param {number} peg */
  const xOf = (peg) => width / 2 + (peg - 1) * pitch;

  /** @type {(disc: number, x: number, bottom: number, name: string, isMover?: boolean) => Shape[]} */
  function discAt(disc, x, bottom, name, isMover) {
    const h = thicknessOf(disc);
    const above = Math.min(disc, THICK_DISCS) * thick + Math.max(0, disc - THICK_DISCS) * thin;
    const w = (pitch - 8) * mix(0.18, 1, (above + h) / (slots * thick));
    const edge = isMover ? { stroke: "ink", weight: 2 } : { weight: Math.min(1, h / 6) };
    const box = { x: x - w / 2, y: bottom - h * 0.97, w, h: h * 0.94 };
    const body = rect(box, { ...paintOfPlace(disc), ...edge, name }, Math.min(box.h / 2, 12));
    if (h < 14 || isPlain) return [body];
    const bit = Number(word[count - 1 - disc]) ^ Number(Boolean(isMover) && isStep && t > 0.5);
    const size = Math.round(clamp(h * 0.55, 12, 20));
    return [
      body,
      text(x, bottom - h / 2 + size * 0.36, String(bit), {
        size,
        bold: true,
        anchor: "middle",
        fill: "label",
        name: "size",
      }),
    ];
  }

  const [from, to] = flight ?? [];
  /** @param {number} peg */
  function topDiscOf(peg) {
    const disc = pegs[peg].at(-1);
    if (disc === undefined) return [];
    const rest = base - heightOf(pegs[peg].slice(0, -1));
    if (peg !== from) return discAt(disc, xOf(peg), rest, "moving");
    // A dragged disc keeps pace with the pointer, so its way across is not eased.
    const across = isStep ? phase(t, LIFTED, LOWERING) : clamp((t - LIFTED) / (LOWERING - LIFTED), 0, 1);
    const aloft = mix(rest, thick + 2, phase(t, 0, LIFTED));
    const bottom = mix(aloft, base - heightOf(pegs[to]), phase(t, LOWERING, 1));
    return discAt(disc, mix(xOf(from), xOf(to), across), bottom, "moving", true);
  }

  const shapes = [
    rect({ x: xOf(-0.5), y: base + 1, w: 3 * pitch, h: 5 }, { fill: "faint" }, 2.5),
    ...pegs.flatMap((discs, peg) => [
      rect({ x: xOf(peg) - 2.5, y: thick + 7, w: 5, h: base - thick - 3 }, { fill: "faint" }, 2.5),
      ...discs
        .slice(0, -1)
        .flatMap((disc, index) => discAt(disc, xOf(peg), base - heightOf(discs.slice(0, index)), "disc")),
    ]),
  ];
  if (!isPlain)
    shapes.push(
      ...PEGS.map((name, peg) => text(xOf(peg), base + 25, name, { size: 15, bold: true, anchor: "middle" })),
      ...wayRound((smallestGoesRight ? [0, 1, 2] : [2, 1, 0]).map(xOf), base + 20),
      ...wordsAt(base + ARROWS_HEIGHT).shapes,
    );
  const targets = pegs.map((discs, peg) => ({
    x: xOf(peg - 0.5),
    y: thick,
    w: pitch,
    h: base - thick + 6,
    label: discs.length
      ? tr`Peg ${{ peg: PEGS[peg] }}, from the top: ${{ discs: listOf(discs.map((disc) => String(disc + 1)).reverse()) }}.`
      : tr`Peg ${{ peg: PEGS[peg] }} is empty.`,
    value: { peg },
  }));
  const way = smallestGoesRight ? "A → B → C → A" : "A → C → B → A";
  return {
    width,
    height: base + footHeight,
    shapes,
    // Every top disc is in this layer, so that a finger can lift it without scrolling the page.
    moving: [0, 1, 2].flatMap(topDiscOf),
    targets,
    label: sentences(...targets.map(({ label }) => label), rules, tr`The smallest disc’s way round: ${way}`),
  };
}
