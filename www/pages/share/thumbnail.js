import { el } from "../../dom/nodes.js";
import { LIGHT } from "../../draw/palette.js";
import { scenesFrom } from "../../export/series.js";
import { svgAddress, toSvg } from "../../export/svg.js";
import { styled } from "../../paths/path.js";
import { picturesOf } from "../../pictures/catalog.js";

/** @import { Shape } from "../../draw/shapes.js" */
/** @import { AnyPosition, Path } from "../../paths/path.js" */

const FRAME = { width: 330, height: 260, t: 0 };
const STEPS = 7;
/** Longer text is left out, since it would be too small to read. */
const LONGEST_LABEL = 5;
const MARGIN = 12;

/**
 * The coordinates of a shape's corners or points, as [x, y, x, y, …].
 * @param {Shape} shape
 */
function coordinatesOf(shape) {
  if (shape.type === "path") return (shape.d.match(/-?[\d.]+/g) ?? []).map(Number);
  return shape.type === "rect"
    ? [shape.x, shape.y, shape.x + shape.w, shape.y + shape.h]
    : [shape.x, shape.y];
}

/**
 * A thumbnail of a picture. It shows a small fixed example, since the figure's may be too large to make out.
 * @type {(path: Path, name: string) => HTMLElement}
 */
export function thumbnail(path, name) {
  const start = path.find(path.sample, path.origin);
  const walk = scenesFrom(/** @type {{ position: AnyPosition }} */ (start).position, STEPS, {
    views: [name],
  });
  const scene = [...walk].slice(-1)[0];
  const prepare = picturesOf(path)[name].open(undefined, scene.memories?.[name]);
  const drawing = prepare(styled(scene, { isPlain: name === "blocks" }, "still")).draw(FRAME);
  const all = [...drawing.shapes, ...(drawing.moving ?? [])];
  const withoutLongText = all.filter((shape) => shape.type !== "text" || shape.text.length <= LONGEST_LABEL);
  // A picture that is mostly words keeps them.
  const shapes = withoutLongText.length < all.length * 0.6 ? all : withoutLongText;
  const coordinates = shapes.flatMap(coordinatesOf);
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const places = coordinates.filter((_, index) => index % 2 === axis);
    return [Math.min(...places) - MARGIN, Math.max(...places) - Math.min(...places) + 2 * MARGIN];
  });
  const sheet = { width, height, label: "", layers: [{ x: -left, y: -top, shapes }] };
  return el("img", { alt: "", src: svgAddress(toSvg(sheet, LIGHT)) });
}
