import { construction } from "../core/core.js";
import { nOf } from "../player/scene.js";
import { drawConstruction } from "../views/construction.js";
import { choosing } from "./figure.js";

/** @import { Construction, Half } from "../core/types.js" */

/**
 * A B(n) that the reader has opened. Its row k lies at rank `origin + stride·k` of the whole walk.
 * @typedef {{ construction: Construction, origin: bigint, stride: bigint }} Opened
 */

/** Theorem 1, for the current n or for any half within it that the reader opens. */
export class ConstructionFigure {
  title = "Construction (Theorem 1)";
  caption = "Two smaller walks, copied end to end, make this one. Open either to see it made the same way.";
  follows = /** @type {const} */ ("position");
  /** From the whole B(n) inward. @type {Opened[]} */
  opened = [];

  /** @param {Half} half One of the innermost construction's. */
  open({ n, rows: [first], reversed }) {
    const outer = this.opened[this.opened.length - 1];
    const stride = reversed ? -outer.stride : outer.stride;
    const origin = outer.origin + outer.stride * first.rank - stride;
    this.opened.push({ construction: construction(n), origin, stride });
  }

  close() {
    this.opened.pop();
  }

  /** @type {import("./figure.js").Figure["prepare"]} */
  prepare(scene) {
    const n = nOf(scene);
    if (this.opened[0]?.construction.n !== n)
      this.opened = [{ construction: construction(n), origin: 0n, stride: 1n }];
    const { construction: shown, origin, stride } = this.opened[this.opened.length - 1];
    const data = { construction: shown, rank: (scene.rank - origin) * stride };
    return (frame) => choosing(drawConstruction(data, frame), (row) => ({ place: origin + stride * row }));
  }
}
