// b(n) on log axes, beside two estimates.
import { decimalMark, sentences } from "../../language/formats.js";
import { tr } from "../../language/messages.js";
import { amount, numeral, sizedNumeral } from "../../text/notation.js";
import { dot, paragraph, path, text } from "../../draw/shapes.js";

/** @import { Growth } from "../../core/types.js" */
/** @import { Frame, Drawing, Shape } from "../../draw/shapes.js" */

const TOP_EXPONENT = 2500;

const LEFT = 50;
const TOP = 32;
const MAHLER = { stroke: "hollow4", weight: 2, dashed: true };
const DE_BRUIJN = { stroke: "accent", weight: 2 };
const LONGEST_READOUT_WIDTH = 680;

/** @param {number} width */
const plotHeightAt = (width) => Math.min(430, Math.round(width * 0.85));

/** The height is known before the curve is, and has room for the longest readout. @param {number} width */
export const heightAt = (width) =>
  TOP + plotHeightAt(width) + 40 + 20 * Math.ceil(LONGEST_READOUT_WIDTH / width);

/**
 * The drawing's targets are the powers of ten, as values of n.
 * @param {{ curve: Growth[], here: Growth }} data `curve` has a point for each power of ten.
 * @param {Frame} frame
 * @returns {Drawing<bigint>}
 */
export function drawGrowth({ curve, here }, { width }) {
  const decades = curve.length - 1;
  const pitch = (width - LEFT - 12) / decades;
  const plotHeight = plotHeightAt(width);
  const floor = TOP + plotHeight;
  /** @param {bigint} n */
  const x = (n) => LEFT + pitch * Math.log10(Math.max(1, Number(n)));
  /** @param {number} exponent */
  const y = (exponent) => floor - (plotHeight * exponent) / TOP_EXPONENT;
  /** @param {number} exponent */
  const power = (exponent) => (exponent ? `10^{${exponent}}` : "1");

  /** @type {Shape[]} */
  const shapes = [
    text(2, 12, "b(n)", { italic: true, fill: "muted" }),
    text(width - 2, floor + 22, "n", { italic: true, fill: "muted", anchor: "end" }),
  ];
  for (let exponent = 0; exponent <= TOP_EXPONENT; exponent += 500) {
    shapes.push(
      path(["M", LEFT, y(exponent), "L", width - 12, y(exponent)], { stroke: exponent ? "line" : "faint" }),
    );
    shapes.push(text(LEFT - 8, y(exponent) + 5, power(exponent), { fill: "muted", anchor: "end" }));
  }
  for (let exponent = 0; exponent < decades; exponent += width < 480 ? 10 : 5) {
    const at = LEFT + pitch * exponent;
    shapes.push(
      path(["M", at, floor, "L", at, floor + 5], { stroke: "faint" }),
      text(at, floor + 22, power(exponent), { fill: "muted", anchor: "middle" }),
    );
  }

  /** @param {"mahler" | "deBruijn"} key */
  const line = (key) =>
    curve
      .filter((point) => point[key] !== null)
      .flatMap((point, index) => [index ? "L" : "M", x(point.n), y(point[key] ?? 0)]);
  shapes.push(path(line("mahler"), MAHLER), path(line("deBruijn"), DE_BRUIJN));
  shapes.push(
    ...curve.map(({ n, exact }) =>
      dot(x(n), y(exact), Math.min(3, pitch / 2.6), { fill: "ink", name: "exact" }),
    ),
  );
  shapes.push(dot(x(here.n), y(here.exact), 7, { stroke: "ink", weight: 2.5, name: "current" }));

  const keyLine = (/** @type {number} */ left) => ["M", left, 8, "L", left + 18, 8];
  const keyLeft = Math.max(LEFT - 10, width - 210);
  shapes.push(dot(keyLeft + 3, 8, 3, { fill: "ink" }), text(keyLeft + 10, 12, tr`exact`, { size: 12 }));
  shapes.push(path(keyLine(keyLeft + 50), DE_BRUIJN), text(keyLeft + 72, 12, "de Bruijn", { size: 12 }));
  shapes.push(path(keyLine(keyLeft + 134), MAHLER), text(keyLeft + 156, 12, "Mahler", { size: 12 }));

  const value = here.count < 1e12 ? `= ${numeral(here.count)}` : `≈ ${roughly(here.exact)}`;
  const label = sentences(
    tr`The ring is b(${{ n: amount(here.n, 11) }}) ${value}.`,
    here.deBruijn !== null && tr`De\u00a0Bruijn gives ${{ estimate: roughly(here.deBruijn) }}.`,
    tr`Mahler gives ${{ estimate: roughly(here.mahler) }}.`,
  );
  const readout = paragraph({ x: 2, y: floor + 36, w: width - 4 }, label, { size: 14, name: "readout" });

  const targets = curve.map(({ n, count }, exponent) => {
    const box = { x: x(n) - pitch / 2, y: TOP, w: pitch, h: plotHeight };
    return {
      ...box,
      label: `b(${power(exponent)}) = ${sizedNumeral(count, 11)}`,
      value: n,
      current: n === here.n,
    };
  });
  return { width, height: heightAt(width), shapes: [...shapes, ...readout.shapes], targets, label };
}

/**
 * The number with this common logarithm, to two figures.
 * @param {number} logarithm
 */
function roughly(logarithm) {
  if (logarithm < 4) return String(Number((10 ** logarithm).toPrecision(2))).replace(".", decimalMark());
  const [mantissa, carry] = (10 ** (logarithm % 1)).toExponential(1).split("e");
  return `${mantissa.replace(".", decimalMark())}\u00a0×\u00a010^{${Math.floor(logarithm) + Number(carry)}}`;
}
