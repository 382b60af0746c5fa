import { isQuick } from "../../core/background.js";
import { el } from "../../dom/nodes.js";
import { lastResult } from "../../draw/last-result.js";
import { sessionOf } from "../../element/tags/internals.js";
import { LEAST_PICTURE_HEIGHT, LEAST_PLAIN_HEIGHT } from "../../pictures/heights.js";
import { liveFigure } from "./previews.js";

/** @import { Path, Settings } from "../../paths/path.js" */

/** The width of the text in a typical blog, and on the smallest phone. */
const [USUAL_WIDTH, PHONE_WIDTH] = [680, 280];
/** Words are tallest at the narrow end of each of the card's layouts. */
const NARROW_ENDS = [PHONE_WIDTH, 560, 600];
/** A picture that grows with its width is tallest at the wide end of one, just under a multiple of 20. */
const WIDE_ENDS = Array.from({ length: 44 }, (_, index) => PHONE_WIDTH + 20 * index + 19);
/** How many places along the path are measured, where the place matters. */
const PLACES = 7n;

/** @type {import("../../draw/last-result.js").Remember<Promise<number>>} */
const remember = lastResult();

/**
 * A height that suits the figure in a typical blog, and holds it at every other width and in every stage.
 * @type {(path: Path, settings: Settings) => Promise<number>}
 */
export function heightFor(path, settings) {
  // A very large rank is slow to reach and hardly affects the height, so the start is measured instead.
  const place = isQuick(BigInt(settings.rank ?? 1))
    ? {}
    : { rank: undefined, from: undefined, to: undefined };
  const measured = { ...settings, ...place, within: undefined };
  return remember([path, JSON.stringify(measured)], () => measure(path, measured));
}

/** @type {typeof heightFor} */
async function measure(path, settings) {
  const figure = liveFigure(path, settings);
  const hiddenBox = document.body.appendChild(el("div", { class: "unseen measured", inert: "" }, figure));
  let height = LEAST_PLAIN_HEIGHT;
  /** @param {number[]} widths */
  async function holdAt(widths) {
    for (const width of widths) {
      figure.style.minWidth = `${width}px`;
      await figure.ready;
      height = Math.max(height, figure.offsetHeight);
    }
  }
  const isPlain = settings.plain !== undefined;
  await holdAt(isPlain ? [USUAL_WIDTH, PHONE_WIDTH] : [USUAL_WIDTH]);
  figure.style.setProperty(
    "--gray-partitions-fit",
    `${isPlain ? LEAST_PLAIN_HEIGHT : LEAST_PICTURE_HEIGHT}px`,
  );
  const { display, player } = await sessionOf(figure);
  const { members, stages } = display;
  await holdAt([...NARROW_ENDS, ...WIDE_ENDS]);
  for (let stage = 1; stages && stage <= stages.count; stage++) {
    figure.setAttribute("stage", String(stage));
    await holdAt(NARROW_ENDS);
  }
  // The working of a rank is longer for some than for others.
  const { first, last } = player.route;
  const reach = (last ?? 10n * player.scene.rank) - first;
  if (!stages && members.some(({ picture }) => picture.isUneven) && isQuick(reach))
    for (let part = 1n; part <= PLACES; part++) {
      await player.goTo(first + (reach * part) / PLACES);
      player.skipReplay();
      await holdAt(NARROW_ENDS);
    }
  hiddenBox.remove();
  return Math.ceil(height / 10) * 10;
}
