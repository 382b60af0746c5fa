import { drawNote } from "../draw/note.js";

/**
 * The n of a sequence whose partitions a picture can all draw; undefined for any other.
 * @type {(sequence: import("../core/types.js").Sequence, sizes: import("../paths/path.js").Sizes) => number | undefined}
 */
export const smallN = (sequence, { most }) =>
  typeof sequence === "bigint" && sequence > 0n && sequence <= most ? Number(sequence) : undefined;

/**
 * What such a picture shows for any other.
 * @type {(sizes: import("../paths/path.js").Sizes) => import("./picture.js").Prepared}
 */
export const tooLarge = ({ most }) => ({
  draw: (frame) => drawNote(`This picture draws every partition, so it needs an n from 1 to ${most}.`, frame),
});
