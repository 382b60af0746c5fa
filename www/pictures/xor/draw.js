// Binary above, Gray below, and the XORs between. The same wires convert in either direction.
import { bitCell } from "../../draw/bits.js";
import { arrowhead, dot, path, text } from "../../draw/shapes.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const [BINARY_TOP, GATE_Y, GRAY_TOP] = [26, 122, 172];
const GATE_RADIUS = 10;

/**
 * Its targets are the bits of both words.
 * @param {{ binary: string, gray: string, toGray: boolean }} data
 * @param {Frame} frame
 * @returns {Drawing<{ isGray: boolean, place: number }>}
 */
export function drawXor({ binary, gray, toGray }, { width }) {
  const bits = binary.length;
  const pitch = Math.min(104, (width - 4) / bits);
  const side = Math.min(46, pitch - 4);
  const left = (width - bits * pitch) / 2;
  /** @param {number} index */
  const xOf = (index) => left + (index + 0.5) * pitch;
  const wire = { stroke: "muted", weight: 1.6 };
  const below = BINARY_TOP + side;

  const wires = [...binary].flatMap((bit, index) => {
    const x = xOf(index);
    const shapes = [
      path(["M", x, below + 4, "L", x, GRAY_TOP - 4], wire),
      toGray ? arrowhead(x, GRAY_TOP, 0, 1, "muted") : arrowhead(x, below, 0, -1, "muted"),
    ];
    const [given, found] = toGray ? [bit, gray[index]] : [gray[index], bit];
    const sum = index === 0 ? "copy" : `${binary[index - 1]} ⊕ ${given} = ${found}`;
    const note = { size: 12, fill: "muted", name: "working" };
    if (pitch >= 100 && left >= 16) shapes.push(text(x + 7, GATE_Y + 30, sum, note));
    else if (index === 0) shapes.push(text(x + 4, GATE_Y + 30, sum, note));
    if (index === 0) return shapes;
    const [from, to] = [x - pitch + side * 0.3, x - GATE_RADIUS];
    const cross = ["M", to, GATE_Y, "L", x + GATE_RADIUS, GATE_Y];
    return [
      ...shapes,
      path(["M", from, below - 1, "C", from, GATE_Y - 14, to - pitch / 2, GATE_Y, to - 6, GATE_Y], wire),
      arrowhead(to, GATE_Y, 1, 0, "muted"),
      dot(x, GATE_Y, GATE_RADIUS, { fill: "paper", stroke: "ink", weight: 1.8 }),
      path([...cross, "M", x, GATE_Y - GATE_RADIUS, "L", x, GATE_Y + GATE_RADIUS], {
        stroke: "ink",
        weight: 1.8,
      }),
    ];
  });

  const targets = [binary, gray].flatMap((word, row) =>
    [...word].map((bit, index) => ({
      x: xOf(index) - side / 2,
      y: row ? GRAY_TOP : BINARY_TOP,
      w: side,
      h: side,
      bit,
      label: `${row ? "Gray" : "Binary"} bit ${index + 1}: flip this ${bit}`,
      value: { isGray: row === 1, place: bits - 1 - index },
    })),
  );
  const title = /** @type {const} */ ({ size: 15, bold: true, anchor: "middle" });
  /** @type {Shape[]} */
  const shapes = [
    text(width / 2, 15, "Binary", title),
    text(width / 2, GRAY_TOP + side + 21, "Gray code", title),
    ...wires,
    ...targets.flatMap((box) =>
      bitCell(box, box.bit, box.value.place, { name: box.value.isGray ? "gray" : "binary" }),
    ),
  ];
  return { width, height: GRAY_TOP + side + 28, shapes, targets, label: `Binary ${binary} is Gray ${gray}` };
}
