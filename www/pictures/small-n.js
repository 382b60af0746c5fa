import { drawNote } from "../draw/note.js";
import { tr } from "../language/messages.js";

/**
 * The sequence's n, if it is small enough for a picture to draw every partition; otherwise undefined.
 * @type {(sequence: import("../core/types.js").Sequence, sizes: import("../paths/path.js").Sizes) => number | undefined}
 */
export const smallN = (sequence, { most }) =>
  typeof sequence === "bigint" && sequence > 0n && sequence <= most ? Number(sequence) : undefined;

/**
 * The note shown in place of a picture when `smallN` gives undefined.
 * @type {(sizes: import("../paths/path.js").Sizes) => import("./picture.js").Prepared}
 */
export const tooLarge = ({ most }) => ({
  draw: (frame) =>
    drawNote(tr`This picture draws every partition, so it needs an n from 1 to ${most}.`, frame),
});
