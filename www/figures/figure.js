// A figure joins a view to the wasm: it gathers the view's numbers for a scene.

/** @import { Move, Term } from "../core/types.js" */
/** @import { Frame, Picture } from "../views/shapes.js" */

/**
 * What choosing a target asks for.
 * @typedef {{ stack: number } | { place: bigint | Term } | { move: Move } | { n: bigint }} Choice
 */

/** @typedef {(frame: Frame) => Picture<Choice>} Drawing */

/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {string} [caption]
 * @property {"time" | "move" | "position"} follows What makes its picture change.
 * @property {(scene: import("../player/scene.js").Scene) => Drawing} prepare
 */

/**
 * Says what the targets of a picture mean.
 * @template Value
 * @param {Picture<Value>} picture
 * @param {(value: Value) => Choice} toChoice
 * @returns {Picture<Choice>}
 */
export function choosing(picture, toChoice) {
  return {
    ...picture,
    targets: picture.targets?.map((target) => ({ ...target, value: toChoice(target.value) })),
  };
}
