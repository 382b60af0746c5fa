import { isQuick } from "../../core/background.js";
import { el } from "../../dom/nodes.js";
import { LEAST_PICTURE_HEIGHT, LEAST_PLAIN_HEIGHT } from "../../pictures/heights.js";
import { liveFigure } from "./previews.js";

/** The width of the text in a typical blog, and on the smallest phone. */
const [USUAL_WIDTH, PHONE_WIDTH] = [680, 280];

/**
 * Measures the figure at both widths, and returns a height that is enough for either.
 * @type {(path: import("../../paths/path.js").Path, settings: import("../../paths/path.js").Settings) => Promise<number>}
 */
export async function heightFor(path, settings) {
  // A very large rank is slow to reach and hardly affects the height, so the start is measured instead.
  const place = isQuick(BigInt(settings.rank ?? 1))
    ? {}
    : { rank: undefined, from: undefined, to: undefined };
  const [usual, phone] = [USUAL_WIDTH, PHONE_WIDTH].map((width) => {
    const figure = liveFigure(path, { ...settings, ...place });
    figure.style.minWidth = `${width}px`;
    return figure;
  });
  if (settings.plain === undefined)
    phone.style.setProperty("--gray-partitions-fit", `${LEAST_PICTURE_HEIGHT}px`);
  const hiddenBox = document.body.appendChild(el("div", { class: "unseen", inert: "" }, usual, phone));
  await Promise.all([usual.ready, phone.ready]);
  const height = Math.max(LEAST_PLAIN_HEIGHT, usual.offsetHeight, phone.offsetHeight);
  hiddenBox.remove();
  return Math.ceil(height / 10) * 10;
}
