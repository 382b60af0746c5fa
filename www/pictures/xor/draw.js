// Binary above, Gray below, and the XORs between. The same wires convert in either direction.
import { bitCell } from "../../draw/bits.js";
import { arrowhead, dot, path, text } from "../../draw/shapes.js";
import { tr } from "../../language/messages.js";
import { spelled } from "../../text/bits.js";

/** @import { Drawing, Frame, Shape } from "../../draw/shapes.js" */

const TOP = 26;
const GATE_RADIUS = 9;
/** If each bit would get less width than this, the word wraps on to another band. */
const NARROWEST_PITCH = 32;
/** With this much width for each bit, each XOR is written out. */
const WORKING_PITCH = 64;

/**
 * The drawing's targets are the bits of both words, by their index from the left.
 * @param {{ binary: string, gray: string, toGray: boolean }} data
 * @param {Frame} frame
 * @returns {Drawing<{ isGray: boolean, index: number }>}
 */
export function drawXor({ binary, gray, toGray }, { width }) {
  const bits = binary.length;
  const bands = Math.ceil(bits / Math.floor((width - 20) / NARROWEST_PITCH));
  const across = Math.ceil(bits / bands);
  const pitch = Math.min(112, (width - (bands > 1 ? 20 : 4)) / across);
  const side = Math.min(48, pitch - 4);
  const drop = bands > 1 ? 50 : 112;
  const showsWorking = bands === 1 && pitch >= WORKING_PITCH;
  const bandHeight = 2 * side + drop + (showsWorking ? 22 : bands > 1 ? 22 : 0);
  const left = (width - across * pitch) / 2 + (bands > 1 ? 8 : 0);
  /** @param {number} index */
  const cornerOf = (index) => ({
    x: left + ((index % across) + 0.5) * pitch,
    y: TOP + Math.floor(index / across) * bandHeight,
  });
  const wire = { stroke: "muted", weight: 1.6 };

  const wires = [...binary].flatMap((bit, index) => {
    const { x, y } = cornerOf(index);
    const [top, gate, bottom] = [y + side, y + side + drop * 0.52, y + side + drop];
    const shapes = [
      path(["M", x, top + 4, "L", x, bottom - 4], wire),
      toGray ? arrowhead(x, bottom, 0, 1, "muted") : arrowhead(x, top, 0, -1, "muted"),
    ];
    const [given, found] = toGray ? [bit, gray[index]] : [gray[index], bit];
    const sum = index === 0 ? tr`copy` : `${binary[index - 1]}⊕${given}=${found}`;
    if (showsWorking)
      shapes.push(
        text(x, bottom + side + 17, sum, { size: 14, fill: "muted", anchor: "middle", name: "working" }),
      );
    if (index === 0) return shapes;
    const [from, to] = [x - pitch + side * 0.3, x - GATE_RADIUS];
    // The first bit of a band takes its wire from the end of the band above.
    const feed =
      index % across === 0
        ? ["M", to - 14, gate, "L", to - 6, gate]
        : ["M", from, top - 1, "C", from, gate - 8, (from + to) / 2, gate, to - 6, gate];
    const cross = [
      "M",
      to,
      gate,
      "L",
      x + GATE_RADIUS,
      gate,
      "M",
      x,
      gate - GATE_RADIUS,
      "L",
      x,
      gate + GATE_RADIUS,
    ];
    return [
      ...shapes,
      path(feed, wire),
      arrowhead(to, gate, 1, 0, "muted"),
      dot(x, gate, GATE_RADIUS, { fill: "paper", stroke: "ink", weight: 1.8 }),
      path(cross, { stroke: "ink", weight: 1.8 }),
    ];
  });

  const targets = [binary, gray].flatMap((word, row) =>
    [...word].map((bit, index) => ({
      x: cornerOf(index).x - side / 2,
      y: cornerOf(index).y + row * (side + drop),
      w: side,
      h: side,
      bit,
      label: row
        ? tr`Gray bit ${{ number: index + 1 }}: flip this ${bit}`
        : tr`Binary bit ${{ number: index + 1 }}: flip this ${bit}`,
      value: { isGray: row === 1, index },
    })),
  );
  const bottom = TOP + bands * bandHeight - (bands > 1 ? 22 : 0);
  const title = /** @type {const} */ ({ size: 16, bold: true, anchor: "middle" });
  /** @type {Shape[]} */
  const shapes = [
    text(width / 2, 15, tr`Binary`, title),
    text(width / 2, bottom + 21, tr`Gray code`, title),
    ...wires,
    ...targets.flatMap(({ bit, value, ...box }) =>
      bitCell(box, bit, bits - 1 - value.index, { name: value.isGray ? "gray" : "binary" }),
    ),
  ];
  return {
    width,
    height: bottom + 28,
    shapes,
    targets,
    label: tr`Binary ${{ binary: spelled(binary) }} is Gray ${{ gray: spelled(gray) }}`,
  };
}
