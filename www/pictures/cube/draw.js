// One walk through the words, twice: along the edges of a cube, and across a Karnaugh map.
import { bitsOf } from "../../text/bits.js";
import { paintOfPlace } from "../../draw/bits.js";
import { inset, path, rect, text } from "../../draw/shapes.js";
import { mix, phase } from "../../draw/timing.js";

/** @import { Box, Drawing, Frame, Shape } from "../../draw/shapes.js" */
/** @typedef {{ x: number, y: number }} Point */

/**
 * @typedef {object} Walk
 * @property {number[]} words The Gray code, in order.
 * @property {number} bits
 * @property {number} position
 * @property {number} before The position that the ring comes from.
 */

const TOP = 30;
const PILL_HEIGHT = 22;

/**
 * Its targets are the corners and the cells, by position.
 * @param {Walk} walk
 * @param {Frame} frame
 * @returns {Drawing<number>}
 */
export function drawCube(walk, { width, t }) {
  const { words, bits, position, before } = walk;
  const isWide = width >= 560;
  const cubeBox = { x: 0, y: TOP, w: isWide ? width * 0.54 : width, h: isWide ? 290 : bits > 3 ? 270 : 200 };
  const mapBox = isWide
    ? { x: width * 0.58, y: TOP, w: width * 0.42, h: 290 }
    : { x: 0, y: 2 * TOP + cubeBox.h + 8, w: width, h: bits > 3 ? 180 : 116 };
  const pillWidth = 12 + 8 * bits;
  const cubeName = ["Square", "Cube", "Cube within a cube"][bits - 2];
  const cube = corners(walk, inset(cubeBox, 4), pillWidth);
  const map = karnaugh(walk, mapBox);

  /** @type {Shape[]} */
  const shapes = [...cube.backdrop, ...map.backdrop];
  /** @type {Shape[]} */
  const rings = [];
  const share = phase(t, 0, 1);
  const views = [
    { title: cubeName, box: cubeBox, points: cube.points },
    { title: "Karnaugh map", box: mapBox, points: map.points },
  ];
  /** @type {(point: Point) => Box} */
  const pillAt = ({ x, y }) => ({
    x: x - pillWidth / 2,
    y: y - PILL_HEIGHT / 2,
    w: pillWidth,
    h: PILL_HEIGHT,
  });
  for (const { title, box, points } of views) {
    const [from, to] = [points[before], points[position]];
    const ring = { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
    const isStep = Math.abs(position - before) === 1;
    shapes.push(text(box.x + box.w / 2, box.y - 14, title, { size: 15, bold: true, anchor: "middle" }));
    for (let step = 1; step <= Math.max(position, isStep && share < 1 ? before : 0); step++) {
      const [start, end] = [
        points[step - 1],
        isStep && step === Math.max(position, before) ? ring : points[step],
      ];
      const place = Math.log2(words[step] ^ words[step - 1]);
      const line = ["M", start.x, start.y, "L", end.x, end.y];
      shapes.push(
        path(line, { stroke: paintOfPlace(place).stroke, weight: 7.5 }),
        path(line, { stroke: paintOfPlace(place).fill, weight: 5.5, name: "walked" }),
      );
    }
    points.forEach((point, index) => {
      const isWalked = index < position || (index === position && (share > 0.8 || position <= before));
      const paint = isWalked ? { fill: "ink" } : { fill: "paper", stroke: "faint" };
      shapes.push(
        rect(pillAt(point), paint, 8),
        text(point.x, point.y + 4.5, bitsOf(words[index], bits), {
          bold: isWalked,
          anchor: "middle",
          fill: isWalked ? "paper" : "ink",
        }),
      );
    });
    rings.push(rect(inset(pillAt(ring), -3), { stroke: "accent", weight: 2.5, name: "current" }, 11));
  }

  // In the order of the words' values, so that the list does not give the walk away.
  const targets = views.flatMap(({ title, points }) =>
    points
      .map((point, index) => ({
        ...inset(pillAt(point), -3),
        label: `${title}: ${bitsOf(words[index], bits)}`,
        value: index,
        current: index === position && points === cube.points,
      }))
      .sort((a, b) => words[a.value] - words[b.value]),
  );
  const label = `${cubeName} and Karnaugh map, walked as far as ${bitsOf(words[position], bits)}`;
  return { width, height: mapBox.y + mapBox.h + 2, shapes: [...shapes, ...rings], targets, label };
}

/**
 * The last three bits choose right, up and back. A fourth chooses the inner cube.
 * @type {(walk: Walk, box: Box, pillWidth: number) => { points: Point[], backdrop: Shape[] }}
 */
function corners({ words, bits }, box, pillWidth) {
  const [backX, backY] = bits > 3 ? [0.27, 0.155] : bits > 2 ? [0.3, 0.27] : [0, 0];
  const h = (box.h - PILL_HEIGHT) * (bits > 2 ? 1 : 0.72);
  const w = Math.min(box.w - pillWidth, h * 1.15);
  /** @param {number} word */
  function cornerOf(word) {
    const [right, up, back, inner] = [0, 1, 2, 3].map((place) => ((word >> place) & 1) - 0.5);
    const scale = inner > 0 ? 0.35 : 1;
    const depth = inner > 0 ? 0.62 : 1;
    return {
      x: box.x + box.w / 2 + w * (scale * right * (1 - backX) + depth * back * backX),
      y: box.y + box.h / 2 - h * (scale * up * (1 - backY) + depth * back * backY),
    };
  }
  const backdrop = Array.from({ length: bits }, (_, place) => {
    const edges = words.flatMap((word) => {
      const [from, to] = [word, word | (1 << place)].map(cornerOf);
      return (word >> place) & 1 ? [] : ["M", from.x, from.y, "L", to.x, to.y];
    });
    return path(edges, { stroke: `hollow${place + 1}`, weight: 1.2 });
  });
  return { points: words.map(cornerOf), backdrop };
}

/**
 * The first bits choose the column and the rest the row, each in Gray order.
 * @type {(walk: Walk, box: Box) => { points: Point[], backdrop: Shape[] }}
 */
function karnaugh({ words, bits }, box) {
  const rowBits = Math.floor(bits / 2);
  const [columns, rows] = [bits - rowBits, rowBits].map((length) => words.slice(0, 2 ** length));
  const w = Math.min(76, (box.w - 34) / columns.length);
  const h = Math.min(64, (box.h - 20) / rows.length);
  const left = box.x + (box.w + 32 - w * columns.length) / 2;
  const top = box.y + (box.h + 20 - h * rows.length) / 2;
  const heading = { size: 12, fill: "muted" };
  const points = words.map((word) => ({
    x: left + (columns.indexOf(word >> rowBits) + 0.5) * w,
    y: top + (rows.indexOf(word % rows.length) + 0.5) * h,
  }));
  const backdrop = [
    ...points.map(({ x, y }) => rect({ x: x - w / 2, y: y - h / 2, w, h }, { fill: "wash", stroke: "line" })),
    ...columns.map((word, column) =>
      text(left + (column + 0.5) * w, top - 6, `${bitsOf(word, bits - rowBits)}…`, {
        ...heading,
        anchor: "middle",
      }),
    ),
    ...rows.map((word, row) =>
      text(left - 4, top + (row + 0.5) * h + 4, `…${bitsOf(word, rowBits)}`, { ...heading, anchor: "end" }),
    ),
  ];
  return { points, backdrop };
}
